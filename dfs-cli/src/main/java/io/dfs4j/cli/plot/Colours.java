package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.Field;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A range of values on viridis, whose lightness rises evenly, so that it also reads in grey and to the colour-blind. */
record Colours(double min, double max) {
    /** Viridis at every tenth of its range. */
    private static final int[] STOPS = {
        0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725
    };

    private static final Color[] SHADES =
            IntStream.range(0, 256).mapToObj(i -> blend(i / 255.0)).toArray(Color[]::new);

    static DoubleSummaryStatistics extremes(Field field, int count) {
        return IntStream.range(0, count)
                .mapToDouble(field::value)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** The range between two values, widened if they are as good as equal. */
    static Colours spanning(double min, double max) {
        double margin = max - min > Math.abs(max) * 1e-12 ? 0 : max == 0 ? 1 : Math.abs(max) / 10;
        return new Colours(min - margin, max + margin);
    }

    /** Values beyond the range get the colour of its end. */
    Color of(double value) {
        return SHADES[(int) Math.max(0, Math.min(255, (value - min) / (max - min) * 256))];
    }

    private static Color blend(double share) {
        double at = share * (STOPS.length - 1);
        int below = Math.min((int) at, STOPS.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (STOPS[below] >> shift) & 0xFF;
            int to = (STOPS[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }
}
