package io.dfs4j.pfs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    @TempDir
    Path folder;

    private Path file(String value, Charset charset) throws IOException {
        return Files.write(folder.resolve("a.pfs"), ("[T] k = '" + value + "' EndSect").getBytes(charset));
    }

    private static PFSParameter first(PFSFile file) {
        return file.get(0).getKeyword(1).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,false",
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void everyWayOfSavingGivesOneTreeAndSurvivesAnEdit(Charset charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\ufeff" : "") + "// å\n[T]\nk = 'Øre €' // c\nEndSect".replace("\n", lineEnd);
            Path path = Files.write(folder.resolve("a.pfs"), text.getBytes(charset));
            assertThat(TokenReaderTest.tokens(new PFSTokenReader(path))).contains("3:5 PAR_STRING Øre €");
            PFSFile file = new PFSFile(path);
            assertThat(Trees.of(file)).isEqualTo("T{k(S:Øre €)}");
            first(file).modifyStringParameter("æ");
            file.write(path);
            assertThat(path).hasBinaryContent(text.replace("Øre €", "æ").getBytes(charset));
        }
    }

    @Test
    void bytesThatWindows1252LeavesOutSurvive() throws IOException {
        Path path = file("\u0081\u008d\u008f\u0090\u009d", ISO_8859_1);
        new PFSFile(path).write(folder.resolve("b.pfs"));
        assertThat(folder.resolve("b.pfs")).hasSameBinaryContentAs(path);
    }

    @Test
    void aByteFarIntoTheFileDecidesTheEncoding() throws IOException {
        String value = "x".repeat(40_000) + "Ã© å";
        assertThat(first(new PFSFile(file(value, ISO_8859_1)))).hasToString(value);
        assertThat(first(new PFSFile(file(value, UTF_8)))).hasToString(value);
    }

    @Test
    void theCallerCanNameTheCharset() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path path = file("Волга", cyrillic);
        assertThat(first(new PFSFile(path, cyrillic))).hasToString("Волга");
        assertThat(TokenReaderTest.tokens(new PFSTokenReader(path, cyrillic))).contains("1:9 PAR_STRING Волга");
        assertThatThrownBy(() -> new PFSFile(path, UTF_8)).hasMessageContaining("line 1, column 10: expected UTF-8");
        assertThatThrownBy(() -> TokenReaderTest.tokens(new PFSTokenReader(path, UTF_8)))
                .isInstanceOf(PFSException.class);
    }

    @ParameterizedTest
    @CsvSource({"Øre,windows-1252", "长江,UTF-8", "Ã©,UTF-8"})
    void anAsciiFileTakesTheEncodingThatItsNewTextNeeds(String value, Charset charset) throws IOException {
        Path path = file("x", UTF_8);
        PFSFile file = new PFSFile(path);
        first(file).modifyStringParameter(value);
        file.write(path);
        assertThat(Files.readString(path, charset)).contains(value);
        assertThat(first(new PFSFile(path))).hasToString(value);
    }

    @Test
    void textOutsideTheFilesCodePageIsRefusedWhenItIsSet() throws IOException {
        PFSFile file = new PFSFile(file("å", ISO_8859_1));
        assertThatThrownBy(() -> first(file).modifyStringParameter("长江"))
                .isInstanceOf(PFSException.class)
                .hasMessageContainingAll("a.pfs, T/k", "windows-1252");
    }
}
