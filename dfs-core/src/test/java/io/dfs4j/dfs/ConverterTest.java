package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.convert.DfsConvertDeleteValues;
import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.convert.DfsConvertToBaseUnit;
import io.dfs4j.dfs.convert.DfsConvertToUbg;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConverterTest {
    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void write() {
        Dfs2Builder builder = Grids.builder();
        builder.setItemStatisticsType(StatType.REGULAR_STAT);
        path = Grids.write(builder, folder.resolve("a"));
    }

    private static IDfsParameters siDoublesWithNan() {
        return Grids.converters(
                new DfsConvertFloatToDouble(),
                new DfsConvertDeleteValues(Double.NaN, Float.NaN),
                new DfsConvertToBaseUnit());
    }

    @Test
    void everyReadPathAgrees() throws IOException {
        try (Dfs2File file = DfsFileFactory.dfs2StreamOpen(Files.newByteChannel(path), siDoublesWithNan())) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(1);
            assertThat(item.getDataType()).isEqualTo(DfsSimpleType.DOUBLE);
            assertThat(item.getQuantity()).isEqualTo(Samples.LEVEL);
            assertThat(item.getConversionType()).isEqualTo(UnitConversionType.NO_CONVERSION);
            assertThat(Grids.grid(item).getAxisUnit()).isEqualTo(EumUnit.METER);
            assertThat(Grids.grid(item).getDy()).isCloseTo(6.096, within(1e-12));
            assertThat(file.readItemTimeStepNext().getDoubleData()[0]).isCloseTo(304.8, within(1e-10));
            double last = file.readItemTimeStep(2, 2).getDouble(2, 1);
            assertThat(last).isCloseTo(2003.25 * 0.3048, within(1e-10));
            assertThat(file.readItemTimeStep(file.createEmptyItemData(2), 2).getDouble(2, 1))
                    .isEqualTo(last);
            assertThat(file.readTimeSeries(2, 5)[0][2]).isEqualTo(last);
            assertThat(item.getMaxValue()).isEqualTo(last);
            assertThat(item.getValueStatistics(5).max()).isEqualTo(last);
            assertThat(item.getValueStatistics(5).standardDeviation()).isCloseTo(0.3048, within(1e-9));
            double[] bed = (double[]) file.readStaticItem(1).getData();
            assertThat(bed[0]).isCloseTo(-0.3048, within(1e-12));
            assertThat(bed[5]).isNaN();
            assertThat(file.getFileInfo().getDeleteValueDouble()).isNaN();
            IDfsStaticItem whole = file.readStaticItemNext();
            assertThat(whole.getData()).isEqualTo(new int[] {4, 5});
            assertThat(whole.getQuantity()).isEqualTo(Grids.FEET);
        }
    }

    @Test
    void writesAreRevertedAndLeaveTheCallersArray() {
        double[] metres = {0.3048, 0.6096, 0, 0, 0, Double.NaN};
        float[] feet = {1, 2, 0, 0, 0, Samples.GAP};
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenAppend(path, siDoublesWithNan())) {
            assertThatThrownBy(() -> file.writeItemTimeStepNext(0, feet))
                    .hasMessageContainingAll("double[6]", "float[6]");
            file.writeItemTimeStepNext(0, metres);
            file.writeItemTimeStep(2, 3, 0, metres);
            IDfsStaticItem bed = file.readStaticItem(1);
            file.writeStaticItemData(bed, metres);
            assertThat(bed.toDoubleArray()[1]).isCloseTo(0.6096, within(1e-12));
            bed.setName("A longer name");
            file.getItemInfo().get(0).setQuantity(new EumQuantity(EumItem.SURFACE_ELEVATION, EumUnit.METER));
        }
        assertThat(metres).containsExactly(0.3048, 0.6096, 0, 0, 0, Double.NaN);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(path)) {
            assertThat(List.of(
                            file.readItemTimeStep(1, 3).getData(),
                            file.readItemTimeStep(2, 3).getData(),
                            file.readStaticItem(1).getData()))
                    .containsOnly((Object) feet);
            assertThat(file.readStaticItem(1).getName()).isEqualTo("A longer name");
            assertThat(file.getItemInfo().get(0).getQuantity())
                    .isEqualTo(new EumQuantity(EumItem.SURFACE_ELEVATION, EumUnit.FEET));
        }
    }

    @Test
    void aFloatGapBecomesTheDoubleDeleteValue() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path, Grids.converters(new DfsConvertFloatToDouble()))) {
            assertThat(file.readStaticItem(1).toDoubleArray()).endsWith(-5, -1e-255);
        }
    }

    @Test
    void aChosenFloatMarkerIsShownAndStoredAsMissing() {
        try (IDfsFile file =
                DfsFileFactory.dfsGenericOpenEdit(path, Grids.converters(new DfsConvertDeleteValues(0, -999)))) {
            IDfsStaticItem bed = file.readStaticItem(1);
            assertThat(bed.toDoubleArray()).endsWith(-5, -999);
            file.writeItemTimeStep(1, 0, 0, bed.getData());
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readItemTimeStep(1, 0).getFloatData()).isEqualTo(Grids.BED);
        }
    }

    @Test
    void unitConversionsBelowAndAboveAConverterCountOnce() {
        IDfsParameters parameters = Grids.converters(new DfsConvertToBaseUnit());
        parameters.setUbgConversion(true);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path, parameters)) {
            assertThat(file.readItemTimeStep(1, 0).getFloat(0)).isEqualTo(304.8f);
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.CENTIMETER);
            assertThat(file.readItemTimeStep(1, 0).getFloat(0)).isCloseTo(30480, within(0.01f));
            assertThatThrownBy(() -> item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.SEC))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void oneConverterServesTwoFilesWithTheSettingsOfEach() {
        IDfsParameters parameters = Grids.converters(new DfsConvertToUbg());
        Path inMetres = Samples.write(folder.resolve("b"), Samples.minutes(), 1, 1);
        try (IDfsFile metric = DfsFileFactory.dfsGenericOpen(path, parameters)) {
            parameters.setUbgSettings(UbgSettings.us());
            try (IDfsFile us = DfsFileFactory.dfsGenericOpen(inMetres, parameters)) {
                assertThat(us.getItemInfo().get(0).getQuantity()).isEqualTo(Grids.FEET);
                assertThat(Dfs0Util.readDfs0DataDouble(us)[0][1]).isCloseTo(3280.84, within(1e-3));
                assertThat(metric.readItemTimeStep(1, 0).getFloat(0)).isEqualTo(304.8f);
            }
        }
    }

    /** It needs whole records, and cannot write. */
    private static final class Mirror implements IDfsDataConverter {
        @Override
        public void initialize(IDfsFile dfsFile) {
            dfsFile.readStaticItem(1);
        }

        @Override
        public IDfsItemData<?> convert(IDfsItemData<?> record) {
            float[] old = record.getFloatData().clone();
            IntStream.range(0, old.length).forEach(i -> record.getFloatData()[i] = old[old.length - 1 - i]);
            return record;
        }
    }

    @Test
    void aUsersConverterSeesWholeRecordsAndLeavesTheCursor() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path, Grids.converters(new Mirror()))) {
            assertThat(file.readStaticItemNext().getName()).isEqualTo("Bed");
            file.findItem(2, 1);
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(1001.25, 1002.25, 1003.25);
            assertThat(file.readItemTimeStepNext().getFloat(5)).isEqualTo(2001);
            assertThatThrownBy(() -> file.readTimeSeries(1, 6)).hasMessageContaining("index 6");
            assertThatThrownBy(() -> file.writeItemTimeStepNext(0, new float[6]))
                    .hasMessageContaining("does not revert");
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path, Grids.converters(new Mirror()))) {
            assertThat(file.readItemTimeStepNext()).isNull();
        }
        assertThat(Samples.verify(path)).isEqualTo(3);
    }

    @Test
    void aRealDfsuIsConvertedAndKeepsItsBytes() throws IOException {
        Path original = Corpus.file("sdk-examples/OresundHD.dfsu");
        Path copy = Files.write(folder.resolve("b"), Files.readAllBytes(original));
        IDfsParameters feet = Grids.converters(new DfsConvertFloatToDouble(), new DfsConvertToUbg());
        feet.setUbgSettings(UbgSettings.us());
        try (DfsuFile plain = DfsFileFactory.dfsuFileOpen(original);
                DfsuFile file = DfsFileFactory.dfsuFileOpenEdit(copy, feet)) {
            assertThat(file.getNumberOfElements()).isEqualTo(plain.getNumberOfElements());
            assertThat(file.readItemTimeStep(1, 3).getDoubleData()[7])
                    .isCloseTo(plain.readItemTimeStep(1, 3).getDouble(7) / 0.3048, within(1e-12));
        }
        assertThat(copy).hasSameBinaryContentAs(original);
    }

    @Test
    void aConverterThatFailsLeavesNoHandle() throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(path);
        IDfsParameters failing = Grids.converters(new IDfsDataConverter() {
            @Override
            public void initialize(IDfsFile dfsFile) {
                throw new IllegalStateException("Not this file");
            }
        });
        assertThatThrownBy(() -> DfsFileFactory.dfsGenericOpen(channel, failing))
                .hasMessage("Not this file");
        assertThat(channel.isOpen()).isFalse();
    }
}
