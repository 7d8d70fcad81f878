package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the steps of a variable in the order of a geometry. Threads can share it. */
final class CfField {
    /** Older ERA5 files hold the final and the preliminary data along this dimension, each where the other has gaps. */
    static final String VERSIONS = "expver";

    private final UnpackedValues values;
    private final long stepStride;
    private final List<CfAxis> axes;
    private final long[] strides;
    private final long[] versions;
    /** Whether the values of a step lie side by side, in the right order. */
    private final boolean plain;

    CfField(NcVariable variable, CfFrame frame, List<CfAxis> axes) {
        this.axes = axes;
        values = new UnpackedValues(variable);
        stepStride = frame.steps().map(variable::stride).orElse(0L);
        strides = axes.stream()
                .mapToLong(axis -> variable.stride(axis.dimension()))
                .toArray();
        versions = frame.extras(variable).stream()
                .filter(CfField::isVersions)
                .flatMapToLong(any -> IntStream.range(1, any.length()).mapToLong(i -> i * variable.stride(any)))
                .toArray();
        long expected = 1;
        boolean inOrder = true;
        for (int d = axes.size() - 1; d >= 0; d--) {
            inOrder &= axes.get(d).isPlain()
                    && (strides[d] == expected || axes.get(d).length() == 1);
            expected *= axes.get(d).length();
        }
        plain = inOrder;
    }

    static boolean isVersions(NcDimension dimension) {
        return dimension.name().equals(VERSIONS) && dimension.length() == 2;
    }

    /** With the offset of an item among the variable's values. */
    void read(long offset, int step, int first, int count, double[] into) throws IOException {
        long start = offset + step * stepStride;
        readFrom(start, first, count, into);
        for (long version : versions) {
            double[] other = new double[count];
            readFrom(start + version, first, count, other);
            for (int i = 0; i < count; i++) {
                into[i] = Double.isNaN(into[i]) ? other[i] : into[i];
            }
        }
    }

    private void readFrom(long start, int first, int count, double[] into) throws IOException {
        if (plain) {
            values.read(start + first, count, into, 0);
            return;
        }
        CfAxis last = axes.get(axes.size() - 1);
        for (int done = 0; done < count; ) {
            long offset = start;
            int rest = first + done;
            for (int d = axes.size() - 1; d >= 0; d--) {
                offset += axes.get(d).stored(rest % axes.get(d).length()) * strides[d];
                rest /= axes.get(d).length();
            }
            int run = strides[axes.size() - 1] == 1
                    ? Math.min(count - done, last.run((first + done) % last.length()))
                    : 1;
            values.read(last.reversed() ? offset - run + 1 : offset, run, into, done);
            for (int i = 0; last.reversed() && i < run / 2; i++) {
                double swapped = into[done + i];
                into[done + i] = into[done + run - 1 - i];
                into[done + run - 1 - i] = swapped;
            }
            done += run;
        }
    }
}
