package io.dfs4j.dfs.internal.network;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The item names and static items of a network file whose items are chosen from another's, or made from them. A res1d
 * file says by position where each item's values lie, so a copy of its static items would put them elsewhere.
 */
public final class NetworkRewrite {
    /**
     * One item of the output, which has the axis and the associated numbers of its source.
     *
     * @param source the number of the stored item whose values lie in the same places
     * @param sourceId the id of that item's quantity
     * @param id the id of the new quantity
     */
    public record Output(int source, String sourceId, String id) {}

    private final IDfsFile file;
    private final List<String> names = new ArrayList<>();
    private List<IDfsStaticItem> head = List.of();
    private int replaced;

    /** The source must stay open while the static items are asked for. */
    public NetworkRewrite(IDfsFile file, List<Output> outputs) {
        this.file = file;
        boolean res1d = NetworkFormat.of(file) == NetworkFormat.RES1D;
        Charset charset = file.getFileInfo().getCharset();
        for (Output output : outputs) {
            String stored = file.getItemInfo().get(output.source() - 1).getName();
            // In a res11 file the branch follows the id.
            String name = output.id()
                    + NetworkText.fromHeader(stored, charset)
                            .substring(output.sourceId().length());
            boolean same = output.id().equals(output.sourceId());
            names.add(same ? stored : res1d ? NetworkText.toHeader(name, charset) : name);
        }
        if (res1d) {
            rewriteTable(outputs);
        }
    }

    private void rewriteTable(List<Output> outputs) {
        Res1dItemTable table = new Res1dItemTable(new StaticSequence(file, NetworkFormat.RES1D));
        List<Res1dItemTable.Row> rows = new ArrayList<>();
        List<@Nullable String> descriptions = new ArrayList<>();
        boolean unchanged = outputs.size() == table.rows.size();
        for (Output output : outputs) {
            Res1dItemTable.Row row = table.rows.get(output.source() - 1);
            String id = output.id();
            int prefix = id.length() - output.sourceId().length();
            rows.add(row);
            descriptions.add(id.endsWith(output.sourceId()) ? id.substring(0, prefix) + row.description : id);
            unchanged &= output.source() == rows.size() && id.equals(output.sourceId());
        }
        if (!unchanged) {
            head = table.write(rows, descriptions);
            replaced = table.end();
        }
    }

    /** The name to store for the output's item at an index from 0. */
    public String name(int index) {
        return names.get(index);
    }

    /** A static item of the output by its number from 1, or null after the last. */
    public @Nullable IDfsStaticItem staticItem(int number) {
        return number <= head.size() ? head.get(number - 1) : file.readStaticItem(number - head.size() + replaced);
    }
}
