package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    @AutoClose
    private final FileSystem unix = Jimfs.newFileSystem(Configuration.unix());

    @AutoClose
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());

    private static PFSFile open(Path path, String values, String more) throws IOException {
        Files.createDirectories(path.getParent());
        return new PFSFile(Files.writeString(path, "[T]\nk = " + values + "\nEndSect\n" + more));
    }

    private PFSFile open(String values) throws IOException {
        return open(unix.getPath("/模型/run/a.pfs"), values, "");
    }

    private static List<PFSParameter> values(PFSFile file) {
        return file.get(0).getKeyword(1).getParameters();
    }

    @Test
    void windowsNamesResolveOnAnySystem() throws IOException {
        String names = "|.\\a\\b.dfs0|, |..\\x|, |c/d|, ||, |C:\\e|, |\\\\server\\share\\f|";
        assertThat(values(open(names)))
                .map(PFSParameter::toFileNamePath)
                .containsExactly("/模型/run/a/b.dfs0", "/模型/x", "/模型/run/c/d", "", "C:\\e", "\\\\server\\share\\f");
        assertThat(values(open(windows.getPath("C:\\m\\run\\a.pfs"), names, "")))
                .map(PFSParameter::toFileNamePath)
                .containsExactly(
                        "C:\\m\\run\\a\\b.dfs0", "C:\\m\\x", "C:\\m\\run\\c\\d", "", "C:\\e", "\\\\server\\share\\f");
    }

    @Test
    void theDisksLetterCaseIsFound() throws IOException {
        PFSFile file = open("|.\\DATA\\lake.MESH|, |.\\DATA\\New|");
        Files.createFile(Files.createDirectory(unix.getPath("/模型/run/Data")).resolve("Lake.mesh"));
        assertThat(values(file))
                .map(PFSParameter::toFileNamePath)
                .containsExactly("/模型/run/Data/Lake.mesh", "/模型/run/Data/New");
    }

    @Test
    void onlyRebasingChangesNames() throws IOException {
        String names = "|.\\a|, |../b|, |..\\c\\d\\|, ||, |D:\\e|, '.\\s', '<CLOB:1, |it''s|>'";
        PFSFile file = open(names);
        Path moved = Files.createDirectory(unix.getPath("/模型/c")).resolve("b.pfs");
        file.write(moved);
        assertThat(Files.readString(moved)).contains(names);

        file.rebaseFileNames(moved);
        assertThat(file.toString())
                .contains("|..\\run\\a|, |../b|, |.\\d\\|, ||, |D:\\e|, '.\\s', '<CLOB:1, |..\\run\\it''s|>'");
        assertThat(values(file).get(0).toFileNamePath()).isEqualTo("/模型/run/a");
    }

    @Test
    void aRefusedRebaseChangesNothing() throws IOException {
        PFSFile file = open(unix.getPath("/top/x|y/a.pfs"), "|..\\a|, |b|", "");
        String before = file.toString();
        assertThatThrownBy(() -> file.rebaseFileNames(unix.getPath("/a.pfs"))).hasMessageContaining("cannot hold |");
        assertThat(file).hasToString(before);
    }

    @Test
    void rebasingToAnotherDriveMakesNamesAbsolute() throws IOException {
        PFSFile file = open(windows.getPath("C:\\m\\a.pfs"), "|.\\a|", "");
        file.rebaseFileNames(windows.getPath("D:\\a.pfs"));
        assertThat(values(file).get(0).toFileName()).isEqualTo("C:\\m\\a");
    }

    @Test
    void stringsGoToTheResultFolderAndFileNamesDoNot() throws IOException {
        PFSFile file = open("'area.dfsu', |area.dfsu|");
        assertThat(file.getUseCustomResultFolder()).isFalse();
        assertThat(values(file))
                .map(PFSParameter::toResultFileNamePath)
                .containsExactly("/模型/run/a.pfs - Result Files/area.dfsu", "/模型/run/area.dfsu");

        file.setCustomResultFolder("..\\out");
        assertThat(file.getResultFolderPath()).isEqualTo("/模型/run/a.pfs - Result Files");
        file.setUseCustomResultFolder(true);
        assertThat(values(file).get(0).toResultFileNamePath()).isEqualTo("/模型/out/area.dfsu");
        assertThat(PFSFile.parse(file.toString()).getCustomResultFolderAsWritten())
                .isEqualTo("..\\out");
    }

    @Test
    void theProjectsResultFolderHoldsTheDefaultOne() throws IOException {
        PFSFile file = open(unix.getPath("/m/run/a.pfs"), "1", "[SYSTEM] ResultRootFolder = |..\\Result| EndSect");
        assertThat(file.getResultFolderPath()).isEqualTo("/m/Result/a.pfs - Result Files");
        assertThatThrownBy(PFSFile.parse("")::getResultFolderPath).isInstanceOf(PFSException.class);
    }
}
