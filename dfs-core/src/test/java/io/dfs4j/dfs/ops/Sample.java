package io.dfs4j.dfs.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A small file with a static item, a custom block and two items, of which the second is 100 above the first. */
final class Sample {
    static final DfsFactory FACTORY = new DfsFactory();
    static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    /** In the values given and read: a delete value. */
    static final double GAP = -777;

    IDfsTemporalAxis time = FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START, 0, 60);
    double[] times = {};
    DfsSimpleType type = DfsSimpleType.FLOAT;
    EumUnit unit = EumUnit.METER;
    String name = "Level";
    double dx = 10;
    float delete = -1e-35f;
    Consumer<DfsBuilder> more = builder -> {};

    static Sample every(double step, EumUnit unit, LocalDateTime start) {
        return new Sample().with(sample -> sample.time = FACTORY.createTemporalEqCalendarAxis(unit, start, 0, step));
    }

    static Sample minutesFrom(int minute) {
        return every(60, EumUnit.SEC, START.plusMinutes(minute));
    }

    static Sample at(LocalDateTime start, double... seconds) {
        Sample sample = new Sample();
        sample.time = FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, start);
        sample.times = seconds;
        return sample;
    }

    Sample with(Consumer<Sample> change) {
        change.accept(this);
        return this;
    }

    /** A step for each value, which is all that the grid holds. */
    Path series(Path path, double... values) {
        return write(
                path,
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    Path write(Path path, double[]... steps) {
        DfsBuilder builder = DfsBuilder.create("Sample", "test", 1);
        builder.setDataType(1);
        builder.setDeleteValueFloat(delete);
        builder.setGeographicalProjection(FACTORY.createProjectionGeoOrigin("UTM-33", 12, 55, 0));
        builder.setTemporalAxis(time);
        builder.addCustomBlock("M21_Misc", DfsSimpleType.FLOAT, new float[] {0, 0, -900, 10, 0, 0, 0});
        int size = steps.length == 0 ? 1 : steps[0].length;
        for (String item : List.of(name, "Higher")) {
            DfsDynamicItemBuilder one = builder.createDynamicItemBuilder();
            one.set(item, new EumQuantity(EumItem.WATER_LEVEL, unit), type);
            one.setAxis(FACTORY.createAxisEqD2(EumUnit.METER, size, 0, dx, 1, 0, 10));
            builder.addDynamicItem(one.getDynamicItemInfo());
        }
        more.accept(builder);
        builder.createFile(path);
        builder.addStaticItem("Bed", EumQuantity.UNDEFINED, DfsSimpleType.FLOAT, new float[] {-5, -6});
        try (IDfsFile file = builder.getFile()) {
            for (int record = 0; record < 2 * steps.length; record++) {
                Object data = type.newArray(size);
                for (int i = 0; i < size; i++) {
                    double value = steps[record / 2][i];
                    type.setDouble(
                            data, i, value == GAP ? file.getFileInfo().getDeleteValue(type) : value + record % 2 * 100);
                }
                file.writeItemTimeStepNext(times.length == 0 ? 0 : times[record / 2], data);
            }
        }
        return path;
    }

    static <T> T read(Path path, Function<IDfsFile, T> what) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            return what.apply(file);
        }
    }

    /** All values of an item, step after step. */
    static double[] values(Path path, int item) {
        return read(path, file -> {
            double delete = file.getFileInfo()
                    .getDeleteValue(file.getItemInfo().get(item - 1).getDataType());
            return IntStream.range(0, Job.stepCount(file))
                    .mapToObj(step -> file.readItemTimeStep(item, step).toDoubleArray())
                    .flatMapToDouble(Arrays::stream)
                    .map(value -> value == delete ? GAP : value)
                    .toArray();
        });
    }

    static List<LocalDateTime> dates(Path path) {
        return read(path, file -> List.copyOf(file.getDateTimes()));
    }

    static List<String> names(Path path) {
        return read(
                path,
                file -> file.getItemInfo().stream().map(item -> item.getName()).toList());
    }

    static IDfsTemporalAxis axis(Path path) {
        return read(path, file -> file.getFileInfo().getTimeAxis());
    }

    static void assertKeepsExtras(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readStaticItem(1).toDoubleArray()).containsExactly(-5, -6);
            assertThat(file.getFileInfo().getCustomBlocks().get(0).getFloat(3)).isEqualTo(10);
            assertThat(file.getFileInfo().getFileTitle()).isEqualTo("Sample");
        }
    }
}
