package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.FACTORY;
import static io.dfs4j.dfs.Samples.GAP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.axis.IDfsAxisEqD4;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.dfs.model.ValueStatistics;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderTest {
    @TempDir
    Path folder;

    private Path path() {
        return folder.resolve("new.dfs");
    }

    @Test
    void validateListsEveryProblemAndNoFileIsTouched() throws IOException {
        DfsBuilder builder = DfsBuilder.create("水位", "", 0);
        builder.addDynamicItem(Samples.item("a", DfsSimpleType.FLOAT, FACTORY.createAxisDummy(3)));
        builder.addDynamicItem(Samples.item("b", DfsSimpleType.INT, FACTORY.createAxisDummy(4)));
        builder.addCustomBlock("Empty", new int[0]);
        builder.setEncodingKey(new int[] {0, 3}, new int[2], new int[1]);
        assertThat(String.join("\n", builder.validate()))
                .hasLineCount(9)
                .contains(
                        "data type tag",
                        "projection",
                        "temporal axis",
                        "U+6C34",
                        "windows-1252",
                        "\"Empty\" has no values",
                        "2, 2 and 1 values",
                        "item 2 is INT",
                        "same spatial axis",
                        "holds 3, but the axis has the indices 0 to 2");
        Files.writeString(path(), "old");
        assertThatThrownBy(() -> builder.createFile(path()))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("new.dfs", "INT", "projection");
        assertThat(path()).hasContent("old");
    }

    @Test
    void aNewItemsUnitMustFitItsType() {
        DfsDynamicItemBuilder item = new DfsDynamicItemBuilder();
        item.set("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.SEC), DfsSimpleType.FLOAT);
        assertThat(item.validate()).hasSize(2).first().asString().contains("does not fit", "feet");
        assertThatThrownBy(item::getDynamicItemInfo)
                .isInstanceOf(DfsException.class)
                .hasMessageContaining("axis is not set");
    }

    @Test
    void aFourDimensionalAxisIsBuiltButNotStored() {
        IDfsAxisEqD4 axis = FACTORY.createAxisEqD4(EumUnit.METER, 2, 0, 1, 3, 0, 1, 4, 0, 1, 5, 0.5, 0.1);
        assertThat(axis.getSizeOfData()).isEqualTo(120);
        DfsBuilder builder = Samples.builder(Samples.minutes(), 0, 1);
        builder.addDynamicItem(Samples.item("Spectrum", DfsSimpleType.FLOAT, axis));
        assertThat(builder.validate()).singleElement().asString().contains("Spectrum", "EQ_D4", "no block");
        assertThatThrownBy(() -> builder.createFile(path())).hasMessageContaining("EQ_D4");
    }

    @Test
    void eachCallHasItsStage() {
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 1);
        assertThatThrownBy(() -> builder.addStaticItem("a", new int[1])).hasMessageContaining("stage 2");
        assertThatThrownBy(builder::getFile).hasMessageContaining("createFile");
        builder.createFile(path());
        assertThatThrownBy(() -> builder.setDataType(1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("stage 1");
        builder.addStaticItem("Kept", EumQuantity.UNDEFINED, DfsSimpleType.USHORT, new short[] {-1});
        builder.close();
        assertThatThrownBy(builder::getFile).hasMessageContaining("used up");
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path())) {
            assertThat(file.readStaticItem(1).toDoubleArray()).containsExactly(65535);
            assertThat(file.readItemTimeStepNext()).isNull();
        }
    }

    @Test
    void aBuilderCopiesWhatItIsGiven() {
        IDfsEqCalendarAxis time = (IDfsEqCalendarAxis) Samples.minutes();
        DfsBuilder builder = Samples.builder(time, 0, 1);
        IDfsDynamicItemInfo item = Samples.item("", DfsSimpleType.FLOAT, FACTORY.createAxisEqD0());
        int[] block = {1};
        builder.addDynamicItem(item);
        builder.addDynamicItem(item);
        builder.addCustomBlock("Block", block);
        time.setTimeStep(5);
        item.setName("Later");
        block[0] = 2;
        Samples.create(builder, path()).close();
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path())) {
            assertThat(file.getItemInfo()).extracting(IDfsItemInfo::getName).containsExactly("", "");
            assertThat(file.getFileInfo().getTimeAxis().timeStepInSeconds()).isEqualTo(60);
            assertThat(file.getFileInfo().getCustomBlocks().get(0).get(0)).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1400, 5100, 987_654})
    void anItemWithAnOddUnitAndNameIsReadAndCopied(int unit) throws IOException {
        ByteBuffer bytes = Samples.bytes(Samples.write(path(), Samples.minutes(), 1, 1));
        int name = Samples.block(bytes, 30005) + 17;
        Files.write(
                path(),
                bytes.put(name, (byte) 0x81)
                        .putInt(name + "Item 1".length() + 6, unit)
                        .array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path())) {
            DfsBuilder builder = Samples.builder(Samples.minutes(), 0, 1);
            builder.addDynamicItem(file.getItemInfo().get(0));
            Samples.create(builder, folder.resolve("copy")).close();
        }
        try (IDfsFile copy = DfsFileFactory.dfsGenericOpen(folder.resolve("copy"))) {
            assertThat(copy.getItemInfo().get(0).getQuantity().getUnitInt()).isEqualTo(unit);
            assertThat(copy.getItemInfo().get(0).getName()).isEqualTo("\u0081tem 1");
        }
    }

    @Test
    void anotherCodePage() {
        Charset cyrillic = Charset.forName("windows-1251");
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 1);
        builder.setFileTitle("Уровень");
        builder.setCharset(cyrillic);
        Samples.create(builder, path()).close();
        try (IDfsFile file =
                DfsFileFactory.dfsGenericOpenEdit(path(), Samples.parameters(choice -> choice.setCharset(cyrillic)))) {
            assertThat(file.getFileInfo().getFileTitle()).isEqualTo("Уровень");
            assertThatThrownBy(() -> file.getFileInfo().setFileTitle("Ærø"))
                    .hasMessageContainingAll("U+00C6", "windows-1251");
        }
        assertThatThrownBy(() -> new DfsBuilder().setCharset(StandardCharsets.UTF_16))
                .hasMessageContaining("extends ASCII");
    }

    @Test
    void statisticsLeaveOutGapsAndNan() {
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 2);
        builder.addDynamicItem(Samples.item("Short", DfsSimpleType.USHORT, FACTORY.createAxisEqD0()));
        builder.setItemStatisticsType(StatType.LARGEVAL_STAT);
        try (IDfsFile file = Samples.create(builder, path())) {
            for (float value : new float[] {Float.NaN, 1, 4, 2, GAP, 9, 7}) {
                file.writeItemTimeStepNext(0, new float[] {value, GAP});
                file.writeItemTimeStepNext(0, new short[] {(short) (value == 9 ? -1 : 0)});
            }
            assertThat(file.getItemInfo().get(0).getMaxValue()).isEqualTo(9);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path())) {
            assertThat(file.getItemInfo())
                    .extracting(item ->
                            List.of(item.getMinValue(), item.getMaxValue(), (double) item.getDeleteValueCount()))
                    .containsExactly(List.of(1.0, 9.0, 8.0), List.of(0.0, 65535.0, 0.0));
            ValueStatistics first = file.getItemInfo().get(0).getValueStatistics(0);
            assertThat(List.of(first.count(), first.deleteValueCount(), first.pairCount()))
                    .containsExactly(5L, 1L, 3L);
            // As DHI's library gives them for these values.
            assertThat(new double[] {first.mean(), first.standardDeviation(), first.autoCorrelation()})
                    .containsExactly(new double[] {4.6, 3.361547262794323, 0.3398230088495577}, within(1e-14));
        }
    }

    @Test
    void keysForEveryCellLeaveTheRecordInItsNaturalOrder() throws IOException {
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 3);
        builder.setEncodingKey(new int[] {2, 0, 1}, new int[3], new int[3]);
        try (IDfsFile file = Samples.create(builder, path())) {
            file.writeItemTimeStepNext(0, new float[] {1, 2, 3});
            assertThat(file.readItemTimeStep(1, 0).getFloatData()).containsExactly(1, 2, 3);
        }
        ByteBuffer bytes = Samples.bytes(path());
        assertThat(bytes.getFloat(bytes.limit() - 4)).isEqualTo(3);
    }

    @Test
    void aChannelGetsTheSameFileAsAPath() throws IOException {
        byte[] expected = Files.readAllBytes(Samples.write(path(), Samples.irregular(), 2, 3));
        Files.write(path(), new byte[5000]);
        DfsBuilder builder = Samples.builder(Samples.irregular(), 2, 2);
        builder.createStream(Files.newByteChannel(path(), StandardOpenOption.WRITE));
        try (IDfsFile file = builder.getFile()) {
            Samples.append(file, 3);
        }
        assertThat(Files.readAllBytes(path()))
                .hasSameSizeAs(expected)
                .endsWith(Arrays.copyOfRange(expected, 130, expected.length));
    }

    @Test
    void anOutputStreamNeedsItsStepsAnnounced() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DfsBuilder builder = Samples.builder(Samples.irregular(), 2, 5000);
        assertThatThrownBy(() -> builder.createStream(out)).hasMessageContaining("setNumberOfTimeSteps");
        builder.setNumberOfTimeSteps(3);
        builder.setTimeInfo(0, 120);
        builder.createStream(out);
        builder.addStaticItem("Bed", new float[4]);
        try (IDfsFile file = builder.getFile()) {
            Samples.append(file, 3);
            assertThatThrownBy(() -> Samples.append(file, 1)).hasMessageContaining("3 steps that were announced");
        }
        assertThat(Samples.verify(Files.write(path(), out.toByteArray()))).isEqualTo(3);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path())) {
            assertThat(file.getItemInfo().get(0).getMinValue()).isEqualTo(-1e-255);
            Samples.append(file, 1);
            file.flush();
            assertThat(file.getItemInfo().get(0).getMinValue()).isEqualTo(1000);
        }
    }

    @Test
    void aStreamWithTooFewStepsIsReported() {
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 1);
        builder.setNumberOfTimeSteps(3);
        builder.createStream(new ByteArrayOutputStream());
        IDfsFile file = builder.getFile();
        Samples.append(file, 2);
        assertThatThrownBy(file::close).hasMessageContaining("announced 3 time steps, but 2");
    }

    @Test
    void aProjectionStartsAtItsCentre() {
        assertThat(FACTORY.createProjection("UTM-33").getLongitude()).isEqualTo(15);
        IDfsProjection wkt = FACTORY.createProjection(
                "PROJCS[\"x\",PARAMETER[\"Central_Meridian\",-2.0],PARAMETER[\"Latitude_Of_Origin\",49]]");
        assertThat(List.of(wkt.getLongitude(), wkt.getLatitude())).containsExactly(-2.0, 49.0);
        assertThat(FACTORY.createProjectionProjOrigin("NON-UTM", 100, 200, 5).getLatitude())
                .isEqualTo(200);
        assertThatThrownBy(() -> FACTORY.createProjectionProjOrigin("UTM-33", 0, 0, 0))
                .hasMessageContaining("io.dfs4j:dfs-projections");
    }
}
