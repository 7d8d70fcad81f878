package io.dfs4j.cli;

import io.dfs4j.dfs.data.Dataset;

/** A mixin of {@code dfs extract} that says in one way where to take series. */
interface Extraction {
    boolean isGiven();

    /** The options, for the message when none or several are given. */
    String usage();

    Dataset apply(Dataset source);
}
