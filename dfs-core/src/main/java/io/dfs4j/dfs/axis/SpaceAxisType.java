package io.dfs4j.dfs.axis;

/** The kinds of spatial axis. Each but {@link #UNDEFINED} and the time-varying ones has an interface of its name. */
public enum SpaceAxisType {
    /** No axis has this kind. */
    UNDEFINED,
    /** A single value. */
    EQ_D0,
    /** Evenly spaced values on a line. */
    EQ_D1,
    /** Values at given points of a line. */
    NEQ_D1,
    /** Reserved by DHI for a line that moves in time; no file has it. */
    TVAR_D1,
    /** A regular grid. */
    EQ_D2,
    /** A rectangular grid with uneven spacing. */
    NEQ_D2,
    /** Reserved by DHI for a grid that moves in time; no file has it. */
    TVAR_D2,
    /** A regular block. */
    EQ_D3,
    /** A rectangular block with uneven spacing. */
    NEQ_D3,
    /** Reserved by DHI for a block that moves in time; no file has it. */
    TVAR_D3,
    /** A regular grid in four dimensions, which cannot be stored. */
    EQ_D4,
    /** A bent grid. */
    CURVE_LINEAR_D2,
    /** A bent block. */
    CURVE_LINEAR_D3
}
