package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dfs4j.dfs.convert.DfsConvertToSiUnit;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiConversionTest {
    @ParameterizedTest
    @CsvSource({"999, 4400, 4402, 0.002", "100006, 2800, 2802, 275.15", "999, 4600, 4600, 2", "110283, 7530, 7530, 2"})
    void anItemShowsInItsSiUnitOrAsItIs(int type, int stored, int shown, double value, @TempDir Path folder) {
        DfsFactory factory = new DfsFactory();
        DfsBuilder builder = DfsBuilder.create("", "", 0);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalEqTimeAxis(EumUnit.SEC, 0, 1));
        var item = builder.createDynamicItemBuilder();
        item.set("a", new EumQuantity(EumItem.of(type), EumUnit.of(stored)), DfsSimpleType.DOUBLE);
        item.setValueType(DataValueType.INSTANTANEOUS);
        item.setAxis(factory.createAxisEqD0());
        builder.addDynamicItem(item.getDynamicItemInfo());
        Path path = folder.resolve("a.dfs0");
        builder.createFile(path);
        try (IDfsFile file = builder.getFile()) {
            file.writeItemTimeStepNext(0, new double[] {2});
        }

        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path, Grids.converters(new DfsConvertToSiUnit()))) {
            assertThat(file.getItemInfo().get(0).getQuantity().getUnitInt()).isEqualTo(shown);
            assertThat(file.readItemTimeStep(1, 0).getDouble(0)).isCloseTo(value, withinPercentage(1e-9));
        }
    }
}
