package io.dfs4j.dfs.network;

import io.dfs4j.dfs.internal.network.StaticSequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the reaches of a res1d file, with their grid points and structures. */
final class Res1dReaches {
    private static final int STRUCTURE = 4;
    private static final int HAS_SECTION = 1024;
    private static final int LEFT_BANK = 1;
    private static final int RIGHT_BANK = 3;

    private Res1dReaches() {}

    static void read(StaticSequence in, NetworkParts parts) {
        int count = in.count("NoReaches");
        int[] types = in.ints("ReachTypes", count);
        List<String> names = in.strings("ReachNames", count);
        List<String> topoIds = in.strings("TopoIDs", count);
        int[] starts = in.indices("UpstreamNodeIndices", count, parts.nodes.size());
        int[] ends = in.indices("DownstreamNodeIndices", count, parts.nodes.size());
        int[] directions = in.ints("Directions", count);
        int[] corners = in.counts("NumberOfDigiPoints", count);
        int[] points = in.counts("NumberOfGridPoints", count);
        for (int i = 0; i < count; i++) {
            String name = names.get(i);
            double[] chainages = in.reals("dpChainages", corners[i]);
            double[] xs = in.reals("dpXs", corners[i]);
            double[] ys = in.reals("dpYs", corners[i]);
            boolean structureReach = types[i] == 1;
            parts.reaches.add(new Reach(
                    parts.nextReachId(name),
                    name,
                    topoIds.get(i),
                    starts[i],
                    ends[i],
                    structureReach,
                    directions[i] != 0,
                    NetworkParts.line(xs, ys, chainages, 0, corners[i]),
                    gridPoints(in, parts, points[i], structureReach ? name.substring(name.indexOf(':') + 1) : "")));
        }
    }

    /** Version 1.1 stores no structure ids: each structure then gets {@code structureId}. */
    private static List<GridPoint> gridPoints(StaticSequence in, NetworkParts parts, int count, String structureId) {
        int[] types = in.ints("gpTypes", count);
        parts.chainageUnit = in.unitOf("gpChainages", parts.chainageUnit);
        double[] chainages = in.chainages("gpChainages", count);
        double[] xs = in.reals("gpXs", count);
        double[] ys = in.reals("gpYs", count);
        parts.levelUnit = in.unitOf("gpZs", parts.levelUnit);
        double[] zs = in.reals("gpZs", count);
        int withStructures = 0;
        int withSection = 0;
        for (int type : types) {
            withStructures += type == STRUCTURE ? 1 : 0;
            withSection += (type & HAS_SECTION) == 0 ? 0 : 1;
        }
        int[] held = in.counts("structureNumberOfSubTypes", withStructures);
        List<String> kinds = in.strings("structureSubTypes", StaticSequence.sum(held));
        List<String> ids = in.has("structureIds")
                ? in.strings("structureIds", kinds.size())
                : Collections.nCopies(kinds.size(), structureId);
        Iterator<CrossSection> sections = Res1dSections.read(in, withSection).iterator();
        List<GridPoint> points = new ArrayList<>(count);
        for (int i = 0, holder = 0, next = 0; i < count; i++) {
            List<Structure> structures = new ArrayList<>();
            for (int left = types[i] == STRUCTURE ? held[holder++] : 0; left > 0; left--, next++) {
                structures.add(new Structure(ids.get(next), kinds.get(next), parts.reaches.size(), i));
            }
            CrossSection section = (types[i] & HAS_SECTION) == 0 ? null : sections.next();
            points.add(new GridPoint(
                    kind(types[i]),
                    chainages[i],
                    xs[i],
                    ys[i],
                    zs[i],
                    level(section, LEFT_BANK),
                    level(section, RIGHT_BANK),
                    section,
                    structures));
        }
        return points;
    }

    private static double level(@Nullable CrossSection section, int marker) {
        Integer point = section == null ? null : section.markers().get(marker);
        return section == null || point == null
                ? Double.NaN
                : section.points().get(point).z();
    }

    private static GridPoint.Kind kind(int type) {
        return switch (type) {
            case 1025, 2 -> GridPoint.Kind.WATER_LEVEL;
            case 3 -> GridPoint.Kind.DISCHARGE;
            case STRUCTURE -> GridPoint.Kind.STRUCTURE;
            case 1029 -> GridPoint.Kind.ROUTING;
            default -> GridPoint.Kind.OTHER;
        };
    }
}
