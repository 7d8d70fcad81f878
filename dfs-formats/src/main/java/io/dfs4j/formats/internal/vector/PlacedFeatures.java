package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.XyPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The features of a file, with names, in the coordinates of a dataset. */
public final class PlacedFeatures {
    private final Path file;
    private final List<Feature> features;
    private final List<String> names;
    private final CoordinateSystem target;
    private final boolean fromDegrees;
    private final boolean intoDegrees;
    private final UnaryOperator<XyPoint> move;

    public PlacedFeatures(Path file, FeatureFile content, @Nullable String nameField, CoordinateSystem target) {
        this.file = file;
        this.target = target;
        features = content.features();
        names = FeatureNames.of(file, features, nameField);
        GisProjection own = content.projection().orElse(GisProjection.LOCAL);
        fromDegrees = MapProjection.isGeographical(own.text()) && !target.isLocal();
        intoDegrees = target.isGeographic() && !fromDegrees && !MapProjection.isLocal(own.text());
        move = own.towards(target);
        if (content.projection().isEmpty() && !target.isLocal()) {
            Notes.say(file, "it names no projection, so its coordinates are taken to be in " + target);
        } else if (target.isLocal() && !MapProjection.isLocal(own.text())) {
            Notes.say(file, "the dataset has no projection, so its coordinates are taken as they are");
        }
    }

    public List<PolygonArea> polygons() {
        List<PolygonArea> areas = new ArrayList<>();
        forEach(Kind.POLYGON, (name, rings) -> areas.add(new PolygonArea(name, rings, target.isGeographic())));
        return areas;
    }

    public List<Place> points() {
        List<Place> places = new ArrayList<>();
        forEach(Kind.POINT, (name, points) -> {
            for (int i = 0; i < points.size(); i++) {
                String suffix = points.size() == 1 ? "" : " " + (i + 1);
                places.add(Place.xy(points.get(i)[0], points.get(i)[1]).named(name + suffix));
            }
        });
        return places;
    }

    /** The corners of the file's one line, or else its points. */
    public List<Place> line() {
        if (features.stream().noneMatch(feature -> feature.kind() == Kind.LINE)) {
            return points();
        }
        List<double[]> lines = new ArrayList<>();
        forEach(Kind.LINE, (name, parts) -> lines.addAll(parts));
        if (lines.size() > 1) {
            throw new DfsException(file + " has " + lines.size() + " lines, but one was expected");
        }
        double[] xy = lines.get(0);
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> Place.xy(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    private void forEach(Kind kind, BiConsumer<String, List<double[]>> action) {
        int taken = 0;
        for (int i = 0; i < features.size(); i++) {
            Feature feature = features.get(i);
            if (feature.kind() == kind && !feature.parts().isEmpty()) {
                String place = file + ", feature " + (i + 1) + ": ";
                action.accept(
                        names.get(i),
                        feature.parts().stream()
                                .map(xy -> moved(xy, kind, place))
                                .toList());
                taken++;
            }
        }
        String wanted = kind.name().toLowerCase(Locale.ROOT) + "s";
        if (taken == 0) {
            throw new DfsException(file + " has no " + wanted + " among its " + features.size() + " features");
        } else if (taken < features.size()) {
            Notes.say(file, (features.size() - taken) + " of its features are no " + wanted + ", and are left out");
        }
    }

    private double[] moved(double[] xy, Kind kind, String place) {
        if (kind == Kind.POLYGON && xy.length < 6) {
            throw new DfsException(place + "a ring has fewer than three points");
        }
        double[] moved = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            if (!(Math.abs(xy[i]) < 1e30 && Math.abs(xy[i + 1]) < 1e30) || (fromDegrees && Math.abs(xy[i + 1]) > 100)) {
                throw new DfsException(place + xy[i] + ", " + xy[i + 1] + " is no place in the file's projection");
            }
            try {
                XyPoint point = move.apply(new XyPoint(xy[i], xy[i + 1]));
                // A ring across the 180th meridian stays whole.
                point = i > 0 && intoDegrees ? MeshOutlines.near(point, moved[i - 2]) : point;
                moved[i] = point.x();
                moved[i + 1] = point.y();
            } catch (ProjectionException e) {
                throw new DfsException(place + e.getMessage(), e);
            }
        }
        return moved;
    }
}
