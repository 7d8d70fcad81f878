package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileListingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeRuns() throws IOException {
        Files.createDirectory(folder.resolve("old"));
        for (String name : List.of("a.dfs0", "b.DFS0", "c.dat", "old/d.dfs0")) {
            Sample.of(1, "level").write(folder.resolve(name), 1);
        }
        for (String name : List.of("run.log", "_SUCCESS", "._a.dfs0")) {
            Files.writeString(folder.resolve(name), "no DFS file");
        }
    }

    private static Stream<String> names(Dataset<Row> table) {
        return Spark.<String>column(table, "file").stream().map(file -> file.substring(file.lastIndexOf('/') + 1));
    }

    @Test
    void aFolderGivesItsDfsFiles() {
        assertThat(names(Spark.load(folder))).containsExactly("a.dfs0", "b.DFS0", "c.dat");
        assertThat(names(Spark.reader()
                        .option("recursiveFileLookup", true)
                        .option("pathGlobFilter", "*.dfs0")
                        .load(folder.toString())))
                .containsExactly("a.dfs0", "d.dfs0");
    }

    @Test
    void globsAndSeveralPathsGiveEachFileOnce() {
        assertThat(names(Spark.reader().load(folder + "/*.dfs0", folder + "/{a.dfs0,old}")))
                .containsExactly("a.dfs0", "d.dfs0");
    }

    @Test
    void aPathThatGivesNothingIsAnError() {
        assertThatThrownBy(() -> Spark.reader().load(folder + "/a.dfs0", folder + "/*.dfsu"))
                .hasMessageContaining("*.dfsu: found no DFS file");
        assertThatThrownBy(() -> Spark.load(folder.resolve("e.dfs0"))).hasMessageContaining("e.dfs0: found no");
        assertThatThrownBy(() -> Spark.reader().load()).hasMessageContaining("needs a file");
    }

    @Test
    void sqlCanNameTheSource() {
        Spark.SESSION.sql("create or replace temporary view runs using dfs options (path '" + folder.toUri() + "old')");
        assertThat(names(Spark.SESSION.table("runs"))).containsExactly("d.dfs0");
    }

    @Test
    void writingIsRefused() {
        Dataset<Row> table = Spark.load(folder);
        assertThatThrownBy(() -> table.write().format("dfs").mode("overwrite").save(folder.toString()))
                .hasMessageContaining("does not allow create table as select");
        assertThat(table.count()).isEqualTo(3);
    }
}
