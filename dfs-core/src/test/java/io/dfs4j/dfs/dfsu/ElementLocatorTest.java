package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementLocatorTest {
    /** A search of every element by another method than ours: no edge of a convex element has the point on its right. */
    private static int searchAll(IFlexibleMesh mesh, int[][] table, double px, double py) {
        double[] x = mesh.getX();
        double[] y = mesh.getY();
        for (int element = 0; element < table.length; element++) {
            int[] nodes = table[element];
            boolean inside = true;
            for (int k = 0; k < nodes.length && inside; k++) {
                int a = nodes[k] - 1;
                int b = nodes[(k + 1) % nodes.length] - 1;
                inside = (x[b] - x[a]) * (py - y[a]) >= (y[b] - y[a]) * (px - x[a]);
            }
            if (inside) {
                return element;
            }
        }
        return ElementLocator.NONE;
    }

    private static void compareOnRandomPoints(IFlexibleMesh mesh) {
        Random random = new Random(6);
        double[] x = new double[2000];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            // Along the line through two nodes and beyond: dense where the mesh is, and often outside it.
            int a = random.nextInt(mesh.getNumberOfNodes());
            int b = random.nextInt(mesh.getNumberOfNodes());
            x[i] = mesh.getX()[a] + random.nextGaussian() / 4 * (mesh.getX()[b] - mesh.getX()[a]);
            y[i] = mesh.getY()[a] + random.nextGaussian() / 4 * (mesh.getY()[b] - mesh.getY()[a]);
        }
        int[][] table = mesh.getElementTable();
        int[] expected = IntStream.range(0, x.length)
                .map(i -> searchAll(mesh, table, x[i], y[i]))
                .toArray();
        assertThat(ElementLocator.of(mesh).findElements(x, y)).isEqualTo(expected);
        for (int i = 0; i < 50; i++) {
            // The first points of an index are found without its tree.
            assertThat(ElementLocator.of(mesh).findElement(x[i], y[i]).orElse(ElementLocator.NONE))
                    .isEqualTo(expected[i]);
        }
        assertThat(Arrays.stream(expected)
                        .filter(found -> found == ElementLocator.NONE)
                        .count())
                .isBetween(20L, 1800L);
    }

    /** Triangles and quadrilaterals that grow by a factor from west to east, with holes. */
    private static MeshFile graded(int side, double growth, double holes) {
        Random random = new Random(side);
        double[] x = new double[side * side];
        double[] y = new double[x.length];
        List<int[]> elements = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            x[i] = 350_000 + 10 * Math.pow(growth, i % side + random.nextDouble() / 10);
            y[i] = 6_100_000 + 10 * (Math.floorDiv(i, side) + random.nextDouble() / 10);
            if (i % side > 0 && i > side && random.nextDouble() >= holes) {
                elements.addAll(
                        random.nextBoolean()
                                ? List.of(new int[] {i - side, i - side + 1, i + 1, i})
                                : List.of(new int[] {i - side, i - side + 1, i + 1}, new int[] {i - side, i + 1, i}));
            }
        }
        return Meshes.mesh("UTM-33", x, y, elements.toArray(int[][]::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 9, 50})
    void equalsASearchOfEveryElement(int side) {
        compareOnRandomPoints(graded(side, 1.25, 0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mikeio/quad_tri.mesh", "mikeio/north_sea_2.mesh", "mikecore/Oresund.mesh"})
    void equalsASearchOfEveryElementOnRealMeshes(String name) {
        compareOnRandomPoints(MeshFile.readMesh(Corpus.file(name)));
    }

    @Test
    void noPointFallsBetweenElements() {
        MeshFile mesh = graded(20, 1.1, 0);
        ElementLocator locator = ElementLocator.of(mesh);
        double[] x = mesh.getX();
        double[] y = mesh.getY();
        for (int node = 0; node < x.length; node++) {
            assertThat(locator.findElement(x[node], y[node])).isPresent();
        }
        for (int node = 21; node < 38; node++) {
            for (int tenth = 1; tenth < 10; tenth++) {
                double along = tenth / 10.0;
                assertThat(locator.findElement(
                                x[node] + along * (x[node + 20] - x[node]), y[node] + along * (y[node + 20] - y[node])))
                        .isPresent();
            }
        }
    }

    @Test
    void aDentedQuadrilateralItsEdgesAndWhatIsNoPoint() {
        MeshFile mesh = Meshes.mesh(
                "NON-UTM",
                new double[] {0, 4, 1, 0, 4},
                new double[] {0, 0, 1, 4, -4},
                new int[] {1, 2, 3, 4},
                new int[] {1, 5, 2});
        ElementLocator locator = ElementLocator.of(mesh);
        mesh.setX(new double[5]);
        assertThat(locator.findElement(0.1, 3)).hasValue(0);
        assertThat(locator.findElement(0.5, 1)).hasValue(0);
        assertThat(locator.findElement(2, 0)).hasValue(0);
        assertThat(locator.findElement(4, -1)).hasValue(1);
        assertThat(locator.findElement(1.5, 1.5)).isEmpty();
        assertThat(locator.findElement(Math.nextUp(4.0), -1)).isEmpty();
        assertThat(locator.findElement(Double.NaN, 0)).isEmpty();
    }
}
