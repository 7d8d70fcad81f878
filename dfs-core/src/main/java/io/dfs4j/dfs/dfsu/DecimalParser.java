package io.dfs4j.dfs.dfsu;

import java.math.BigInteger;

/**
 * Turns decimal digits into the nearest double, several times as fast as the JDK does for the 17 and more digits that
 * MIKE writes.
 *
 * <p>The digits are multiplied by the leading 63 bits of the power of ten. That brackets the true value between two
 * whole numbers, and if both round to the same double, so does everything between them.
 */
final class DecimalParser {
    /** Digits are taken while their value is below this, so 18 at most. */
    static final long FULL = 100_000_000_000_000_000L;

    private static final int RANGE = 64;
    private static final long[] LEADING = new long[2 * RANGE + 1];
    private static final int[] TWOS = new int[2 * RANGE + 1];

    static {
        int extra = 4 * RANGE + 64;
        for (int tens = -RANGE; tens <= RANGE; tens++) {
            BigInteger power = BigInteger.TEN.pow(Math.abs(tens));
            BigInteger scaled = tens >= 0
                    ? power.shiftLeft(extra)
                    : BigInteger.ONE.shiftLeft(extra).divide(power);
            int dropped = scaled.bitLength() - 63;
            LEADING[tens + RANGE] = scaled.shiftRight(dropped).longValueExact();
            TWOS[tens + RANGE] = dropped - extra;
        }
    }

    private DecimalParser() {}

    /**
     * The double nearest to {@code digits} times ten to the power {@code tens}, or NaN in the rare case that this way
     * cannot tell. From {@link #FULL} on, more digits may have been dropped behind these.
     */
    static double nearest(long digits, int tens) {
        if (digits == 0) {
            return 0;
        }
        if (tens < -RANGE || tens > RANGE) {
            return Double.NaN;
        }
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        long low = Math.multiplyHigh(digits << shift, LEADING[tens + RANGE]);
        long high = low + 2 + (digits >= FULL ? 1L << shift : 0);
        double rounded = (double) low;
        double scale = Double.longBitsToDouble((1023L + 64 + TWOS[tens + RANGE] - shift) << 52);
        return rounded == (double) high ? rounded * scale : Double.NaN;
    }
}
