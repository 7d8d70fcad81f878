package io.dfs4j.dfs.model;

/** How values are converted between the file and the caller. A conversion lasts until the file is closed. */
public enum UnitConversionType {
    /** Values stay as they are stored. */
    NO_CONVERSION,
    /** To the unit that the UBG settings give for the item's type, if the stored unit converts to that. */
    UBG_CONVERSION,
    /** To a unit that the caller names. */
    FREE_CONVERSION,
    /** To the first unit that EUM lists for the item's type, if the stored unit converts to that. It need not be SI. */
    FIRST_REGISTERED_UNIT_CONVERSION
}
