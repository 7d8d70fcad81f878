package io.dfs4j.spark;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** All series of the chosen quantities of a network in one list, which the network view takes for one item. */
final class NetworkSeries {
    static final ItemSignature VALUE = new ItemSignature(
            "value", EumItem.ITEM_UNDEFINED.getCode(), EumUnit.UNIT_UNDEFINED.getCode(), DfsSimpleType.FLOAT);

    /** One series, with its index among those of its quantity. */
    record Row(Item quantity, int index, NetworkLocation where) {
        String location() {
            return where.kind() == NetworkLocation.Kind.STRUCTURE ? where.structure() : where.id();
        }

        String text(Column.Kind column) {
            return switch (column) {
                case QUANTITY -> quantity.name();
                case UNIT -> quantity.unit().getAbbreviation();
                case LOCATION -> location();
                default -> where.kind().name().toLowerCase(Locale.ROOT);
            };
        }
    }

    final Dataset dataset;
    final List<Row> rows = new ArrayList<>();

    /** The file stays the caller's to close. */
    NetworkSeries(IDfsFile file, @Nullable String quantities) {
        Dataset all = FileKind.of(file) == FileKind.NETWORK ? Dataset.of(file) : null;
        if (all == null || !(all.geometry() instanceof NetworkGeometry geometry)) {
            throw new DfsException(file.getFileInfo().getFileName() + " holds no network that the view can show");
        }
        dataset = quantities == null ? all : all.select(quantities.split("\\s*,\\s*"));
        for (Item quantity : dataset.items()) {
            List<NetworkLocation> locations = geometry.locations(quantity);
            for (int i = 0; i < locations.size(); i++) {
                rows.add(new Row(quantity, i, locations.get(i)));
            }
        }
    }

    Positions positions() {
        return new Positions(
                index -> rows.get(index).where().x(),
                index -> rows.get(index).where().y());
    }
}
