package io.dfs4j.pfs;

import java.util.Arrays;

/**
 * The text of a checked file and the place of each token in it. Opening a file makes only this; the objects of a
 * section are made from it when the section is first used.
 */
final class TokenTape {
    private static final PFSToken[] KINDS = PFSToken.values();
    private static final int KIND_BITS = 4;
    /** Per token: kind and, for a section, the index of its end; start; end. */
    private static final int WIDTH = 3;
    /** Tokens lie in blocks, so growing copies nothing and needs no long run of free heap. */
    private static final int BLOCK_BITS = 11;

    private static final int BLOCK = 1 << BLOCK_BITS;

    final char[] text;
    private int[][] blocks = new int[4][];
    private int count;

    TokenTape(String source, char[] text) {
        this.text = text;
        PFSTokenReader reader = new PFSTokenReader(source, text);
        int[] open = new int[PfsLimits.DEPTH];
        int depth = 0;
        for (PFSToken kind = reader.nextToken(); kind != PFSToken.PFS_EOF; kind = reader.nextToken()) {
            if (kind == PFSToken.SECTION) {
                open[depth++] = count;
            } else if (kind == PFSToken.END_SECTION) {
                int section = open[--depth];
                blocks[section >> BLOCK_BITS][slot(section)] |= count << KIND_BITS;
            }
            add(source, kind, reader.start(), reader.end());
        }
        add(source, PFSToken.PFS_EOF, text.length, text.length);
    }

    private void add(String source, PFSToken kind, int start, int end) {
        int block = count >> BLOCK_BITS;
        int slot = slot(count);
        if (slot == 0) {
            PfsLimits.checkTokens(source, count);
            if (block == blocks.length) {
                blocks = Arrays.copyOf(blocks, 2 * block);
            }
            blocks[block] = new int[BLOCK * WIDTH];
        }
        int[] cells = blocks[block];
        cells[slot] = kind.ordinal();
        cells[slot + 1] = start;
        cells[slot + 2] = end;
        count++;
    }

    private static int slot(int token) {
        return (token & (BLOCK - 1)) * WIDTH;
    }

    private int cell(int token, int field) {
        return blocks[token >> BLOCK_BITS][slot(token) + field];
    }

    PFSToken kind(int token) {
        return KINDS[cell(token, 0) & ((1 << KIND_BITS) - 1)];
    }

    /** The {@code EndSect} token of a section token. */
    int endOf(int section) {
        return cell(section, 0) >>> KIND_BITS;
    }

    int start(int token) {
        return cell(token, 1);
    }

    int end(int token) {
        return cell(token, 2);
    }

    String text(int token) {
        return text(start(token), end(token));
    }

    String text(int from, int to) {
        return from == to ? "" : new String(text, from, to - from);
    }
}
