package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.data.Dataset;
import org.slf4j.LoggerFactory;

/** Tells users what they should know of work that goes well. */
public final class GisNotes {
    private GisNotes() {}

    public static void say(Object file, String text) {
        LoggerFactory.getLogger(Dataset.class).warn("{}: {}", file, text);
    }
}
