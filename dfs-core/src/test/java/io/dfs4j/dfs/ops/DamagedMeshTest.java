package io.dfs4j.dfs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What goes by stored records needs no sound mesh. */
class DamagedMeshTest extends OperationsTestBase {
    /** A layered mesh with one of its steps, and a node number that does not exist. */
    private Path damaged(String name, int step, int node) {
        try (Dataset source = Dataset.open(Corpus.testdata("volume.dfsu"))) {
            source.steps(step).write(file(name));
        }
        try (IDfsFile edited = DfsFileFactory.dfsGenericOpenEdit(file(name))) {
            IDfsStaticItem connectivity = edited.readStaticItem(9);
            int[] numbers = (int[]) connectivity.getData();
            numbers[0] = node;
            edited.writeStaticItemData(connectivity, numbers);
        }
        assertThatThrownBy(() -> Dataset.open(file(name))).hasMessageContaining("geometry is damaged");
        return file(name);
    }

    @Test
    void anItemIsCopiedWithTheHeights() {
        Path in = damaged("a.dfsu", 0, -1);
        operations.copy(in, file("out"), Selection.all().items(2));
        try (IDfsFile source = DfsFileFactory.dfsGenericOpen(in);
                IDfsFile copy = DfsFileFactory.dfsGenericOpen(file("out"))) {
            assertThat(copy.getItemInfo()).hasSize(2);
            for (int item = 1; item <= 2; item++) {
                assertThat(copy.<float[]>readItemTimeStep(item, 0).getData())
                        .isEqualTo(source.<float[]>readItemTimeStep(item, 0).getData());
            }
        }
    }

    @Test
    void filesWithTheSameDamageAreJoinedAndCompared() {
        Path a = damaged("a.dfsu", 0, -1);
        operations.concat(List.of(a, damaged("b.dfsu", 1, -1)), file("out"), Overlap.REFUSE);
        assertThat(Sample.dates(file("out"))).hasSize(2);
        assertThat(operations.compare(a, a, 0).isEqual()).isTrue();
    }

    @Test
    void anotherMeshIsStillRefused() {
        List<Path> inputs = List.of(damaged("a.dfsu", 0, -1), damaged("b.dfsu", 1, -2));
        assertThatThrownBy(() -> operations.concat(inputs, file("out"), Overlap.REFUSE))
                .hasMessageContaining("static item 9 (Connectivity)");
    }
}
