package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.Field;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** The cells or elements that a map colours. */
interface Cells {
    Field field();

    int count();

    /** {@return the box around all of them, in their own coordinates} */
    Rectangle2D bounds();

    /** Paints those that have a value. The transform leads from their coordinates to points on the page. */
    void paint(Canvas canvas, AffineTransform toPage, Colours colours);
}
