package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The header of a CDF-2 file, or if it is wide of a CDF-5 file. The variables are in the order of their values. */
record ClassicHeader(
        boolean wide,
        List<NcDimension> dimensions,
        @Nullable NcDimension records,
        Map<String, Object> attributes,
        List<VariableDraft> variables) {

    /** Its length does not depend on where the values start. */
    byte[] encode(long start) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes(wide ? "CDF\5" : "CDF\2");
        number(out, records == null ? 0 : records.length());
        list(out, ClassicLayout.DIMENSIONS, dimensions.size());
        for (NcDimension dimension : dimensions) {
            text(out, dimension.name());
            number(out, dimension.equals(records) ? 0 : dimension.length());
        }
        attributes(out, attributes);
        list(out, ClassicLayout.VARIABLES, variables.size());
        long next = start;
        for (VariableDraft variable : variables) {
            text(out, variable.name());
            number(out, variable.dimensions().size());
            for (NcDimension dimension : variable.dimensions()) {
                number(out, dimensions.indexOf(dimension));
            }
            attributes(out, variable.attributes);
            type(out, variable.type);
            number(out, ClassicLayout.padded(variable.bytes()));
            out.writeLong(next);
            next += ClassicLayout.padded(variable.bytes());
        }
        return bytes.toByteArray();
    }

    private void attributes(DataOutputStream out, Map<String, Object> all) throws IOException {
        list(out, ClassicLayout.ATTRIBUTES, all.size());
        for (Map.Entry<String, Object> attribute : all.entrySet()) {
            text(out, attribute.getKey());
            Object value = attribute.getValue();
            if (value instanceof String text) {
                type(out, NcType.CHAR);
                text(out, text);
            } else if (value instanceof Float single) {
                type(out, NcType.FLOAT);
                number(out, 1);
                out.writeFloat(single);
            } else if (value instanceof Integer || value instanceof int[]) {
                int[] integers = value instanceof Integer single ? new int[] {single} : (int[]) value;
                type(out, NcType.INT);
                number(out, integers.length);
                for (int integer : integers) {
                    out.writeInt(integer);
                }
            } else {
                double[] doubles = value instanceof Double single ? new double[] {single} : (double[]) value;
                type(out, NcType.DOUBLE);
                number(out, doubles.length);
                for (double number : doubles) {
                    out.writeDouble(number);
                }
            }
        }
    }

    private static void type(DataOutputStream out, NcType type) throws IOException {
        out.writeInt(Arrays.asList(NcType.values()).indexOf(type) + 1);
    }

    private void list(DataOutputStream out, int tag, int count) throws IOException {
        out.writeInt(count == 0 ? 0 : tag);
        number(out, count);
    }

    private void number(DataOutputStream out, long value) throws IOException {
        if (wide) {
            out.writeLong(value);
        } else {
            out.writeInt((int) value);
        }
    }

    private void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        number(out, bytes.length);
        out.write(Arrays.copyOf(bytes, (int) ClassicLayout.padded(bytes.length)));
    }
}
