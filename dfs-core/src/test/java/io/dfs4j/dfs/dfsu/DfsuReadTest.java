package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.convert.DfsConvertToUbg;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DfsuReadTest {
    private static final int[] TRIANGLE = {3, 1, 2, 0, 0};

    @TempDir
    Path folder;

    private Path generic(int tag, int[] block, int values, Consumer<List<Object>> change) {
        return Meshes.generic(folder.resolve("made.dfsu"), tag, block, values, change);
    }

    @Test
    void geometryOfAnyTypeAndName() {
        try (DfsuFile file = DfsuFile.open(generic(2001, new int[] {3, 1, 2, 0}, 1, arrays -> {}))) {
            assertThat(file.getDfsuFileType()).isEqualTo(DfsuFileType.DFSU_2D);
            assertThat(file.getX()).containsExactly(0, 4, 0);
            assertThat(file.getZ()).containsExactly(-1, -2, -3);
            assertThat(file.getCode()).containsExactly(1, 1, 2);
            assertThat(file.readStaticItemNext().getItemNumber()).isEqualTo(1);
        }
    }

    @Test
    void nodeAndFaceFilesAreNotPlain2d() {
        try (DfsuFile file = DfsuFile.open(generic(2000, TRIANGLE, 3, arrays -> {}))) {
            assertThat(file.getDfsuFileType()).isEqualTo(DfsuFileType.DFSU_NODES);
            assertThat(DfsuUtil.calculateValueCoordinates(file, 1).x()).containsExactly(0, 4, 0);
        }
        List<int[]> faces = List.of(new int[] {7, 8, 9}, new int[] {2, 2, 2}, new int[] {1, 2, 2, 3, 3, 1});
        try (DfsuFile file =
                DfsuFile.open(generic(2004, new int[] {3, 1, 3, 2, 0, 0}, 3, arrays -> arrays.addAll(faces)))) {
            assertThat(file.getDfsuFileType()).isEqualTo(DfsuFileType.DFSU_FACES);
            assertThat(file.getDimension()).isEqualTo(2);
            assertThat(file.getFaceIds()).containsExactly(7, 8, 9);
            assertThat(DfsuUtil.calculateValueCoordinates(file, 1).x()).containsExactly(2, 2, 0);
        }
    }

    private static void assertRefused(Path path, String cause) {
        IDfsFile generic = DfsFileFactory.dfsGenericOpen(path);
        assertThatThrownBy(() -> new DfsuFile(generic))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("made.dfsu", cause);
        assertThat(generic.getFileMode()).isEqualTo(DfsFileMode.CLOSED);
    }

    @Test
    void anotherKindOfFileIsNamedAndClosed() {
        assertRefused(generic(0, new int[0], 1, arrays -> {}), "is a dfs1 file, not a dfsu");
    }

    @Test
    void aDamagedGeometryIsRefusedWithItsCause() {
        assertRefused(
                generic(2001, new int[] {Integer.MAX_VALUE, 1, 2, 0}, 1, arrays -> {}),
                "calls for 2147483647 node ids");
        assertRefused(generic(2001, new int[] {3, 1, 7, 0}, 1, arrays -> {}), "a dimension from 1 to 3");
        assertRefused(generic(2003, TRIANGLE, 1, arrays -> {}), "has 5 values, but data type 2003 needs 6");
        assertRefused(generic(2001, TRIANGLE, 2, arrays -> {}), "item 1 (Level) has 2 values");
        assertRefused(generic(2001, TRIANGLE, 1, arrays -> arrays.remove(8)), "connectivity, is missing");
        assertRefused(
                generic(2001, TRIANGLE, 1, arrays -> arrays.set(7, new int[] {4})), "add up to 4, but there are 3");
        assertRefused(
                generic(2001, TRIANGLE, 1, arrays -> arrays.set(8, new int[] {0, 2, 4})),
                "out of range: [0, 4]; expected 1 to 3");
        assertRefused(generic(2001, TRIANGLE, 1, arrays -> arrays.set(4, new float[] {0, 0, 0.5f})), "but got 0.5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUnitSystemConvertsLengthsButNotDegreesOrRadians(boolean byConverter) {
        IDfsParameters feet = DfsFileFactory.createDefaultParameters();
        feet.setUbgConversion(!byConverter);
        if (byConverter) {
            feet.getConverters().add(new DfsConvertToUbg());
        }
        feet.setUbgSettings(UbgSettings.us());
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_SPECTRAL_2D);
        builder.setProjection(new DfsFactory().createProjection("LONG/LAT"));
        Path path = Meshes.write(builder, folder.resolve("spectra.dfsu"));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.readStaticItem(2).setQuantity(new EumQuantity(EumItem.GEOGRAPHICAL_COORDINATE, EumUnit.METER));
        }
        try (DfsuFile file = new DfsuFile(DfsFileFactory.dfsGenericOpen(path, feet))) {
            assertThat(file.getX()[1]).isCloseTo(10, within(1e-13));
            assertThat(file.getXYUnit()).isEqualTo(EumUnit.DEGREE);
            assertThat(file.getZ()[0]).isCloseTo(-3 / 0.3048f, within(1e-3f));
            assertThat(new UnitConverter(file.getZUnit(), EumUnit.METER).convert(file.getZ(0)))
                    .isCloseTo(-3, within(1e-6));
            assertThat(file.getDirections()).containsExactly(new double[] {0, 1.5, 3}, within(1e-6));
        }
    }
}
