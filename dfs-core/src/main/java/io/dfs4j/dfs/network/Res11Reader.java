package io.dfs4j.dfs.network;

import io.dfs4j.dfs.internal.network.StaticSequence;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a res11 file, which stores branches alone: the nodes are made from the ends that they share. */
final class Res11Reader {
    private static final String AT_POINTS = " in Grid Points";
    private static final String AT_CORNERS = " in Digitisation Points";
    private static final int PLAIN_LAYOUT = 16;
    private static final int LAYOUT_WITH_LINES = 24;
    private static final int SURVEYED_POINT = 0;
    private static final int INTERPOLATED_POINT = 1;
    private static final int DISCHARGE_POINT = 2;
    private static final int MARKERS = 5;
    private static final double NONE = Double.NaN;
    private static final CrossSection INTERPOLATED = new CrossSection(
            "", CrossSection.Shape.INTERPOLATED, NONE, NONE, NONE, NONE, List.of(), Map.of(), List.of());

    /** The start or the end of a branch. */
    private record End(int branch, boolean last) {}

    private final StaticSequence in;
    private final NetworkParts parts = new NetworkParts();
    private final Map<End, Integer> nodes = new LinkedHashMap<>();
    private final int layout;
    private final int branches;
    private final int marks;

    Res11Reader(StaticSequence in) {
        this.in = in;
        layout = in.count("Number of static items per branch");
        if (layout != PLAIN_LAYOUT && layout != LAYOUT_WITH_LINES) {
            throw in.error("the version with " + layout + " items for each branch is unknown; the known ones have "
                    + PLAIN_LAYOUT + " and " + LAYOUT_WITH_LINES);
        }
        branches = in.count("Number of branches");
        marks = in.count("Number of user defined marks");
    }

    NetworkParts read() {
        parts.format = "res11";
        parts.version = String.valueOf(layout);
        skipMarks("User mark title");
        for (int i = 0; i < branches; i++) {
            readBranch();
        }
        for (End end : nodes.keySet()) {
            Reach reach = parts.reaches.get(end.branch());
            GridPoint point =
                    reach.gridPoints().get(end.last() ? reach.gridPoints().size() - 1 : 0);
            String id = ChainageText.shortest(point.chainage()) + " " + reach.name();
            parts.nodes.add(new Node(id, Node.Kind.PLAIN, point.x(), point.y(), NONE, NONE, NONE, NONE));
        }
        SeriesLocator locator = new SeriesLocator(in, parts);
        for (IDfsDynamicItemInfo item : in.file().getItemInfo()) {
            locator.addBranchItem(item);
        }
        return parts;
    }

    private void skipMarks(String name) {
        for (int i = 0; i < marks && in.has(name); i++) {
            in.take(name);
        }
    }

    private void readBranch() {
        String name = in.text("Branch Name");
        String topoId = in.text("Topo ID");
        parts.chainageUnit = in.unitOf("Chainage" + AT_POINTS, parts.chainageUnit);
        double[] chainages = in.chainages("Chainage" + AT_POINTS, -1);
        int count = chainages.length;
        if (count == 0) {
            throw in.error("the branch has no grid points");
        }
        parts.coordinateUnit = in.unitOf("X Coordinate" + AT_POINTS, parts.coordinateUnit);
        double[] xs = in.reals("X Coordinate" + AT_POINTS, count);
        double[] ys = in.reals("Y Coordinate" + AT_POINTS, count);
        parts.levelUnit = in.unitOf("Bottom Level" + AT_POINTS, parts.levelUnit);
        double[] bottom = in.reals("Bottom Level" + AT_POINTS, count);
        double[] left = in.reals("Left Bank Level" + AT_POINTS, count);
        double[] right = in.reals("Right Bank Level" + AT_POINTS, count);
        int[] types = in.ints("Point Type" + AT_POINTS, count);
        double[] along = in.reals("Chainage" + AT_CORNERS, -1);
        List<MapPoint> line = NetworkParts.line(
                in.reals("X Coordinate" + AT_CORNERS, along.length),
                in.reals("Y Coordinate" + AT_CORNERS, along.length),
                along,
                0,
                along.length);
        int[] connections = in.ints("Branch Connections", 4);
        int start = node(connections[0], connections[1]);
        int end = node(connections[2], connections[3]);
        Map<Integer, CrossSection> sections = readSections(count);
        List<GridPoint> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            GridPoint.Kind kind = switch (types[i]) {
                case SURVEYED_POINT, INTERPOLATED_POINT -> GridPoint.Kind.WATER_LEVEL;
                case DISCHARGE_POINT -> GridPoint.Kind.DISCHARGE;
                default -> GridPoint.Kind.OTHER;
            };
            CrossSection section = sections.getOrDefault(i, types[i] == INTERPOLATED_POINT ? INTERPOLATED : null);
            points.add(
                    new GridPoint(kind, chainages[i], xs[i], ys[i], bottom[i], left[i], right[i], section, List.of()));
        }
        parts.reaches.add(new Reach(parts.nextReachId(name), name, topoId, start, end, false, false, line, points));
    }

    private int node(int branch, int side) {
        if (branch < 1 || branch > branches || side < 0 || side > 1) {
            throw in.error("it names end " + side + " of branch " + branch + ", but the ends are 0 and 1 and the"
                    + " branches 1 to " + branches);
        }
        return nodes.computeIfAbsent(new End(branch - 1, side == 1), end -> nodes.size());
    }

    /** By the index of their grid point. */
    private Map<Integer, CrossSection> readSections(int count) {
        record Survey(String id, List<CrossSection.Point> points, Map<Integer, Integer> markers) {}
        int[] sizes = in.counts("Number of Raw Data" + AT_POINTS, count);
        Map<Integer, Survey> surveys = new HashMap<>();
        for (int i = 0; i < count; i++) {
            if (sizes[i] > 0) {
                String id = in.text("Cross section ID");
                double[] xs = in.reals("Raw Data X Values", sizes[i]);
                double[] zs = in.reals("Raw Data Z Values", sizes[i]);
                surveys.put(i, new Survey(id, NetworkParts.outline(xs, zs, 0, sizes[i]), readMarkers(sizes[i])));
            }
        }
        skipMarks("User defined marks");
        List<List<MapPoint>> lines = layout == LAYOUT_WITH_LINES ? readLines(count) : List.of();
        Map<Integer, CrossSection> sections = new HashMap<>();
        surveys.forEach((i, survey) -> sections.put(
                i,
                new CrossSection(
                        survey.id(),
                        CrossSection.Shape.OPEN,
                        NONE,
                        NONE,
                        NONE,
                        NONE,
                        survey.points(),
                        survey.markers(),
                        lines.isEmpty() ? List.of() : lines.get(i))));
        return sections;
    }

    private Map<Integer, Integer> readMarkers(int points) {
        int[] positions = in.ints("Marker Positions in Cross Section", MARKERS, 0, points);
        Map<Integer, Integer> markers = new HashMap<>();
        for (int i = 0; i < MARKERS; i++) {
            if (positions[i] > 0) {
                markers.put(i + 1, positions[i] - 1);
            }
        }
        return markers;
    }

    /** For each grid point, the line from the left end of its section to the right. */
    private List<List<MapPoint>> readLines(int count) {
        double[] leftX = in.reals("Left X Coordinate" + AT_POINTS, count);
        double[] leftY = in.reals("Left Y Coordinate" + AT_POINTS, count);
        double[] rightX = in.reals("Right X Coordinate" + AT_POINTS, count);
        double[] rightY = in.reals("Right Y Coordinate" + AT_POINTS, count);
        // The banks lie on that line.
        for (String bank : List.of("1", "3")) {
            in.reals("X Coordinate of Marker " + bank + AT_POINTS, count);
            in.reals("Y Coordinate of Marker " + bank + AT_POINTS, count);
        }
        List<List<MapPoint>> lines = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double length = Math.hypot(rightX[i] - leftX[i], rightY[i] - leftY[i]);
            lines.add(
                    length > 0
                            ? List.of(new MapPoint(leftX[i], leftY[i], 0), new MapPoint(rightX[i], rightY[i], length))
                            : List.of());
        }
        return lines;
    }
}
