package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsSimpleType;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** How the values of an item become those of a column. Spark has no unsigned types, so those take the next wider. */
final class ItemVectors {
    private ItemVectors() {}

    static DataType sparkType(DfsSimpleType type) {
        return switch (type) {
            case FLOAT -> DataTypes.FloatType;
            case DOUBLE -> DataTypes.DoubleType;
            case BYTE -> DataTypes.ByteType;
            case SHORT -> DataTypes.ShortType;
            case INT, USHORT -> DataTypes.IntegerType;
            case UINT -> DataTypes.LongType;
        };
    }

    /** Copies {@code count} values, starting at {@code from}, with null for each delete value. */
    static void put(
            WritableColumnVector vector,
            int row,
            int count,
            DfsSimpleType type,
            Object values,
            int from,
            double delete) {
        if (values instanceof float[] floats) {
            putFloats(vector, row, count, floats, from, (float) delete);
            return;
        }
        for (int i = 0; i < count; i++) {
            double value = type.getDouble(values, from + i);
            if (value == delete) {
                vector.putNull(row + i);
                continue;
            }
            switch (type) {
                case BYTE -> vector.putByte(row + i, (byte) value);
                case SHORT -> vector.putShort(row + i, (short) value);
                case INT, USHORT -> vector.putInt(row + i, (int) value);
                case UINT -> vector.putLong(row + i, (long) value);
                default -> vector.putDouble(row + i, value);
            }
        }
    }

    /** Nearly all large files hold floats. */
    private static void putFloats(
            WritableColumnVector vector, int row, int count, float[] values, int from, float delete) {
        vector.putFloats(row, count, values, from);
        for (int i = 0; i < count; i++) {
            if (values[from + i] == delete) {
                vector.putNull(row + i);
            }
        }
    }
}
