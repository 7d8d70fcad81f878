package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionsTest {
    @Test
    void fractionsUseTheLengthOfTheirOwnYearAndMonth() {
        assertThat(DfsExtensions.totalYear(LocalDateTime.of(2001, 7, 2, 12, 0))).isEqualTo(2001.5);
        assertThat(DfsExtensions.totalYear(LocalDateTime.of(2004, 7, 2, 0, 0))).isEqualTo(2004.5);
        assertThat(DfsExtensions.monthFraction(LocalDateTime.of(2004, 2, 15, 12, 0)))
                .isEqualTo(0.5);
        assertThat(DfsExtensions.toSecondsFactor(EumUnit.HOUR)).isEqualTo(3600);
        assertThatThrownBy(() -> DfsExtensions.toSecondsFactor(EumUnit.METER))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void xRunsFastest() {
        assertThat(DfsExtensions.reShape(new short[] {1, 2, 3, 4, 5, -6}, 3, 2))
                .isEqualTo(new short[][] {{1, 4}, {2, 5}, {3, -6}});
        assertThat(DfsExtensions.reShape(new double[] {0, 1, 2, 3, 4, 5, 6, 7}, 2, 2, 2))
                .isEqualTo(new double[][][] {{{0, 4}, {2, 6}}, {{1, 5}, {3, 7}}});
        assertThatThrownBy(() -> DfsExtensions.reShape(new int[5], 3, 2)).hasMessageContaining("needs 6");
    }

    @Test
    void keysPickAndSpreadAnyType() {
        int[] x = {1, 0};
        int[] y = {0, 0};
        int[] z = {1, 0};
        assertThat(DfsExtensions.dfsEncode(new byte[] {1, 2, 3, -4}, 2, 1, 2, x, y, z))
                .containsExactly(-4, 1);
        assertThat(DfsExtensions.dfsDecode((Object) new int[] {4, 1}, 2, 1, 2, x, y, z, -1))
                .isEqualTo(new int[] {1, -1, -1, 4});
        assertThatThrownBy(() -> DfsExtensions.dfsEncode(new int[4], 1, 2, 2, x, y, z))
                .hasMessageContaining("Key 0");
        assertThatThrownBy(() -> DfsExtensions.dfsDecode(new int[3], 2, 1, 2, x, y, z, 0))
                .hasMessageContaining("2 keys");
    }

    @Test
    void floatsWidenAndDoublesRound() {
        assertThat(DfsExtensions.toDoubleArray(new float[] {0.1f})).containsExactly((double) 0.1f);
        assertThat(DfsExtensions.toFloatArray(new double[] {0.1})).containsExactly(0.1f);
        assertThatThrownBy(() -> DfsExtensions.toFloatArray(new double[2], new float[1]))
                .hasMessageContaining("room for 2");
    }

    @Test
    void anyTextSurvivesAsAByteItem(@TempDir Path folder) {
        String text = "Øresund 长江 🌊";
        DfsBuilder builder = Samples.builder(Samples.minutes(), 0, 1);
        builder.addDynamicItem(Samples.item("Log", DfsSimpleType.BYTE, Samples.FACTORY.createAxisDummy(40)));
        builder.createFile(folder.resolve("a"));
        builder.addStaticItem("Note", DfsStrings.toBytes(text));
        builder.addStaticItem("Empty", DfsStrings.toBytes(""));
        try (IDfsFile file = builder.getFile()) {
            file.writeItemTimeStepNext(0, DfsStrings.toBytes(text, 40));
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(folder.resolve("a"))) {
            assertThat(DfsStrings.fromBytes((byte[]) file.readStaticItem(1).getData()))
                    .isEqualTo(text);
            assertThat(DfsStrings.fromBytes((byte[]) file.readStaticItem(2).getData()))
                    .isEmpty();
            assertThat(DfsStrings.fromBytes(file.<byte[]>readItemTimeStep(1, 0).getData()))
                    .isEqualTo(text);
        }
    }

    @Test
    void textIsNeverCutOrReplaced() {
        Charset western = Charset.forName("windows-1252");
        assertThat(DfsStrings.fromBytes(DfsStrings.toBytes("æø", western), western))
                .isEqualTo("æø");
        assertThatThrownBy(() -> DfsStrings.toBytes("长", western)).hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> DfsStrings.toBytes("æø", 3)).hasMessageContaining("4 bytes");
        assertThatThrownBy(() -> DfsStrings.fromBytes(DfsStrings.toBytes("aæø", western)))
                .hasMessageContaining("Byte 1");
    }

    @Test
    void onlyPublishedTagsHaveAMeaning() {
        assertThat(DataTypeTags.describe(10002).orElseThrow()).contains("MIKE SHE");
        assertThat(DataTypeTags.describe(5)).isEmpty();
    }
}
