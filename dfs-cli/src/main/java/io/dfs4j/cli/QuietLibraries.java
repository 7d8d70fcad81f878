package io.dfs4j.cli;

import java.util.logging.ConsoleHandler;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sets up {@code java.util.logging}, which makes one of these when a library first uses it, and else never starts. */
public final class QuietLibraries {
    /** Lets only severe messages through. */
    public QuietLibraries() {
        Logger root = Logger.getLogger("");
        root.setLevel(Level.SEVERE);
        root.addHandler(new ConsoleHandler());
    }
}
