package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.GAP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD2;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edit and append mode. Random sequences of edits are in interop/, where DHI's library reads each result too. */
class EditTest {
    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void writeThreeSteps() {
        path = Samples.write(folder.resolve("e.dfs1"), Samples.irregular(), 2, 3);
    }

    @Test
    void aRefusedWriteChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(path);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
            assertThatThrownBy(() -> file.writeItemTimeStepNext(0, new float[3]))
                    .hasMessageContaining("needs float[2], but got float[3]");
            assertThatThrownBy(() -> file.writeItemTimeStepNext(0, new double[2]))
                    .hasMessageContaining("double[2]");
            assertThatThrownBy(() -> file.writeItemTimeStep(2, 3, 0, new float[2]))
                    .hasMessageContaining("expected item 1 at step 3");
            assertThatThrownBy(() -> file.getItemInfo().get(0).setName("a\0b")).hasMessageContaining("NUL");
            assertThatThrownBy(() ->
                            file.getItemInfo().get(0).setQuantity(new EumQuantity(EumItem.WATER_LEVEL, EumUnit.SEC)))
                    .hasMessageContaining("does not fit");
            assertThatThrownBy(() -> file.getFileInfo().setTimeAxis(Samples.minutes()))
                    .hasMessageContaining("write a new file");
        }
        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void settersChangeNothingOnDiskInReadModeAndAreRefusedOnceTheyCannotBeSaved() throws IOException {
        byte[] before = Files.readAllBytes(path);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            file.getItemInfo().get(0).setName("For a builder");
            file.flush();
        }
        IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path);
        file.close();
        assertThatThrownBy(() -> file.getFileInfo().setFileTitle("Too late")).hasMessageContaining("closed");
        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void anOverwriteWidensTheBoundsAndKeepsTheCountExact() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.writeItemTimeStep(1, 1, 500, new float[] {GAP, GAP});
            file.writeItemTimeStep(1, 1, 500, new float[] {GAP, 5000});
            assertThat(file.readItemTimeStepNext().getItemNumber()).isEqualTo(2);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            assertThat(List.of(item.getMinValue(), item.getMaxValue(), item.getDeleteValueCount()))
                    .containsExactly(1000.0, 5000.0, 1L);
            assertThat(file.readTimes()).containsExactly(0, 500, 120);
            assertThat(file.getFileInfo().getTimeAxis().timeSpan()).isEqualTo(500);
        }
    }

    @Test
    void readingAndWritingInTurnSeesEveryWrite() {
        Samples.write(path, Samples.irregular(), 1, 5000);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            for (int step = 1; step < 5000; step++) {
                float previous = file.readItemTimeStep(2, step - 1).getFloat(0);
                file.writeItemTimeStep(2, step, 0, new float[] {previous + 2});
            }
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readTimeSeries(2, 0)[0][4999]).isEqualTo(2000 + 2 * 4999);
        }
    }

    @Test
    void closingInTheMiddleOfAStepKeepsTheWholeOnes() {
        IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path);
        Samples.append(file, 1);
        file.writeItemTimeStepNext(999, new float[] {9e9f, GAP});
        file.flush();
        assertThatThrownBy(file::close)
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("e.dfs1", "step 4", "1 of 2 items");
        assertThat(Samples.verify(path)).isEqualTo(4);
        try (IDfsFile again = DfsFileFactory.dfsGenericOpenAppend(path)) {
            assertThat(again.getItemInfo().get(0).getMaxValue()).isEqualTo(1003.25);
            assertThat(again.getItemInfo().get(0).getDeleteValueCount()).isZero();
            assertThat(again.getFileInfo().getTimeAxis().timeSpan()).isEqualTo(180);
        }
    }

    @Test
    void editsThroughReturnedObjectsAndArraysAreSaved() throws IOException {
        Path axes = Samples.copyOfTestdata("all-axes.dfs", folder);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(axes)) {
            ((IDfsAxisNeqD1) file.getItemInfo().get(4).getSpatialAxis()).getCoordinates()[1].setZ(-9);
            ((IDfsAxisNeqD2) file.getItemInfo().get(5).getSpatialAxis()).getYCoordinates()[0] = 11;
            ((IDfsEqTimeAxis) file.getFileInfo().getTimeAxis()).setTimeStep(7);
            file.getFileInfo().getProjection().setWKTString("UTM-32");
            file.readStaticItem(2).setName("A static item with a longer name");
            file.flush();
            file.writeStaticItemData(file.readStaticItem(9), new float[] {42});
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(axes)) {
            assertThat(file.getItemInfo()
                            .get(4)
                            .getSpatialAxis()
                            .createAllCoordinates()[1]
                            .getZ())
                    .isEqualTo(-9);
            assertThat(((IDfsAxisNeqD2) file.getItemInfo().get(5).getSpatialAxis()).getYCoordinates())
                    .containsExactly(11, 20);
            assertThat(file.readItemTimeStep(9, 1).getTime()).isEqualTo(17);
            assertThat(file.getFileInfo().getProjection().getWKTString()).isEqualTo("UTM-32");
            assertThat(file.readStaticItem(2).getName()).isEqualTo("A static item with a longer name");
            assertThat(file.readStaticItem(9).toDoubleArray()).containsExactly(42);
        }
    }

    @Test
    void aRewriteKeepsBlocksThatItDoesNotKnow() throws IOException {
        ByteBuffer old = Samples.bytes(path);
        byte[] unknown = {(byte) 0xFE, 0x39, 0x30, 3, 2, 0, 0, 0, 'h', 'i', (byte) 0xFF};
        int at = Samples.block(old, 30006);
        Files.write(
                path,
                ByteBuffer.allocate(old.limit() + unknown.length)
                        .put(old.slice(0, at))
                        .put(unknown)
                        .put(old.position(at))
                        .array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.getItemInfo().get(0).setName("");
        }
        assertThat(Files.readAllBytes(path))
                .containsSequence(unknown)
                .hasSize(old.limit() + unknown.length - "Item 1".length());
        assertThat(Samples.verify(path)).isEqualTo(3);
    }

    @Test
    void aRewriteKeepsPermissionsAndLinks() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX permissions");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), path);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(link);
                IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            file.getFileInfo().setFileTitle("A longer title");
            file.flush();
            assertThat(reader.readItemTimeStep(2, 2).getFloatData()).isEqualTo(Samples.values(2, 2, 2));
        }
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(path, StandardCharsets.ISO_8859_1)).contains("A longer title");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aFileThatDhisLibraryClosedWithNoStepTakesItsFirst() throws IOException {
        Samples.cut(Samples.write(path, Samples.minutes(), 2, 0), 4);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
            Samples.append(file, 2);
        }
        assertThat(Samples.verify(path)).isEqualTo(2);
    }

    @Test
    void aConversionAppliesBothWaysAndIsNotStored() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            assertThatThrownBy(() -> item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.SEC))
                    .hasMessageContainingAll("meter", "second");
            item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.MILLIMETER);
            item.setAxisUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.CENTIMETER);
            assertThat(item.getMinValue()).isEqualTo(1e6);
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(1e6, 1.001e6, 1.002e6);
            float[] given = {500, GAP};
            file.writeItemTimeStep(1, 0, 0, given);
            assertThat(given).containsExactly(500, GAP);
            ((IDfsAxisEqD1) item.getSpatialAxis()).setX0(250);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readItemTimeStep(1, 0).getFloatData()).containsExactly(0.5f, GAP);
            assertThat(file.getItemInfo().get(0).getSpatialAxis().createAllCoordinates())
                    .containsExactly(new Coords(2.5f, 0, 0), new Coords(3.5f, 0, 0));
        }
    }

    @Test
    void theBoundsHoldBetweenAnEditOfTheDeleteValueAndTheFlush() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.getFileInfo().setDeleteValueFloat(1000);
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            assertThat(item.getMinValue()).isEqualTo(1000.25);
            assertThat(item.getMaxValue()).isEqualTo(1002.25);
            assertThat(item.getDeleteValueCount()).isEqualTo(1);
        }
    }

    @Test
    void theDeleteValueOfAnotherTypeCostsNoPassOverTheData() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.writeItemTimeStep(1, 2, 120, new float[] {1000, 1000});
            file.getFileInfo().setDeleteValueInt(7);
            file.flush();
            assertThat(file.getItemInfo().get(0).getMaxValue())
                    .as("a pass would narrow it")
                    .isEqualTo(1002.25);
        }
    }

    @Test
    void aProjectionThatTheCharsetLacksIsRefusedAtOnceAndCostsNoOtherEdit() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.getFileInfo().setFileTitle("Kept");
            assertThatThrownBy(() -> file.getFileInfo().getProjection().setWKTString("\u6C34"))
                    .hasMessageContaining("U+6C34");
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.getFileInfo().getFileTitle()).isEqualTo("Kept");
        }
    }
}
