package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFileTest {
    @TempDir
    Path folder;

    private MeshFile read(byte[] bytes) throws IOException {
        return MeshFile.readMesh(Files.write(folder.resolve("in.mesh"), bytes));
    }

    private MeshFile read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private String written(MeshFile mesh) throws IOException {
        mesh.write(folder.resolve("out.mesh"));
        return Files.readString(folder.resolve("out.mesh")).replace("\r\n", "\n");
    }

    @Test
    void paddingIsDroppedAndRestored() throws IOException {
        MeshFile mesh = new MeshFile();
        mesh.read(Files.writeString(folder.resolve("in.mesh"), Meshes.TEXT).toString());
        assertThat(mesh.getElementTable()).isDeepEqualTo(new int[][] {{1, 2, 3, 4}, {2, 5, 3}});
        assertThat(mesh.getElementType()).containsExactly(25, 21);
        assertThat(written(mesh)).isEqualTo(Meshes.TEXT);
    }

    @Test
    void everyWayToSaveTheTextGivesTheSameMeshInAnyLocale() throws IOException {
        String text = Meshes.TEXT;
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            for (String variant : List.of(
                    text.replace("\n", "\r\n"),
                    text.replace("\n", "\r"),
                    text.replace("\n", " \r\r\n  "),
                    text.replace(" ", "\t \t"),
                    text.strip(),
                    text + "\n \n\t\n\u001A",
                    "\uFEFF" + text,
                    text.replace("100079 1000 ", ""),
                    text.replace("-3.25", "-0.325D+01").replace("20.0", "+2E1").replace(" 5.0", " 5."),
                    text.replace("5 3 0", "5 3"))) {
                assertThat(written(read(variant))).as(variant).isEqualTo(text);
            }
            assertThat(written(read(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE))))
                    .isEqualTo(text);
            assertThat(written(read(text.getBytes(StandardCharsets.UTF_16)))).isEqualTo(text);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void aProjectionWithNordicLetters(String charset) throws IOException {
        String projection = "PROJCS[\"System 34 Sjælland\"]";
        assertThat(read(Meshes.TEXT.replace("UTM-33", projection).getBytes(charset))
                        .getProjectionString())
                .isEqualTo(projection);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100079 1000 5 | DHI_DFS_      | 1  | expected a mesh header
            1000 5        | 1000 -5       | 1  | but the count is -5
            1000 5        | 1000 99999999 | 1  | cannot be in a file of
            1000 5        | 1000 4        | 6  | after 4 nodes, as the header says
            1000 5        | 1000 6        | 7  | expected the z of a node
            -3.25         | -3,25         | 4  | with a decimal point, but found "-3,25"
            -3.25         | NaN           | 4  | found "NaN"
            -3.25         | 1e999         | 4  | a finite number
            -3.25         | 1e            | 4  | found "1e"
            -3.25         | -.            | 4  | found "-."
            -3.25 0       | -3.25 0 7     | 4  | the end of the line
            -3.25 0       | 3 4294967296  | 4  | the code of a node as a whole number
            2 4 25        | 2 6 32        | 7  | only triangles and quadrilaterals
            2 4 25        | 2 3 21        | 8  | a fourth node
            2 4 25        | 1 4 25        | 9  | the end of the file after 1 elements
            2 4 25        | 3 4 25        | 10 | ends before element 3 of 3
            2 5 3 0       | 2 6 3 0       | 9  | node number 6 is out of range
            2 5 3 0       | 2 0 5 3       | 9  | node number 0 is out of range
            """)
    void aBrokenFileGetsItsNameTheLineAndTheCause(String sound, String broken, int line, String cause) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThatThrownBy(() -> read(Meshes.TEXT.replace(sound, broken).replace("\n", end)))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("in.mesh, line " + line + ": ", cause);
        }
    }

    @Test
    void aLastQuadrilateralThatWasCutIsNoTriangle() {
        assertThatThrownBy(() -> read(Meshes.TEXT.replace(" 0\n", " 0\r\n").replace("2 5 3 0\r\n", "2 5 3")))
                .hasMessageContaining("line 9: expected a fourth node");
    }

    @Test
    void whatIsNoTextFileIsRefused() {
        assertThatThrownBy(() -> read(new byte[100_000])).hasMessageContaining("line 1: the line is longer");
        assertThatThrownBy(() -> MeshFile.readMesh(folder)).isInstanceOf(DfsException.class);
        assertThatThrownBy(() -> MeshFile.readMesh(folder.resolve("none"))).hasMessageContaining("no such file");
    }

    @Test
    void numbersAreThoseOfTheJdkAndAreWrittenWithoutLoss() throws IOException {
        Random random = new Random(3);
        List<String> numbers = new ArrayList<>(List.of(
                "-0.0",
                "4.9e-324",
                "1.7976931348623157e308",
                "9007199254740993",
                "0.000000000000000000000001",
                "1e23"));
        while (numbers.size() < 15_000) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-70, 70) / (1.0 + random.nextInt(9)));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            numbers.add(Double.toString(value));
            numbers.add(tie.toString());
            numbers.add(tie.round(new MathContext(random.nextInt(1, 24))).toPlainString());
        }
        StringBuilder text = new StringBuilder(numbers.size() + " NON-UTM\r\n");
        numbers.forEach(number -> text.append("1 ").append(number).append(" 0 0 0\r\n"));
        MeshFile mesh = read(text + "1 3 21\r\n1 1 2 3");
        double[] expected = numbers.stream().mapToDouble(Double::parseDouble).toArray();
        assertThat(mesh.getX()).isEqualTo(expected);
        assertThat(read(written(mesh)).getX()).isEqualTo(expected);
        assertThatThrownBy(() -> read(text + "oops")).hasMessageContaining("line " + (numbers.size() + 2) + ":");
    }

    @Test
    void editsAreWrittenAndBadOnesRefused() throws IOException {
        MeshFile mesh = read(Meshes.TEXT);
        mesh.getZ()[0] = -9;
        mesh.getElementTable()[0] = new int[] {1, 2, 3};
        mesh.setEumQuantity(new EumQuantity(EumItem.BATHYMETRY, EumUnit.FEET));
        String edited = written(mesh);
        assertThat(edited).contains("100079 1003 5", "1 0.0 0.0 -9.0 1", "2 3 21\n1 1 2 3\n2 2 5 3\n");
        assertThat(mesh.getElementType()).containsExactly(21, 21);

        mesh.getElementTable()[1][0] = 6;
        mesh.getY()[2] = Double.NaN;
        mesh.setProjectionString("UTM-33\n1 0 0 0 0");
        assertThatThrownBy(() -> written(mesh))
                .hasMessageContainingAll("out.mesh", "[6]", "Node 3 has y = NaN", "line break");
        assertThat(folder.resolve("out.mesh")).hasContent(edited);
    }

    @Test
    void theBuilderListsEveryFault() {
        MeshBuilder builder = new MeshBuilder();
        builder.setNodes(new float[3], new float[3], new float[2], new int[3]);
        builder.setNodeIds(new int[4]);
        builder.setElements(new int[][] {{1, 2, 3, 0}, {1, 2, 3, 1, 2, 3}, null});
        assertThat(builder.validate()).hasSize(6);
        assertThatThrownBy(builder::createMesh)
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll(
                        "projection is not set",
                        "z array",
                        "node ids",
                        "[0]",
                        "Element 2 has 6 nodes",
                        "Element 3 has 0 nodes");
        builder.setElements(new int[250][3]);
        assertThat(builder.validate()).contains("... and 150 more of this kind");
    }

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNothingElse() throws IOException {
        var small = Configuration.unix().toBuilder()
                .setBlockSize(64)
                .setMaxSize(256)
                .build();
        try (FileSystem disk = Jimfs.newFileSystem(small)) {
            Path path = Files.writeString(disk.getPath("old.mesh").toAbsolutePath(), Meshes.TEXT);
            assertThatThrownBy(() -> MeshFile.readMesh(path).write(path))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining("old.mesh: cannot write");
            assertThat(path).hasContent(Meshes.TEXT);
            assertThat(path.getParent()).isDirectoryNotContaining(other -> !other.equals(path));
        }
    }

    @Test
    void writingKeepsALinkAndThePermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path real = Files.writeString(folder.resolve("real.mesh"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        read(Meshes.TEXT).write(Files.createSymbolicLink(folder.resolve("link.mesh"), real));
        assertThat(real).hasContent(Meshes.TEXT);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aCutInsideTheLastNumberIsToldFromAMissingLineEnd() throws IOException {
        StringBuilder nodes = new StringBuilder("144 NON-UTM");
        List<String> triangles = new ArrayList<>();
        for (int n = 1; n <= 144; n++) {
            nodes.append("\n" + n + " " + (n - 1) % 12 + " " + (n - 1) / 12 + " 0 0");
            if (n % 12 != 0 && n < 132) {
                triangles.add("\n1 " + (n + 12) + " " + n + " " + (n + 13));
                triangles.add("\n1 " + (n + 13) + " " + n + " " + (n + 1));
            }
        }
        for (int turn = 0; turn < triangles.size(); turn++) {
            Collections.rotate(triangles, 1);
            String text = nodes + "\n242 3 21" + String.join("", triangles);
            assertThat(read(text).getNumberOfElements()).isEqualTo(242);
            if (text.matches("(?s).* \\d{3}")) {
                String cut = text.substring(0, text.length() - 1);
                assertThatThrownBy(() -> read(cut))
                        .isInstanceOf(DfsException.class)
                        .hasMessageContainingAll("in.mesh, line 388", "cut inside its last node number");
                assertThat(read(cut + "\n").getNumberOfElements()).isEqualTo(242);
            }
        }
    }
}
