package io.dfs4j.dfs.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkDamageTest {
    private static final Path SEWER = Corpus.testdata("sewer.res1d");

    @TempDir
    Path folder;

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("Version", new float[] {4}, "(\"Version\"): version 4.00 is unknown"),
                arguments("NoDynamicItems", new int[] {5}, "describes 5 dynamic items, but the file has 6"),
                arguments("DynamicItemGroupTypes", new int[] {1, 2, 2, 4, 3, 0}, "item 4 is in the unknown group 4"),
                arguments("DynamicItemGroupTypes", new int[] {3, 2, 2, 2, 3, 0}, "5 values, but 1 places"),
                arguments("DynamicItemIndexList", new int[] {4}, "(\"DynamicItemIndexList\"): item 4"),
                arguments("DynamicItemReachNoVals", new int[] {2, 2, 4}, "counts for 3 reaches, but there are 4"),
                arguments("DynamicItemReachChainages", new float[] {0, 900, 0, 50, 0, 50, 0, 50}, "chainage 900"),
                arguments("NoNodes", new int[] {Integer.MAX_VALUE}, "(\"NodeTypes\"): it holds 5 values"),
                arguments("NodeTypes", new int[] {2, 2, 7, 3, 5}, "unknown node type 7"),
                arguments("NodeIDs", "\"1\";\"2\"", "2 strings, where 5 are due"),
                arguments("NodeIDs", "\"1\";\"2;\"3\";;", "a quote or a separator is out of place"),
                arguments("NodeXs", new int[5], "values of type"),
                arguments("UpstreamNodeIndices", new int[] {0, 1, 5, 0}, "value 2 is 5, but must be from 0 to 4"),
                arguments("NumberOfGridPoints", new int[] {3, -1, 3, 3}, "must be at least 0"),
                arguments("csTypes", new int[] {4196, 77}, "unknown section type 77"),
                arguments("gpZs", new float[0], "\"gpZs\" is due here"),
                arguments("CatchmentNoOfShapePoints", new int[] {5}, "8 values, where 10 are due"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsStaticItemAndTheValuesStayReadable(String name, Object values, String cause) {
        Path path = NetworkEdits.with(SEWER, folder.resolve("bad.res1d"), name, values);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(FileKind.of(file) == FileKind.NETWORK).isTrue();
            assertThatThrownBy(() -> Network.read(file))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("bad.res1d", "static item ", cause);
            assertThat(file.readTimeSeries(6, 0)[0]).containsExactly(0, 100, 200, 300);
        }
    }

    @Test
    void randomEditsGiveANetworkOrOurOwnException() {
        Random random = new Random(16);
        int networks = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] edits = new byte[1 + NetworkFuzzTarget.EDIT_BYTES * (1 + i % 2)];
            random.nextBytes(edits);
            networks += NetworkFuzzTarget.isNetwork(edits) ? 1 : 0;
        }
        assertThat(networks).isBetween(300, 2700);
    }

    @Test
    void faultsOfARes11File() {
        Path cali = Corpus.file("mikeio1d/network_cali.res11");
        Path layout = NetworkEdits.with(cali, folder.resolve("a"), "Number of static items per branch", new int[] {30});
        assertThatThrownBy(() -> NetworkEdits.read(layout)).hasMessageContaining("30 items for each branch is unknown");
        Path ends = NetworkEdits.with(cali, folder.resolve("b"), "Branch Connections", new int[] {1, 0, 9, 1});
        assertThatThrownBy(() -> NetworkEdits.read(ends)).hasMessageContainingAll("Branch Connections", "branch 9");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() throws IOException {
        Path sections = Files.writeString(folder.resolve("river.xns11"), "DHI_XFS_" + " ".repeat(200));
        assertThatThrownBy(() -> DfsFileFactory.dfsGenericOpen(sections))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("river.xns11", "cross-section file");
        assertThatThrownBy(() -> NetworkEdits.read(Corpus.testdata("bay.dfs2")))
                .isInstanceOf(DfsException.class)
                .hasMessageContaining("bay.dfs2 holds no network");
    }
}
