package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;

/** What the mesh of a dfsu file is, and where its values lie. Unless said otherwise, there is one for each element. */
public enum DfsuFileType {
    /** Triangles and quadrilaterals that cover an area. */
    DFSU_2D,
    /** One stack of line elements. */
    DFSU_VERTICAL_COLUMN,
    /** Upright quadrilaterals along a line, equally many in every column. */
    DFSU_VERTICAL_PROFILE_SIGMA,
    /** Upright quadrilaterals along a line: sigma layers on top of as many fixed layers as the depth allows. */
    DFSU_VERTICAL_PROFILE_SIGMA_Z,
    /** Prisms and hexahedra, equally many in every column. */
    DFSU_3D_SIGMA,
    /** Prisms and hexahedra: sigma layers on top of as many fixed layers as the depth allows. */
    DFSU_3D_SIGMA_Z,
    /** Line elements along a horizontal line. */
    DFSU_1D,
    /** The spectrum of one point. The mesh is a drawing of the spectrum, not a map: an element for each of its cells. */
    DFSU_SPECTRAL_0D,
    /** A spectrum at each node of a line. */
    DFSU_SPECTRAL_1D,
    /** A spectrum in each element of an area. */
    DFSU_SPECTRAL_2D,
    /** A value at each node (data type 2000), of a mesh with any dimension and layers. */
    DFSU_NODES,
    /** A value on each face between elements (data type 2004), of a mesh with any dimension and layers. */
    DFSU_FACES;

    /**
     * {@return the type of an open file, from its header alone}
     *
     * @throws DfsException if it is no dfsu
     */
    public static DfsuFileType of(IDfsFile file) {
        return of(FmBlock.read(file));
    }

    static DfsuFileType of(FmBlock block) {
        return switch (block.tag()) {
            case FmBlock.ON_NODES -> DFSU_NODES;
            case FmBlock.ON_FACES -> DFSU_FACES;
            case FmBlock.NODE_SPECTRA, FmBlock.ELEMENT_SPECTRA ->
                block.dimension() == 1 ? DFSU_SPECTRAL_1D : DFSU_SPECTRAL_2D;
            default -> block.frequencies() > 0 || block.directions() > 0 ? DFSU_SPECTRAL_0D : byShape(block);
        };
    }

    /** More sigma layers than layers marks a cut from a sigma-z model, and DHI's library calls that sigma-z too. */
    private static DfsuFileType byShape(FmBlock block) {
        if (!block.isLayered()) {
            return block.dimension() == 1 ? DFSU_1D : DFSU_2D;
        }
        boolean sigma = block.layers() == block.sigmaLayers();
        return switch (block.dimension()) {
            case 1 -> DFSU_VERTICAL_COLUMN;
            case 2 -> sigma ? DFSU_VERTICAL_PROFILE_SIGMA : DFSU_VERTICAL_PROFILE_SIGMA_Z;
            default -> sigma ? DFSU_3D_SIGMA : DFSU_3D_SIGMA_Z;
        };
    }

    /** {@return whether files of this type have frequencies, directions or both} */
    public boolean isSpectral() {
        return this == DFSU_SPECTRAL_0D || this == DFSU_SPECTRAL_1D || this == DFSU_SPECTRAL_2D;
    }

    boolean isSigma() {
        return this == DFSU_VERTICAL_PROFILE_SIGMA || this == DFSU_3D_SIGMA;
    }

    boolean needsLayers() {
        return isSigma()
                || this == DFSU_VERTICAL_COLUMN
                || this == DFSU_VERTICAL_PROFILE_SIGMA_Z
                || this == DFSU_3D_SIGMA_Z;
    }
}
