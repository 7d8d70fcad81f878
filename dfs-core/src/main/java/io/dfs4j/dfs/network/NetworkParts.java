package io.dfs4j.dfs.network;

import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader has found so far. */
final class NetworkParts {
    /** What one dynamic item holds: a value at each of the locations. */
    record StoredItem(String id, String description, List<NetworkLocation> locations) {}

    final List<Node> nodes = new ArrayList<>();
    final List<Reach> reaches = new ArrayList<>();
    final List<Catchment> catchments = new ArrayList<>();
    final List<ConstantTable> constants = new ArrayList<>();
    final List<NetworkLocation> locations = new ArrayList<>();
    final List<StoredItem> items = new ArrayList<>();

    String format = "";
    String version = "";
    ResultKind kind = ResultKind.NETWORK;
    EumUnit coordinateUnit = EumUnit.METER;
    EumUnit chainageUnit = EumUnit.METER;
    EumUnit levelUnit = EumUnit.METER;
    EumUnit areaUnit = EumUnit.M2;

    @Nullable
    LocalDateTime simulationEnd;

    /** The points {@code from} to {@code from + count} of three arrays. */
    static List<MapPoint> line(double[] xs, double[] ys, double[] distances, int from, int count) {
        List<MapPoint> line = new ArrayList<>(count);
        for (int i = from; i < from + count; i++) {
            line.add(new MapPoint(xs[i], ys[i], distances[i]));
        }
        return line;
    }

    static List<CrossSection.Point> outline(double[] xs, double[] zs, int from, int count) {
        List<CrossSection.Point> points = new ArrayList<>(count);
        for (int i = from; i < from + count; i++) {
            points.add(new CrossSection.Point(xs[i], zs[i]));
        }
        return points;
    }

    /** The id of the reach that is added next. */
    String nextReachId(String name) {
        return name + "-" + (reaches.size() + 1);
    }
}
