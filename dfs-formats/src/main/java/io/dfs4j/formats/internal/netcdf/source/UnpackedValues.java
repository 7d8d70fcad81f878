package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcAttributes;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The values that a variable's stored numbers stand for: scaled, and NaN where a fill value is. */
final class UnpackedValues {
    private final NcVariable variable;
    private final double[] fills;
    private final boolean packed;
    private final double scale;
    private final double offset;
    /** CF computes in the type of the two attributes. */
    private final boolean inFloats;
    /** What a negative number is short of, in a signed type that holds unsigned values; else 0. */
    private final double wrap;

    UnpackedValues(NcVariable variable) {
        this.variable = variable;
        NcAttributes attributes = variable.attributes();
        NcType type = variable.type();
        if (type == NcType.CHAR) {
            throw variable.fault("holds no numbers");
        }
        scale = factor("scale_factor", 1);
        offset = factor("add_offset", 0);
        packed = scale != 1 || offset != 0;
        inFloats = (type.bytes() <= 2 || type == NcType.FLOAT)
                && Stream.of("scale_factor", "add_offset")
                        .filter(attributes::has)
                        .allMatch(attributes::isFloat);
        boolean unsigned = variable.text("_Unsigned").equalsIgnoreCase("true")
                && Set.of(NcType.BYTE, NcType.SHORT, NcType.INT).contains(type);
        wrap = unsigned ? Math.scalb(1.0, 8 * type.bytes()) : 0;
        // Packing can use every number of a short, and so the library's own fill value too.
        boolean byDefault = !attributes.has("_FillValue") && !unsigned && !(packed && type.bytes() == 2);
        fills = DoubleStream.concat(
                        byDefault ? DoubleStream.of(type.unwritten()) : Arrays.stream(attributes.numbers("_FillValue")),
                        Arrays.stream(attributes.numbers("missing_value")))
                .filter(fill -> !Double.isNaN(fill))
                .map(fill -> type == NcType.FLOAT ? (float) fill : fill < 0 ? fill + wrap : fill)
                .distinct()
                .toArray();
    }

    private double factor(String name, double otherwise) {
        double value = variable.attributes().has(name) ? variable.attributes().number(name, Double.NaN) : otherwise;
        if (!Double.isFinite(value) || variable.attributes().numbers(name).length > 1) {
            throw variable.fault("has a " + name + " that is not one finite number");
        }
        return value;
    }

    static double[] all(NcVariable variable) throws IOException {
        double[] values = variable.newArray();
        new UnpackedValues(variable).read(0, values.length, values, 0);
        return values;
    }

    /** The same for coordinates, which may have no gaps. */
    static double[] finite(NcVariable variable) throws IOException {
        double[] values = all(variable);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw variable.fault("has no value at index " + i);
            }
        }
        return values;
    }

    /** How far a value of a variable can be from what was meant, for the precision of its type. */
    static double precision(NcVariable variable, double value) {
        return variable.type() == NcType.FLOAT ? Math.ulp((float) value) : Math.ulp(value);
    }

    /** A float as the short decimal number that it was most likely made of. */
    static double meant(NcVariable variable, double value) {
        return variable.type() == NcType.FLOAT ? Double.parseDouble(Float.toString((float) value)) : value;
    }

    void read(long first, int count, double[] into, int at) throws IOException {
        variable.values().read(first, count, into, at);
        int end = at + count;
        for (int i = at; wrap != 0 && i < end; i++) {
            into[i] += into[i] < 0 ? wrap : 0;
        }
        for (double fill : fills) {
            for (int i = at; i < end; i++) {
                if (into[i] == fill) {
                    into[i] = Double.NaN;
                }
            }
        }
        for (int i = at; packed && i < end; i++) {
            into[i] = inFloats ? (float) into[i] * (float) scale + (float) offset : into[i] * scale + offset;
        }
    }
}
