package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DfsuBuilderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "DFSU_2D, 2001, 0, 2, ELEMENTS",
        "DFSU_1D, 2001, 0, 2, ELEMENTS",
        "DFSU_VERTICAL_COLUMN, 2001, 3, 3, ELEMENTS",
        "DFSU_VERTICAL_PROFILE_SIGMA, 2001, 3, 6, ELEMENTS",
        "DFSU_VERTICAL_PROFILE_SIGMA_Z, 2001, 3, 5, ELEMENTS",
        "DFSU_3D_SIGMA, 2001, 3, 6, ELEMENTS",
        "DFSU_3D_SIGMA_Z, 2001, 3, 5, ELEMENTS",
        "DFSU_SPECTRAL_0D, 2001, 0, 2, ELEMENTS",
        "DFSU_SPECTRAL_1D, 2002, 0, 30, NODES",
        "DFSU_SPECTRAL_2D, 2003, 0, 12, ELEMENTS",
        "DFSU_NODES, 2000, 0, 5, NODES",
        "DFSU_FACES, 2004, 0, 6, FACES"
    })
    void everyTypeReadsBackAsBuilt(DfsuFileType type, int tag, int layers, int values, DfsuValueLocation location) {
        try (DfsuFile file = Meshes.open(type, folder)) {
            int last = file.getItemInfo().size();
            assertThat(file.getDfsuFileType()).isEqualTo(type);
            assertThat(file.getFileInfo().getDataType()).isEqualTo(tag);
            assertThat(file.getNumberOfLayers()).isEqualTo(layers);
            assertThat(file.getElementTable()).isDeepEqualTo(Meshes.elements(type));
            assertThat(file.getItemInfo().get(0).getName()).isEqualTo(layers > 0 ? "Z coordinate" : "Level");
            assertThat(file.getValueLocation(1)).isEqualTo(layers > 0 ? DfsuValueLocation.NODES : location);
            assertThat(file.getValueLocation(last)).isEqualTo(location);
            assertThat(file.readItemTimeStep(last, 1).getFloatData())
                    .hasSize(values)
                    .containsOnly(1);
        }
    }

    @Test
    void everyFaultIsListedAndNoFileIsTouched() throws IOException {
        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
        builder.setNodes(new double[] {0, 1, Double.NaN}, new double[2], new float[3], new int[4]);
        builder.setElements(new int[][] {{0, 1, 2}, {1, 2}, {1, 2, 4}});
        builder.setElementIds(new int[1]);
        builder.setZUnit(EumUnit.SEC);
        builder.setNumberOfSigmaLayers(2);
        builder.addDynamicItem("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.SEC));
        String[] faults = {
            "y array has the length 2",
            "code array has the length 4",
            "Node 3 has x = NaN",
            "Element 1 has node numbers out of range: [0]",
            "Element 2 has 2 nodes",
            "Element 3 has node numbers out of range: [4]",
            "element ids has the length 1",
            "z unit",
            "Layers are set",
            "does not fit the type",
            "projection is not set",
            "temporal axis is not set"
        };
        assertThat(builder.validate()).hasSameSizeAs(faults);
        Path path = Files.writeString(folder.resolve("kept.dfsu"), "old");
        assertThatThrownBy(() -> builder.createFile(path))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll(faults);
        assertThat(path).hasContent("old");
    }

    @ParameterizedTest
    @EnumSource(DfsuFileType.class)
    void anEmptyBuilderSaysWhatItLacks(DfsuFileType type) {
        assertThat(DfsuBuilder.create(type).validate())
                .contains("The nodes are not set", "The elements are not set")
                .anyMatch(fault -> fault.contains("dynamic items"));
    }

    @Test
    void timesThatNoFileCanHoldAreRefused() {
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_2D);
        assertThatThrownBy(() -> builder.setTimeInfo(Meshes.START.withYear(10_000), 1))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> builder.setTimeInfo(Meshes.START, Double.NaN))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(builder.validate()).isEmpty();
    }

    @Test
    void everyUnitOfLengthServesZ() {
        for (EumUnit unit :
                EumUnit.values().stream().filter(EumUnit.METER::isConvertibleTo).toList()) {
            DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA);
            builder.setZUnit(unit);
            try (DfsuFile file = builder.createFile(folder.resolve("unit.dfsu"))) {
                assertThat(file.getZUnit()).isEqualTo(unit);
            }
        }
    }

    @Test
    void layersMustFitTheColumns() {
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA_Z);
        builder.setNumberOfLayers(2);
        assertThat(builder.validate())
                .containsExactly("The number of layers is 2, but the columns have 2 to 3 elements");
        builder.setNumberOfLayers(8);
        builder.setNumberOfSigmaLayers(3);
        assertThatThrownBy(() -> builder.createFile(folder.resolve("f")))
                .hasMessageContaining("sigma layers is 3, but");
        builder.setNumberOfSigmaLayers(2);
        try (DfsuFile file = builder.createFile(folder.resolve("f"))) {
            assertThat(file.getNumberOfLayers()).isEqualTo(8);
            assertThat(file.getItemInfo()).hasSize(2);
        }
        assertThatThrownBy(() -> builder.createFile(folder.resolve("g"))).isInstanceOf(IllegalStateException.class);

        DfsuBuilder sigma = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA);
        sigma.setElements(Meshes.elements(DfsuFileType.DFSU_3D_SIGMA_Z));
        assertThat(sigma.validate()).singleElement().asString().startsWith("All layers");
    }

    @Test
    void unevenStepsInHoursOfAnEarlyYear() {
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_2D);
        LocalDateTime start = Meshes.START.withYear(1200);
        builder.setTemporalAxis(new DfsFactory().createTemporalNonEqCalendarAxis(EumUnit.HOUR, start));
        Path path = Meshes.write(builder, folder.resolve("uneven.dfsu"));
        try (DfsuFile file = DfsuFile.openAppend(path)) {
            Meshes.addStep(file, 2);
            assertThatThrownBy(() -> file.setTimeStepInSeconds(1)).hasMessageContaining("not equidistant");
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(DfsuUtil.getDateTimes(file)).containsExactly(start, start.plusHours(1), start.plusHours(4));
        }
    }

    @Test
    void aLateStartKeepsItsFractionOfASecond() {
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_2D);
        builder.setTimeInfo(LocalDateTime.parse("2500-01-01T00:00:00.25"), 1);
        try (DfsuFile file = DfsuFile.open(Meshes.write(builder, folder.resolve("late.dfsu")))) {
            assertThat(DfsuUtil.getDateTimes(file)[1]).isEqualTo("2500-01-01T00:00:01.25");
        }
    }

    @Test
    void unknownUnitsForeignNamesAndDeleteValuesInAChineseFolder() throws IOException {
        try (FileSystem memory = Jimfs.newFileSystem()) {
            Charset gbk = Charset.forName("GBK");
            EumQuantity odd = new EumQuantity(EumItem.of(987_654), EumUnit.of(5100));
            DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_2D);
            builder.addDynamicItem("水位", odd);
            assertThat(builder.validate()).singleElement().asString().contains("another charset");
            builder.setCharset(gbk);
            builder.setDeleteValueFloat(-999);
            Path path = Meshes.write(
                    builder, Files.createDirectory(memory.getPath("模型")).resolve("f.dfsu"));
            IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
            parameters.setCharset(gbk);
            try (DfsuFile file = new DfsuFile(DfsFileFactory.dfsGenericOpen(path, parameters))) {
                assertThat(file.getItemInfo().get(1).getName()).isEqualTo("水位");
                assertThat(file.getItemInfo().get(1).getQuantity()).isEqualTo(odd);
                assertThat(file.getDeleteValueFloat()).isEqualTo(-999);
            }
        }
    }

    @Test
    void anItemFromAnotherFileFitsTheNewMeshAndKeepsItsConversion() {
        try (DfsuFile solid = Meshes.open(DfsuFileType.DFSU_3D_SIGMA_Z, folder)) {
            IDfsDynamicItemInfo item = solid.getItemInfo().get(1);
            item.setValueType(DataValueType.ACCUMULATED);
            item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.CENTIMETER);
            DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
            builder.setFromMeshFile(MeshBuilder.create(solid));
            builder.setTimeInfo(Meshes.START, 1);
            builder.addDynamicItem(item);
            item.setName("Changed later");
            try (DfsuFile flat = DfsuFile.open(Meshes.write(builder, folder.resolve("flat.dfsu")))) {
                assertThat(flat.getItemInfo().get(0).getName()).isEqualTo("Level");
                assertThat(flat.getItemInfo().get(0).getValueType()).isEqualTo(DataValueType.ACCUMULATED);
                assertThat(flat.readItemTimeStep(1, 1).getFloatData()).containsExactly(0.01f, 0.01f);
            }
        }
    }

    @Test
    void streamsTakeTheSameFile() throws IOException {
        Path expected = Meshes.write(Meshes.builder(DfsuFileType.DFSU_3D_SIGMA), folder.resolve("file"));
        DfsuBuilder builder = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA);
        builder.setNumberOfTimeSteps(2);
        Path sent = folder.resolve("sent");
        Path channel = Files.createFile(folder.resolve("channel"));
        try (DfsuFile first = builder.createStream(Files.newOutputStream(sent));
                DfsuFile second = Meshes.builder(DfsuFileType.DFSU_3D_SIGMA)
                        .createStream(
                                Files.newByteChannel(channel, StandardOpenOption.READ, StandardOpenOption.WRITE))) {
            for (DfsuFile file : List.of(first, second)) {
                Meshes.addStep(file, 0);
                assertThat(file.getX()).hasSize(20);
                file.flush();
                Meshes.addStep(file, 1);
            }
        }
        for (Path path : List.of(sent, channel)) {
            assertThat(path).hasSize(Files.size(expected));
            try (DfsuFile file = DfsuFile.open(path)) {
                assertThat(file.readTimeSeries(2, 5)[0]).containsExactly(0, 1);
            }
        }
    }
}
