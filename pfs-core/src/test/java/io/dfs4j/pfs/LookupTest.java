package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LookupTest {
    private final PFSFile file = PFSFile.parse("""
            [a] k = 1 [b] id = 1 EndSect K = 2 [c] [deep] EndSect EndSect [B] id = 2 EndSect EndSect
            [SYSTEM] [e] EndSect EndSect
            [a] EndSect""");
    private final PFSSection a = file.getTarget(1);

    @Test
    void numbersCountFromOneAndIndicesFromZero() {
        assertThat(file.getCount()).isEqualTo(file.getTargetsCount()).isEqualTo(3);
        assertThat(file.get(2)).isSameAs(file.getTarget(3, true)).isSameAs(file.get("a", 1));
        assertThat(file.getTarget("a", 2)).hasToString("a:2");
        assertThat(a.get("b", 1))
                .isSameAs(a.getSection("b", 2))
                .isSameAs(a.get(2))
                .hasToString("a/B:2");
        assertThat(a.getKeyword("k", 2)).isSameAs(a.getKeyword(2));
        assertThat(a.getChildren()).extracting(PFSNode::getName).containsExactly("k", "b", "K", "c", "B");
    }

    @Test
    void letterCaseDoesNotCount() {
        assertThat(a.getSectionsCount("B")).isEqualTo(2);
        assertThat(a.getKeywordsCount("k")).isEqualTo(2);
        assertThat(a.get("b").getKeyword("ID").get(0).toInt()).isEqualTo(1);
    }

    @Test
    void whatIsMissingIsNullUnlessDemanded() {
        assertThat(new Object[] {file.get(3), file.getTarget(0), a.get("x"), a.getKeyword("k", 3, false)})
                .containsOnlyNulls();
        assertThatThrownBy(() -> file.getTarget("x", 1, true)).hasMessage("PFS text: there is no target x");
        assertThatThrownBy(() -> a.getSection("b", 3, true)).hasMessageContaining("a: there is no section b number 3");
        assertThatThrownBy(() -> a.getKeyword("x", 1, true)).hasMessageContaining("no keyword x");
        assertThatThrownBy(() -> a.getKeyword(1).getParameter(2)).hasMessageContaining("a/k: there is no parameter 2");
    }

    @Test
    void followsHandles() {
        assertThat(file.getSectionFromHandle("a/b:2/../c")).isSameAs(a.get("c"));
        assertThat(a.getSectionFromHandle("../system/e").getParent()).isSameAs(file.get("SYSTEM"));
        assertThat(a.getSectionFromHandle("/a:2")).isSameAs(file.get(2));
        assertThat(List.of("a/b:3", "a/..", "../a", "a/x/..", ""))
                .map(file::getSectionFromHandle)
                .containsOnlyNulls();
        assertThatThrownBy(() -> file.getSectionFromHandle("a:x")).hasMessageContaining("a number after the colon");
        assertThat(a.getParent()).isNull();
    }

    @Test
    void findSectionLooksOneLevelDown() {
        assertThat(file.findSectionOneLevelDown("e")).hasToString("SYSTEM/e");
        assertThat(file.findSectionOneLevelDown("deep")).isNull();
        assertThat(file.findSectionOneLevelDown("a")).isNull();
    }

    @Test
    void walksAHundredThousandChildrenByNumberAndByName() {
        int count = 100_000;
        StringBuilder text = new StringBuilder("[T]\n");
        for (int i = 1; i <= count / 2; i++) {
            text.append("point = " + i + "\n[S_" + i + "]EndSect\n");
        }
        PFSSection target = PFSFile.parse(text + "EndSect").get(0);
        assertThat(IntStream.rangeClosed(1, count / 2)
                        .parallel()
                        .filter(i -> target.getKeyword("point", i).get(0).toInt() == i
                                && target.getKeyword(i).getInstanceNo() == i
                                && target.getSection(i) == target.get("S_" + i))
                        .count())
                .isEqualTo(count / 2);
    }
}
