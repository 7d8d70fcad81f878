package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Small files for the tests of the generic API. */
final class Samples {
    static final DfsFactory FACTORY = new DfsFactory();
    static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);
    static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);
    static final float GAP = -1e-35f;

    private Samples() {}

    static IDfsTemporalAxis minutes() {
        return FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START, 0, 60);
    }

    static IDfsTemporalAxis irregular() {
        return FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, START);
    }

    static IDfsDynamicItemInfo item(String name, DfsSimpleType type, IDfsSpatialAxis axis) {
        DfsDynamicItemBuilder item = new DfsDynamicItemBuilder();
        item.set(name, LEVEL, type);
        item.setAxis(axis);
        return item.getDynamicItemInfo();
    }

    /** A builder with float items of one size. */
    static DfsBuilder builder(IDfsTemporalAxis time, int items, int size) {
        DfsBuilder builder = DfsBuilder.create("Title", "Tests", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(time);
        for (int i = 1; i <= items; i++) {
            builder.addDynamicItem(item(
                    "Item " + i,
                    DfsSimpleType.FLOAT,
                    size == 1 ? FACTORY.createAxisEqD0() : FACTORY.createAxisEqD1(EumUnit.METER, size, 0, 1)));
        }
        return builder;
    }

    static IDfsFile create(DfsBuilder builder, Path path) {
        builder.createFile(path);
        return builder.getFile();
    }

    /** Values that tell their item, step and position. */
    static float[] values(int item, int step, int size) {
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = item * 1000 + step + i / 4f;
        }
        return values;
    }

    /** Appends steps of {@link #values}, a minute apart. */
    static void append(IDfsFile file, int steps) {
        int first = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        for (int step = first; step < first + steps; step++) {
            for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                int number = item.getItemNumber();
                file.writeItemTimeStep(number, step, 60.0 * step, values(number, step, item.getElementCount()));
            }
        }
    }

    /** A file with two items. */
    static Path write(Path path, IDfsTemporalAxis time, int size, int steps) {
        try (IDfsFile file = create(builder(time, 2, size), path)) {
            append(file, steps);
        }
        return path;
    }

    /** Checks that every record holds its {@link #values}, and returns the number of steps. */
    static int verify(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            IDfsItemData<float[]> data;
            while ((data = file.readItemTimeStepNext()) != null) {
                assertThat(data.getData())
                        .isEqualTo(values(data.getItemNumber(), data.getTimeStepIndex(), data.getData().length));
            }
            return file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        }
    }

    static IDfsFile testdata(String name) {
        return DfsFileFactory.dfsGenericOpen(Corpus.testdata(name));
    }

    static Path copyOfTestdata(String name, Path folder) throws IOException {
        return Files.write(folder.resolve(name), Files.readAllBytes(Corpus.testdata(name)));
    }

    static IDfsParameters parameters(Consumer<IDfsParameters> choice) {
        IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
        choice.accept(parameters);
        return parameters;
    }

    static IDfsParameters stepsOnDisk() {
        return parameters(choice -> choice.setUseStepsOnDisk(true));
    }

    static ByteBuffer bytes(Path path) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Where the first block with a tag starts. */
    static int block(ByteBuffer file, int tag) {
        int at = 130;
        while (file.get(at) != (byte) 0xFE || file.getShort(at + 1) != (short) tag) {
            at++;
        }
        return at;
    }

    static void cut(Path path, long bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.truncate(channel.size() - bytes);
        }
    }

    /** Runs a test class' main method in a JVM with a 64 MB heap, and returns what it printed. */
    static String inSmallHeap(Class<?> main, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
