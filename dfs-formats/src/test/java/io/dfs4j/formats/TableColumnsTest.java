package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableColumnsTest extends TableFixture {
    @Test
    void readsABuoy() {
        assertThat(
                        lines(
                                "#YY  MM DD hh mm WDIR WSPD~#yr  mo dy hr mn degT m/s~2023 11 05 06 50 90  7.5~2023 11 05 07 50 MM 8"))
                .containsExactly(
                        "Time,WDIR [Undefined | degree],WSPD [Undefined | meter/sec]",
                        "2023-11-05 06:50:00,90.0,7.5",
                        "2023-11-05 07:50:00,,8.0");
    }

    @Test
    void readsRdbByItsFormats() {
        assertThat(lines("# Made up, 2023-01-01→5~#~agency_cd→site_no→datetime→7_00060→7_00060_cd~5s→15s→20d→14n→10s~"
                        + "USGS→0765→2022-06-01→→A~USGS→0765→2022-06-02→310→1"))
                .containsExactly(
                        "Time,7_00060 [Undefined | undefined]", "2022-06-01 00:00:00,", "2022-06-02 00:00:00,310.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"TOA5\",\"Pit\",\"CR300\",\"99\",\"OS\",\"CPU:a.CR3\",\"12\",\"Hourly\"~", ""})
    void readsTheLinesOfALogger(String title) {
        assertThat(lines(title + "\"TIMESTAMP\",\"RECORD\",\"Lvl\",\"Rain\"~\"TS\",\"RN\",\"meters\",\"mm\"~"
                        + "\"\",\"\",\"Smp\",\"Tot\"~\"2022-06-01 01:00:00\",4,\"NAN\",0.2"))
                .containsExactly(
                        "Time,RECORD [Undefined | undefined],Lvl [Undefined | meter],Rain [Undefined | millimeter"
                                + (title.isEmpty() ? "]" : " | step accumulated]"),
                        "2022-06-01 01:00:00,4.0,,0.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title~Time→Q→Rain~Unit→100001→1800→0→100004→1002→2~",
                "Title~Time→Q→Rain~Unit→100001 1800 0→100004 1002 2~",
                "Time→Q→Rain~Unit 100001 1800 0 100004 1002 2~",
                "Discharge[meter^3/sec]:Instantaneous→Rainfall[mm]:Step_Accumulated~Time→Q→Rain~",
                "→Discharge[m^3/s]:Instantaneous→Rainfall[millimeter]:StepAccumulated~Time→Q→Rain~",
            })
    void readsTheTextOfMikesEditor(String head) {
        assertThat(lines(head + "2022-06-01 00:00:00→-1E-30→1.5"))
                .containsExactly(
                        "Time,Q [Discharge | meter^3/sec],Rain [Rainfall | millimeter | step accumulated]",
                        "2022-06-01 00:00:00,,1.5");
    }

    @Test
    void descriptionsThatDoNotFitAreNotGuessed() {
        assertThat(refusal("Time→Q→H~Unit→100001→1800→0~2022-06-01→1→2")).contains("line 2", "three each");
        assertThat(lines("Discharge[m^3/s]:Instantaneous~Time→Q→H~2022-06-01→1→2")
                        .get(0))
                .doesNotContain("Discharge");
        assertThat(notes()).contains("line 1", "1 of 2 columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Water Level [m]      ! Water Level | meter
            Discharge (m3/s)     ! Discharge | meter^3/sec
            Q [m³ s-1]           ! Undefined | meter^3/sec #1800
            Flow (cfs)           ! Undefined | feet^3/sec
            Rain [mm]            ! Undefined | millimeter
            RAIN [MM]            ! Undefined | millimeter
            Rain （mm）          ! Undefined | millimeter
            Rain (in)            ! Undefined | inch
            Temperature (°C)     ! Temperature | degree Celsius
            Nitrate [µg/L]       ! Undefined | mu-g/liter
            Water Level [kg]     ! Undefined | kilogram
            Water Level          ! Undefined | undefined
            Level (A)            ! Undefined | undefined
            Level (min)          ! Undefined | undefined
            Flow (in)            ! Undefined | undefined
            Level (north pier)   ! Undefined | undefined
            """)
    void aUnitInANameIsTakenAndTheNameStays(String name, String quantity) {
        assertThat(lines("Time," + name + "~2022-06-01,1").get(0)).isEqualTo("Time," + name + " [" + quantity + "]");
    }

    @Test
    void anOptionGivesTypeAndUnit() {
        Path file = file("Time,H [cm],Rain,Q~2022-06-01,1,2,3");
        TableReader described = reader.quantity("H", "Water Level")
                .quantity("3", "Rainfall | mm | step accumulated")
                .quantity("Q", new EumQuantity(EumItem.DISCHARGE, EumUnit.of(1800)));
        assertThat(lines(described, file).get(0))
                .isEqualTo("Time,H [cm] [Water Level | centimeter],Rain [Rainfall | millimeter | step accumulated],"
                        + "Q [Discharge | meter^3/sec]");
        assertThat(refusal(reader.quantity("Rain", "Rainfall").quantity("Z", "Rainfall | mm"), file))
                .contains("has no unit", "no column \"Z\"");
    }

    @Test
    void textIsLeftOutAndLikelyGapsAreNoted() {
        String table = "Time,Level,Flag,Q,Flag~2022-06-01,1,G,2,~2022-06-02,-999,M,-9999.0,M";
        assertThat(lines(table)).endsWith("2022-06-02 00:00:00,-999.0,-9999.0");
        assertThat(notes()).contains("column 3 \"Flag\", column 5 \"Flag\"", "--missing -999", "--missing -9999.0");
        notes.clear();
        assertThat(lines(reader.missing("-999", "-9999"), file(table))).endsWith("2022-06-02 00:00:00,,");
        assertThat(notes()).doesNotContain("--missing");
    }

    @Test
    void textDoesNotHideATableWhoseTimesAreNoDates() {
        assertThat(lines("T [h],a,Flag~0,1,G~2,3,E")).endsWith("2,3.0");
        assertThat(refusal("Date,a,Flag~45364,1,G")).contains("\"45364\" is not a date", "excel");
    }

    @Test
    void measurementsAreNeverLeftOutAsText() {
        assertThat(refusal("Time,a,b~2022-06-01,1,<0.1~2022-06-02,2,<0.2")).contains("line 2, column 3");
        assertThat(refusal("Time,a,b [Water Level | m]~2022-06-01,1,dry")).contains("line 2, column 3");
    }

    @Test
    void aShortRowBetweenBlanksIsRefused() {
        assertThat(refusal("Date a b~2022-06-01 1 2~2022-06-02   2")).contains("line 3", "has 2 cells");
    }

    @Test
    void allProblemsComeInOneMessage() {
        assertThat(refusal("T,a,b [Water Levle | m],c~2022-06-31,1,2,3~2022-07-01,dry,2,3~2022-07-02,1,2,3,4~"
                        + "2022-07-03,ice,2,x~2022-07-04,1,2,\"3"))
                .contains("has 6 problems", "line 1, column 3", "line 2, column 1", "line 3, column 2: \"dry\"")
                .contains("line 4: the row has 5", "likewise line 5 \"ice\"", "line 5, column 4", "line 6: the quote")
                .endsWith("(in Java: TableReader.missing, TableReader.skipColumn)");
        assertThat(refusal("T;a~03/04/20;1.234")).contains("--date-order", "--first-year", "--decimal");
    }

    @Test
    void aNameThatNoCodePageHoldsStillOpens() {
        try (Dataset table = Dataset.open(file("Time,水位~2022-06-01,1.5"))) {
            assertThat(table.read("水位", 0)).containsExactly(1.5);
        }
    }
}
