package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD2;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD0;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD4;
import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD2;
import io.dfs4j.dfs.axis.IDfsAxisNeqD3;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsNonEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsNonEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.dfs123.Dfs1Builder;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs3Builder;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.internal.codec.CustomBlock;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.internal.projection.ProjectionCodes;
import io.dfs4j.dfs.internal.projection.ProjectionOrigins;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.time.LocalDateTime;

/**
 * Makes what builders take: axes, projections, custom blocks and static items. It has no state, and copies every array.
 * Lengths are in the axis' unit; a file keeps the origin and spacing of an equidistant axis as floats.
 */
public final class DfsFactory {
    /** A factory; any one serves. */
    public DfsFactory() {}

    /** {@return a builder for any kind of DFS file} */
    public DfsBuilder createGenericDfsBuilder(String fileTitle, String applicationTitle, int applicationVersionNo) {
        return DfsBuilder.create(fileTitle, applicationTitle, applicationVersionNo);
    }

    /** {@return a builder for a dfs1 file} */
    public Dfs1Builder createDfs1Builder(String fileTitle, String applicationTitle, int applicationVersionNo) {
        return Dfs1Builder.create(fileTitle, applicationTitle, applicationVersionNo);
    }

    /** {@return a builder for a dfs2 file} */
    public Dfs2Builder createDfs2Builder(String fileTitle, String applicationTitle, int applicationVersionNo) {
        return Dfs2Builder.create(fileTitle, applicationTitle, applicationVersionNo);
    }

    /** {@return a builder for a dfs3 file} */
    public Dfs3Builder createDfs3Builder(String fileTitle, String applicationTitle, int applicationVersionNo) {
        return Dfs3Builder.create(fileTitle, applicationTitle, applicationVersionNo);
    }

    /** {@return a builder for a dfsu file of the given type} */
    public DfsuBuilder createDfsuBuilder(DfsuFileType dfsuFileType) {
        return DfsuBuilder.create(dfsuFileType);
    }

    /** {@return a builder for a {@code .mesh} file} */
    public MeshBuilder createMeshBuilder() {
        return new MeshBuilder();
    }

    /**
     * {@return a projection whose user origin is the point that it is centred on, not rotated} That point is (0, 0) for
     * a text that names none, as {@code NON-UTM}, and for a national short name without {@code dfs-projections}.
     */
    public IDfsProjection createProjection(String wktProjectionString) {
        double[] origin = ProjectionOrigins.centre(wktProjectionString);
        return createProjectionGeoOrigin(wktProjectionString, origin[0], origin[1], 0);
    }

    /**
     * {@return a projection with its user origin at a geographic point} An EPSG code, such as
     * {@code EPSG:25832}, becomes WKT, which needs {@code dfs-projections} on the class or module path.
     *
     * @param orientation the heading of the user y axis, in degrees clockwise from true north
     */
    public IDfsProjection createProjectionGeoOrigin(
            String wktProjectionString, double lon0, double lat0, double orientation) {
        if (wktProjectionString.isBlank()) {
            throw new IllegalArgumentException("Expected a projection string; for none, use createProjectionUndefined");
        }
        return new StoredProjection(ProjectionCodes.expand(wktProjectionString), lon0, lat0, orientation);
    }

    /**
     * {@return a projection with its user origin at a projected point} But for {@code NON-UTM} and {@code LONG/LAT},
     * this needs {@code dfs-projections} on the class or module path.
     *
     * @param orientation the heading of the user y axis, in degrees clockwise from the projection's north
     */
    public IDfsProjection createProjectionProjOrigin(
            String wktProjectionString, double easting, double northing, double orientation) {
        double[] origin = Geodesy.toGeographic(wktProjectionString, easting, northing, orientation);
        return createProjectionGeoOrigin(wktProjectionString, origin[0], origin[1], origin[2]);
    }

    /** {@return the projection of a file that does not say where it lies} */
    public IDfsProjection createProjectionUndefined() {
        return StoredProjection.undefined();
    }

    /** {@return a custom block with the values of a primitive array, whole numbers being signed} */
    public IDfsCustomBlock createCustomBlock(String name, Object data) {
        return createCustomBlock(name, DfsSimpleType.of(data), data);
    }

    /** {@return the same as {@link #createCustomBlock(String, Object)}, for floats} */
    public IDfsCustomBlock createCustomBlock(String name, float[] data) {
        return createCustomBlock(name, (Object) data);
    }

    /** {@return the same as {@link #createCustomBlock(String, Object)}, for doubles} */
    public IDfsCustomBlock createCustomBlock(String name, double[] data) {
        return createCustomBlock(name, (Object) data);
    }

    /** {@return the same as {@link #createCustomBlock(String, Object)}, for bytes} */
    public IDfsCustomBlock createCustomBlock(String name, byte[] data) {
        return createCustomBlock(name, (Object) data);
    }

    /** {@return the same as {@link #createCustomBlock(String, Object)}, for ints} */
    public IDfsCustomBlock createCustomBlock(String name, int[] data) {
        return createCustomBlock(name, (Object) data);
    }

    /** {@return the same as {@link #createCustomBlock(String, Object)}, for shorts} */
    public IDfsCustomBlock createCustomBlock(String name, short[] data) {
        return createCustomBlock(name, (Object) data);
    }

    /** {@return a custom block of a given type, which is how to get an unsigned one} */
    public IDfsCustomBlock createCustomBlock(String name, DfsSimpleType type, Object data) {
        return CustomBlock.copyOf(name, type, data);
    }

    /** {@return a static item with the values of a primitive array, on a dummy axis} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, Object data) {
        DfsSimpleType type = DfsSimpleType.of(data);
        return DetachedItems.staticItem(
                name, quantity, type, createAxisDummy(Array.getLength(data)), type.copyOf(data));
    }

    /** {@return the same as {@link #createStaticItem(String, EumQuantity, Object)}, for floats} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, float[] data) {
        return createStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #createStaticItem(String, EumQuantity, Object)}, for doubles} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, double[] data) {
        return createStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #createStaticItem(String, EumQuantity, Object)}, for bytes} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, byte[] data) {
        return createStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #createStaticItem(String, EumQuantity, Object)}, for ints} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, int[] data) {
        return createStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #createStaticItem(String, EumQuantity, Object)}, for shorts} */
    public IDfsStaticItem createStaticItem(String name, EumQuantity quantity, short[] data) {
        return createStaticItem(name, quantity, (Object) data);
    }

    /** {@return an axis for values that have no place in space: no unit, origin 0 and spacing 1} */
    public IDfsAxisEqD1 createAxisDummy(int numberOfValues) {
        return (IDfsAxisEqD1) DetachedItems.dummyAxis(numberOfValues);
    }

    /** {@return the axis of a single value, as in a dfs0} It has no coordinates, so its unit is undefined. */
    public IDfsAxisEqD0 createAxisEqD0() {
        return (IDfsAxisEqD0) axis(SpaceAxisType.EQ_D0, EumUnit.UNIT_UNDEFINED, new int[0]);
    }

    /** {@return evenly spaced values on a line} */
    public IDfsAxisEqD1 createAxisEqD1(EumUnit axisUnit, int xCount, double x0, double dx) {
        return (IDfsAxisEqD1) axis(SpaceAxisType.EQ_D1, axisUnit, new int[] {xCount}, new double[] {x0, dx});
    }

    /** {@return a regular grid} */
    public IDfsAxisEqD2 createAxisEqD2(
            EumUnit axisUnit, int xCount, double x0, double dx, int yCount, double y0, double dy) {
        return (IDfsAxisEqD2) axis(
                SpaceAxisType.EQ_D2, axisUnit, new int[] {xCount, yCount}, new double[] {x0, dx}, new double[] {y0, dy
                });
    }

    /** {@return a regular block} */
    public IDfsAxisEqD3 createAxisEqD3(
            EumUnit axisUnit,
            int xCount,
            double x0,
            double dx,
            int yCount,
            double y0,
            double dy,
            int zCount,
            double z0,
            double dz) {
        double[][] numbers = {{x0, dx}, {y0, dy}, {z0, dz}};
        return (IDfsAxisEqD3) axis(SpaceAxisType.EQ_D3, axisUnit, new int[] {xCount, yCount, zCount}, numbers);
    }

    /** {@return a regular grid in four dimensions} As in DHI's library, no file can be created with it. */
    public IDfsAxisEqD4 createAxisEqD4(
            EumUnit axisUnit,
            int xCount,
            double x0,
            double dx,
            int yCount,
            double y0,
            double dy,
            int zCount,
            double z0,
            double dz,
            int fCount,
            double f0,
            double df) {
        double[][] numbers = {{x0, dx}, {y0, dy}, {z0, dz}, {f0, df}};
        return (IDfsAxisEqD4) axis(SpaceAxisType.EQ_D4, axisUnit, new int[] {xCount, yCount, zCount, fCount}, numbers);
    }

    /** {@return a line with one value at each point} */
    public IDfsAxisNeqD1 createAxisNeqD1(EumUnit axisUnit, Coords[] coords) {
        IDfsAxisNeqD1 line = (IDfsAxisNeqD1)
                axis(SpaceAxisType.NEQ_D1, axisUnit, new int[] {coords.length}, new double[3 * coords.length]);
        line.setCoordinates(coords);
        return line;
    }

    /** {@return a rectangular grid with the given cell edges, of which each direction has one more than cells} */
    public IDfsAxisNeqD2 createAxisNeqD2(EumUnit axisUnit, double[] xCoords, double[] yCoords) {
        int[] counts = {xCoords.length - 1, yCoords.length - 1};
        return (IDfsAxisNeqD2) axis(SpaceAxisType.NEQ_D2, axisUnit, counts, xCoords, yCoords);
    }

    /** {@return a rectangular block with the given cell edges, of which each direction has one more than cells} */
    public IDfsAxisNeqD3 createAxisNeqD3(EumUnit axisUnit, double[] xCoords, double[] yCoords, double[] zCoords) {
        int[] counts = {xCoords.length - 1, yCoords.length - 1, zCoords.length - 1};
        return (IDfsAxisNeqD3) axis(SpaceAxisType.NEQ_D3, axisUnit, counts, xCoords, yCoords, zCoords);
    }

    /** {@return a bent grid} Each array has {@code (xCount + 1) * (yCount + 1)} corners, x running fastest. */
    public IDfsAxisCurveLinearD2 createAxisCurveLinearD2(
            EumUnit axisUnit, int xCount, int yCount, double[] xCoords, double[] yCoords) {
        return (IDfsAxisCurveLinearD2)
                axis(SpaceAxisType.CURVE_LINEAR_D2, axisUnit, new int[] {xCount, yCount}, xCoords, yCoords);
    }

    /** {@return a bent block} Each array has one more corner than cells in each direction, x running fastest. */
    public IDfsAxisCurveLinearD3 createAxisCurveLinearD3(
            EumUnit axisUnit,
            int xCount,
            int yCount,
            int zCount,
            double[] xCoords,
            double[] yCoords,
            double[] zCoords) {
        int[] counts = {xCount, yCount, zCount};
        return (IDfsAxisCurveLinearD3) axis(SpaceAxisType.CURVE_LINEAR_D3, axisUnit, counts, xCoords, yCoords, zCoords);
    }

    private static IDfsSpatialAxis axis(SpaceAxisType type, EumUnit unit, int[] counts, double[]... numbers) {
        return DfsAxes.spatial(type, unit, counts, numbers);
    }

    /**
     * {@return evenly spaced dates} Offset and step are in the time unit. A file holds the start in whole seconds, so a
     * fraction of a second moves into the offset, and every step keeps its instant.
     */
    public IDfsEqCalendarAxis createTemporalEqCalendarAxis(
            EumUnit timeUnit, LocalDateTime startDateTime, double startTimeOffset, double timeStep) {
        IDfsEqCalendarAxis axis = (IDfsEqCalendarAxis) DfsAxes.temporal(timeUnit, startDateTime, true, 0, 0, null);
        axis.setStartDateTime(startDateTime.withNano(0));
        axis.setStartTimeOffset(
                startDateTime.getNano() == 0 ? startTimeOffset : startTimeOffset + axis.toRelativeTime(startDateTime));
        axis.setTimeStep(timeStep);
        return axis;
    }

    /** {@return evenly spaced steps with no date} The unit need not be one of time. */
    public IDfsEqTimeAxis createTemporalEqTimeAxis(EumUnit timeUnit, double startTimeOffset, double timeStep) {
        IDfsEqTimeAxis axis = (IDfsEqTimeAxis) DfsAxes.temporal(timeUnit, null, true, 0, 0, null);
        axis.setStartTimeOffset(startTimeOffset);
        axis.setTimeStep(timeStep);
        return axis;
    }

    /**
     * {@return an axis whose steps each get their time after the start when they are written} The start must be a whole
     * second. MIKE's editors expect this axis in a dfs0, and may misread it in a dfs1, dfs2 or dfs3.
     */
    public IDfsNonEqCalendarAxis createTemporalNonEqCalendarAxis(EumUnit timeUnit, LocalDateTime startDateTime) {
        IDfsNonEqCalendarAxis axis =
                (IDfsNonEqCalendarAxis) DfsAxes.temporal(timeUnit, startDateTime, false, 0, 0, null);
        axis.setStartDateTime(startDateTime);
        return axis;
    }

    /** {@return an axis with no date, whose steps each get their time when they are written} */
    public IDfsNonEqTimeAxis createTemporalNonEqTimeAxis(EumUnit timeUnit) {
        return (IDfsNonEqTimeAxis) DfsAxes.temporal(timeUnit, null, false, 0, 0, null);
    }
}
