package io.dfs4j.examples.pfs;

import io.dfs4j.pfs.PFSBuilder;
import java.time.LocalDateTime;

/** Writes a small set-up. Arguments: OUT. */
public final class BuildPfs {
    private BuildPfs() {}

    public static void main(String[] args) {
        PFSBuilder builder = new PFSBuilder();
        builder.addTarget("Run");

        builder.addSection("Time");
        builder.addKeywordValues("start", LocalDateTime.of(2024, 3, 1, 0, 0));
        builder.addKeywordValues("steps", 48);
        builder.addKeywordValues("step_length", 1800.0);
        builder.endSection();

        builder.addSection("Boundary");
        builder.addKeywordValues("name", "Bay mouth");
        builder.addKeyword("file");
        builder.addFileName(".\\boundary.dfs1");
        builder.endSection();

        builder.endSection();
        builder.write(args[0]);
    }
}
