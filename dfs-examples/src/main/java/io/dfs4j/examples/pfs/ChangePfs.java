package io.dfs4j.examples.pfs;

import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSSection;

/** Saves a set-up with one number changed; a section is named as Run/Time. Arguments: IN OUT SECTION KEYWORD NUMBER. */
public final class ChangePfs {
    private ChangePfs() {}

    public static void main(String[] args) {
        PFSFile setup = new PFSFile(args[0]);
        PFSSection section = setup.getSectionFromHandle(args[2]);
        PFSKeyword keyword = section == null ? null : section.getKeyword(args[3]);
        if (keyword == null) {
            throw new IllegalArgumentException(args[0] + " has no keyword " + args[3] + " in " + args[2]);
        }
        // MIKE wants a count written without a decimal point.
        if (args[4].matches("-?\\d+")) {
            keyword.getParameter(1).modifyIntParameter(Integer.parseInt(args[4]));
        } else {
            keyword.getParameter(1).modifyDoubleParameter(Double.parseDouble(args[4]));
        }
        setup.rebaseFileNames(args[1]); // so that they still lead to the same files from another folder
        setup.write(args[1]);
    }
}
