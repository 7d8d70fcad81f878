package io.dfs4j.dfs.model;

/** How steps are laid out. Only the two kinds with fixed space and all items occur; DHI reserved the rest. */
public enum FileType {
    /** No file has this kind. */
    UNDEFINED,
    /** An equidistant temporal axis. */
    EQTIME_FIXEDSPACE_ALLITEMS,
    /** Reserved: equidistant in time, with spatial axes that move. */
    EQTIME_TVARSPACE_ALLITEMS,
    /** A non-equidistant temporal axis. */
    NEQTIME_FIXEDSPACE_ALLITEMS,
    /** Reserved: steps that hold only some items. */
    NEQTIME_FIXEDSPACE_VARITEMS,
    /** Reserved: steps that hold only some items, with spatial axes that move. */
    NEQTIME_TVARSPACE_VARITEMS
}
