package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Learns in one pass what the values of a table need, their precision and their delete values, and stores them in the next. */
final class Values {
    private final Table table;
    private final Numbers numbers;
    private final DfsSimpleType[] types;
    /** Delete values that no cell has used as a value so far, the usual one first. */
    private final Map<DfsSimpleType, List<Double>> unused = new EnumMap<>(DfsSimpleType.class);

    Values(Table table, Numbers numbers) {
        this.table = table;
        this.numbers = numbers;
        types = table.columns.stream()
                .map(column -> column.heading().dataType())
                .toArray(DfsSimpleType[]::new);
        offer(DfsSimpleType.FLOAT, -1e-35f, 1e-35f, -1e-30f, 1e-30f, -1.2345e-37f);
        offer(DfsSimpleType.DOUBLE, -1e-255, 1e-255, -1.2345e-300);
        offer(DfsSimpleType.INT, Integer.MAX_VALUE, Integer.MIN_VALUE, -2_123_456_789);
        offer(DfsSimpleType.UINT, Integer.MAX_VALUE, 0xFFFF_FFFFL, 4_123_456_789L);
        offer(
                DfsSimpleType.BYTE,
                IntStream.range(0, 256).mapToDouble(i -> (byte) i).toArray());
    }

    private void offer(DfsSimpleType type, double... candidates) {
        unused.put(type, new ArrayList<>(Arrays.stream(candidates).boxed().toList()));
    }

    void add(Row row) {
        for (int i = 0; i < types.length; i++) {
            Table.Column column = table.columns.get(i);
            String plain = numbers.value(row, column);
            List<Double> candidates = unused.get(types[i]);
            if (plain == null) {
                if (candidates == null) {
                    throw table.error(row, column.index(), "a " + EnumWords.of(types[i]) + " item cannot have a gap");
                }
            } else if (column.heading().tagged()) {
                Double value = parse(plain, types[i]) + 0.0;
                if (candidates != null && candidates.remove(value) && candidates.isEmpty()) {
                    throw table.error(
                            row,
                            column.index(),
                            "the values leave no " + EnumWords.of(types[i])
                                    + " free to mark gaps; give the column a wider precision");
                }
            } else if (types[i] == DfsSimpleType.FLOAT && !fitsFloat(plain)) {
                types[i] = DfsSimpleType.DOUBLE;
            }
        }
    }

    /** Whether a float gives back every digit that was written. */
    private static boolean fitsFloat(String plain) {
        float value = Float.parseFloat(plain);
        if (!Float.isFinite(value) || Math.abs(value) < Float.MIN_NORMAL) {
            return value == Double.parseDouble(plain);
        } else if (plain.length() <= 6) {
            return true;
        }
        BigDecimal written = new BigDecimal(plain).stripTrailingZeros();
        return new BigDecimal(value).round(new MathContext(written.precision())).compareTo(written) == 0;
    }

    private static double parse(String plain, DfsSimpleType type) {
        // Going through a double would round twice.
        return type == DfsSimpleType.FLOAT ? Float.parseFloat(plain) : Double.parseDouble(plain);
    }

    Heading heading(int item) {
        return table.columns.get(item).heading().withDataType(types[item]);
    }

    private double deleteValue(DfsSimpleType type) {
        return unused.getOrDefault(type, List.of(Double.NaN)).get(0);
    }

    void setDeleteValues(DfsBuilder builder) {
        builder.setDeleteValueFloat((float) deleteValue(DfsSimpleType.FLOAT));
        builder.setDeleteValueDouble(deleteValue(DfsSimpleType.DOUBLE));
        builder.setDeleteValueByte((byte) deleteValue(DfsSimpleType.BYTE));
        builder.setDeleteValueInt((int) deleteValue(DfsSimpleType.INT));
        builder.setDeleteValueUnsignedInt((int) (long) deleteValue(DfsSimpleType.UINT));
    }

    /** Puts the value of an item, counted from 0, into an array of its type. */
    void store(Row row, int item, Object array) {
        Table.Column column = table.columns.get(item);
        DfsSimpleType type = types[item];
        String plain = numbers.value(row, column);
        double value = plain == null ? deleteValue(type) : parse(plain, type);
        if (plain != null && Double.isInfinite(value) && !plain.endsWith("Infinity")) {
            throw table.error(row, column.index(), plain + " is too large for a " + EnumWords.of(type));
        }
        try {
            type.setDouble(array, 0, value);
        } catch (IllegalArgumentException e) {
            throw table.error(row, column.index(), String.valueOf(e.getMessage()));
        }
    }
}
