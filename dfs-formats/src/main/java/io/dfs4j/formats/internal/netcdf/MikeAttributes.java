package io.dfs4j.formats.internal.netcdf;

/** The attributes that say what CF has no words for, so that a MIKE file comes back as it was. */
public final class MikeAttributes {
    /** The value of the attribute {@code source} in a file of ours. */
    public static final String SOURCE = "dfs4j";
    /** Of an item: what the option {@code --quantity} takes. */
    public static final String QUANTITY = "mike_quantity";
    /** Of an axis: the code of its EUM unit. */
    public static final String UNIT = "mike_unit";
    /** Of an equidistant axis of time or layers: its step, which a single value does not tell. */
    public static final String STEP = "mike_step";
    /** Of the file: dx, dy and the rotation of a grid. */
    public static final String CELL = "mike_cell";
    /** Of the file. */
    public static final String LAND_VALUE = "mike_land_value";
    /** Of a line: the longitude, latitude and orientation that go with its projection. */
    public static final String ORIGIN = "mike_origin";
    /** Of a line or a grid mapping: the projection as the MIKE file has it. */
    public static final String PROJECTION = "mike_projection";
    /** Of a mesh or a volume: the variables with the z and the boundary code of its nodes. */
    public static final String NODES = "mike_nodes";
    /** Of an item with layers: the variable that has the index of the element in each layer and column. */
    public static final String VOLUME = "mike_volume";
    /** Of that variable: the x and y of the volume's nodes, its elements, and the moving z of its nodes. */
    public static final String PARTS = "mike_parts";
    /** Of that variable: its DfsuFileType. */
    public static final String TYPE = "mike_type";
    /** Of that variable. */
    public static final String SIGMA_LAYERS = "mike_sigma_layers";
    /** Of a quantity of a network: the indices at which it has a series. */
    public static final String SERIES = "mike_series";

    private MikeAttributes() {}
}
