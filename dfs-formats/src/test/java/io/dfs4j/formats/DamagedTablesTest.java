package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamagedTablesTest {
    private static final List<String> TABLES = List.of(
            "Date,Hour,Min,H [m],Flag\n2024-03-01,22,30,0.42,G\n2024-03-01,23,0,-999,\"a,\nb\"\n",
            "#YY MM DD hh mm W\n#yr mo dy hr mn m/s\n2024 03 01 00 00 5.1\n2024 03 01 01 00 MM\n",
            "Rainfall[mm]:Accumulated\nTime\tRain\nUnit\t100004\t1002\t2\n2024-03-01 00:00:00\t-1E-30\n",
            "TOA5,a\nTIMESTAMP,R\nTS,mm\n,Tot\n2024-03-01T23:30+01:00,0.2\n2024-03-01T23:45Z,1\n",
            "T [s];a [Water Level | m | short];b [#1 | #2 | byte]\n0;1;2\n0,5;1.000;\n",
            "Site,Year,DOY,Time,a\nA,2024,60,2200,1\nB,2024,60,22.5,2\n",
            "Date Time a\n3/1/24 10:00 PM 1\n31 Jan 2020 11:00 AM 2\n",
            "<row r='1'><c t='str'><v>T</v></c><c t='str'><v>a</v></c></row>"
                    + "<row r='2'><c s='1'><v>45352.5</v></c><c r='B2' s='2'><f>A1</f><v>0.5</v></c></row>");
    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "|",
            "[",
            "]",
            "(",
            "-",
            ".",
            ":",
            "0",
            "9",
            "99999999999",
            "e308",
            "e-9999999999",
            "NaN",
            "inf",
            "\0",
            "\u0663",
            "\u00A0",
            "\\",
            "$1",
            "24",
            "h");

    @Test
    void damageGivesATableOrOurOwnException() {
        Random random = new Random(1);
        for (int run = 0; run < Integer.getInteger("runs", 600); run++) {
            StringBuilder text = new StringBuilder(TABLES.get(run % TABLES.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            assertThatCode(() -> TableFuzzTarget.fuzzerTestOneInput(bytes))
                    .as("%s", text)
                    .doesNotThrowAnyException();
        }
    }
}
