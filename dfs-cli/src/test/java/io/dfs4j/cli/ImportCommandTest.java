package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
    private static final String CLEAN = "Date,Højde,Q\n2020-01-02 00:00,1.5,1234.5\n2020-01-31 13:30,,-2\n";

    @TempDir
    Path folder;

    @Test
    void takesAPlainTable() throws IOException {
        assertThat(imported(CLEAN))
                .containsExactly(
                        "\uFEFFTime,Højde [Undefined | undefined],Q [Undefined | undefined]",
                        "2020-01-02 00:00:00,1.5,1234.5",
                        "2020-01-31 13:30:00,,-2.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date;Højde;Q\r\n02.01.2020 00:00;1,5;1.234,5\r\n31.01.2020 13.30;;-2\r\n",
                "sep=;\nDate;Højde;Q\n02-01-2020;1,5;1\u00A0234,5\n31-01-2020 13:30:00,000;NA;\u22122",
                "Date\tHøjde\tQ\r1/2/2020 12:00 AM\t1.5\t1,234.5\r1/31/2020 1:30\u202FPM\t#N/A\t-2\r",
                "Gauge 5, harbour\nExported,2021-01-01\n,,\nDate,Højde,Q,\n,low,high,\n\n2 Jan 2020,1.5,1.2345E3,\n,,,\n31-Jan-2020 13:30,NaN,-2,\n",
                "Date, \"Højde\", Q\n\"January 2, 2020\", 1.50, +1234.5\n# checked\n\"Fri, 31 Jan 2020 13:30\", -, -2.",
                "Date,Time,Højde,Q\n2020/01/01,24:00,\"1,5\",\"1234,5\"\n2020/01/31,13:30,,-2\n",
                ",Højde,Q\n2020-01-02T00:00:00Z,1.5,1234.5\n2020-01-31T14:30:00+01:00,,-2\n",
                ",Højde,Date,,Q\n,1.5,2. januar 2020,,1234.5\n,Højde,Date,,Q\n,,31. januar 2020 13:30,,-2\n",
                "Date (yyyymmdd),Højde,Q\n202001020000,1.5,1234.5\n20200131T133000,,-2\n",
            })
    void anyCommonFormGivesTheSameFile(String text) throws IOException {
        assertThat(imported(text, UTF_8)).isEqualTo(imported(CLEAN, UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyMarkedEncodingGivesTheSameFile(String encoding) throws IOException {
        assertThat(imported("\uFEFF" + CLEAN, Charset.forName(encoding))).isEqualTo(imported(CLEAN, UTF_8));
    }

    @Test
    void unmarkedEncodingsAreFoundOrNamed() throws IOException {
        List<String> clean = imported(CLEAN, UTF_8);
        assertThat(imported(CLEAN, Charset.forName("UTF-16LE"))).isEqualTo(clean);
        assertThat(imported(CLEAN, Charset.forName("windows-1252"))).isEqualTo(clean);
        assertThat(imported(CLEAN, Charset.forName("IBM850"), "--encoding", "IBM850"))
                .isEqualTo(clean);
        assertThat(run(CLEAN, Charset.forName("IBM850")).err()).contains("read as windows-1252", "--encoding");
        run(CLEAN, Charset.forName("IBM850"), "--encoding", "UTF-8").fails("is not UTF-8");
    }

    /** In the table, a tilde is a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            T,a~03/04/2020,1~04/04/2020,2    ! --date-order mdy         ! 2020-03-04 00:00:00,1.0
            T,a~03/04/2020,1~04/04/2020,2    ! --date-order dmy         ! 2020-04-03 00:00:00,1.0
            T,a~5/16/53 18:00,1              ! --first-year 1950        ! 1953-05-16 18:00:00,1.0
            T,a~16-May-03,1                  ! --first-year 1950        ! 2003-05-16 00:00:00,1.0
            T,a~43860.27083,1                ! --date-format excel      ! 2020-01-30 06:30:00,1.0
            T,a~1580365800,1                 ! --date-format unix       ! 2020-01-30 06:30:00,1.0
            T,a~2020-030,1~                  ! --date-format yyyy-DDD   ! 2020-01-30 00:00:00,1.0
            T,a~0.5,1~1,2                    ! --time-unit h            ! 0.5,1.0
            T;a~2020-01-01;1.234             ! --decimal comma          ! 2020-01-01 00:00:00,1234.0
            T,a~2020-01-01,"1,234"           ! --decimal comma          ! 2020-01-01 00:00:00,1.234
            T,a,flag~2020-01-01,1,1A         ! --skip-column flag       ! 2020-01-01 00:00:00,1.0
            ,T,a~0,2020-01-01,1              ! --skip-column 1          ! 2020-01-01 00:00:00,1.0
            T,a~2020-01-01,dry~2020-01-02,1  ! --missing dry            ! 2020-01-01 00:00:00,
            Site,x~T,101~2020-01-01,1        ! --header-line 2          ! 2020-01-01 00:00:00,1.0
            T,水位~2020-01-01,1              ! --charset GBK            ! 2020-01-01 00:00:00,1.0
            """)
    void whatIsAmbiguousNamesTheOptionThatSettlesIt(String table, String option, String firstRow) throws IOException {
        String text = table.replace('~', '\n');
        run(text, UTF_8).fails("in.csv", option.split(" ")[0]);
        assertThat(imported(text, option.split(" ")).get(1)).isEqualTo(firstRow);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            T,a~2020-02-30,1                                 ! line 2, column 1 ! is not a date
            T,a~2020-01-0x,1~2020-01-02,2                    ! line 2, column 1 ! is not a date
            T,a~13/01/2020,1~01/13/2020,1                    ! line 3, column 1 ! is not a date
            T,a~2020-01-01,1~,2                              ! line 3, column 1 ! the time is missing
            T,a~2020-01-01,1~#####,2                         ! line 3, column 1 ! is not a date
            T,a~2020-01-01T00:00Z,1~2020-01-02,2             ! line 3, column 1 ! offset
            T,a~2020-01-01,1~2020-01-02,1,5                  ! line 3           ! has 3 cells
            T;a~2020-01-01;1,5~2020-01-02;1.5                ! line 3, column 2 ! decimal comma, as "1,5" on line 2
            T,a~2020-01-01,1f                                ! line 2, column 2 ! is not a number
            T,a~2020-01-01,1e999                             ! line 2, column 2 ! too large
            T,a~2020-01-01,1~2020-01-02,"2~2020-01-03,3      ! line 3           ! is never closed
            2020-01-01,1~2020-01-02,2                        ! line 1           ! names of the columns
            T,a [Water Levle | m]~2020-01-01,1               ! line 1, column 2 ! no EUM type
            T,a [Water Level | kg]~2020-01-01,1              ! line 1, column 2 ! no unit of Water Level
            T,a [Water Level | m | dobule]~2020-01-01,1      ! line 1, column 2 ! neither a value type
            T,a [Water Level | m | int]~2020-01-01,1.5       ! line 2, column 2 ! whole numbers
            T,a [Water Level | m | short]~2020-01-01,        ! line 2, column 2 ! cannot have a gap
            ~                                                ! in.csv           ! is empty
            """)
    void aFaultIsNamedAndLeavesNoFile(String table, String place, String cause) throws IOException {
        run(table.replace('~', '\n'), UTF_8).fails(place, cause);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(folder.resolve("in.csv"));
        }
    }

    @Test
    void aPlainColumnIsDoubleOnlyIfAFloatWouldLoseDigits() throws IOException {
        assertThat(imported("Time (min),a,b\n0,0.1000000000,6123456.789\n1,-999.0,1e-50\n", "--missing", "-999"))
                .containsExactly(
                        "Time [minute],a [Undefined | undefined],b [Undefined | undefined | double]",
                        "0,0.1,6123456.789",
                        "1,,1.0E-50");
    }

    @Test
    void anExportMayBeRearrangedAndRetyped() throws IOException {
        assertThat(imported("Q [DISCHARGE|METER^3/SEC],Time [h],H [Water Level | m]\n2.5,0.5,1\n"))
                .containsExactly("Time [hour],Q [Discharge | meter^3/sec],H [Water Level | meter]", "0.5,2.5,1.0");
    }

    @Test
    void saysWhatItAssumed() throws IOException {
        String text = "T,a,b\n,m,m\n2020-01-01 01:00+01:00,1\n2020-01-01 01:00+01:00,1,2\n";
        assertThat(run(text, UTF_8).err())
                .contains("line 2: left out", "line 3: the row ends", "--zone +01:00", "line 4: the time");
        assertThat(imported(text, "--zone", "+01:00").get(1)).isEqualTo("2020-01-01 01:00:00,1.0,");
    }

    @Test
    void checkNotesTimesThatRepeatOrGoBack() throws IOException {
        String text = "T,a\n2020-01-03,1\n2020-01-02,2\n2020-01-02,3\n2020-01-01,4\n";
        assertThat(run(text, UTF_8).err()).contains("--sort").doesNotContain("in Java");
        assertThat(Run.notes(() -> dfs("check", folder.resolve("out.dfs0")).succeeds()))
                .contains("the time goes back at step 1, and at 1 more", "the time repeats at step 2");
        run(text, UTF_8, "--sort").succeeds();
        assertThat(Run.notes(() -> dfs("check", folder.resolve("out.dfs0")).succeeds()))
                .doesNotContain("goes back");
    }

    @Test
    void takesAQuantityAndRefusesAnOptionThatDoesNotApply() throws IOException {
        assertThat(imported(CLEAN, "--quantity", "Q=Discharge | m3/s").get(0)).endsWith("Q [Discharge | meter^3/sec]");
        Run run = run(CLEAN, UTF_8, "--sheet", "1");
        run.fails("is no workbook", "--sheet");
        assertThat(run.err()).doesNotContain("in Java");
    }

    @Test
    void takesTheSelectionOfEveryCommand() throws IOException {
        assertThat(imported(CLEAN, "--item", "Q", "--from", "2020-01-03"))
                .containsExactly("Time,Q [Undefined | undefined]", "2020-01-31 13:30:00,-2.0");
        dfs("import", folder.resolve("in.csv"), folder.resolve("out.dfs2")).fails("dfs0");
    }

    private Run run(String text, Charset encoding, String... options) throws IOException {
        Path csv = Files.write(folder.resolve("in.csv"), text.getBytes(encoding));
        return dfs(Stream.concat(Stream.of("import", csv, folder.resolve("out.dfs0"), "--force"), Stream.of(options))
                .toArray());
    }

    private List<String> imported(String text, String... options) throws IOException {
        return imported(text, UTF_8, options);
    }

    private List<String> imported(String text, Charset encoding, String... options) throws IOException {
        run(text, encoding, options).succeeds();
        dfs("export", folder.resolve("out.dfs0"), folder.resolve("out.csv"), "--force")
                .succeeds();
        return Files.readAllLines(folder.resolve("out.csv"));
    }
}
