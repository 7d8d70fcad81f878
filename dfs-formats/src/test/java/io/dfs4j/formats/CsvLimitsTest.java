package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLimitsTest extends TableFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "T,a,Remark~2020-01-01,1,ok~2020-01-02,2,\"cleaned~2020-01-03,3,ok~",
                "T,a,Remark~2020-01-01,1,ok~2020-01-02,2,\"cleaned",
                "T,a,Remark~2020-01-01,1,ok~2020-01-02,2,\"cleaned~2020-01-03,3,\"again~2020-01-04,4,ok",
                "T,a,Remark~2020-01-01,1,ok~2020-01-02,2,\"cleaned~2020-01-03,3,pipe of 6\"~2020-01-04,4,ok",
                "Remark;T;a~ok;2020-01-01;1~\"cleaned;2020-01-02;2~6\";2020-01-03;3",
                "T [s]→a→Remark~0→1→ok~1→2→\"cleaned~2→3→6\"",
                "Gauge~T,a,Remark~2020-01-01,1,\"cleaned~2020-01-02,2,ok",
                "T a Remark~2020-01-01 1 ok~2020-01-02 2 \"cleaned~2020-01-03 3 6\"",
            })
    void aStrayQuoteHidesNoRows(String table) {
        assertThat(refusal(reader.skipColumn("Remark"), file(table))).contains("line 3: the quote");
        assertThat(refusal(table.replace("~", "\r\n"))).contains("line 3: the quote");
    }

    @Test
    void aRemarkMayHaveSeveralLines() {
        assertThat(lines("T,a,Remark~2020-01-01,1,\"cleaned,~and moved 2 m\"~2020-01-02,2,a 6\" pipe"))
                .hasSize(3);
    }

    @Test
    void longCellsAreRead() {
        assertThat(lines("T,a~2020-01-01,0." + "3".repeat(300_000))).endsWith("2020-01-01 00:00:00,0.3333333333333333");
        assertThat(lines("T,a~2020-01-01,1." + "0".repeat(300_000))).endsWith("2020-01-01 00:00:00,1.0");
        assertThat(lines("T,a,b~2020-01-01,1," + " \"".repeat(20_000) + "x" + "\" ".repeat(20_000)))
                .hasSize(2);
        assertThat(refusal("T,a~2020-01-01," + "7".repeat(300_000)))
                .contains("too large")
                .hasSizeLessThan(400);
    }

    @Test
    void aLongerCellIsRefused() {
        assertThat(refusal("T,a~2020-01-01,1~2020-01-02," + "7".repeat(1_000_001)))
                .contains("line 3", "more than 1000000 characters");
        assertThat(refusal("T,a~2020-01-01,1~2020-01-02,\"2~" + "2020-01-03,3~".repeat(200_000)))
                .contains("line 3", "quote");
    }

    @Test
    void tooManyColumnsAreRefusedForThatCause() {
        assertThat(refusal("T" + ",a".repeat(1_000_001) + "~2020-01-01,1")).contains("line 1", "1000000 columns");
    }

    @Test
    void twentyThousandItemsComeBack() {
        List<Item> items = IntStream.range(0, 20_000)
                .mapToObj(
                        i -> Item.of("The level at the gauge with the number " + i, EumItem.WATER_LEVEL, EumUnit.METER))
                .toList();
        Times times = Times.every(LocalDateTime.of(2020, 1, 1, 0, 0), Duration.ofHours(1), 2);
        Path csv = folder.resolve("wide.csv");
        Dataset.of(PointGeometry.SERIES, times, items, (item, step, into) -> into[0] = item + step)
                .write(csv);
        try (Dataset back = Dataset.open(csv)) {
            assertThat(back.items())
                    .extracting(Item::name)
                    .isEqualTo(items.stream().map(Item::name).toList());
            assertThat(back.read(20_000, 1)).containsExactly(20_000);
        }
    }

    @Test
    void aTableBeyondMemoryIsSortedThroughItsTemporaryFile() {
        int rows = 220_000;
        StringBuilder text = new StringBuilder("T [s],a");
        IntStream.range(0, rows)
                .forEach(i -> text.append('~').append(rows - 1 - i).append(',').append(i));
        try (Dataset table = reader.sort().open(file(text.toString()))) {
            assertThat(table.series("a").values())
                    .isEqualTo(IntStream.range(0, rows)
                            .mapToDouble(i -> rows - 1 - i)
                            .toArray());
        }
    }

    @Test
    void aLineHasAColumnForEachItemAndPoint() throws IOException {
        Times times = Times.every(LocalDateTime.of(2020, 1, 1, 0, 0), Duration.ofHours(1), 1);
        Dataset.of(LineGeometry.of(2, 0, 12.5, EumUnit.METER), times)
                .with(Item.of("H", EumItem.WATER_LEVEL, EumUnit.METER), new double[] {1, Double.NaN})
                .with(Item.of("b"), new double[] {3, 4})
                .write(folder.resolve("line.csv"));
        assertThat(Files.readAllLines(folder.resolve("line.csv")))
                .containsExactly(
                        "Time,H at 0 m [Water Level | meter],H at 12.5 m [Water Level | meter],"
                                + "b at 0 m [Undefined | undefined],b at 12.5 m [Undefined | undefined]",
                        "2020-01-01 00:00:00,1.0,,3.0,4.0");
    }
}
