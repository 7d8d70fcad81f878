package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    private static final float GAP = Samples.GAP;

    @TempDir
    Path folder;

    private final IDfsParameters plugin = Samples.parameters(choice -> choice.setEnablePlugin(true));

    /** Four cells: two wet, one dry and one on land. */
    private Path result() {
        Dfs2Builder builder = new Dfs2Builder();
        builder.setDataType(1);
        builder.setProjection(Samples.FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(Samples.minutes());
        builder.setSpatialAxis(Samples.FACTORY.createAxisEqD2(EumUnit.METER, 2, 0, 1, 2, 0, 1));
        builder.addCustomBlock(Dfs2Util.createM21MiscCustomBlock(0, 0.2f, 10));
        EumQuantity flux = new EumQuantity(EumItem.FLOW_FLUX, EumUnit.M3_PER_SEC_PER_M);
        for (String name : List.of("H", "P", "Q")) {
            builder.addDynamicItem(
                    name, name.equals("H") ? Samples.LEVEL : flux, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        }
        builder.createFile(folder.resolve("a"));
        builder.addStaticItem("Bed", EumQuantity.UNDEFINED, new float[] {-3, -1, 0.5f, 10});
        try (Dfs2File file = builder.getFile()) {
            for (int step = 1; step <= 2; step++) {
                file.writeItemTimeStepNext(0, new float[] {2 * step, 1, 0, 1});
                file.writeItemTimeStepNext(0, new float[] {6, GAP, 0, 0});
                file.writeItemTimeStepNext(0, new float[] {-8, 1, 0, 0});
            }
        }
        return folder.resolve("a");
    }

    @Test
    void fourItemsAreDerived() {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(result(), plugin)) {
            assertThat(file.getItemInfo())
                    .extracting(IDfsDynamicItemInfo::getName)
                    .containsExactly("H", "P", "Q", "Surface elevation", "U velocity", "V velocity", "Current speed");
            file.findItem(4, 0);
            assertThat(file.readItemTimeStepNext().getFloatData()).containsExactly(-1, 0, GAP, GAP);
            assertThat(file.readItemTimeStepNext().getFloatData()).containsExactly(3, GAP, GAP, GAP);
            assertThat(file.readTimeSeries(7, 0, 3, 0)).isEqualTo(new double[][] {{5, 2.5}, {GAP, GAP}, {5, 2.5}});
            IDfsDynamicItemInfo speed = file.getItemInfo().get(6);
            assertThat(List.of(speed.getMinValue(), speed.getMaxValue())).containsExactly(2.5, 5.0);
            assertThat(speed.getDeleteValueCount()).isEqualTo(6);
            assertThat(file.readItemTimeStepNext().getFloatData()).containsExactly(-4, 1, GAP, GAP);
            assertThat(file.readItemTimeStepNext().getItemNumber()).isEqualTo(7);
            assertThat(file.readItemTimeStepNext().getItemNumber()).isEqualTo(1);
            assertThat(file.readItemTimeStep(7, 1).getTime()).isEqualTo(60);
            assertThat(file.readItemTimeStepNext()).isNull();
            assertThatThrownBy(() -> file.readItemTimeStep(8, 0)).hasMessageContaining("1 to 7");
        }
    }

    @Test
    void derivedItemsFollowUbgAndConverters() {
        plugin.setUbgConversion(true);
        plugin.setUbgSettings(UbgSettings.us());
        plugin.getConverters().add(new DfsConvertFloatToDouble());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(result(), plugin)) {
            assertThat(file.readItemTimeStep(4, 0).getDoubleData()[0]).isCloseTo(-1 / 0.3048, within(1e-5));
            assertThat(file.readItemTimeStep(7, 0).getDoubleData()[0]).isCloseTo(5 / 0.3048, within(1e-5));
        }
    }

    @Test
    void otherFilesAndWritableOnesGetNoItem() {
        Dfs2Builder tagged = Grids.builder();
        tagged.setDataType(1);
        tagged.addDynamicItem("C", Grids.FEET, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        try (IDfsFile other = DfsFileFactory.dfsGenericOpen(Grids.write(tagged, folder.resolve("b")), plugin);
                IDfsFile writable = DfsFileFactory.dfsGenericOpenEdit(result(), plugin)) {
            assertThat(other.getItemInfo()).hasSize(3);
            assertThat(writable.getItemInfo()).hasSize(3);
        }
    }

    @Test
    void oresundStartsFromALevelSurface() {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(Corpus.file("sdk-examples/OresundHD.dfs2"), plugin)) {
            double land = file.getFileInfo().getDeleteValueFloat();
            assertThat(Arrays.stream(file.readItemTimeStep(4, 0).toDoubleArray())
                            .filter(level -> level != land))
                    .hasSize(2741)
                    .allSatisfy(level -> assertThat(level).isCloseTo(-0.38, within(1e-5)));
        }
    }
}
