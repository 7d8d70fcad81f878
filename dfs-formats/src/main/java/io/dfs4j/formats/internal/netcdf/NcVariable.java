package io.dfs4j.formats.internal.netcdf;

import java.util.List;

/**
 * An array of a file.
 *
 * @param strings the texts of a netCDF-4 variable of strings, whose type is CHAR; empty in any other
 */
public record NcVariable(
        String name,
        List<NcDimension> dimensions,
        NcType type,
        NcAttributes attributes,
        NcValues values,
        List<String> strings) {

    public int rank() {
        return dimensions.size();
    }

    public long size() {
        return dimensions.stream().mapToLong(NcDimension::length).reduce(1, Math::multiplyExact);
    }

    /** How many values lie between two neighbours along one of its dimensions. */
    public long stride(NcDimension dimension) {
        return dimensions.stream()
                .skip(dimensions.indexOf(dimension) + 1L)
                .mapToLong(NcDimension::length)
                .reduce(1, Math::multiplyExact);
    }

    /** Whether it has the name of its only dimension, and so says where that dimension's values lie. */
    public boolean isCoordinate() {
        return rank() == 1 && dimensions.get(0).name().equals(name);
    }

    /** An attribute; empty if there is no such text. */
    public String text(String attribute) {
        return attributes.text(attribute);
    }

    /** A new array for all values, if the file can hold so many. */
    public double[] newArray() {
        if (size() > Math.min(values.capacity(), Integer.MAX_VALUE - 8)) {
            throw fault("has " + size() + " values, which is more than the file holds for it or an array takes");
        }
        return new double[(int) size()];
    }

    /** The name of the file is added when it is opened. */
    public IllegalArgumentException fault(String cause) {
        return new IllegalArgumentException("the variable '" + name + "' " + cause);
    }
}
