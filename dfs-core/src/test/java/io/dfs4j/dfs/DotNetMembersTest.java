package io.dfs4j.dfs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.diff.DfsDiff;
import io.dfs4j.dfs.diff.DfsDiffData;
import io.dfs4j.dfs.diff.DfsDiffTextReporter;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the comparison with the .NET SDK has settled, in short, for a build that has no .NET. */
class DotNetMembersTest {
    private static final DfsFactory FACTORY = new DfsFactory();

    @TempDir
    Path folder;

    private Path line(String name, float[]... steps) {
        Path path = folder.resolve(name);
        try (IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 1, 3), path)) {
            for (float[] values : steps) {
                file.writeItemTimeStepNext(0, values);
            }
        }
        return path;
    }

    @Test
    void aFileThatDhiWroteToAStreamHasALongerSignature() throws IOException {
        Path path = line("stream.dfs1", new float[] {1, 2, 3});
        Files.writeString(
                path, Files.readString(path, ISO_8859_1).replace("FOpenFileCreate", "FOpenStreamCreate"), ISO_8859_1);
        String stamp = Files.readString(path, ISO_8859_1).substring(0, 104);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
            file.getFileInfo().setFileTitle("A title of another length");
            file.writeItemTimeStepNext(0, new float[] {4, 5, 6});
        }
        assertThat(Files.readString(path, ISO_8859_1)).startsWith(stamp);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readTimeSeries(1, 2)[0]).containsExactly(3, 6);
        }
    }

    @Test
    void theGenericFileSaysWhereItsCursorIs() {
        try (DfsFile file = (DfsFile) DfsFileFactory.dfsGenericOpen(line("a.dfs1", new float[3], new float[3]))) {
            file.readItemTimeStepNext();
            assertThat(file.getNextItemNumber()).isEqualTo(1);
            assertThat(file.getNextTimeStepIndex()).isEqualTo(1);
        }
    }

    @Test
    void anAxisTakesThePositionOfItsOwnKindOrRefuses() {
        IDfsAxisEqD1 axis = FACTORY.createAxisEqD1(EumUnit.METER, 2, 0, 1);
        IDfsAxisEqD1 longer = FACTORY.createAxisEqD1(EumUnit.FEET, 5, 3, 4);
        assertThat(axis.tryUpdate(longer)).isFalse();
        axis.updateFrom(longer);
        assertThat(axis.axisEquals(FACTORY.createAxisEqD1(EumUnit.FEET, 2, 3, 4)))
                .isTrue();
        assertThatThrownBy(() -> axis.updateFrom(FACTORY.createAxisEqD0())).hasMessageContaining("EQ_D0");
    }

    @Test
    void aDiffCountsValuesGapsAndNaN() {
        float[] same = {1, 2, 4};
        try (IDfsFile old = DfsFileFactory.dfsGenericOpen(line("old.dfs1", same, same, same));
                IDfsFile changed = DfsFileFactory.dfsGenericOpen(
                        line("new.dfs1", same, new float[] {1.25f, 5, 4}, new float[] {Samples.GAP, Float.NaN, 4}))) {
            DfsDiff diff = new DfsDiff();
            diff.setFileRef(old);
            diff.setFileNew(changed);
            diff.setTolerance(0.5);
            diff.checkAll();
            DfsDiffData item = diff.getDynamicItemDiffs().get(0);
            assertThat(item.getMaxRelDiff()).isEqualTo(0.75);
            assertThat(item.getFirstDiffTimeStep()).isEqualTo(1);
            assertThat(diff.getMessages()).isEmpty();
            assertThat(new DfsDiffTextReporter(diff).getReport())
                    .endsWith("2 differing, 1 in one file only, largest difference 3.000000 at step 1\nFAILED\n");
        }
    }
}
