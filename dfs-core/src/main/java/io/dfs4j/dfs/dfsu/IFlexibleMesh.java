package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.model.DfsException;

/**
 * The nodes and elements that a dfsu file and a mesh file have in common.
 *
 * <p>The arrays that the getters return are the mesh's own: changing their values edits the mesh. The setters copy into
 * those arrays, and refuse another length with an {@link IllegalArgumentException}. Threads can share a mesh that none
 * of them edits.
 */
public sealed interface IFlexibleMesh permits IDfsuFile, MeshFile {
    /** {@return WKT, or a short name such as {@code UTM-33}, {@code LONG/LAT} or {@code NON-UTM}} */
    String getProjectionString();

    /** {@return whether x and y are longitude and latitude, in degrees} */
    default boolean isGeographical() {
        return Geodesy.isGeographic(getProjectionString());
    }

    /** {@return the length of the node arrays} */
    default int getNumberOfNodes() {
        return getX().length;
    }

    /** {@return the length of the element arrays} */
    default int getNumberOfElements() {
        return getElementIds().length;
    }

    /** {@return a label for each node, usually 1, 2, 3 and so on} The element table does not use them. */
    int[] getNodeIds();

    /** Labels the nodes anew. Some MIKE tools work only with 1, 2, 3 and so on. */
    void setNodeIds(int[] nodeIds);

    /** {@return the easting or longitude of each node} */
    double[] getX();

    /** Moves the nodes east or west. */
    void setX(double[] x);

    /** {@return the northing or latitude of each node} */
    double[] getY();

    /** Moves the nodes north or south. */
    void setY(double[] y);

    /** {@return the z of the node at an index from 0, which a dfsu file holds as a float and a mesh file as a double} */
    double getZ(int node);

    /** {@return the boundary code of each node: 0 inside, 1 on land, above 1 on an open boundary} */
    int[] getCode();

    /** Gives the nodes other boundary codes. */
    void setCode(int[] code);

    /** {@return a label for each element, usually 1, 2, 3 and so on} */
    int[] getElementIds();

    /** Labels the elements anew. Some MIKE tools work only with 1, 2, 3 and so on. */
    void setElementIds(int[] elementIds);

    /** {@return the shape of each element: 11 line, 21 triangle, 25 quadrilateral, 32 prism, 33 hexahedron} */
    int[] getElementType();

    /**
     * {@return a row of node numbers, from 1, for each element} Flat elements go counter-clockwise, and a solid one
     * lists its lower face and then its upper. The table is made at the first call; {@link #getConnectivity} needs none.
     */
    int[][] getElementTable();

    /** Joins the nodes anew into as many elements. In a dfsu file, each element must keep its number of nodes. */
    void setElementTable(int[][] elementTable);

    /**
     * {@return the elements as they are now, held flat} Call it once, outside a loop: after {@link #getElementTable}
     * each call looks through the table for edits.
     *
     * @throws DfsException if such an edit is not valid
     */
    Connectivity getConnectivity();
}
