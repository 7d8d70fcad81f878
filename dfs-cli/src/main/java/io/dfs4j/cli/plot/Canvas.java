package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.eum.EumUnit;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A white page with a title. Positions are points, of which the page is {@link #WIDTH} wide at any resolution. */
final class Canvas {
    static final int WIDTH = 800;
    /** Where the room under the title begins. */
    static final int TOP = 62;
    /** The room that ticks and a label take under an axis. */
    static final int BOTTOM = 54;

    static final Color INK = new Color(0x222222);
    static final Color FRAME = new Color(0x555555);
    static final Color GRID = new Color(0, 0, 0, 26);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final BasicStroke THIN = new BasicStroke(0.7f);

    static final BasicStroke HAIR = new BasicStroke(0.3f);
    static final Color EDGE = new Color(0, 0, 0, 80);

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    final BufferedImage image;
    final Graphics2D graphics;

    /** A page of this many points, at {@code scale} pixels to the point. */
    Canvas(double width, double height, double scale) {
        image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        smooth(true);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** A bare server or container often has Java but no font, which Java reports as an error of its own. */
    static void requireFonts() {
        try {
            width("0", SMALL);
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new UserError("Java finds no font to draw with; install fontconfig and a font such as DejaVu", e);
        }
    }

    static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    /** Text on one line, with its middle left out if it is too wide: names often differ at their ends. */
    static String fit(String text, Font font, double room) {
        String whole = Errors.oneLine(text);
        String shown = whole;
        for (int keep = Math.min(whole.length() / 2, 150); keep > 0 && width(shown, font) > room; keep--) {
            shown = whole.substring(0, keep) + "…" + whole.substring(whole.length() - keep);
        }
        return shown;
    }

    /** Such as {@code Level (m)}, with the powers of a unit raised. */
    static String withUnit(String name, String unit) {
        return unit.isEmpty() || name.endsWith("[" + unit + "]") || name.endsWith("(" + unit + ")")
                ? name
                : name + " (" + unit.replace("^2", "²").replace("^3", "³") + ")";
    }

    /** The abbreviation of a unit; empty if it is undefined or a plain number. */
    static String unitOf(EumUnit unit) {
        String text = unit.getAbbreviation().strip();
        return text.equals("-") || text.equals("()") ? "" : text;
    }

    void smooth(boolean on) {
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                on ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    }

    /** Small text on a light ground, with its middle at a point. */
    void badge(String text, double x, double y) {
        double half = width(text, SMALL) / 2 + 2;
        graphics.setColor(new Color(255, 255, 255, 200));
        graphics.fill(new Rectangle2D.Double(x - half, y - 7, 2 * half, 14));
        text(text, SMALL, INK, x, y + 4, 0.5);
    }

    void heading(String title, String subtitle, double left) {
        double room = image.getWidth() / graphics.getTransform().getScaleX() - left - 12;
        text(fit(title, TITLE, room), TITLE, INK, left, 29, 0);
        text(fit(subtitle, LABEL, room), LABEL, FRAME, left, 48, 0);
    }

    /** Draws on the baseline y. The share {@code anchor} of the text lies left of x. */
    void text(String text, Font font, Color colour, double x, double y, double anchor) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - anchor * width(text, font)), (float) y);
    }

    /** Draws a label that reads upwards, with its middle at y. */
    void upright(String label, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(label, LABEL, INK, x, y, 0.5);
        graphics.setTransform(before);
    }

    void line(Color colour, double x1, double y1, double x2, double y2) {
        graphics.setColor(colour);
        graphics.setStroke(THIN);
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    void frame(Rectangle2D box) {
        graphics.setColor(FRAME);
        graphics.setStroke(THIN);
        graphics.draw(box);
    }

    /** Draws ticks left of a box, and a label at a distance from it. */
    void leftAxis(Rectangle2D box, List<Tick> ticks, DoubleUnaryOperator toPage, String label, double distance) {
        for (Tick tick : ticks) {
            double y = toPage.applyAsDouble(tick.value());
            line(FRAME, box.getMinX() - 4, y, box.getMinX(), y);
            text(tick.label(), SMALL, INK, box.getMinX() - 7, y + 4, 1);
        }
        upright(label, box.getMinX() - distance, box.getCenterY());
    }

    /** Draws ticks and a label under a box. */
    void bottomAxis(Rectangle2D box, List<Tick> ticks, DoubleUnaryOperator toPage, String label) {
        for (Tick tick : ticks) {
            double x = toPage.applyAsDouble(tick.value());
            line(FRAME, x, box.getMaxY(), x, box.getMaxY() + 4);
            text(tick.label(), SMALL, INK, x, box.getMaxY() + 17, 0.5);
            text(tick.context(), SMALL, FRAME, x, box.getMaxY() + 31, 0.5);
        }
        text(label, LABEL, INK, box.getCenterX(), box.getMaxY() + 39, 0.5);
    }
}
