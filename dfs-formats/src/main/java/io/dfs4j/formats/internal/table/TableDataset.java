package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.model.DfsDynamicItemDecoratorBase;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes a dataset of a table, by way of a temporary dfs0. That gives any step without parsing text again, and keeps
 * what an export tells apart and a double cannot: a gap, a NaN, and a value that equals the usual delete value.
 */
public final class TableDataset {
    private static final DfsFactory FACTORY = new DfsFactory();

    private final ParsedTable table;
    private final Charset codePage;
    private final Map<DfsSimpleType, Double> deleteValues = new EnumMap<>(DfsSimpleType.class);

    private TableDataset(ParsedTable table, Charset codePage) {
        this.table = table;
        this.codePage = codePage;
        choose(DfsSimpleType.FLOAT, -1e-35f, 1e-35f, -1e-30f, 1e-30f, -1.2345e-37f);
        choose(DfsSimpleType.DOUBLE, -1e-255, 1e-255, -1.2345e-300);
        choose(DfsSimpleType.INT, Integer.MAX_VALUE, Integer.MIN_VALUE, -2_123_456_789);
        choose(DfsSimpleType.UINT, Integer.MAX_VALUE, 0xFFFF_FFFFL, 4_123_456_789L);
        choose(
                DfsSimpleType.BYTE,
                IntStream.range(0, 256).mapToDouble(i -> (byte) i).toArray());
    }

    /** Reads all rows. Their problems come in one DfsException. */
    public static Dataset read(TableHead head, TableSettings options) {
        Charset codePage = options.charset != null
                ? options.charset
                : DfsFileFactory.createDefaultParameters().getCharset();
        try (ParsedTable table = ParsedTable.read(head, options);
                SpillChannel dfs0 = new SpillChannel(head.source().name())) {
            TableDataset maker = new TableDataset(table, codePage);
            try {
                maker.write(dfs0);
            } catch (IllegalArgumentException e) {
                throw new DfsException(head.source().name() + ": " + e.getMessage(), e);
            }
            IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
            parameters.setCharset(codePage);
            return maker.withTrueNames(
                    Dataset.of(DfsFileFactory.dfsGenericOpen(dfs0.shared().position(0), parameters)));
        }
    }

    /** Takes the first candidate that is no value. Only an export can hold the first, which elsewhere is a gap. */
    private void choose(DfsSimpleType type, double... candidates) {
        List<ColumnHeading> headings = table.items();
        int[] items = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).dataType() == type)
                .toArray();
        boolean[] used = new boolean[candidates.length];
        if (Arrays.stream(items).anyMatch(i -> headings.get(i).tagged())) {
            for (int step = 0; step < table.steps(); step++) {
                for (int item : items) {
                    double value = table.value(item, step, Double.NaN);
                    for (int i = 0; i < used.length; i++) {
                        used[i] |= value == candidates[i];
                    }
                }
            }
        }
        int free = IntStream.range(0, used.length)
                .filter(i -> !used[i])
                .findFirst()
                .orElseThrow(() -> new DfsException(table.name() + ": the values leave no " + EnumWords.of(type)
                        + " free to mark gaps; give the column a wider precision"));
        deleteValues.put(type, candidates[free]);
    }

    private double deleteValue(DfsSimpleType type) {
        // A short has none, and a station may lack a step.
        return deleteValues.getOrDefault(type, Double.NaN);
    }

    private void write(SpillChannel dfs0) {
        List<ColumnHeading> items = table.items();
        try (DfsBuilder builder = DfsBuilder.create("", "dfs4j", 1)) {
            builder.setCharset(codePage);
            builder.setDataType(0);
            builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
            builder.setTemporalAxis(table.timeline().axis());
            builder.setItemStatisticsType(StatType.REGULAR_STAT);
            builder.setDeleteValueFloat((float) deleteValue(DfsSimpleType.FLOAT));
            builder.setDeleteValueDouble(deleteValue(DfsSimpleType.DOUBLE));
            builder.setDeleteValueByte((byte) deleteValue(DfsSimpleType.BYTE));
            builder.setDeleteValueInt((int) deleteValue(DfsSimpleType.INT));
            builder.setDeleteValueUnsignedInt((int) (long) deleteValue(DfsSimpleType.UINT));
            items.forEach(heading -> builder.addDynamicItem(item(heading)));
            builder.createStream(dfs0.shared());
            Object[] arrays =
                    items.stream().map(item -> item.dataType().newArray(1)).toArray();
            double[] gaps = items.stream()
                    .mapToDouble(item -> deleteValue(item.dataType()))
                    .toArray();
            try (IDfsFile file = builder.getFile()) {
                for (int step = 0; step < table.steps(); step++) {
                    // All values first: a file that is closed in the middle of a step reports that instead.
                    for (int i = 0; i < arrays.length; i++) {
                        items.get(i).dataType().setDouble(arrays[i], 0, table.value(i, step, gaps[i]));
                    }
                    double time = table.timeline().times().applyAsDouble(step);
                    for (Object array : arrays) {
                        file.writeItemTimeStepNext(time, array);
                    }
                }
            }
        }
    }

    private IDfsDynamicItemInfo item(ColumnHeading heading) {
        DfsDynamicItemBuilder item = new DfsDynamicItemBuilder();
        item.set(heading.fits(codePage) ? heading.name() : "", EumQuantity.UNDEFINED, heading.dataType());
        item.setValueType(heading.valueType());
        item.setAxis(DfsAxes.spatial(SpaceAxisType.EQ_D0, EumUnit.METER, new int[0], new double[0][]));
        // Real files pair types with units that the builder refuses, and a header that gives the code asks for that.
        return new DfsDynamicItemDecoratorBase(item.getDynamicItemInfo()) {
            @Override
            public EumQuantity getQuantity() {
                return heading.quantity();
            }
        };
    }

    /** A name that the code page cannot hold is no fault until a DFS file is written. */
    private Dataset withTrueNames(Dataset stored) {
        List<ColumnHeading> headings = table.items();
        if (headings.stream().allMatch(heading -> heading.fits(codePage))) {
            return stored;
        }
        List<Item> items = stored.items();
        return stored.derive(
                stored.geometry(),
                stored.times(),
                IntStream.range(0, items.size())
                        .mapToObj(i -> items.get(i).withName(headings.get(i).name()))
                        .toList(),
                (item, step, into) -> stored.read(items.get(item), step, into));
    }
}
