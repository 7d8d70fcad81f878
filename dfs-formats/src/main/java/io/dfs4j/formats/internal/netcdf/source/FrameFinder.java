package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the frame of a variable, from attributes alone. */
final class FrameFinder {
    private final NetcdfSource source;
    private final NcVariable variable;
    private final List<NcVariable> coordinates;
    private final @Nullable NcVariable time;

    FrameFinder(NetcdfSource source, NcVariable variable) {
        this.source = source;
        this.variable = variable;
        coordinates = coordinatesOf(source.file(), variable)
                .filter(any ->
                        any.type() != NcType.CHAR && variable.dimensions().containsAll(any.dimensions()))
                .toList();
        time = coordinates.stream()
                .filter(any -> CfRole.of(any) == CfRole.TIME)
                .max(Comparator.comparingInt(FrameFinder::fitnessAsTime))
                .orElse(null);
    }

    /** Those of its dimensions and those that it lists, and then those that only their names tell. */
    static Stream<NcVariable> coordinatesOf(NcFile file, NcVariable variable) {
        return Stream.of(
                        variable.dimensions().stream()
                                .flatMap(dimension -> file.find(dimension.name()).stream())
                                .filter(NcVariable::isCoordinate),
                        file.namedBy(variable, "coordinates").stream(),
                        Stream.of("time", "lon", "longitude", "lat", "latitude")
                                .flatMap(name -> file.find(name).stream())
                                .filter(any -> !any.attributes().has(MikeAttributes.QUANTITY)))
                .flatMap(Function.identity())
                .distinct();
    }

    /** A forecast has the time at which it was made, too. */
    private static int fitnessAsTime(NcVariable time) {
        String name = time.text("standard_name");
        return (time.size() != 1 ? 8 : 0)
                + (CfEpoch.isIn(time) ? 4 : 0)
                + (name.equals("time") ? 2 : name.equals("forecast_reference_time") ? 0 : 1);
    }

    CfFrame find() {
        CfFrame frame = place();
        List<NcDimension> extras = frame.extras(variable);
        String names = String.join(", ", extras.stream().map(NcDimension::name).toList());
        String refusal = "";
        if (Set.copyOf(variable.dimensions()).size() < variable.rank()
                || Set.copyOf(frame.space()).size() < frame.space().size()
                || !variable.dimensions().containsAll(frame.space())
                || frame.steps().filter(frame.space()::contains).isPresent()) {
            refusal = "has dimensions that do not fit its coordinates";
        } else if (time != null
                && time.dimensions().stream().filter(any -> any.length() != 1).count() > 1) {
            refusal = "has more than one dimension of time, in '" + time.name() + "', as a set of forecasts has";
        } else if (extras.stream().anyMatch(any -> any.name().equalsIgnoreCase("time"))) {
            refusal = "has a dimension of time, but no CF times for it";
        } else if (source.file().all().anyMatch(FrameFinder::isRagged)) {
            refusal = "is in a file of ragged arrays, whose series do not share their times";
        } else if (frame.kind() == CfFrame.Kind.SERIES && !isOurs() && time == null) {
            refusal = "has neither a time nor an x and a y; its dimensions are (" + names + ")";
        } else if (frame.kind() == CfFrame.Kind.SERIES
                && extras.stream().filter(this::isUnknown).count() > 1) {
            refusal = "has no x and y for its dimensions (" + names + ")";
        }
        return new CfFrame(frame.kind(), time, frame.placing(), frame.space(), refusal);
    }

    private static boolean isRagged(NcVariable any) {
        return any.attributes().has("sample_dimension") || any.attributes().has("instance_dimension");
    }

    private boolean isOurs() {
        return variable.attributes().has(MikeAttributes.QUANTITY);
    }

    private boolean isUnknown(NcDimension dimension) {
        return !dimension.name().equals(CfField.VERSIONS)
                && !Set.of("number", "realization").contains(dimension.name())
                && along(role -> role == CfRole.Z, 1)
                        .noneMatch(z -> z.dimensions().contains(dimension));
    }

    private CfFrame place() {
        if (variable.attributes().has(MikeAttributes.SERIES)) {
            return frame(CfFrame.Kind.SERIES, List.of(), List.of());
        }
        for (NcVariable volume : source.file().namedBy(variable, MikeAttributes.VOLUME)) {
            return frame(CfFrame.Kind.VOLUME, List.of(volume), volume.dimensions());
        }
        for (NcVariable mesh : source.file().namedBy(variable, "mesh")) {
            return frame(CfFrame.Kind.MESH, List.of(mesh), UgridMesh.dimensionOf(source.file(), mesh, variable));
        }
        NcVariable x = along(CfRole::isEast, 1).findFirst().orElse(null);
        NcVariable y = along(CfRole::isNorth, 1).findFirst().orElse(null);
        NcVariable everyX = along(CfRole::isEast, 2).findFirst().orElse(null);
        NcVariable everyY = along(CfRole::isNorth, 2).findFirst().orElse(null);
        boolean byAxes = x != null && y != null && !x.dimensions().equals(y.dimensions());
        // Axes with no projection can be mere counts, beside the true positions.
        boolean placed = (x != null && CfRole.of(x) == CfRole.LONGITUDE)
                || variable.attributes().has("grid_mapping")
                || source.settings().projection() != null;
        if (everyX != null && everyY != null && !(byAxes && placed)) {
            return grid(CfFrame.Kind.TURNED, everyX, everyY, everyX.dimensions());
        } else if (x != null && y != null && byAxes) {
            return grid(
                    CfFrame.Kind.GRID,
                    x,
                    y,
                    List.of(y.dimensions().get(0), x.dimensions().get(0)));
        } else if (x != null && y == null && x.isCoordinate() && (x.size() > 1 || isOurs())) {
            return frame(CfFrame.Kind.LINE, List.of(x), x.dimensions());
        }
        return frame(CfFrame.Kind.SERIES, List.of(), List.of());
    }

    private CfFrame grid(CfFrame.Kind kind, NcVariable x, NcVariable y, List<NcDimension> plane) {
        if (x.size() == 1 && y.size() == 1 && !source.file().attributes().has(MikeAttributes.CELL)) {
            return frame(CfFrame.Kind.SERIES, List.of(), List.of());
        }
        return along(role -> role == CfRole.Z, 1)
                .filter(z -> CfLevels.areLayers(z) && !plane.containsAll(z.dimensions()))
                .findFirst()
                .map(z -> frame(
                        kind,
                        List.of(x, y, z),
                        Stream.concat(z.dimensions().stream(), plane.stream()).toList()))
                .orElseGet(() -> frame(kind, List.of(x, y), plane));
    }

    /** Not those that move with the time, as the position of a buoy does. */
    private Stream<NcVariable> along(Predicate<CfRole> role, int rank) {
        return coordinates.stream()
                .filter(any -> any.rank() == rank && role.test(CfRole.of(any)))
                .filter(any -> time == null || any.dimensions().stream().noneMatch(time.dimensions()::contains));
    }

    private CfFrame frame(CfFrame.Kind kind, List<NcVariable> placing, List<NcDimension> space) {
        return new CfFrame(kind, time, placing, space, "");
    }
}
