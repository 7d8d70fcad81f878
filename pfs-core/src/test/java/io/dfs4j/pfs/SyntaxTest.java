package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SyntaxTest {
    static Stream<Arguments> bodies() {
        return Stream.of(
                arguments("f = |.\\a,b 'c'//d.dfs0|, ||", "f(F:.\\a,b 'c'//d.dfs0,F:)"),
                arguments("s = 'a ''light'' one', ''''", "s(S:a 'light' one,S:')"),
                arguments("s = 'http://x' // comment", "s(S:http://x)"),
                arguments("s = '1E-3', 1E-3", "s(S:1E-3,D:0.001)"),
                arguments("s = '', '', ''", "s(S:,S:,S:)"),
                arguments("s = 'a\\', 'one\r\ntwo'", "s(S:a\\,S:one\r\ntwo)"),
                arguments("x = |a|, |b|\n[x]\nEndSect\nx = 1", "x(F:a,F:b)x{}x(I:1)"),
                arguments("f = |\\\\srv\\a|\nf = |\\\\srv\\b|", "f(F:\\\\srv\\a)f(F:\\\\srv\\b)"),
                arguments("[S]EndSect k=1 [S]ENDSECT k=2", "S{}k(I:1)S{}k(I:2)"),
                arguments("a =\nb = ,\nc = 1,\nd = 1,,2", "a()b(,)c(I:1,)d(I:1,,I:2)"),
                arguments("a\n=\n1\n,\n2", "a(I:1,I:2)"),
                arguments("a = 1 /* x /* y */ , 2 */, 3// z", "a(I:1,I:3)"),
                arguments("a = .5, 5., +3, - 1, 1.0E+3, 3000000000", "a(D:0.5,D:5.0,I:+3,I:-1,D:1000.0,I:3000000000)"),
                arguments("a = TRUE, False", "a(B:true,B:false)"),
                arguments("a = None\nb = $$R$$, \"x \"\"y\", #1, 2#", "a(S:None)b(S:$$R$$,S:x \"y,S:#1, 2#)"),
                arguments("a = 1e, 1.2.3, ., -, NaN, 1d", "a(S:1e,S:1.2.3,S:.,S:-,S:NaN,S:1d)"),
                arguments("a = '<clob:1, \"x,\"\"''\",|f|,>', '<CLOB:>'", "a(<I:1,S:x,\"',F:f,>,<>)"),
                arguments("a = '<CLOB:1'", "a(S:<CLOB:1)"),
                arguments("a\u00a0=\u00a01\u00a0", "a(I:1)"),
                arguments("[ a /* b */\n]EndSect EndSectX = 1", "a{}EndSectX(I:1)"));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void readsAndKeeps(String body, String tree) {
        String text = "[T]\n" + body + "\nEndSect";
        PFSFile file = PFSFile.parse(text);
        assertThat(Trees.of(file)).isEqualTo("T{" + tree + "}");
        assertThat(file).hasToString(text);
    }

    static Stream<Arguments> errors() {
        return Stream.of(
                arguments("[T]\r\n f = |a,b\r\nEndSect", 2, 6, "| to close this file name"),
                arguments("[T]\r a = 'x\rEndSect", 2, 6, "' to close this string"),
                arguments(
                        "[T]\n a = 'x\ny' 2\nEndSect", 3, 4, "a comma, a keyword, a [section] or EndSect, but found 2"),
                arguments("[T]\n my key = 1\nEndSect", 2, 2, "'=' after my"),
                arguments("[T]\n a = = 1\nEndSect", 2, 6, "a value"),
                arguments("[T]\n true = 1\nEndSect", 2, 2, "a keyword"),
                arguments("[T]\n [1a]", 2, 3, "a section name"),
                arguments("[T]\n [a b]", 2, 5, "']' after a"),
                arguments("[T]\n /* a\nEndSect", 2, 2, "*/ to close"),
                arguments("a = 1", 1, 1, "a target"),
                arguments("\0\0\0\0", 1, 1, "a target such as [Name], but found U+0000"),
                arguments("[T]EndSect\0\0[U]EndSect", 1, 11, "a target"),
                arguments("[T]EndSect\nEndSect", 2, 1, "a target"));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void refusesWithThePlace(String text, int line, int column, String expected) {
        PFSException error = catchThrowableOfType(PFSException.class, () -> PFSFile.parse(text));
        assertThat(error).hasMessageContaining("line " + line + ", column " + column + ": expected " + expected);
        assertThat(new int[] {error.getLine(), error.getColumn()}).containsExactly(line, column);
    }

    @Test
    void aMissingEndSectTellsWhereTheSectionBegan() {
        PFSException error = catchThrowableOfType(PFSException.class, () -> PFSFile.parse("[T]\n\n  [Sub]\n a = 1\n"));
        assertThat(error)
                .hasMessageContainingAll("EndSect for [Sub], which began at line 3, column 3", "section T/Sub");
        assertThat(error.getPFSNodeName()).isEqualTo("Sub");
    }

    @Test
    void aFileOfCommentsHasNoTargets() {
        assertThat(PFSFile.parse("").getCount()).isZero();
        assertThat(PFSFile.parse("// nothing").getCount()).isZero();
    }

    @Test
    void paddingAfterTheLastTargetIsKept() {
        PFSFile file = PFSFile.parse("[T]EndSect\n\u001a\0\0");
        assertThat(Trees.of(file)).isEqualTo("T{}");
        assertThat(file).hasToString("[T]EndSect\n\u001a\0\0");
    }

    @Test
    void nestingEndsAtOneThousand() {
        String text = "[S]".repeat(1000) + " EndSect".repeat(1000);
        PFSFile file = PFSFile.parse(text);
        PFSSection deepest = file.getSectionFromHandle("S/".repeat(1000));
        file.rebaseFileNames("elsewhere/deep.pfs");
        assertThat(file).hasToString(text);
        deepest.insertNewKeyword("k", 1);
        assertThatThrownBy(() -> deepest.insertNewSection("S", 1)).hasMessageContaining("more than 1000 deep");
        assertThatThrownBy(() -> PFSFile.parse("[S]".repeat(100_000)))
                .isInstanceOf(PFSException.class)
                .hasMessageContaining("column 3001: sections are nested more than 1000 deep");
    }
}
