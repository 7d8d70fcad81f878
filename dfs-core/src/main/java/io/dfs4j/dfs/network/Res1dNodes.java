package io.dfs4j.dfs.network;

import io.dfs4j.dfs.internal.network.StaticSequence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the nodes of a res1d file. */
final class Res1dNodes {
    /** In the order of their codes, from 1. */
    private static final List<Node.Kind> KINDS = List.of(
            Node.Kind.PLAIN,
            Node.Kind.MANHOLE,
            Node.Kind.OUTLET,
            Node.Kind.BASIN,
            Node.Kind.STRUCTURE_OUTLET,
            Node.Kind.SEWER_JUNCTION);

    private final StaticSequence in;
    private final NetworkParts parts;
    private final Node.Kind[] kinds;

    private Res1dNodes(StaticSequence in, NetworkParts parts) {
        this.in = in;
        this.parts = parts;
        int[] counts = in.counts("NoNodes", -1);
        if (counts.length == 0) {
            throw in.error("it holds no count");
        }
        int[] codes = in.ints("NodeTypes", counts[0]);
        kinds = new Node.Kind[codes.length];
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] < 1 || codes[i] > KINDS.size()) {
                throw in.error("node " + i + " has the unknown node type " + codes[i]);
            }
            kinds[i] = KINDS.get(codes[i] - 1);
        }
    }

    static void read(StaticSequence in, NetworkParts parts) {
        new Res1dNodes(in, parts).read();
    }

    private void read() {
        List<String> ids = in.strings("NodeIDs", kinds.length);
        parts.coordinateUnit = in.unitOf("NodeXs", parts.coordinateUnit);
        double[] xs = in.reals("NodeXs", kinds.length);
        double[] ys = in.reals("NodeYs", kinds.length);
        double[] bottom = missing();
        double[] critical = missing();
        double[] ground = missing();
        double[] diameter = missing();
        parts.levelUnit = in.unitOf("ManholeBottomLevels", parts.levelUnit);
        spread("ManholeBottomLevels", bottom, Node.Kind.MANHOLE);
        spread("ManholeCriticalLevels", critical, Node.Kind.MANHOLE);
        spread("ManholeGroundLevels", ground, Node.Kind.MANHOLE);
        spread("ManholeDiameters", diameter, Node.Kind.MANHOLE);
        spread("OutletBottomLevels", bottom, Node.Kind.OUTLET, Node.Kind.STRUCTURE_OUTLET);
        spread("OutletGroundLevels", ground, Node.Kind.OUTLET, Node.Kind.STRUCTURE_OUTLET);
        spread("BasinBottomLevels", bottom, Node.Kind.BASIN);
        spread("BasinCriticalLevels", critical, Node.Kind.BASIN);
        spread("BasinGroundLevels", ground, Node.Kind.BASIN);
        spread("SewerJunctionBottomLevels", bottom, Node.Kind.SEWER_JUNCTION);
        spread("SewerJunctionGroundLevels", ground, Node.Kind.SEWER_JUNCTION);
        for (int i = 0; i < kinds.length; i++) {
            parts.nodes.add(
                    new Node(ids.get(i), kinds[i], xs[i], ys[i], bottom[i], ground[i], critical[i], diameter[i]));
        }
    }

    private double[] missing() {
        double[] values = new double[kinds.length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Reads an item that has a value for each node of some kinds. */
    private void spread(String name, double[] target, Node.Kind... among) {
        List<Node.Kind> wanted = List.of(among);
        int[] nodes = IntStream.range(0, kinds.length)
                .filter(i -> wanted.contains(kinds[i]))
                .toArray();
        double[] values = in.reals(name, nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            target[nodes[i]] = values[i];
        }
    }
}
