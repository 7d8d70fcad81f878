package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class XlsxTest extends TableFixture {
    private static final String HEADER = row(1, text("Time"), text("Level [m]"));
    private static final int DATE = 1;
    private static final int CLOCK = 2;
    private static final int OWN_DATE = 3;
    private static final int OWN_NUMBER = 4;

    private boolean from1904;
    private String prolog = "";

    @Test
    void aDateIsANumberWithAFormat() throws IOException {
        Path book = book(HEADER
                + row(2, cell(DATE, "45352.041666666664"), cell(OWN_NUMBER, "0.41999999999999998"))
                + row(4, cell(OWN_DATE, "45352.08333330"), "<c t='e'><v>#N/A</v></c>")
                + row(5, text("2024-03-01 03:00"), "<c><f>B2*2</f><v>1.234</v></c>"));
        assertThat(lines(reader, book))
                .containsExactly(
                        "Time,Level [m] [Undefined | meter]",
                        "2024-03-01 01:00:00,0.42",
                        "2024-03-01 02:00:00,",
                        "2024-03-01 03:00:00,1.234");
    }

    @Test
    void countsFrom1904WhereTheWorkbookDoes() throws IOException {
        from1904 = true;
        assertThat(lines(reader, book(HEADER + row(2, cell(DATE, "43890.5"), cell(0, "1")))))
                .endsWith("2024-03-01 12:00:00,1.0");
        assertThat(lines(reader.dateFormat("excel"), book(HEADER + row(2, cell(0, "43890.5"), cell(0, "1")))))
                .endsWith("2024-03-01 12:00:00,1.0");
    }

    @Test
    void knowsThatExcelHasALeapDayIn1900() throws IOException {
        assertThat(lines(
                        reader,
                        book(HEADER + row(2, cell(DATE, "59"), cell(0, "1")) + row(3, cell(DATE, "61"), cell(0, "2")))))
                .endsWith("1900-02-28 00:00:00,1.0", "1900-03-01 00:00:00,2.0");
        assertThat(refusal(reader, book(HEADER + row(2, cell(DATE, "60"), cell(0, "1")))))
                .contains("row 2", "1900-02-29");
    }

    @Test
    void joinsADateAndAClock() throws IOException {
        Path book = book(row(1, text("Date"), text("At"), text("a"))
                + row(2, cell(DATE, "45352"), cell(CLOCK, "0.75"), cell(0, "1")));
        assertThat(lines(reader, book)).endsWith("2024-03-01 18:00:00,1.0");
    }

    @Test
    void takesTheFirstSheetWithATableOrTheOneNamed() throws IOException {
        Path book = book(
                row(1, text("Read me")),
                HEADER + row(2, cell(DATE, "45352"), cell(0, "1")),
                HEADER + row(2, cell(DATE, "45352"), cell(0, "2")));
        assertThat(lines(reader, book)).endsWith("2024-03-01 00:00:00,1.0");
        assertThat(notes()).contains("only the sheet \"S2\"", "--sheet");
        assertThat(lines(reader.sheet("S3"), book)).endsWith("2024-03-01 00:00:00,2.0");
    }

    @Test
    void aFormulaWithoutItsResultIsNoGap() throws IOException {
        Path book = book(HEADER
                + row(2, cell(DATE, "45352"), cell(0, "1"))
                + row(3, cell(DATE, "45353"), "<c><f>B2*2</f><v/></c>"));
        assertThat(refusal(reader, book)).contains("sheet \"S1\", row 3, column 2", "=B2*2");
    }

    @Test
    void followsNoReferenceToAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
        prolog = "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>";
        assertThat(refusal(reader, book(row(1, text("Time"), text("&x;")) + row(2, cell(DATE, "45352"), cell(0, "1")))))
                .contains("DOCTYPE")
                .doesNotContain("Elsewhere");
    }

    @Test
    void refusesWhatWouldFillTheHeap() throws IOException {
        assertThat(refusal(reader, book(HEADER + " ".repeat(20 << 20)))).contains("200 times its size");
        assertThat(refusal(reader, book(row(1, "<c r='ZZZZZZ1'><v>1</v></c>")))).contains("address");
        assertThat(refusal(reader, book(row(1, cell(0, "7".repeat(300_000)))))).contains("longer than");
    }

    @Test
    void refusesAPartThatInflatesPastItsStatedSize() throws IOException {
        Path book = book(HEADER + row(2, cell(DATE, "45352"), cell(0, "1")));
        byte[] bytes = Files.readAllBytes(book);
        int sizeInDirectory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        bytes[sizeInDirectory]--;
        assertThat(refusal(reader, Files.write(book, bytes))).contains("stated size");
        assertThat(refusal(reader, Files.write(book, Arrays.copyOf(bytes, bytes.length / 2))))
                .contains("cannot be read");
    }

    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String cell(int style, String number) {
        return "<c s='" + style + "'><v>" + number + "</v></c>";
    }

    private Path book(String... sheets) throws IOException {
        return Workbooks.write(folder.resolve("in.xlsx"), from1904, prolog, sheets);
    }
}
