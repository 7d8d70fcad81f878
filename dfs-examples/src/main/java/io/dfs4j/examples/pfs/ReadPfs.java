package io.dfs4j.examples.pfs;

import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSSection;

/** Prints every keyword of a set-up, with its path and values. Arguments: IN. */
public final class ReadPfs {
    private ReadPfs() {}

    public static void main(String[] args) {
        new PFSFile(args[0]).getTargets().forEach(ReadPfs::print);
    }

    private static void print(PFSSection section) {
        for (PFSKeyword keyword : section.getKeywords()) {
            System.out.println(keyword.getPath() + " = " + keyword.getParameters());
        }
        section.getSections().forEach(ReadPfs::print);
    }
}
