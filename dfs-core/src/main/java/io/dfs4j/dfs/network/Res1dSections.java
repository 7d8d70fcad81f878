package io.dfs4j.dfs.network;

import static java.util.Collections.frequency;

import io.dfs4j.dfs.internal.network.StaticSequence;
import io.dfs4j.dfs.network.CrossSection.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Reads the cross sections of one reach of a res1d file, which stores them grouped by shape. */
final class Res1dSections {
    private static final Map<Integer, Shape> SHAPES = Map.of(
            3072, Shape.OPEN,
            1074, Shape.POLYGON,
            4196, Shape.CIRCLE,
            4197, Shape.EGG,
            8392, Shape.RECTANGLE,
            1000, Shape.INTERPOLATED);

    private Res1dSections() {}

    static List<CrossSection> read(StaticSequence in, int count) {
        List<String> ids = in.strings("csIDs", count);
        List<Shape> shapes = new ArrayList<>(count);
        for (int code : in.ints("csTypes", count)) {
            Shape shape = SHAPES.get(code);
            if (shape == null) {
                throw in.error("cross section " + shapes.size() + " has the unknown section type " + code);
            }
            shapes.add(shape);
        }
        int rounds = frequency(shapes, Shape.CIRCLE) + frequency(shapes, Shape.EGG);
        double[] levels = in.reals("csCenterLevels", rounds);
        double[] diameters = in.reals("csDiameters", rounds);
        double[] widths = in.reals("csWidths", frequency(shapes, Shape.RECTANGLE));
        double[] heights = in.reals("csHeights", widths.length);
        int open = frequency(shapes, Shape.OPEN);
        Iterator<List<CrossSection.Point>> outlines = outlines(in, open + frequency(shapes, Shape.POLYGON));
        Iterator<List<MapPoint>> lines = lines(in, in.has("csNoCoords") ? open : 0);
        Iterator<Map<Integer, Integer>> markers = markers(in, open);
        List<CrossSection> sections = new ArrayList<>(count);
        for (int i = 0, round = 0, box = 0; i < count; i++) {
            Shape shape = shapes.get(i);
            boolean isRound = shape == Shape.CIRCLE || shape == Shape.EGG;
            CrossSection section = new CrossSection(
                    ids.get(i),
                    shape,
                    isRound ? levels[round] : Double.NaN,
                    isRound ? diameters[round++] : Double.NaN,
                    shape == Shape.RECTANGLE ? widths[box] : Double.NaN,
                    shape == Shape.RECTANGLE ? heights[box++] : Double.NaN,
                    shape == Shape.OPEN || shape == Shape.POLYGON ? outlines.next() : List.of(),
                    shape == Shape.OPEN ? markers.next() : Map.of(),
                    shape == Shape.OPEN && lines.hasNext() ? lines.next() : List.of());
            for (int point : section.markers().values()) {
                if (point >= section.points().size()) {
                    throw in.error("cross section " + i + " has a marker on point " + point + ", but only "
                            + section.points().size() + " points");
                }
            }
            sections.add(section);
        }
        return sections;
    }

    private static Iterator<List<CrossSection.Point>> outlines(StaticSequence in, int count) {
        int[] sizes = in.counts("csNoPoints", count);
        double[] xs = in.reals("csXs", StaticSequence.sum(sizes));
        double[] zs = in.reals("csZs", xs.length);
        return cut(sizes, (from, size) -> NetworkParts.outline(xs, zs, from, size));
    }

    private static Iterator<List<MapPoint>> lines(StaticSequence in, int count) {
        int[] sizes = in.counts("csNoCoords", count);
        double[] xs = in.reals("csCoordXs", StaticSequence.sum(sizes));
        double[] ys = in.reals("csCoordYs", xs.length);
        double[] distances = in.reals("csCoordMs", xs.length);
        return cut(sizes, (from, size) -> NetworkParts.line(xs, ys, distances, from, size));
    }

    private static Iterator<Map<Integer, Integer>> markers(StaticSequence in, int count) {
        int[] sizes = in.counts("csNoMarkers", count);
        int[] numbers = in.ints("csMarkers", StaticSequence.sum(sizes));
        int[] points = in.ints("csMarkerIndices", numbers.length, -1, Integer.MAX_VALUE);
        return cut(sizes, (from, size) -> {
            Map<Integer, Integer> markers = new HashMap<>();
            for (int i = from; i < from + size; i++) {
                if (points[i] >= 0) {
                    markers.put(numbers[i], points[i]);
                }
            }
            return markers;
        });
    }

    private interface Piece<T> {
        T of(int from, int size);
    }

    /** The pieces of arrays that hold them end to end. */
    private static <T> Iterator<T> cut(int[] sizes, Piece<T> piece) {
        List<T> pieces = new ArrayList<>(sizes.length);
        int from = 0;
        for (int size : sizes) {
            pieces.add(piece.of(from, size));
            from += size;
        }
        return pieces.iterator();
    }
}
