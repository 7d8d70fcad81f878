package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.dfsu.IDfsuFile;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshCoordinates;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.dfsu.Meshes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cut, changed and oversized dfsu and mesh files give values or our own exception. */
class MeshDamageTest {
    @TempDir
    Path folder;

    private static void derive(IFlexibleMesh mesh) {
        MeshCoordinates centres = DfsuUtil.calculateElementCenterCoordinates(mesh);
        try {
            DfsuUtil.calculateElementAreas(mesh);
            ElementLocator.of(mesh).findElements(centres.x(), centres.y());
            if (mesh instanceof IDfsuFile file) {
                MeshBuilder.create(file);
            }
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("no area");
        }
    }

    private static void readDfsu(Path path) {
        try (DfsuFile file = DfsuFile.open(path)) {
            for (IDfsItemData<?> data; (data = file.readItemTimeStepNext()) != null; ) {
                DfsuUtil.calculateValueCoordinates(file, data.getItemNumber());
            }
            if (file.isLayered()) {
                DfsuLayers.of(file).getElementsOfLayer(-1);
            }
            derive(file);
        }
    }

    private static boolean accepts(Consumer<Path> reader, Path path) {
        try {
            reader.accept(path);
            return true;
        } catch (DfsException e) {
            assertThat(e.getMessage()).contains(path.getFileName().toString());
            return false;
        }
    }

    /** Returns how many of the cuts were read with no error. */
    private static int cutAndChange(byte[] original, Consumer<Path> reader, String likelyBytes) throws IOException {
        Random random = new Random(7);
        int acceptedCuts = 0;
        try (FileSystem memory = Jimfs.newFileSystem()) {
            Path path = memory.getPath("mutant");
            assertThat(accepts(reader, Files.write(path, original))).isTrue();
            for (int length = 0; length < original.length; length++) {
                acceptedCuts += accepts(reader, Files.write(path, Arrays.copyOf(original, length))) ? 1 : 0;
            }
            for (int round = 0; round < 2000; round++) {
                byte[] changed = original.clone();
                random.ints(1 + round % 3, 0, changed.length)
                        .forEach(at -> changed[at] = (byte)
                                (random.nextBoolean()
                                        ? random.nextInt()
                                        : likelyBytes.charAt(random.nextInt(likelyBytes.length()))));
                accepts(reader, Files.write(path, changed));
            }
        }
        return acceptedCuts;
    }

    @ParameterizedTest
    @EnumSource(names = {"DFSU_3D_SIGMA_Z", "DFSU_SPECTRAL_2D", "DFSU_FACES"})
    @Tag("portable")
    void dfsuCutAtEveryByteAndChangedAtRandom(DfsuFileType type) throws IOException {
        byte[] bytes = Files.readAllBytes(Meshes.write(Meshes.builder(type), folder.resolve("whole")));
        assertThat(cutAndChange(bytes, MeshDamageTest::readDfsu, "\0\1\2\3\177\377"))
                .isZero();
    }

    @Test
    void meshCutAtEveryByteAndChangedAtRandom() throws IOException {
        byte[] bytes = Meshes.TEXT.getBytes(StandardCharsets.US_ASCII);
        assertThat(cutAndChange(bytes, path -> derive(MeshFile.readMesh(path)), "01459 \r\n-.e"))
                .as("only the last line end can be missing")
                .isEqualTo(1);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "counts handles in /proc")
    void noHandleStaysOpen() throws IOException {
        File handles = new File("/proc/self/fd");
        Path mesh = Files.writeString(folder.resolve("a.mesh"), Meshes.TEXT);
        Path dfsu = Meshes.write(Meshes.builder(DfsuFileType.DFSU_2D), folder.resolve("a.dfsu"));
        Path other = Corpus.testdata("rain.dfs0");
        int before = handles.list().length;
        for (int i = 0; i < 2500; i++) {
            MeshFile.readMesh(mesh);
            DfsuFile.open(dfsu).close();
            assertThat(accepts(MeshFile::readMesh, dfsu) || accepts(DfsuFile::open, other))
                    .isFalse();
            if (i % 50 == 49) {
                assertThat(handles.list().length).isLessThan(before + 20);
            }
        }
    }

    @Test
    void countsPastTheFileOrTheHeapAreRefusedInASmallHeap() throws Exception {
        String lying = mesh("lying", "400000000 UTM-33\n", 0);
        String nodes = mesh("nodes", "5000000 UTM-33\n", 50_000_000);
        String many = mesh("many", "1 UTM-33\n1 0 0 0 0\n2000000000 3 21\n", 0);
        String tight = mesh("tight", "2000000 UTM-33\n", 50_000_000);
        assertThat(Samples.inSmallHeap(MeshDamageTest.class, lying, nodes, many, tight))
                .contains(
                        "lying, line 1: 400000000 nodes cannot be in a file of 17 bytes",
                        "nodes, line 1: there are 5000000 nodes, and the Java heap",
                        "many, line 3: expected 1 to")
                .containsPattern("tight, line 1: .* has no room");
    }

    private String mesh(String name, String text, int length) throws IOException {
        Path path = Files.writeString(folder.resolve(name), text);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(Math.max(length, text.length()));
        }
        return path.toString();
    }

    public static void main(String[] files) {
        for (String name : files) {
            try {
                MeshFile.readMesh(name);
            } catch (DfsException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
