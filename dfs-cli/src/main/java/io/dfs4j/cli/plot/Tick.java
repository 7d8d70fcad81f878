package io.dfs4j.cli.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A mark on an axis.
 *
 * @param context a second line, such as the day under an hour; mostly empty
 */
record Tick(double value, String label, String context) {
    /** Marks at multiples of 1, 2 or 5 times a power of ten, which cut a range into at most this many parts. */
    static List<Tick> numbers(double min, double max, double parts) {
        double rough = (max - min) / Math.max(parts, 1.5);
        List<Tick> ticks = new ArrayList<>();
        if (!(rough > 0 && Double.isFinite(rough))) {
            return ticks;
        }
        BigDecimal step = step(rough);
        double size = Math.max(Math.abs(min), Math.abs(max));
        long first = (long) Math.ceil(min / step.doubleValue() - 1e-9);
        for (int i = 0; i <= parts + 2; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(first + i));
            if (value.doubleValue() <= max + rough * 1e-9) {
                String label = size >= 1e8 || size < 1e-4 ? scientific(value) : value.toPlainString();
                ticks.add(new Tick(value.doubleValue(), label.replace('-', '\u2212'), ""));
            }
        }
        return ticks;
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller than a positive number. */
    static BigDecimal step(double rough) {
        int power = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, power);
        return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power)
                .stripTrailingZeros();
    }

    private static String scientific(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return value.signum() == 0
                ? "0"
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Marks whose labels have room side by side on an axis of this length. */
    static List<Tick> across(double min, double max, double length) {
        return numbers(min, max, length / Math.max(50, widest(numbers(min, max, length / 50)) + 16));
    }

    static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Canvas.width(tick.label(), Canvas.SMALL))
                .max()
                .orElse(0);
    }
}
