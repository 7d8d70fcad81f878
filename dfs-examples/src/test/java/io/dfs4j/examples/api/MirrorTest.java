package io.dfs4j.examples.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the names of the mirror. {@code interop/test_dotnet.py} holds the list against the SDK, and the behaviour. */
class MirrorTest {
    @ParameterizedTest
    @ValueSource(strings = {"DFS", "EUM", "PFS", "Projections"})
    void thePortingPageListsExactlyWhatIsNotMirrored(String area) throws IOException {
        List<DotNetMember> members = members(area);
        List<String> listed = notMirrored(area);
        assertThat(members).hasSizeGreaterThan(100);
        assertThat(members.stream()
                        .filter(member -> NamingRules.isMirrored(member)
                                == listed.stream().anyMatch(member::isNamedBy))
                        .map(member -> member + (NamingRules.isMirrored(member) ? " is mirrored" : " is missing")))
                .as("members of which docs/porting.md says otherwise")
                .isEmpty();
        assertThat(listed).allMatch(name -> members.stream().anyMatch(member -> member.isNamedBy(name)));
    }

    private static List<DotNetMember> members(String area) throws IOException {
        try (InputStream list = MirrorTest.class.getResourceAsStream("dotnet-members.tsv")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(DotNetMember::parse)
                    .filter(member -> member.area().equalsIgnoreCase(area))
                    .toList();
        }
    }

    /** The names in the first column of the area's table. */
    private static List<String> notMirrored(String area) {
        String page = Page.read(Corpus.root().resolve("docs/porting.md")).text();
        String section = page.split("(?m)^## " + area + "$")[1].split("(?m)^## ")[0];
        return section.lines()
                .dropWhile(line -> !line.startsWith("| Not mirrored |"))
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(line -> Pattern.compile("`([^`]+)`")
                        .matcher(line.split("\\|")[1])
                        .results())
                .map(name -> name.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OpenFile;type;;;no",
                "FileType;constant;Eqtimefixedspaceallitems;;yes",
                "IDfsFileInfo;property;Filetitle;;no",
                "IDfsFileInfo;property;FileType=;;no",
                "IDfsFileIO;method;FindItem;int item, double step;no",
                "IDfsFileIO;method;FindItem;int item, int step;yes",
                "IDfsFileIO;method;FindItem;int item, int step, out int found;no",
                "IDfsFileIO;method;FindItem;int item, optional int step;no",
                "DfsBuilder;method;SetFileTitle;string filename;no",
                "DfsExtensions;extension;Reset;IDfsTemporalAxis axis;yes",
                "IDfsItemData2D;indexer;Item;int j, int k, int l;no",
                "PFSBuilder;constructor;new;int size;no"
            })
    void theRulesRefuseANearMiss(String row) {
        assertThat(NamingRules.isMirrored(DotNetMember.parse("dfs\t" + row.replace(';', '\t'))))
                .isFalse();
    }
}
