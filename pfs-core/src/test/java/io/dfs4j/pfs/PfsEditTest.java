package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PfsEditTest {
    private static final String TEXT =
            "// top\n\n[T]\n\ta = 1.50 , 2 // note\n\n\t// about b\n\tb = \n\t[S]\n\tEndSect // S\nEndSect\n";

    /** The edit, with each kind of line end, replaces {@code before} by {@code after} and does nothing else. */
    private static void check(Consumer<PFSFile> edit, String before, String after) {
        assertThat(TEXT).containsOnlyOnce(before);
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            PFSFile file = PFSFile.parse(TEXT.replace("\n", lineEnd));
            edit.accept(file);
            assertThat(file).hasToString(TEXT.replace(before, after).replace("\n", lineEnd));
        }
    }

    private static PFSKeyword keyword(PFSFile file, String name) {
        return file.get(0).getKeyword(name);
    }

    @Test
    void modifiesOneValue() {
        check(f -> keyword(f, "a").get(1).modifyStringParameter("it's"), "2 //", "'it''s' //");
        check(f -> keyword(f, "a").get(0).modifyBoolParameter(true), "1.50", "true");
        check(f -> keyword(f, "b").get(0).modifyDoubleParameter(1e-7), "b = ", "b = 1.0E-7");
    }

    @Test
    void insertsAndDeletesParameters() {
        check(f -> keyword(f, "a").insertNewParameterInt(0, 1), "1.50", "0 , 1.50");
        check(f -> keyword(f, "a").insertNewParameterFileName("f", 3), "2 //", "2 , |f| //");
        check(f -> keyword(f, "a").deleteParameter(1), "1.50 , ", "");
        check(f -> keyword(f, "a").deleteParameter(2), " , 2", "");
    }

    @Test
    void whatIsInsertedFollowsItsNeighbours() {
        check(f -> f.get(0).insertNewKeyword("n", 2).insertNewParameterInt(3, 1), "note\n", "note\n\tn = 3\n");
        check(f -> f.get(0).insertNewKeyword("n", 9), "// S\n", "// S\n\tn =\n");
        check(f -> f.get(0).get(0).insertNewKeyword("n", 1), "[S]\n", "[S]\n\t\tn =\n");
        check(
                f -> f.get(0).insertNewSection("N", 1).insertNewKeyword("n", 1),
                "\t[S]",
                "\t[N]\n\t\tn =\n\tEndSect  // N\n\t[S]");
        check(f -> f.insertNewTarget("N", 1), "[T]", "[N]\nEndSect  // N\n[T]");
        check(
                f -> f.insertNewTarget("N", 2).insertNewKeyword("n", 1),
                "\nEndSect\n",
                "\nEndSect\n[N]\n\tn =\nEndSect  // N\n");
    }

    @Test
    void deletingTakesOnlyTheNodesOwnLines() {
        check(f -> f.get(0).deleteKeyword(1), "\ta = 1.50 , 2 // note\n", "");
        check(f -> f.get(0).deleteKeyword("b", 1), "\tb = \n", "");
        check(f -> f.get(0).deleteSection("s", 1), "\t[S]\n\tEndSect // S\n", "");
        check(f -> f.deleteTarget("T", 1), TEXT, "// top\n\n");
    }

    @Test
    void paddingGoesWithTheLastTarget() {
        PFSFile file = PFSFile.parse("// top\n[T]EndSect\n\0");
        file.deleteTarget(1);
        assertThat(file).hasToString("// top\n");
    }

    @Test
    void renamingKeepsTheEndCommentTrue() {
        check(f -> f.get(0).get("S").setName("New"), "[S]\n\tEndSect // S", "[New]\n\tEndSect // New");
        check(f -> keyword(f, "a").modifyName("c"), "\ta =", "\tc =");
    }

    @Test
    void buildsOnAFileOfComments() {
        PFSFile file = PFSFile.parse("// only this");
        file.insertNewTarget("T", 1)
                .insertNewKeyword("k", 1)
                .insertNewParameterClob(1)
                .toClobFromStart()
                .addString("'");
        assertThat(file).hasToString("// only this\r\n[T]\r\n   k = '<CLOB:\"''\">'\r\nEndSect  // T\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "1a", "_a", "å", "a]", "EndSect", "TRUE"})
    void refusesBadNames(String name) {
        PFSFile file = PFSFile.parse(TEXT);
        assertThatThrownBy(() -> file.get(0).modifyName(name)).hasMessageContaining("not a PFS name");
        assertThatThrownBy(() -> file.get(0).insertNewKeyword(name, 1)).hasMessageContaining("not a PFS name");
        assertThatThrownBy(() -> file.insertNewTarget(name, 1)).hasMessageContaining("not a PFS name");
        assertThat(file).hasToString(TEXT);
    }

    @Test
    void refusesEditsThatWouldGoNowhere() {
        PFSFile file = PFSFile.parse(TEXT);
        PFSKeyword a = keyword(file, "a");
        PFSParameter first = a.get(0);
        assertThatThrownBy(() -> file.get(0).deleteKeyword("x", 1)).hasMessageContaining("no keyword x");
        a.deleteParameter(1);
        assertThatThrownBy(() -> first.modifyIntParameter(1)).hasMessageContaining("deleted");
        file.deleteTarget(1);
        assertThatThrownBy(() -> a.get(0).modifyIntParameter(1)).hasMessageContaining("deleted");
    }

    @Test
    void afterRandomEditsTheTextStillSaysWhatTheTreeHolds() {
        Random random = new Random(4);
        for (int round = 0; round < 600; round++) {
            PFSFile file = PFSFile.parse(Trees.SAMPLE);
            for (int step = 0; step < 12; step++) {
                edit(file, random);
                assertThat(Trees.of(file.toString())).as("%s", file).isEqualTo(Trees.of(file));
            }
            Trees.sections(file).forEach(PfsEditTest::namesAreIndexedInOrder);
        }
    }

    private static void namesAreIndexedInOrder(PFSSection section) {
        List<PFSKeyword> named = section.getKeywords().stream()
                .filter(keyword -> keyword.getName().equals("a"))
                .toList();
        assertThat(section.getKeywordsCount("a")).isEqualTo(named.size());
        for (int i = 0; i < named.size(); i++) {
            assertThat(section.getKeyword("a", i + 1)).isSameAs(named.get(i));
        }
    }

    private static void edit(PFSFile file, Random random) {
        List<PFSSection> sections = Trees.sections(file).toList();
        if (sections.isEmpty() || random.nextInt(15) == 0) {
            file.insertNewTarget("N", 1 + random.nextInt(3));
            return;
        }
        PFSSection section = sections.get(random.nextInt(sections.size()));
        section.getKeyword("a");
        int number = 1 + random.nextInt(section.getKeywordsCount() + 1);
        PFSKeyword keyword = section.getKeyword(number);
        int choice = keyword == null ? random.nextInt(3) : random.nextInt(10);
        int parameter = keyword == null ? 0 : 1 + random.nextInt(keyword.getCount());
        switch (choice) {
            case 0 -> section.insertNewKeyword("a", number).insertNewParameterUndefined(1);
            case 1 -> section.insertNewSection("N", 1 + random.nextInt(3));
            case 2 -> {
                if (section.getParent() == null) {
                    file.deleteTarget(section.getName(), section.getInstanceNo());
                } else {
                    section.getParent().deleteSection(section.getName(), section.getInstanceNo());
                }
            }
            case 3 -> section.deleteKeyword(number);
            case 4 -> keyword.modifyName(random.nextBoolean() ? "a" : "other");
            case 5 -> keyword.getParameter(parameter).modifyIntParameter(7);
            case 6 -> keyword.insertNewParameterString("'\n//", parameter + 1);
            case 7 -> keyword.insertNewParameterDouble(0.5, parameter);
            default -> {
                keyword.deleteParameter(parameter);
                if (keyword.getCount() == 0) {
                    keyword.insertNewParameterBool(true, 1);
                }
            }
        }
    }

    @Test
    void namesKeepTheirOrderThroughManyEditsInFewPlaces() {
        PFSSection section = PFSFile.parse("[T]\na = 1\nb = 2\nEndSect").getTarget(1);
        List<PFSKeyword> expected = new ArrayList<>(List.of(section.getKeyword("a"), section.getKeyword("b")));
        Random random = new Random(4);
        for (int edit = 0; edit < 6000; edit++) {
            String name = random.nextBoolean() ? "a" : "b";
            int any = random.nextInt(expected.size());
            if (edit % 10 == 8) {
                expected.get(any).modifyName(name);
            } else if (edit % 10 == 9) {
                section.deleteKeyword(any + 1);
                expected.remove(any);
            } else {
                int index = new int[] {0, expected.size() - 1, expected.size() / 2, any}[edit / 1500];
                expected.add(index, section.insertNewKeyword(name, index + 1));
            }
        }
        assertThat(section.getKeywords()).isEqualTo(expected);
        Map<String, Integer> seen = new HashMap<>();
        for (PFSKeyword keyword : expected) {
            int number = seen.merge(keyword.getName(), 1, Integer::sum);
            assertThat(section.getKeyword(keyword.getName(), number)).isSameAs(keyword);
        }
    }
}
