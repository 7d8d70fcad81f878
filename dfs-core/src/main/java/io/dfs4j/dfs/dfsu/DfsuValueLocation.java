package io.dfs4j.dfs.dfsu;

/** The part of the mesh that the values of an item belong to. */
public enum DfsuValueLocation {
    /** The corners of the elements. */
    NODES,
    /** The elements, as a mean or at their centres. */
    ELEMENTS,
    /** The faces between elements, of {@link IDfsuFile#getFaces}. */
    FACES
}
