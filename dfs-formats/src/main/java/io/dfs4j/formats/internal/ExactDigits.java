package io.dfs4j.formats.internal;

import io.dfs4j.dfs.model.DfsSimpleType;

/** Values as text that loses nothing. */
public final class ExactDigits {
    private ExactDigits() {}

    /** {@return digits that read back as exactly this value of this type} */
    public static String of(double value, DfsSimpleType type) {
        return switch (type) {
            case FLOAT -> Float.toString((float) value);
            case DOUBLE -> Double.toString(value);
            // A caller's own values need not be what the item says.
            default -> value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
        };
    }
}
