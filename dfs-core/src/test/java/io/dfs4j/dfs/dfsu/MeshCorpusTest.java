package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCorpusTest {
    @TempDir
    Path folder;

    private static long crc(int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return crc(bytes);
    }

    private static long crc(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return crc(bytes);
    }

    private static long crc(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    private static void check(String name, IFlexibleMesh mesh, JsonObject expected) {
        assertThat(new long[] {
                    mesh.getNumberOfNodes(),
                    mesh.getNumberOfElements(),
                    crc(mesh.getX()),
                    crc(mesh.getY()),
                    crc(mesh.getCode()),
                    crc(mesh.getConnectivity().getNodeNumbers())
                })
                .as(name)
                .containsExactly(Stream.of("nodes", "elements", "xCrc32", "yCrc32", "codeCrc32", "tableCrc32")
                        .mapToLong(key -> expected.get(key).getAsLong())
                        .toArray());
        assertThat(Connectivity.of(mesh.getElementTable())).as(name).isEqualTo(mesh.getConnectivity());
    }

    private static void check(String name, IDfsuFile file, JsonObject expected) {
        check(name, (IFlexibleMesh) file, expected);
        assertThat(file.getDfsuFileType().name().replace("_", ""))
                .as(name)
                .isEqualToIgnoringCase(expected.get("type").getAsString());
        assertThat(file.getNumberOfLayers())
                .as(name)
                .isEqualTo(expected.get("layers").getAsInt());
    }

    @Test
    void everyDfsuMatchesAndSoDoesItsRebuiltCopy() {
        List<JsonObject> entries = Corpus.expected("dfs").stream()
                .filter(entry -> entry.has("dfsu"))
                .toList();
        assertThat(entries).hasSizeGreaterThanOrEqualTo(37);
        for (JsonObject entry : entries) {
            String name = entry.get("file").getAsString();
            Path copy = folder.resolve("copy.dfsu");
            try (DfsuFile file = DfsuFile.open(Corpus.file(name))) {
                check(name, file, entry.getAsJsonObject("dfsu"));
                DfsuBuilder builder = DfsuBuilder.create(file.getDfsuFileType());
                builder.setFromDfsuFile(file);
                builder.setTemporalAxis(file.getFileInfo().getTimeAxis());
                file.getItemInfo().forEach(builder::addDynamicItem);
                try (DfsuFile built = builder.createFile(copy)) {
                    for (int item = 1; item <= file.getItemInfo().size(); item++) {
                        built.writeItemTimeStepNext(
                                0, file.readItemTimeStep(item, 0).getData());
                    }
                    assertThat(built.getNumberOfTimeSteps()).as(name).isEqualTo(1);
                    assertThat(built.getElementType()).as(name).isEqualTo(file.getElementType());
                }
            }
            try (DfsuFile file = DfsuFile.open(copy)) {
                check(name, file, entry.getAsJsonObject("dfsu"));
            }
        }
    }

    @Test
    void everyMeshMatchesAndSoDoesItsWrittenCopy() {
        List<JsonObject> entries = Corpus.expected("mesh");
        assertThat(entries).hasSizeGreaterThanOrEqualTo(9);
        for (JsonObject entry : entries) {
            String name = entry.get("file").getAsString();
            MeshFile mesh = MeshFile.readMesh(Corpus.file(name));
            check(name, mesh, entry);
            assertThat(mesh.getProjectionString())
                    .isEqualTo(entry.get("projection").getAsString());
            mesh.write(folder.resolve("copy.mesh"));
            MeshFile copy = MeshFile.readMesh(folder.resolve("copy.mesh"));
            check(name, copy, entry);
            assertThat(copy.getZ()).isEqualTo(mesh.getZ());
        }
    }

    @Test
    void theMeshUnderA3dFileIsThatOfThe2dRun() {
        try (DfsuFile solid = DfsuFile.open(Corpus.file("sdk-examples/OdenseHD3D.dfsu"));
                DfsuFile flat = DfsuFile.open(Corpus.file("sdk-examples/OdenseHD2D.dfsu"))) {
            MeshFile mesh = MeshBuilder.create(solid);
            assertThat(mesh.getNumberOfNodes()).isEqualTo(flat.getNumberOfNodes());
            MeshCoordinates derived = DfsuUtil.calculateElementCenterCoordinates(mesh);
            MeshCoordinates stored = DfsuUtil.calculateElementCenterCoordinates(flat);
            assertThat(derived.x()).containsExactly(stored.x(), within(1e-6));
            assertThat(derived.y()).containsExactly(stored.y(), within(1e-6));
            assertThat(derived.z()).containsExactly(stored.z(), within(1e-5));
        }
    }

    @Test
    void directionsInDegreesComeAsRadians() {
        try (DfsuFile file = DfsuFile.open(Corpus.file("mikeio/spectra/line_spectra_degrees.dfsu"))) {
            assertThat(file.getDirections()[9]).isCloseTo(Math.PI / 2, within(1e-12));
            assertThat(file.getFrequencies()[0]).isEqualTo(0.035f);
        }
    }

    @Test
    void oldFilesWithNoUnitsAreInMetres() {
        try (DfsuFile file = DfsuFile.open(Corpus.file("sdk-examples/OresundHD.dfsu"))) {
            assertThat(List.of(file.getXYUnit(), file.getZUnit())).containsOnly(EumUnit.METER);
        }
    }
}
