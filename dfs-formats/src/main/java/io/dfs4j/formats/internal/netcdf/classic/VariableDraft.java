package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A variable that is yet to be written. */
public final class VariableDraft {
    /** Puts all values of a variable, or those of one step if it has records. */
    @FunctionalInterface
    public interface Content {
        void write(int step, ClassicOutput out) throws IOException;
    }

    private final String name;
    private final List<NcDimension> dimensions;
    final NcType type;
    final boolean inRecords;
    final Content content;
    final Map<String, Object> attributes = new LinkedHashMap<>();
    private final long bytes;

    VariableDraft(String name, NcType type, List<NcDimension> dimensions, boolean inRecords, Content content) {
        this.name = name;
        this.type = type;
        this.dimensions = dimensions;
        this.inRecords = inRecords;
        this.content = content;
        bytes = dimensions.stream()
                .skip(inRecords ? 1 : 0)
                .mapToLong(NcDimension::length)
                .reduce(type.bytes(), Math::multiplyExact);
    }

    public String name() {
        return name;
    }

    List<NcDimension> dimensions() {
        return dimensions;
    }

    /** Of one record, if it has records. */
    long bytes() {
        return bytes;
    }

    /** Sets an attribute to a String, Integer, Float, Double, int[] or double[]. An empty text is left out. */
    public VariableDraft with(String attribute, Object value) {
        if (!value.equals("")) {
            attributes.put(attribute, value);
        }
        return this;
    }
}
