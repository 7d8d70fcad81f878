package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvRoundTripTest {
    private static final DfsFactory FACTORY = new DfsFactory();
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);
    private static final IDfsTemporalAxis HOURLY = FACTORY.createTemporalEqCalendarAxis(EumUnit.HOUR, START, 0, 1);
    private static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);
    private static final float GAP = 99;

    @TempDir
    Path folder;

    private record Series(
            String name, EumQuantity quantity, DfsSimpleType type, DataValueType valueType, double... values) {
        Series(String name, EumQuantity quantity) {
            this(name, quantity, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS, 1.5);
        }

        Series(DfsSimpleType type, double... values) {
            this("a", LEVEL, type, DataValueType.INSTANTANEOUS, values);
        }
    }

    @Test
    void writesNameTypeAndUnitOnOneLine() throws IOException {
        dfs("export", Corpus.testdata("rain.dfs0"), csv()).succeeds();
        assertThat(Files.readAllLines(csv()))
                .containsExactly(
                        "Time,Rain [Rainfall | millimeter | step accumulated]",
                        "2024-03-01 00:01:00.000,0.0",
                        "2024-03-01 00:03:00.000,0.4",
                        "2024-03-01 00:07:00.000,1.5",
                        "2024-03-01 00:17:00.250,0.2");
    }

    @Test
    void takesAChoiceOfItemAndStep() throws IOException {
        dfs("export", Corpus.testdata("gauges.dfs0"), csv(), "--item", "harbour", "--step", 60)
                .succeeds();
        assertThat(Files.readAllLines(csv()))
                .containsExactly("Time,Harbour [Water Level | meter]", "2024-03-02 06:00:00,");
    }

    @Test
    void oddNamesSurviveAndStayText() throws IOException {
        List<Series> items = Stream.of(
                        "",
                        "",
                        "twice",
                        "twice",
                        "=1+1",
                        "+a",
                        "-a",
                        "@a",
                        "\t=a",
                        " pad ",
                        "'quoted'",
                        "\"a\", b",
                        "a;b",
                        "a;=1+1;\"@b\t-c;\\=d",
                        "a\nb\r\n",
                        "C:\\new\\\\",
                        "a [m]",
                        "a [Water Level | meter]",
                        "]|[",
                        "Hornbæk €\u0081",
                        "# a",
                        "12",
                        "2020-01-01")
                .map(name -> new Series(name, LEVEL))
                .toList();
        List<String> lines = survives(HOURLY, new double[] {0}, items);
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).startsWith("\uFEFFTime,").doesNotContainPattern(",\"?[=+\\-@\\t]|[;\\t]\"*[=+\\-@]");
    }

    @Test
    void everyTypeAndUnitSurvives() throws IOException {
        List<Series> items = new ArrayList<>();
        EumItem.values().forEach(type -> items.add(new Series("a", EumQuantity.inDefaultUnit(type))));
        EumUnit.values().forEach(unit -> items.add(new Series("a", new EumQuantity(EumItem.ITEM_UNDEFINED, unit))));
        items.add(new Series("a", new EumQuantity(EumItem.of(123456), EumUnit.of(98765))));
        for (DataValueType valueType : DataValueType.values()) {
            items.add(new Series("a", LEVEL, DfsSimpleType.DOUBLE, valueType, 1));
        }
        assertThat(survives(HOURLY, new double[] {0}, items).get(0)).contains("[#123456 | #98765]");
    }

    @Test
    void valuesSurviveApartFromGaps() throws IOException {
        double inf = Double.POSITIVE_INFINITY;
        survives(
                HOURLY,
                new double[6],
                List.of(
                        new Series(DfsSimpleType.FLOAT, GAP, Double.NaN, -0.0, -1e-35f, Float.MIN_VALUE, -inf),
                        new Series(DfsSimpleType.DOUBLE, GAP, Double.NaN, 0.1 + 0.2, -1e-255, Double.MAX_VALUE, inf),
                        new Series(DfsSimpleType.BYTE, GAP, 0, 1, -128, 127, 2),
                        new Series(DfsSimpleType.INT, GAP, 0, Integer.MAX_VALUE, Integer.MIN_VALUE, 1, 2),
                        new Series(DfsSimpleType.UINT, GAP, 0, Integer.MAX_VALUE, 0xFFFF_FFFFL, 1, 2),
                        new Series(DfsSimpleType.SHORT, GAP, 0, -32768, 32767, 1, 2),
                        new Series(DfsSimpleType.USHORT, GAP, 0, 65535, 32768, 1, 2)));
    }

    @Test
    void randomBitsSurvive() throws IOException {
        Random random = new Random(1);
        survives(
                HOURLY,
                new double[2000],
                List.of(
                        new Series(
                                DfsSimpleType.FLOAT,
                                random.ints(2000)
                                        .mapToDouble(Float::intBitsToFloat)
                                        .toArray()),
                        new Series(
                                DfsSimpleType.DOUBLE,
                                random.longs(2000)
                                        .mapToDouble(Double::longBitsToDouble)
                                        .toArray())));
    }

    @Test
    void timesSurviveOnAnAxisThatIsEvenOnlyIfTheyAre() throws IOException {
        LocalDateTime early = LocalDateTime.of(100, 1, 1, 0, 0);
        assertThat(times(FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, early, 0.5, 0.03), true, 0, 0, 0))
                .containsExactly(
                        "Time", "0100-01-01 00:00:00.500", "0100-01-01 00:00:00.530", "0100-01-01 00:00:00.560");
        IDfsTemporalAxis uneven = FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, START);
        times(uneven, true, 10, 20, 30);
        times(uneven, false, 10, 20, 30.001);
        times(uneven, false, 10, 10, 10);
        times(uneven, false, 0, 1e-6, 3e-6);
        times(uneven, false, 20, 10, 0);
        assertThat(times(FACTORY.createTemporalEqTimeAxis(EumUnit.DAY, -0.1, 0.1), true, new double[5]))
                .containsExactly("Time [day]", "-0.1", "0", "0.1", "0.2", "0.3");
        assertThat(times(FACTORY.createTemporalNonEqTimeAxis(EumUnit.METER), false, 1.125, 20200131, 1e20))
                .startsWith("Time [meter]");
        times(FACTORY.createTemporalNonEqTimeAxis(EumUnit.of(98765)), false, 1, 2, 4);
        times(FACTORY.createTemporalEqTimeAxis(EumUnit.SEC, 0, 0), false, 0);
        times(uneven, false);
    }

    @Test
    void roundsAwayTheNoiseOfStoredTimes() throws IOException {
        Path file = write(
                FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, START),
                new double[] {0, 86399.999998},
                List.of(new Series(DfsSimpleType.FLOAT, 1, 2)));
        dfs("export", file, csv()).succeeds();
        assertThat(Files.readAllLines(csv())).endsWith("2020-01-02 00:00:00,2.0");
    }

    private List<String> times(IDfsTemporalAxis axis, boolean even, double... times) throws IOException {
        List<String> lines = survives(axis, times, List.of(new Series(DfsSimpleType.FLOAT, new double[times.length])));
        try (IDfsFile back = DfsFileFactory.dfsGenericOpen(folder.resolve("back.dfs0"))) {
            assertThat(back.getFileInfo().getTimeAxis().isEquidistant()).isEqualTo(even);
        }
        return lines.stream().map(line -> line.split(",")[0]).toList();
    }

    private Path csv() {
        return folder.resolve("a.csv");
    }

    /** Returns the lines of the CSV. */
    private List<String> survives(IDfsTemporalAxis axis, double[] times, List<Series> items) throws IOException {
        Path file = write(axis, times, items);
        Path back = folder.resolve("back.dfs0");
        dfs("export", file, csv(), "--force").succeeds();
        dfs("import", csv(), back, "--force").succeeds();
        assertThat(content(back)).isEqualTo(content(file));
        return Files.readAllLines(csv());
    }

    private Path write(IDfsTemporalAxis axis, double[] times, List<Series> items) {
        DfsBuilder builder = DfsBuilder.create("", "", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(axis);
        builder.setDeleteValueFloat(GAP);
        builder.setDeleteValueDouble(GAP);
        builder.setDeleteValueByte((byte) GAP);
        builder.setDeleteValueInt((int) GAP);
        builder.setDeleteValueUnsignedInt((int) GAP);
        for (Series series : items) {
            DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
            item.set(series.name(), series.quantity(), series.type());
            item.setValueType(series.valueType());
            item.setAxis(FACTORY.createAxisEqD0());
            builder.addDynamicItem(item.getDynamicItemInfo());
        }
        Path path = folder.resolve("a.dfs0");
        builder.createFile(path);
        try (IDfsFile file = builder.getFile()) {
            for (int step = 0; step < times.length; step++) {
                for (Series series : items) {
                    Object value = series.type().newArray(1);
                    series.type().setDouble(value, 0, series.values()[step]);
                    file.writeItemTimeStepNext(times[step], value);
                }
            }
        }
        return path;
    }

    private static List<Object> content(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
            List<Object> facts = new ArrayList<>(
                    axis.isCalendar()
                            ? file.getDateTimes()
                            : List.of(axis.getTimeUnit(), Arrays.toString(file.readTimes())));
            for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                double gap = file.getFileInfo().getDeleteValue(item.getDataType());
                facts.add(List.of(item.getName(), item.getQuantity(), item.getDataType(), item.getValueType()));
                facts.add(Arrays.stream(file.readTimeSeries(item.getItemNumber(), 0)[0])
                        .mapToObj(value -> value == gap ? "gap" : Double.toString(value))
                        .toList());
            }
            return facts;
        }
    }
}
