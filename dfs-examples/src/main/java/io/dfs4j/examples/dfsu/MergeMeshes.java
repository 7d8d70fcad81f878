package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins two meshes that meet, but do not overlap, at their boundary nodes. Arguments: IN1 IN2 OUT TOLERANCE. */
public final class MergeMeshes {
    private record Node(double x, double y, double z, int code) {
        static Node of(MeshFile mesh, int i) {
            return new Node(mesh.getX()[i], mesh.getY()[i], mesh.getZ(i), mesh.getCode()[i]);
        }
    }

    private MergeMeshes() {}

    public static void main(String[] args) {
        MeshFile first = MeshFile.readMesh(args[0]);
        MeshFile second = MeshFile.readMesh(args[1]);
        double tolerance = Double.parseDouble(args[3]);
        if (!first.getProjectionString().equals(second.getProjectionString())
                || !first.getEumQuantity().equals(second.getEumQuantity())) {
            throw new IllegalArgumentException(args[0] + " and " + args[1] + " differ in projection or in what z is");
        }

        List<Node> nodes = new ArrayList<>();
        IntStream.range(0, first.getNumberOfNodes()).forEach(i -> nodes.add(Node.of(first, i)));
        int[] rim = boundary(first.getElementTable()).stream()
                .mapToInt(number -> number - 1)
                .toArray();
        Set<Integer> secondRim = boundary(second.getElementTable());
        int[] numbers = new int[second.getNumberOfNodes()];
        for (int i = 0; i < numbers.length; i++) {
            Node node = Node.of(second, i);
            OptionalInt twin = !secondRim.contains(i + 1)
                    ? OptionalInt.empty()
                    : Arrays.stream(rim)
                            .filter(n -> Math.hypot(
                                            nodes.get(n).x() - node.x(),
                                            nodes.get(n).y() - node.y())
                                    <= tolerance)
                            .findFirst();
            numbers[i] = twin.orElse(nodes.size()) + 1;
            if (twin.isEmpty()) {
                nodes.add(node);
            }
        }
        Stream<int[]> renumbered = Arrays.stream(second.getElementTable())
                .map(element ->
                        Arrays.stream(element).map(node -> numbers[node - 1]).toArray());
        int[][] elements = Stream.concat(Arrays.stream(first.getElementTable()), renumbered)
                .toArray(int[][]::new);

        // Nodes along the seam are now inside, and lose their boundary code.
        Set<Integer> outer = boundary(elements);
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(first.getProjectionString());
        builder.setEumQuantity(first.getEumQuantity());
        builder.setNodes(
                nodes.stream().mapToDouble(Node::x).toArray(),
                nodes.stream().mapToDouble(Node::y).toArray(),
                nodes.stream().mapToDouble(Node::z).toArray(),
                IntStream.range(0, nodes.size())
                        .map(i -> outer.contains(i + 1) ? nodes.get(i).code() : 0)
                        .toArray());
        builder.setElements(elements);
        builder.createMesh().write(args[2]);
    }

    /** The numbers of the nodes on edges that belong to one element only. */
    private static Set<Integer> boundary(int[][] elements) {
        Set<List<Integer>> edges = new HashSet<>();
        for (int[] element : elements) {
            for (int i = 0; i < element.length; i++) {
                int a = element[i];
                int b = element[(i + 1) % element.length];
                List<Integer> edge = List.of(Math.min(a, b), Math.max(a, b));
                if (!edges.remove(edge)) {
                    edges.add(edge);
                }
            }
        }
        return edges.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
    }
}
