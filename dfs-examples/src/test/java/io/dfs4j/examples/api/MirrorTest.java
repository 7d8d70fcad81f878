package io.dfs4j.examples.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MirrorTest {
    @Test
    void thePortingPageListsExactlyWhatIsNotMirrored() throws IOException {
        List<DotNetMember> members = Files.readAllLines(Corpus.shared("spec/dotnet-api.tsv")).stream()
                .skip(1)
                .map(DotNetMember::parse)
                .toList();
        assertThat(members).hasSizeGreaterThan(800);
        assertThat(members.stream()
                        .filter(member -> !NamingRules.isMirrored(member))
                        .map(String::valueOf))
                .containsExactlyInAnyOrderElementsOf(exemptions());
    }

    /** The first column of the table under its own heading. Each row must give a reason. */
    private static List<String> exemptions() throws IOException {
        String page = Files.readString(Corpus.root().resolve("docs/porting.md"));
        String section = page.split("(?m)^## Listed members that differ$")[1].split("(?m)^## ")[0];
        return Pattern.compile("(?m)^\\| `([^`]+)` \\|[^|]+\\| \\S[^|]*\\|$")
                .matcher(section)
                .results()
                .map(row -> row.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OpenFile;type;;",
                "FileType;constant;Eqtimefixedspaceallitems;",
                "IDfsFileInfo;property;Filetitle;",
                "IDfsFileIO;method;FindItem;int, double",
                "IDfsFileIO;method;FindItem;int, int, out/ref int",
                "DfsBuilder;method;SetFileTitle;String filename",
                "DfsExtensions;method;Reset;IDfsTemporalAxis",
                "IDfsItemData2D;indexer;;int, int, int",
                "PFSBuilder;constructor;;int"
            })
    void theRulesRefuseANearMiss(String row) {
        assertThat(NamingRules.isMirrored(DotNetMember.parse("dfs\t" + row.replace(';', '\t'))))
                .isFalse();
    }
}
