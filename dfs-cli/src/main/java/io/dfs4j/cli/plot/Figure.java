package io.dfs4j.cli.plot;

import java.awt.image.BufferedImage;

/** A picture, or one for each of some steps. */
public interface Figure {
    /** How many pictures there are. */
    default int frames() {
        return 1;
    }

    BufferedImage draw(int frame);
}
