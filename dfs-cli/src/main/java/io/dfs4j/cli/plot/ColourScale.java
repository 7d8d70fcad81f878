package io.dfs4j.cli.plot;

import java.awt.Color;
import java.util.Arrays;

/** The runs of colours. All of them read to the colour-blind. */
enum ColourScale {
    /** Viridis, whose lightness rises evenly, so that it also reads in grey. */
    SEQUENTIAL(
            0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26,
            0xFDE725),
    /** Blue below the middle and red above. The middle is grey, so that it differs from a gap. */
    DIVERGING(0x123F7A, 0x2F74B5, 0x8DBBDB, 0xE9E9E9, 0xEFA585, 0xC4443C, 0x750E20),
    /** Ends where it starts. */
    CYCLIC(0xE0D8DF, 0x8FB1C7, 0x5F74BA, 0x58389A, 0x301437, 0x782050, 0xB25653, 0xCDA188, 0xE0D8DF);

    static final int SHADES = 200;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final Color[] shades = new Color[SHADES + 1];

    ColourScale(int... stops) {
        Arrays.setAll(shades, i -> blend(stops, (double) i / SHADES));
    }

    /** From 0 to 1; beyond that, the colour of the end. */
    Color at(double share) {
        return shades[(int) Math.round(Math.max(0, Math.min(1, share)) * SHADES)];
    }

    private static Color blend(int[] stops, double share) {
        double at = share * (stops.length - 1);
        int below = Math.min((int) at, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[below] >> shift) & 0xFF;
            int to = (stops[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }
}
