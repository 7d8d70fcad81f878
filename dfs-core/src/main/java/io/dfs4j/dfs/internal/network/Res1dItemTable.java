package io.dfs4j.dfs.internal.network;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The first static items of a res1d file: its version, and for each dynamic item what its values belong to. */
public final class Res1dItemTable {
    public static final int GLOBAL = 0;
    public static final int NODE = 1;
    public static final int REACH = 2;
    public static final int CATCHMENT = 3;
    /** The number within its group of an item that spans the group. */
    public static final int SPANNING = -1;

    private static final String OLDEST = "1.10";
    private static final List<String> VERSIONS = List.of(OLDEST, "3.01", "3.03", "3.04");
    private static final String COUNT = "NoDynamicItems";
    private static final String DESCRIPTIONS = "DynamicItemQuantityDescriptions";
    private static final String GROUPS = "DynamicItemGroupTypes";
    private static final String NUMBERS = "DynamicItemNumberWithinGroup";
    private static final String IDS = "DynamicItemIds";
    private static final String LENGTHS = "DynamicItemIndexListLengths";

    /** What the table says of one dynamic item. */
    public static final class Row {
        public String description = "";
        public int group;
        public int number;
        public @Nullable String id;
        /** Empty if the members are the whole group. */
        public int[] members = {};
        /** For an item that spans reaches: the number of values on each member, and the chainage of each value. */
        public int[] counts = {};

        public double[] chainages = {};
        /** The static item that says most about the members, for errors. */
        public String place = "";

        /** The numbers of the static items that hold the members and the counts, or 0. The chainages follow those. */
        private int membersAt;

        private int countsAt;
    }

    public final List<Row> rows = new ArrayList<>();
    public final String version;
    public final @Nullable LocalDateTime simulationEnd;

    private final StaticSequence in;
    private final int before;
    private final int end;
    private boolean hasIds;

    /** Reads from the first static item, and leaves the sequence at the nodes. */
    public Res1dItemTable(StaticSequence in) {
        this.in = in;
        version = String.format(Locale.ROOT, "%.2f", in.reals("Version", 1)[0]);
        if (!VERSIONS.contains(version)) {
            throw in.error("version " + version + " is unknown; the known ones are " + String.join(", ", VERSIONS));
        }
        if (version.equals(OLDEST)) {
            in.useOldLists();
        }
        if (in.has("ResultInfo")) {
            in.take("ResultInfo");
        }
        simulationEnd = in.has("SimulationEndTime") ? date(in) : null;
        before = in.position();
        readRows();
        end = in.position();
    }

    private static LocalDateTime date(StaticSequence in) {
        int[] fields = in.ints("SimulationEndTime", 6);
        try {
            return LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
        } catch (DateTimeException e) {
            throw in.error("it is no date: " + e.getMessage());
        }
    }

    private void readRows() {
        int count = in.count(COUNT);
        int stored = in.file().getItemInfo().size();
        if (count != stored) {
            throw in.error("it describes " + count + " dynamic items, but the file has " + stored);
        }
        List<String> descriptions = in.strings(DESCRIPTIONS, count);
        int[] groups = in.ints(GROUPS, count);
        for (int i = 0; i < count; i++) {
            if (groups[i] < GLOBAL || groups[i] > CATCHMENT) {
                throw in.error("item " + (i + 1) + " is in the unknown group " + groups[i]);
            }
        }
        int[] numbers = in.ints(NUMBERS, count, SPANNING, Integer.MAX_VALUE);
        String place = in.place();
        hasIds = in.has(IDS);
        List<@Nullable String> ids = in.entries(IDS, hasIds ? count : 0);
        int[] lengths = in.counts(LENGTHS, count);
        for (int i = 0; i < count; i++) {
            Row row = new Row();
            row.description = descriptions.get(i);
            row.group = groups[i];
            row.number = numbers[i];
            row.id = hasIds ? ids.get(i) : null;
            row.members = in.counts("DynamicItemIndexList", lengths[i]);
            row.membersAt = lengths[i] == 0 ? 0 : in.position();
            row.place = lengths[i] == 0 ? place : in.place();
            rows.add(row);
        }
        rows.stream()
                .filter(row -> row.group == REACH && row.number == SPANNING)
                .forEach(this::readChainages);
    }

    private void readChainages(Row row) {
        // The number of reaches comes later, so an item that spans them all may have any number of counts for now.
        row.counts = in.counts("DynamicItemReachNoVals", row.members.length == 0 ? -1 : row.members.length);
        row.countsAt = in.position();
        row.place = row.members.length == 0 ? in.place() : row.place;
        row.chainages = in.chainages("DynamicItemReachChainages", StaticSequence.sum(row.counts));
    }

    /** The number of the last static item of the table. */
    int end() {
        return end;
    }

    /** The static items up to {@link #end} for a file that has the items of these rows, with these descriptions. */
    List<IDfsStaticItem> write(List<Row> kept, List<@Nullable String> descriptions) {
        boolean old = version.equals(OLDEST);
        List<IDfsStaticItem> items = new ArrayList<>();
        for (int number = 1; number <= before; number++) {
            items.add(stored(number));
        }
        add(items, COUNT, new int[] {kept.size()});
        add(items, DESCRIPTIONS, NetworkText.join(descriptions, old));
        add(items, GROUPS, column(kept, row -> row.group));
        add(items, NUMBERS, column(kept, row -> row.number));
        if (hasIds) {
            List<@Nullable String> ids = new ArrayList<>();
            kept.forEach(row -> ids.add(row.id));
            add(items, IDS, NetworkText.join(ids, old));
        }
        add(items, LENGTHS, column(kept, row -> row.members.length));
        kept.stream().filter(row -> row.membersAt > 0).forEach(row -> items.add(stored(row.membersAt)));
        kept.stream().filter(row -> row.countsAt > 0).forEach(row -> {
            items.add(stored(row.countsAt));
            if (row.chainages.length > 0) {
                items.add(stored(row.countsAt + 1));
            }
        });
        return items;
    }

    private IDfsStaticItem stored(int number) {
        return Objects.requireNonNull(in.file().readStaticItem(number));
    }

    private static int[] column(List<Row> rows, ToIntFunction<Row> field) {
        return rows.stream().mapToInt(field).toArray();
    }

    private static void add(List<IDfsStaticItem> items, String name, Object values) {
        IDfsSpatialAxis axis = DetachedItems.dummyAxis(Array.getLength(values));
        items.add(DetachedItems.staticItem(name, EumQuantity.UNDEFINED, DfsSimpleType.of(values), axis, values));
    }
}
