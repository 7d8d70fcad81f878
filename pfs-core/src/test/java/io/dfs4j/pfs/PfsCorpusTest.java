package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PfsCorpusTest {
    private static final String ILLEGAL = "mikeio/pfs/illegal.pfs";

    private static List<JsonObject> legalFiles() {
        List<JsonObject> files = Corpus.expected("pfs").stream()
                .filter(entry -> !entry.get("file").getAsString().equals(ILLEGAL))
                .toList();
        assertThat(files).hasSizeGreaterThanOrEqualTo(31);
        return files;
    }

    @Test
    void realFilesSaveToTheSameBytes(@TempDir Path folder) {
        Path copy = folder.resolve("copy");
        for (JsonObject entry : legalFiles()) {
            Path path = Corpus.file(entry.get("file").getAsString());
            PFSFile file = new PFSFile(path);
            file.write(copy);
            assertThat(copy).hasSameBinaryContentAs(path);
            Trees.of(file);
            file.write(copy);
            assertThat(copy).hasSameBinaryContentAs(path);
        }
    }

    @Test
    void treeAndStreamHaveTheTotalsOfDhisParser() {
        for (JsonObject entry : legalFiles()) {
            if (entry.has("refused")) {
                continue;
            }
            Path path = Corpus.file(entry.get("file").getAsString());
            int[] expected = {
                entry.get("sections").getAsInt(),
                entry.get("keywords").getAsInt(),
                entry.get("parameters").getAsInt()
            };
            int[] tree = new int[3];
            Trees.sections(new PFSFile(path)).forEach(section -> {
                tree[0]++;
                tree[1] += section.getKeywordsCount();
                section.getKeywords().forEach(keyword -> tree[2] += keyword.getCount());
            });
            int[] stream = new int[3];
            try (PFSTokenReader reader = new PFSTokenReader(path)) {
                for (PFSToken token = reader.nextToken(); token != PFSToken.PFS_EOF; token = reader.nextToken()) {
                    if (token != PFSToken.END_SECTION) {
                        stream[token == PFSToken.SECTION ? 0 : token == PFSToken.KEY_WORD ? 1 : 2]++;
                    }
                }
            }
            assertThat(tree).as("tree of %s", path).isEqualTo(expected);
            assertThat(stream).as("stream of %s", path).isEqualTo(expected);
        }
    }

    @Test
    void theIllegalFileIsRefusedWithItsPlace() {
        Path path = Corpus.file(ILLEGAL);
        assertThatThrownBy(() -> new PFSFile(path))
                .isInstanceOf(PFSException.class)
                .hasMessageContainingAll("illegal.pfs, line 4, column 3", "found ']'", "in section BAD");
    }
}
