package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that follow the .NET SDK, beside the deprecated ones that keep their first meaning. */
@SuppressWarnings("deprecation")
class PortedCallsTest {
    private static final String TREE = "[A] [B] [X] EndSect EndSect [B] [C] EndSect EndSect [X] EndSect EndSect";

    private static PFSKeyword keyword(String values) {
        return PFSFile.parse("[T] k = " + values + " EndSect").get(0).getKeyword(1);
    }

    @Test
    void aSearchAtAnyDepthGoesDepthFirst() {
        PFSFile file = PFSFile.parse(TREE);

        assertThat(file.findSectionAtAnyDepth("x")).hasToString("A/B/X");
        assertThat(file.findSectionAtAnyDepth("A")).isNull();
        assertThat(file.findSection("x")).hasToString("A/X");
        assertThat(file.get(0).findSection("C")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.B:2.C", ".A.B:2/C.", "A.X/../B:2..C", "./A/./B:2.C"})
    void dotsPartTheNamesOfAHandle(String handle) {
        assertThat(PFSFile.parse(TREE).getSectionFromHandle(handle)).hasToString("A/B:2/C");
    }

    @Test
    void anInsertOutOfRangeAppends() {
        PFSKeyword keyword = keyword("1");
        keyword.insertNewParameterInt(2, 0);
        keyword.insertNewParameterInt(3, 99);

        assertThat(keyword.getParameters()).map(PFSParameter::toInt).containsExactly(1, 2, 3);
        assertThat(keyword.getParent().insertNewKeyword("k", 0).getInstanceNo()).isEqualTo(2);
    }

    @Test
    void onlyTheSharedCursorGoesOn() {
        PFSParameter clob = keyword("'<CLOB:1,2>'").get(0);
        clob.toSharedClob().getInt();
        clob.toClob().getInt();

        assertThat(clob.toSharedClob().getInt()).isEqualTo(2);
        assertThat(clob.toClob().getInt()).isEqualTo(1);
    }

    @Test
    void wholeNumbersAreTruthValues() {
        assertThat(keyword("0, 1, -2, 0.0").getParameters())
                .map(PFSParameter::toBoolean)
                .containsExactly(false, true, true, false);
        assertThatThrownBy(keyword("0.5").get(0)::toBoolean).hasMessageContaining("expected a boolean");
    }

    @ParameterizedTest
    @CsvSource({"2.50, 2.5", "1e3, 1000", "0.00001, 1E-05", "-1.5e20, -1.5E+20", "true, True", "-0.0, -0"})
    void aValueHasItsOwnSpellingAndANormalOne(String written, String normal) {
        PFSParameter parameter = keyword(written).get(0);

        assertThat(parameter.toNormalizedText()).isEqualTo(normal);
        assertThat(parameter.toTextAsWritten()).isEqualTo(written).isEqualTo(parameter.toString());
    }

    @Test
    void foldersAndNamesComeAsPathsOrAsWritten(@TempDir Path folder) throws IOException {
        PFSFile file = new PFSFile(Files.writeString(folder.resolve("a.pfs"), "[T] k = '<CLOB:|x|>' EndSect"));
        PFSParameter clob = file.get(0).getKeyword(1).get(0);
        file.setProjectResultFolder("root");
        file.setCustomResultFolder("own");

        assertThat(clob.toClobFromStart().getFilenamePath())
                .isEqualTo(folder.resolve("x").toString());
        assertThat(clob.toClobFromStart().getFilename()).isEqualTo("x");
        assertThat(file.getProjectResultFolder())
                .isEqualTo(folder.resolve("root").toString());
        assertThat(file.getCustomResultFolderPath())
                .isEqualTo(folder.resolve("own").toString());
        assertThat(file.getCustomResultFolder()).isEqualTo("own");
        assertThat(file.getResultFolder())
                .isEqualTo(folder.resolve("root/a.pfs - Result Files").toString());
        assertThat(file.getResultFolderWithSeparator()).isEqualTo(file.getResultFolder() + File.separator);
    }

    @Test
    void absoluteNamesBecomeRelative(@TempDir Path folder) throws IOException {
        String text = "[T] k = |" + folder.resolve("in/x") + "|, |y|, |Q:\\z| EndSect";
        PFSFile file = new PFSFile(Files.writeString(folder.resolve("a.pfs"), text));

        file.makeFileNamesRelative();

        assertThat(file.toString().replace('\\', '/')).isEqualTo("[T] k = |./in/x|, |y|, |Q:/z| EndSect");
    }
}
