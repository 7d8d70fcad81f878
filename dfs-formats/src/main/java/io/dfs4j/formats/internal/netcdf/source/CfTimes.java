package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times that a variable holds. */
final class CfTimes {
    private CfTimes() {}

    static Times of(NcVariable time) throws IOException {
        if (!CfEpoch.isIn(time)) {
            EumUnit unit = CfQuantities.unitOfAxis(time)
                    .filter(any -> time.attributes().has(MikeAttributes.UNIT) || any.isConvertibleTo(EumUnit.SEC))
                    .orElseThrow(() -> time.fault("has the units '" + time.text("units")
                            + "'; expected such as 'hours since 2024-03-01', or a unit of time"));
            return build(time, null, unit, UnpackedValues.finite(time));
        }
        CfEpoch epoch = CfEpoch.of(time);
        double[] values = UnpackedValues.finite(time);
        LocalDateTime start = epoch.date().withNano(0);
        for (int i = 0; i < values.length; i++) {
            double seconds = values[i] * epoch.seconds();
            // A day or an hour as a fraction misses the whole second that it means.
            double noise = UnpackedValues.precision(time, values[i]) * epoch.seconds();
            if (epoch.seconds() > 1 && Math.abs(seconds - Math.rint(seconds)) <= noise) {
                seconds = Math.rint(seconds);
            }
            seconds += epoch.date().getNano() / 1e9;
            LocalDateTime date = Math.abs(seconds) < 1e12 ? start.plusSeconds((long) Math.floor(seconds)) : null;
            if (date == null || date.getYear() < 1 || date.getYear() > 9999) {
                throw time.fault("has " + values[i] + " at index " + i + ", which is not in the years 1 to 9999");
            } else if (epoch.mixed() && date.toLocalDate().isBefore(CfEpoch.REFORM)) {
                throw time.fault("has dates before " + CfEpoch.REFORM + ", which its calendar counts as Julian");
            }
            values[i] = seconds;
        }
        long first = values.length == 0 ? 0 : (long) Math.floor(values[0]);
        Arrays.setAll(values, i -> values[i] - (double) first);
        return build(time, start.plusSeconds(first), EumUnit.SEC, values);
    }

    private static Times build(NcVariable time, @Nullable LocalDateTime origin, EumUnit unit, double[] values) {
        Times times = Times.of(origin, unit, values.length, i -> values[i]);
        double first = values.length == 0 ? 0 : values[0];
        Times stated =
                Times.every(origin, unit, first, time.attributes().number(MikeAttributes.STEP, 1), values.length);
        if (stated.differenceFrom(times).isEmpty()) {
            return stated;
        }
        return times.isEven() && times.step() > 0
                ? Times.every(origin, unit, first, times.step(), values.length)
                : times;
    }

    /** What a variable's cell method and the bounds of its first time say that its values are. */
    static DataValueType valueType(NetcdfSource source, NcVariable variable, NcVariable time) throws IOException {
        Matcher method = Pattern.compile("(?:^|\\s)(?:time|" + Pattern.quote(time.name()) + "):\\s*+(mean|sum)\\b")
                .matcher(variable.text("cell_methods"));
        if (!method.find()) {
            return DataValueType.INSTANTANEOUS;
        }
        boolean mean = method.group(1).equals("mean");
        for (NcVariable bounds : source.file().namedBy(time, "bounds")) {
            double[] at = UnpackedValues.all(time);
            double[] ends = UnpackedValues.all(bounds);
            boolean joined = ends.length == 2L * at.length
                    && IntStream.range(1, at.length).allMatch(i -> ends[2 * i] == ends[2 * i - 1]);
            if (joined && IntStream.range(0, at.length).allMatch(i -> at[i] == ends[2 * i + 1])) {
                return mean ? DataValueType.MEAN_STEP_BACKWARD : DataValueType.STEP_ACCUMULATED;
            } else if (joined && mean && IntStream.range(0, at.length).allMatch(i -> at[i] == ends[2 * i])) {
                return DataValueType.MEAN_STEP_FORWARD;
            }
        }
        source.note("'" + variable.name() + "' is a " + method.group(1) + " over time, but not plainly from step to"
                + " step, so it counts as instantaneous; --quantity gives another value type");
        return DataValueType.INSTANTANEOUS;
    }
}
