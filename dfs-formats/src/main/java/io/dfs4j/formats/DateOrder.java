package io.dfs4j.formats;

/** The order of day, month and year in a table's dates, where they could be read in several ways, as 03/04/2020 can. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
}
