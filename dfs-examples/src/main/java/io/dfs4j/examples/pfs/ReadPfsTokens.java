package io.dfs4j.examples.pfs;

import io.dfs4j.pfs.PFSToken;
import io.dfs4j.pfs.PFSTokenReader;

/** Lists the files that a set-up of any size refers to, without holding it in memory. Arguments: IN. */
public final class ReadPfsTokens {
    private ReadPfsTokens() {}

    public static void main(String[] args) {
        try (PFSTokenReader reader = new PFSTokenReader(args[0])) {
            String keyword = "";
            for (PFSToken token = reader.nextToken(); token != PFSToken.PFS_EOF; token = reader.nextToken()) {
                if (token == PFSToken.KEY_WORD) {
                    keyword = reader.getTokenString();
                } else if (token == PFSToken.PAR_FILENAME
                        && !reader.getTokenString().isEmpty()) {
                    System.out.println("Line " + reader.getLine() + ", " + keyword + ": " + reader.getTokenString());
                }
            }
        }
    }
}
