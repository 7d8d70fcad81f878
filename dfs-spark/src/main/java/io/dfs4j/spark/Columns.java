package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns of a table. Making them refuses files that do not fit together. */
final class Columns {
    static final String STEP = "step";
    static final String TIME = "time";
    static final String INDEX = "index";
    static final String QUANTITY = "quantity";
    static final String LOCATION = "location";

    final StructType schema;
    /** All items of the files, chosen or not. */
    final List<ItemSignature> items;
    /** The items, from 0, that have a column. */
    final int[] chosen;

    private final List<StructField> fields = new ArrayList<>();
    private final Map<String, Column> byName = new HashMap<>();

    Columns(List<PlannedFile> files, TableView view) {
        String itemsOption = view.network() ? null : view.items();
        PlannedFile first = files.get(0);
        files.forEach(first::requireSameAs);
        items = first.items();
        if (items.isEmpty()) {
            throw new DfsException(first.path() + " has no dynamic items, and so no rows");
        }
        boolean placed = files.stream().flatMap(file -> file.frames().stream()).anyMatch(Objects::nonNull);
        ItemNames names = new ItemNames(
                items, placed ? List.of("file", STEP, TIME, INDEX, "x", "y") : List.of("file", STEP, TIME, INDEX));
        chosen = itemsOption == null ? defaultItems(files) : names.choose(itemsOption, first.path());
        files.forEach(this::requireOneSize);

        add("file", Column.Kind.FILE, DataTypes.StringType, Metadata.empty());
        add(STEP, Column.Kind.STEP, DataTypes.IntegerType, Metadata.empty());
        if (first.times().isCalendar()) {
            add(TIME, Column.Kind.TIME, DataTypes.TimestampNTZType, Metadata.empty());
        } else {
            add(
                    TIME,
                    Column.Kind.TIME,
                    DataTypes.DoubleType,
                    unit(first.times().unit()).build());
        }
        add(INDEX, Column.Kind.INDEX, DataTypes.IntegerType, Metadata.empty());
        if (view.network()) {
            add(QUANTITY, Column.Kind.QUANTITY, DataTypes.StringType, Metadata.empty());
            add("unit", Column.Kind.UNIT, DataTypes.StringType, Metadata.empty());
            add("kind", Column.Kind.LOCATION_KIND, DataTypes.StringType, Metadata.empty());
            add(LOCATION, Column.Kind.LOCATION, DataTypes.StringType, Metadata.empty());
            add("chainage", new Column(Column.Kind.CHAINAGE, 0, DataTypes.DoubleType), true, Metadata.empty());
        }
        addPosition(files);
        for (int item : chosen) {
            addItem(names.get(item), item);
        }
        schema = DataTypes.createStructType(fields);
    }

    Column get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** The rows that a file has at each step. */
    int size(PlannedFile file) {
        return file.sizes()[chosen[0]];
    }

    private static int[] defaultItems(List<PlannedFile> files) {
        PlannedFile first = files.get(0);
        for (PlannedFile file : files) {
            if (!Arrays.equals(first.defaultItems(), file.defaultItems())) {
                throw first.mismatch(
                        file, "the list of item sizes", Arrays.toString(first.sizes()), Arrays.toString(file.sizes()));
            }
        }
        return first.defaultItems();
    }

    private void requireOneSize(PlannedFile file) {
        for (int item : chosen) {
            if (file.sizes()[item] != size(file)) {
                throw new IllegalArgumentException(
                        file.path() + ": '" + items.get(chosen[0]).name() + "' has "
                                + size(file) + " values at each step, but '"
                                + items.get(item).name() + "' has "
                                + file.sizes()[item] + ", so they cannot share rows: load them one at a time");
            }
        }
    }

    private void addPosition(List<PlannedFile> files) {
        List<CoordinateFrame> frames = files.stream()
                .map(file -> file.frames().get(chosen[0]))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!frames.isEmpty()) {
            Metadata shared = frames.size() == 1 ? frames.get(0).toMetadata() : Metadata.empty();
            add("x", new Column(Column.Kind.X, 0, DataTypes.DoubleType), true, shared);
            add("y", new Column(Column.Kind.Y, 0, DataTypes.DoubleType), true, shared);
        }
    }

    private void addItem(String name, int index) {
        ItemSignature item = items.get(index);
        Metadata metadata = unit(EumUnit.of(item.eumUnit()))
                .putString("type", EumItem.of(item.eumItem()).getDescription())
                .putLong("typeCode", item.eumItem())
                .putString("name", item.name())
                .putLong("number", index + 1L)
                .build();
        add(name, new Column(Column.Kind.ITEM, index, ItemVectors.sparkType(item.type())), true, metadata);
    }

    private static MetadataBuilder unit(EumUnit unit) {
        return new MetadataBuilder()
                .putString("unit", unit.getDescription())
                .putString("unitAbbreviation", unit.getAbbreviation())
                .putLong("unitCode", unit.getCode());
    }

    private void add(String name, Column.Kind kind, DataType type, Metadata metadata) {
        add(name, new Column(kind, 0, type), false, metadata);
    }

    private void add(String name, Column column, boolean nullable, Metadata metadata) {
        fields.add(DataTypes.createStructField(name, column.type(), nullable, metadata));
        byName.put(name, column);
    }
}
