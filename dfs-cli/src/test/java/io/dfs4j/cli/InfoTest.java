package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static io.dfs4j.testing.Corpus.testdata;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Location;
import io.dfs4j.dfs.ops.Selection;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoTest {
    @TempDir
    Path folder;

    private static JsonObject json(Path file) {
        return JsonParser.parseString(dfs("info", "--json", file).succeeds()).getAsJsonObject();
    }

    @Test
    void tellsTypeTimeGeometryAndItems() {
        assertThat(dfs("info", testdata("gauges.dfs0")).succeeds())
                .contains("dfs0", "145 steps", "Harbour", "Water Level");
        assertThat(dfs("info", testdata("bay.dfsu")).succeeds()).contains("values on elements", "nodes, 2D", "UTM");
        assertThat(dfs("info", testdata("compressed.dfs3")).succeeds()).contains("dfs3", "compressed to");
    }

    @Test
    void callsOnlyAGridWithTag1AMike21Result() throws IOException {
        for (String name : List.of("gauges.dfs0", "bay.dfs2")) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(Files.copy(testdata(name), folder.resolve(name)))) {
                file.getFileInfo().setDataType(1);
            }
        }
        assertThat(dfs("info", folder.resolve("bay.dfs2")).succeeds()).contains("data type 1: MIKE 21");
        assertThat(dfs("info", folder.resolve("gauges.dfs0")).succeeds())
                .contains("data type 1")
                .doesNotContain("MIKE 21");
    }

    @Test
    void goesByContentNotByExtension() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("a.dfs0"),
                "100079 1000 3 UTM-33\r\n1 0 0 -1 1\r\n2 5 0 -2 1\r\n3 0 5 -3 1\r\n1 3 21\r\n1 1 2 3\r\n");
        Path pfs =
                Files.writeString(folder.resolve("b.mesh"), "// a\n[Run]\n a = 1\nEndSect\n", StandardCharsets.UTF_16);
        assertThat(dfs("info", mesh, pfs).succeeds())
                .contains("1 element, 3 nodes", "z -3 to -1", "1 section and 1 keyword");
        dfs("info", Files.writeString(folder.resolve("c.dfs2"), "time,level\n")).fails("c.dfs2", "DFS");
        dfs("info", folder).fails("is a folder");
    }

    @Test
    void aBadFileDoesNotHideTheOthers() {
        Run run = dfs("info", "--json", folder.resolve("none"), testdata("rain.dfs0"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1);
        assertThat(JsonParser.parseString(run.out()).getAsJsonArray()).hasSize(1);
    }

    @Test
    void staysShortWithThousandsOfItems() {
        Path wide = folder.resolve("wide.dfs0");
        List<Location> places =
                IntStream.range(0, 6500).mapToObj(i -> new Location("p" + i, 0)).toList();
        new DfsOperations().extract(testdata("bay.dfs2"), wide, Selection.all().items(1), places);
        assertThat(dfs("info", wide).succeeds())
                .contains("6480 more", "p6499")
                .matches(text -> text.lines().count() < 35);
        assertThat(dfs("info", "--all", wide).succeeds()).contains("p3000");
        assertThat(json(wide).getAsJsonArray("items")).hasSize(6500);
    }

    @Test
    void describesEveryRealFile() {
        for (String kind : List.of("dfs", "mesh", "pfs")) {
            assertThat(Corpus.expected(kind))
                    .isNotEmpty()
                    .extracting(entry -> entry.get("file").getAsString())
                    .filteredOn(name -> !name.endsWith("illegal.pfs"))
                    .allSatisfy(name -> {
                        JsonObject json = json(Corpus.file(name));
                        assertThat(json.get("kind").getAsString()).isEqualTo(kind);
                        assertThat(json.has("warning")).isFalse();
                    });
        }
    }
}
