package io.dfs4j.dfs.internal.place;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD2;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of a grid lie on the map, in metres or degrees. It is immutable. The rule is stated in {@code
 * docs/grids.md}.
 */
public final class GridPlacement {
    /** Where the file's origin lies on the map, and how far its axes are turned clockwise, in degrees. */
    private record Frame(double east, double north, double degrees, double sin, double cos) {
        Frame(double east, double north, double degrees) {
            this(east, north, degrees, Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)));
        }

        double[] toMap(double x, double y) {
            return new double[] {east + cos * x + sin * y, north - sin * x + cos * y};
        }
    }

    private final String projection;
    private final IDfsSpatialAxis axis;
    private final boolean geographic;
    private final boolean spatial;
    private final boolean placeholder;
    /** How far into the first cell the origin lies, in cells. */
    private final double inset;
    /** From the unit of the axis to that of the map. */
    private final double scale;

    private final double[][] numbers;
    private final boolean even;
    /** Whether the numbers of the axis are taken as they are. */
    private final boolean own;

    private final Supplier<double[]> origin;
    // Found at first use: it can need geodesy, and many files store an origin that they never use.
    private volatile @Nullable Frame frame;

    private GridPlacement(
            String projection,
            IDfsSpatialAxis axis,
            boolean originInCentre,
            boolean placeholder,
            @Nullable Supplier<double[]> origin) {
        this.projection = projection;
        this.axis = axis;
        this.placeholder = placeholder;
        this.origin = origin == null ? () -> new double[3] : origin;
        own = origin == null;
        geographic = Geodesy.isGeographic(projection);
        inset = originInCentre ? 0.5 : 0;
        numbers = DfsAxes.numbers(axis);
        even = axis instanceof IDfsAxisEqD2 || axis instanceof IDfsAxisEqD3;
        EumUnit unit = axis.getAxisUnit();
        EumUnit wanted = geographic ? EumUnit.DEGREE : EumUnit.METER;
        boolean defined = unit.isKnown() && !unit.equals(EumUnit.UNIT_UNDEFINED);
        boolean converts = defined && unit.isConvertibleTo(wanted);
        // Most geographic axes say metres, and mean degrees.
        spatial = !defined || converts || unit.isConvertibleTo(EumUnit.METER);
        scale = converts && !own ? new UnitConverter(unit, wanted).getFactor() : 1;
    }

    /** {@return whether the origin of a file is the centre of its first cell, and not its lower left corner} */
    public static boolean isOriginInCentre(IDfsProjection projection) {
        return projection.getType() == ProjectionType.UNDEFINED
                || !projection.getWKTString().strip().equals(Geodesy.LOCAL);
    }

    /** The grid of a header. An origin that the projection cannot place is an exception when a position is needed. */
    public static GridPlacement of(IDfsProjection projection, IDfsSpatialAxis axis, boolean originInCentre) {
        String text = projection.getWKTString().isBlank()
                ? Geodesy.LOCAL
                : projection.getWKTString().strip();
        double longitude = projection.getLongitude();
        double latitude = projection.getLatitude();
        double heading = projection.getOrientation();
        boolean placeholder =
                longitude == 0 && latitude == 0 && !text.equals(Geodesy.LOCAL) && !Geodesy.isGeographic(text);
        return new GridPlacement(
                text,
                axis.clone(),
                originInCentre,
                placeholder,
                () -> Geodesy.toProjected(text, longitude, latitude, heading));
    }

    /** The same, but a grid whose placeholder origin is off its map lies in its own coordinates. */
    public static GridPlacement ofFile(IDfsProjection projection, IDfsSpatialAxis axis) {
        GridPlacement grid = of(projection, axis, isOriginInCentre(projection));
        return grid.placeholder && Geodesy.isAvailable(grid.projection) && !grid.canPlace()
                ? new GridPlacement(Geodesy.LOCAL, grid.axis, true, true, () -> new double[3])
                : grid;
    }

    /** False if there is no geodesy for the projection, or the origin is off its map. */
    public boolean canPlace() {
        try {
            return frame != null || (Geodesy.isAvailable(projection) && Double.isFinite(frame().east()));
        } catch (IllegalArgumentException unsupported) {
            return false;
        }
    }

    /** A grid in the numbers of its axis. */
    public static GridPlacement ofAxis(IDfsSpatialAxis axis) {
        return new GridPlacement(Geodesy.LOCAL, axis, true, false, null);
    }

    /** A new grid, by the lower left corner of its first cell. Its axis is even, and has no offset. */
    public static GridPlacement ofCorner(String projection, double x, double y, double rotation, IDfsSpatialAxis axis) {
        boolean inCentre = !projection.equals(Geodesy.LOCAL);
        double[][] numbers = DfsAxes.numbers(axis);
        double cells = inCentre ? 0.5 : 0;
        double[] at = new Frame(x, y, rotation).toMap(cells * numbers[0][1], cells * numbers[1][1]);
        return new GridPlacement(projection, axis, inCentre, false, () -> new double[] {at[0], at[1], rotation});
    }

    /** What a header holds of a grid from {@link #ofCorner}. */
    public IDfsProjection toProjection() {
        double[] at = origin.get();
        double[] stored = Geodesy.toGeographic(projection, at[0], at[1], at[2]);
        return new StoredProjection(projection, stored[0], stored[1], stored[2]);
    }

    public String projection() {
        return projection;
    }

    /** False if the axis is in a unit that is no distance, such as hertz. It then keeps its numbers. */
    public boolean isSpatial() {
        return spatial;
    }

    public boolean hasPlaceholderOrigin() {
        return placeholder;
    }

    public double dx() {
        return numbers[0][1] * scale;
    }

    public double dy() {
        return numbers[1][1] * scale;
    }

    /** A turn by which no cell moves a hundred thousandth of its size is none, as many tools refuse any rotation. */
    public double rotation() {
        double degrees = Math.IEEEremainder(frame().degrees(), 360);
        int cells = Math.max(axis.sizeOfDimension(1), axis.sizeOfDimension(2));
        return Math.abs(Math.toRadians(degrees)) * cells < 1e-5 ? 0 : degrees;
    }

    /** The frame of an even grid starts at the file's origin moved by the axis' offset, if that counts. */
    private Frame frame() {
        Frame known = frame;
        if (known == null) {
            double[] at = origin.get();
            known = new Frame(at[0], at[1], at[2]);
            if (even && (own || !(repeatsOrigin(known, scale) || repeatsOrigin(known, 1)))) {
                at = known.toMap(numbers[0][0] * scale, numbers[1][0] * scale);
                known = new Frame(at[0], at[1], known.degrees());
            }
            frame = known;
        }
        return known;
    }

    /**
     * Whether the offset, read as a position on the map, is the centre or the corner of the first cell, or else is near
     * the origin compared with its own size, as after a crop. MIKE SHE and some scripts store it so.
     */
    private boolean repeatsOrigin(Frame stored, double factor) {
        double size = Math.hypot(numbers[0][0], numbers[1][0]) * factor;
        return distance(stored, factor, 0) < size / 10
                || Math.min(distance(stored, factor, 0.5 - inset), distance(stored, factor, -inset)) < size / 1000;
    }

    /** From the offset to the point that lies some cells up and right of the origin. */
    private double distance(Frame stored, double factor, double cells) {
        double[] point = stored.toMap(cells * numbers[0][1] * factor, cells * numbers[1][1] * factor);
        return Math.hypot(numbers[0][0] * factor - point[0], numbers[1][0] * factor - point[1]);
    }

    /** The position at a number of cells from the lower left corner of an even grid. */
    public double[] position(double j, double k) {
        return frame().toMap((j - inset) * dx(), (k - inset) * dy());
    }

    /** The lower left corner of a cell, in any grid. Only a curvilinear block has others at each level. */
    public double[] corner(int j, int k, int level) {
        if (even) {
            return position(j, k);
        }
        boolean block = axis instanceof IDfsAxisCurveLinearD3;
        boolean curved = block || axis instanceof IDfsAxisCurveLinearD2;
        int node = j + (axis.sizeOfDimension(1) + 1) * (k + (block ? level * (axis.sizeOfDimension(2) + 1) : 0));
        return frame().toMap(numbers[0][curved ? node : j] * scale, numbers[1][curved ? node : k] * scale);
    }

    public double[] centre(int j, int k, int layer) {
        if (even) {
            return position(j + 0.5, k + 0.5);
        }
        double[] mean = new double[2];
        for (int i = 0; i < 8; i++) {
            double[] corner = corner(j + i % 2, k + i / 2 % 2, layer + i / 4);
            mean[0] += corner[0] / 8;
            mean[1] += corner[1] / 8;
        }
        return mean;
    }

    /** The inverse of {@link #position}. Longitudes that differ by 360 degrees are the same. */
    public double[] toCells(double east, double north) {
        Frame f = frame();
        double x = east - f.east();
        double y = north - f.north();
        if (geographic && spatial) {
            double middle = position(axis.sizeOfDimension(1) / 2.0, axis.sizeOfDimension(2) / 2.0)[0];
            x -= 360 * Math.floor((east - middle) / 360 + 0.5);
        }
        return new double[] {(f.cos() * x - f.sin() * y) / dx() + inset, (f.sin() * x + f.cos() * y) / dy() + inset};
    }
}
