package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Comments above deleted nodes gather in one place, and must not be copied anew for each. */
class DeleteManyTest {
    private static final int NODES = 10_000;

    private static String target(String line) {
        return IntStream.range(0, NODES)
                .mapToObj(i -> "  // comment " + i + "\n" + line)
                .collect(Collectors.joining("", "[T]\n", "EndSect\n"));
    }

    private static void assertLinear(Consumer<PFSSection> deleteOne) {
        PFSFile file = PFSFile.parse(target("  k = 1\n"));
        PFSSection section = file.getTarget("T", 1);
        assertLinearWhenRepeated(() -> deleteOne.accept(section));
        assertThat(file).hasToString(target(""));
    }

    /** The bytes that were allocated measure the copying, and unlike a clock they do not depend on the machine. */
    private static void assertLinearWhenRepeated(Runnable deleteOne) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < NODES; i++) {
            deleteOne.run();
        }
        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / NODES).isLessThan(5_000);
    }

    @Test
    void parametersFromTheLast() {
        PFSFile file = PFSFile.parse("[T]\n  k = 0" + ", // comment\n1".repeat(NODES) + "\nEndSect\n");
        PFSKeyword keyword = file.get(0).getKeyword(1);
        assertLinearWhenRepeated(() -> keyword.deleteParameter(keyword.getCount()));
        assertThat(file).hasToString("[T]\n  k = 0" + " // comment\n".repeat(NODES) + "\nEndSect\n");
    }

    @Test
    void fromTheFirst() {
        assertLinear(section -> section.deleteKeyword("k", 1));
    }

    @Test
    void fromTheLast() {
        assertLinear(section -> section.deleteKeyword(section.getKeywordsCount()));
    }

    @Test
    void inAnyOrder() {
        Random random = new Random(1);
        assertLinear(section -> section.deleteKeyword(1 + random.nextInt(section.getKeywordsCount())));
    }

    @Test
    void betweenInserts() {
        assertLinear(section -> {
            section.deleteKeyword(1);
            section.insertNewKeyword("added", 1);
            section.deleteKeyword(1);
        });
    }

    @Test
    void theListOfSiblingsActsAsAnyOther() {
        Random random = new Random(2);
        List<Integer> expected = new ArrayList<>();
        List<Integer> actual = new GapList<>();
        for (int i = 0; i < 2000; i++) {
            int index = random.nextInt(expected.size() + 1);
            if (index < expected.size() && random.nextInt(5) < 2) {
                assertThat(actual.remove(index)).isEqualTo(expected.remove(index));
            } else {
                actual.add(index, i);
                expected.add(index, i);
            }
        }
        assertThat(actual).isEqualTo(expected);
    }
}
