package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokenReaderTest {
    static List<String> tokens(PFSTokenReader reader) {
        List<String> tokens = new ArrayList<>();
        try (reader) {
            PFSToken token;
            do {
                token = reader.nextToken();
                tokens.add(reader.getLine() + ":" + reader.getColumn() + " " + token + " " + reader.getTokenString());
            } while (token != PFSToken.PFS_EOF);
        }
        return tokens;
    }

    @Test
    void givesEachTokenWithItsPlace() {
        String text = "[T] // c\r\n a = 1, 2.50, true,\n b = 'x''\ny', |f|, '<CLOB:1>', false\rEndSect";
        assertThat(tokens(new PFSTokenReader(new StringReader(text))))
                .containsExactly(
                        "1:1 SECTION T",
                        "2:2 KEY_WORD a",
                        "2:6 PAR_NUMBER 1",
                        "2:9 PAR_FLOAT 2.50",
                        "2:15 PAR_BOOL_TRUE true",
                        "2:20 PAR_UNDEFINED ",
                        "3:2 KEY_WORD b",
                        "3:6 PAR_STRING x'\ny",
                        "4:5 PAR_FILENAME f",
                        "4:10 PAR_CLOB <CLOB:1>",
                        "4:22 PAR_BOOL_FALSE false",
                        "5:1 END_SECTION ",
                        "5:8 PFS_EOF ");
    }

    @Test
    void theEdgeOfTheBufferCanFallAnywhere() {
        String text = Trees.SAMPLE.replace("\n", "\r\n");
        Reader drip = new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, 1);
            }
        };
        assertThat(tokens(new PFSTokenReader(drip))).isEqualTo(tokens(new PFSTokenReader("", text.toCharArray())));
    }

    @Test
    void aCommentOfAnySizeTakesNoRoom() {
        TokenScanner scanner = new TokenScanner(new StringReader("/*" + "x".repeat(1_000_000) + "*/["));
        int room = scanner.chars.length;
        assertThat(scanner.skipTrivia()).isEqualTo('[');
        assertThat(scanner.chars).hasSize(room);
    }

    @Test
    void aValueEndsAtTheLimit() {
        String longest = "x".repeat(PfsLimits.STREAMED_TOKEN - 2);
        PFSTokenReader reader = new PFSTokenReader(new StringReader("[T]a='" + longest + "',\n'x" + longest + "' "));
        reader.nextToken();
        reader.nextToken();
        reader.nextToken();
        assertThat(reader.getTokenString().length()).isEqualTo(longest.length());
        assertThatThrownBy(reader::nextToken).hasMessageContaining("line 2, column 1: expected a value of at most");
    }

    @Test
    void anErrorIsNeverFollowedByMoreTokens() {
        PFSTokenReader reader = new PFSTokenReader(new StringReader("5 [T] EndSect"));
        assertThatThrownBy(reader::nextToken).hasMessageContaining("found 5");
        assertThatThrownBy(reader::nextToken).hasMessageContaining("found 5");
    }

    @Test
    void aClosedReaderRefuses() {
        PFSTokenReader reader = new PFSTokenReader(new StringReader("[T]EndSect"));
        reader.close();
        reader.close();
        assertThatThrownBy(reader::nextToken).isInstanceOf(PFSException.class).hasMessageContaining("closed");
        assertThatThrownBy(reader::getTokenString).isInstanceOf(PFSException.class);
    }
}
