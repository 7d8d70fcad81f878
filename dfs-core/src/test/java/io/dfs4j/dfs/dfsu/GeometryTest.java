package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Centres, areas and layers. */
class GeometryTest {
    @TempDir
    Path folder;

    @Test
    void centresAndAreasOnTheMap() {
        try (DfsuFile flat = Meshes.open(DfsuFileType.DFSU_2D, folder);
                DfsuFile solid = Meshes.open(DfsuFileType.DFSU_3D_SIGMA_Z, folder)) {
            assertThat(DfsuUtil.calculateElementCenterCoordinates(flat).x()).containsExactly(5, 40 / 3.0);
            assertThat(DfsuUtil.calculateElementCenterCoordinates(solid).z())
                    .containsExactly(-2.5, -1.5, -0.5, -1.5, -0.5);
            assertThat(DfsuUtil.calculateElementAreas(flat)).containsExactly(100, 50);
            assertThat(DfsuUtil.calculateElementAreas(solid)).containsExactly(100, 100, 100, 50, 50);
        }
    }

    @Test
    void aGlobeHasTheAreaOfTheEllipsoidAlsoAcrossTheDateLine() {
        double[] longitude = new double[36 * 91];
        double[] latitude = new double[longitude.length];
        List<int[]> triangles = new ArrayList<>();
        for (int i = 0; i < longitude.length; i++) {
            longitude[i] = i % 36 * 10 - 175;
            latitude[i] = Math.floorDiv(i, 36) * 2 - 90;
            int east = i - i % 36 + (i + 1) % 36;
            if (latitude[i] < 90) {
                triangles.add(new int[] {i + 1, east + 1, east + 37});
                triangles.add(new int[] {i + 1, east + 37, i + 37});
            }
        }
        MeshFile globe = Meshes.mesh("LONG/LAT", longitude, latitude, triangles.toArray(int[][]::new));
        // The published surface of WGS 84.
        assertThat(Arrays.stream(DfsuUtil.calculateElementAreas(globe)).sum()).isCloseTo(5.10065621724e14, within(1e3));
    }

    @Test
    void aSmallTriangleInDegreesIsInSquareMetres() {
        MeshFile mesh = Meshes.mesh(
                "GEOGCS[\"WGS 84\"]", new double[] {12, 12.0001, 12}, new double[] {60, 60, 60.0001}, new int[] {1, 2, 3
                });
        // At 60 degrees north a degree is 55,800 m wide and 111,412 m high.
        assertThat(DfsuUtil.calculateElementAreas(mesh)[0]).isCloseTo(5.58 * 11.1412 / 2, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(names = {"DFSU_1D", "DFSU_VERTICAL_COLUMN", "DFSU_VERTICAL_PROFILE_SIGMA", "DFSU_SPECTRAL_0D"})
    void whatCoversNoAreaIsRefused(DfsuFileType type) {
        try (DfsuFile file = Meshes.open(type, folder)) {
            assertThatThrownBy(() -> DfsuUtil.calculateElementAreas(file))
                    .hasMessageContainingAll(type + ".dfsu", "no area");
            assertThatThrownBy(() -> ElementLocator.of(file)).hasMessageContaining("no area");
            assertThatThrownBy(() -> MeshBuilder.create(file)).hasMessageContaining("no area");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DFSU_VERTICAL_PROFILE_SIGMA_Z", "DFSU_3D_SIGMA_Z"})
    void layersCountFromTheBottomOfTheModel(DfsuFileType type) {
        try (DfsuFile file = Meshes.open(type, folder)) {
            List<Integer> tops = DfsuUtil.findTopLayerElements(file);
            assertThat(tops)
                    .containsExactly(2, 4)
                    .isEqualTo(DfsuUtil.findTopLayerElements(file.getElementTable()))
                    .isEqualTo(DfsuUtil.findTopLayerElements(file.getElementTable(), file.getX(), file.getY()));
            assertThat(List.of(DfsuUtil.findMinNumberOfLayers(tops), DfsuUtil.findMaxNumberOfLayers(tops)))
                    .containsExactly(2, 3);
            DfsuLayers layers = DfsuLayers.of(file);
            assertThat(layers.getElementsOfLayer(1)).containsExactly(0);
            assertThat(layers.getElementsOfLayer(2)).containsExactly(1, 3);
            assertThat(layers.getElementsOfLayer(-1)).containsExactly(2, 4);
            assertThat(layers.getBottomElements()).containsExactly(0, 3);
            assertThat(layers.getElementsOfColumn(1)).containsExactly(3, 4);
            assertThat(layers.getElement(1, 1)).isEmpty();
            assertThat(layers.getElement(1, -2)).hasValue(3);
            assertThat(IntStream.range(0, 5).map(layers::getLayer)).containsExactly(1, 2, 3, 2, 3);
            assertThat(IntStream.range(0, 5).map(layers::getColumn)).containsExactly(0, 0, 0, 1, 1);
            assertThatThrownBy(() -> layers.getElementsOfLayer(0)).hasMessageContaining("from 1 (bottom) to 3");
        }
    }

    @Test
    void aFlatFileHasNoTopLayer() {
        try (DfsuFile file = Meshes.open(DfsuFileType.DFSU_2D, folder)) {
            assertThatThrownBy(() -> DfsuUtil.findTopLayerElements(file)).hasMessageContaining("no layers");
            assertThatThrownBy(() -> DfsuUtil.findTopLayerElements(file.getElementTable()))
                    .hasMessageContaining("Element 2 has 3 nodes");
        }
    }

    @Test
    void theMeshUnderA3dFileSharesNodesAndHasItsBed() {
        try (DfsuFile file = Meshes.open(DfsuFileType.DFSU_3D_SIGMA_Z, folder)) {
            MeshFile mesh = MeshBuilder.create(file);
            assertThat(mesh.getElementTable()).isDeepEqualTo(Meshes.elements(DfsuFileType.DFSU_2D));
            assertThat(mesh.getZ()).containsExactly(-3, -3, -3, -3, -2);
            assertThat(ElementLocator.of(file).findElements(new double[] {1, 12, 19}, new double[] {1, 5, 9}))
                    .containsExactly(2, 4, ElementLocator.NONE);
        }
    }

    @Test
    void oneLayerCutFromAModelClaimsMoreSigmaLayersThanItHas() {
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA_Z);
        int[][] all = Meshes.elements(DfsuFileType.DFSU_3D_SIGMA_Z);
        builder.setElements(new int[][] {all[2], all[4]});
        builder.setNumberOfLayers(1);
        try (DfsuFile file = DfsuFile.open(Meshes.write(builder, folder.resolve("cut.dfsu")))) {
            assertThat(file.getNumberOfSigmaLayers()).isEqualTo(2);
            assertThat(DfsuLayers.of(file).getNumberOfSigmaLayers()).isEqualTo(1);
            assertThat(DfsuLayers.of(file).getElementsOfLayer(1)).containsExactly(0, 1);
            assertThat(MeshBuilder.create(file).getZ()).hasSize(5).containsOnly(-1);
        }
    }
}
