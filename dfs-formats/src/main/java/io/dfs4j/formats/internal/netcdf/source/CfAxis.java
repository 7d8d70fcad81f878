package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcDimension;

/** The way along a dimension: index 0 of a dataset lies {@code shift} places on, from its start or its end. */
record CfAxis(NcDimension dimension, boolean reversed, int shift) {
    static CfAxis plain(NcDimension dimension) {
        return new CfAxis(dimension, false, 0);
    }

    int length() {
        return dimension.length();
    }

    int stored(int index) {
        int at = (int) (((long) index + shift) % length());
        return reversed ? length() - 1 - at : at;
    }

    /** How many values from an index on are neighbours in the file. */
    int run(int index) {
        return length() - Math.max(index, (int) (((long) index + shift) % length()));
    }

    boolean isPlain() {
        return !reversed && shift == 0;
    }
}
