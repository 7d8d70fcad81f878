package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PfsBuilderTest {
    private final PFSBuilder builder = new PFSBuilder();

    @Test
    void writesMikesLayout(@TempDir Path folder) {
        LocalDateTime time = LocalDateTime.of(2024, 2, 29, 13, 5, 59);
        builder.addTarget("Run");
        builder.addKeywordValues("a", 2, true, null, 3.5, "it's // text", 5_000_000_000L, time);
        builder.addSection("Sub");
        builder.addKeyword("b");
        builder.addDate(time);
        builder.addTime(time);
        builder.addInt(new int[] {7});
        builder.addDouble(List.of(8.0));
        builder.addKeyword("c");
        builder.addClob();
        builder.addClobInt(1);
        builder.addClobString("'\"");
        builder.addClobFilename("f");
        builder.addFileName(".\\out.dfs0");
        builder.endSection();
        builder.endSection();
        builder.write(folder.resolve("a.pfs"));
        assertThat(new PFSFile(folder.resolve("a.pfs"))).hasToString("""
                [Run]
                   a = 2, true, , 3.5, 'it''s // text', 5000000000, 2024, 2, 29, 13, 5, 59
                   [Sub]
                      b = 2024, 2, 29, 13, 5, 59, 7, 8.0
                      c = '<CLOB:1,"''""\",|f|>', |.\\out.dfs0|
                   EndSect  // Sub

                EndSect  // Run
                """.replace("\n", "\r\n"));
    }

    @Test
    void numbersOfAnyBitsReadBackExactly() {
        Random random = new Random(4);
        double[] doubles = random.longs(3000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        float roundsTwice = 7.038531e-26f;
        builder.addTarget("T");
        builder.addKeyword("d");
        builder.addDouble(doubles);
        builder.addKeyword("f");
        builder.addClob();
        builder.addClobFloat(roundsTwice);
        builder.endSection();
        PFSSection target = PFSFile.parse(builder.toString()).get(0);
        assertThat(target.getKeyword("d").getParameters().stream()
                        .mapToDouble(PFSParameter::toDouble)
                        .toArray())
                .isEqualTo(doubles);
        assertThat((float) target.getKeyword("f").get(0).toClobFromStart().getDouble())
                .isEqualTo(roundsTwice);
    }

    @Test
    void refusesCallsOutOfOrder(@TempDir Path folder) {
        assertThatThrownBy(() -> builder.addSection("S")).hasMessageContaining("call addTarget first");
        assertThatThrownBy(() -> builder.addKeyword("k")).hasMessageContaining("call addTarget first");
        assertThatThrownBy(builder::endSection).isInstanceOf(PFSException.class);
        builder.addTarget("T");
        assertThatThrownBy(() -> builder.addTarget("U")).hasMessageContaining("end this section");
        assertThatThrownBy(() -> builder.addInt(1)).hasMessageContaining("call addKeyword first");
        builder.addKeyword("k");
        builder.addClob();
        builder.addUndefinedPar();
        assertThatThrownBy(() -> builder.addClobInt(1)).hasMessageContaining("call addClob first");
        assertThatThrownBy(() -> builder.write(folder.resolve("a"))).hasMessageContaining("T: this section has not");
        assertThat(folder).isEmptyDirectory();
        for (int depth = 1; depth < 1000; depth++) {
            builder.addSection("S");
        }
        assertThatThrownBy(() -> builder.addSection("S")).hasMessageContaining("more than 1000 deep");
    }

    @Test
    void aRefusedCallAddsNothing() {
        builder.addTarget("T");
        builder.addKeyword("k");
        String before = builder.toString();
        assertThatThrownBy(() -> builder.addKeyword("a b")).hasMessageContaining("not a PFS name");
        assertThatThrownBy(() -> builder.addSection("a]")).hasMessageContaining("not a PFS name");
        assertThatThrownBy(() -> builder.addFileName("a|b")).hasMessageStartingWith("T/k: ");
        assertThatThrownBy(() -> builder.addDouble(new double[] {1, 1 / 0.0})).hasMessageContaining("Infinity");
        assertThatThrownBy(() -> builder.addKeywordValues("v", 1, List.of())).hasMessageStartingWith("T/v: ");
        assertThat(builder).hasToString(before);
    }
}
