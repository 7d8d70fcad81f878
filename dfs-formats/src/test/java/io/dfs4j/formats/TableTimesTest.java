package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTimesTest extends TableFixture {
    private static final String LEVEL = "Time,Level [Undefined | undefined]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Hour,Level~2024-02-29,22,1~2024-02-29,23,2~2024-03-01,0,3",
                "Date,Time,Level~2024-02-29,2200,1~2024-02-29,2300,2~2024-03-01,0,3",
                "Date,Time (UTC),Level~20240229,220000,1~20240229,230000,2~20240301,000000,3",
                "Date,Hour (1-24),Level~2024-02-29,22,1~2024-02-29,23,2~2024-02-29,24,3",
                "Date,HE,Level~2/29/2024,22,1~2/29/2024,23,2~2/29/2024,24,3",
                "Dato;Kl.;Level~29.02.2024;22.00;1~29.02.2024;23.00;2~01.03.2024;00.00;3",
                "Date,Level,Heure~2024-02-29,1,22h~2024-02-29,2,23h00~2024-03-01,3,0h",
                "Date,Time,Level~2024-02-29,10 PM,1~2024-02-29,11 PM,2~2024-03-01,12 AM,3",
                "Date Time Level~2/29/2024 10:00 PM 1~2/29/2024 11:00 PM 2~3/1/2024 12:00 AM 3",
                "Date,Hour,Half,Level~2024-02-29,10,pm,1~2024-02-29,11,pm,2~2024-03-01,12,am,3",
                "Date\u00A0Hour Level~2024-02-29 22\u00A01~#N 2~2024-02-29 23 2~2024-03-01 0 3",
                "When,Date,Level~22:00,2024-02-29,1~23:00,2024-02-29,2~00:00,2024-03-01,3",
                "Date,Time,Level~2024-02-29 00:00:00,22:00,1~2024-02-29 00:00:00,23:00,2~2024-03-01 00:00:00,00:00,3",
                "Year,Month,Day,Hour,Level~2024,2,29,22,1~2024,2,29,23,2~2024,3,1,0,3",
                "Site,day,month,year,hour,min,Level~A,29,Feb,2024,22,0,1~A,29,Feb,2024,23,0,2~A,1,Mar,2024,0,0,3",
                "YEAR,MO,DY,HR,Level~2024.0,2.0,29.0,22.0,1~2024.0,2.0,29.0,23.0,2~2024.0,3.0,1.0,0.0,3",
                "Year,DOY,HHMM,Level~2024,60,2200,1~2024,60,2300,2~2024,60,2400,3",
                "#YY  MM DD hh mm ss Level~2024 02 29 22 00 00  1~2024 02 29 23 00 00 2~2024 03 01 00 00 00 3",
                "Gauge 5~ Date   Time Level~ 2024-02-29 22:00 1~ 2024-02-29 23:00 2~ 2024-03-01 00:00 3",
                "# Time Level~2024-02-29 22:00   1,0~2024-02-29 23:00 2,0~2024-03-01 00:00 3,0",
            })
    void aTimeInSeveralColumnsIsOneTime(String table) {
        assertThat(lines(table))
                .containsExactly(
                        LEVEL, "2024-02-29 22:00:00,1.0", "2024-02-29 23:00:00,2.0", "2024-03-01 00:00:00,3.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Date,Hour,Level~2024-03-01,0,1~2024-03-01,0.5,2                     ! 2024-03-01 00:30:00,2.0
            Date,Hour,Level~2024-03-01,0.17,1~2024-03-01,0.67,2                 ! 2024-03-01 00:40:00,2.0
            Date,Time,Level~2024-03-01,0.15,1~2024-03-01,0.30,2                 ! 2024-03-01 00:30:00,2.0
            Date,Time,Level~2024-03-01,100,1~2024-03-02,30,2                    ! 2024-03-02 00:30:00,2.0
            Date,Hour,Minute,Level~2024-03-01,7,45,2                            ! 2024-03-01 07:45:00,2.0
            Year,Month,Level~2024,2,1~2024,3,2                                  ! 2024-03-01 00:00:00,2.0
            Date,Hour,Min,Max~2024-03-01,7,3,9                                  ! 2024-03-01 07:00:00,3.0,9.0
            Date,Hours,Rain~2024-03-01,7,1~2024-03-02,9,2                       ! 2024-03-02 00:00:00,9.0,2.0
            Date,H,Q~2024-03-01,0.4,1~2024-03-01,0.5,2                          ! 2024-03-01 00:00:00,0.5,2.0
            Time,Hour,Level~2024-03-01 00:00,0,1~2024-03-01 01:00,1,2           ! 2024-03-01 01:00:00,1.0,2.0
            Date,Year,Month,Level~2024-03-05,2024,3,2                           ! 2024-03-05 00:00:00,2024.0,3.0,2.0
            """)
    void onlyWhatIsATimeOfDayIsTakenForOne(String table, String lastRow) {
        assertThat(lines(table)).last().isEqualTo(lastRow);
    }

    @Test
    void anOptionNamesAnHourThatNoHeadingDoes() {
        Path file = file("Data,Godz,Level~2024-03-01,22,1~2024-03-01,23,2");
        lines(reader, file);
        assertThat(notes()).contains("line 3", "--hour-column");
        assertThat(lines(reader.hourColumn("Godz"), file)).endsWith("2024-03-01 23:00:00,2.0");
    }

    @Test
    void aPartThatIsNoTimeIsRefused() {
        assertThat(refusal("Date,Hour,a~2024-03-01,23,1~2024-03-01,25,2"))
                .contains("line 3, column 2", "no time of day");
        assertThat(refusal("Year,Month,Day,a~2023,2,28,1~2023,2,29,2")).contains("line 3", "is not a date");
        assertThat(refusal("Year,DOY,a~2023,366,1")).contains("line 2", "day 366 of 2023");
        assertThat(refusal("YY MM DD a~98 03 01 1")).contains("--first-year");
        assertThat(lines(reader.firstYear(1950), file("YY MM DD a~98 03 01 1"))).endsWith("1998-03-01 00:00:00,1.0");
    }

    @Test
    void rowsAreSortedOnlyIfAskedFor() {
        Path file = file("Time,Level~2024-03-01 02:00,3~2024-03-01 01:00,2~2024-03-01 00:00,1");
        assertThat(lines(reader, file).get(1)).isEqualTo("2024-03-01 02:00:00,3.0");
        assertThat(notes()).contains("line 3", "--sort").doesNotContain("--station-column");
        notes.clear();
        assertThat(lines(reader.sort(), file))
                .containsExactly(
                        LEVEL, "2024-03-01 00:00:00,1.0", "2024-03-01 01:00:00,2.0", "2024-03-01 02:00:00,3.0");
        assertThat(notes).isEmpty();
        try (Dataset sorted = reader.sort().open(file)) {
            assertThat(sorted.times().isEquidistant()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Station,Time,Level~7,2024-03-01,1~8,2024-03-01,5~7,2024-03-02,2~7,2024-03-03,3~8,2024-03-03,6",
                "Time,Station,Level~2024-03-01,7,1~2024-03-02,7,2~2024-03-03,7,3~2024-03-01,8,5~2024-03-03,8,6",
            })
    void eachStationGetsItsItem(String table) {
        lines(table);
        assertThat(notes()).contains("--station-column Station");
        assertThat(lines(reader.stationColumn("Station"), file(table)))
                .containsExactly(
                        "Time,7: Level [Undefined | undefined],8: Level [Undefined | undefined]",
                        "2024-03-01 00:00:00,1.0,5.0",
                        "2024-03-02 00:00:00,2.0,",
                        "2024-03-03 00:00:00,3.0,6.0");
    }

    @Test
    void measurementsAreNoStations() {
        String rows =
                IntStream.range(0, 4000).mapToObj(i -> "~" + i + "," + i + ",1").collect(Collectors.joining());
        assertThat(refusal(reader.stationColumn("a"), file("T [s],a,b" + rows))).contains("4000 stations", "gaps");
    }

    @Test
    void aStationHasATimeOnlyOnce() {
        assertThat(refusal(reader.stationColumn("1"), file("S,T,a~A,2024-03-01,1~B,2024-03-01,2~A,2024-03-01,3")))
                .contains("line 4", "on line 2 too");
    }
}
