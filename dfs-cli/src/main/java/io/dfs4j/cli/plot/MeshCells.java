package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.Field;
import io.dfs4j.cli.gis.MeshLayer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The elements of a mesh, inside their boundary.
 *
 * @param edges whether to draw the edges between elements too
 */
record MeshCells(MeshLayer mesh, boolean edges) implements Cells {
    /** More edges than this would hide the colours. */
    private static final int MAX_EDGED = 50_000;

    private static final Color EDGE = new Color(0, 0, 0, 80);

    @Override
    public Field field() {
        return mesh.fields().get(0);
    }

    @Override
    public int count() {
        return mesh.elements().length;
    }

    @Override
    public Rectangle2D bounds() {
        DoubleSummaryStatistics x = Arrays.stream(mesh.x()).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(mesh.y()).summaryStatistics();
        double width = x.getMax() - x.getMin();
        double height = y.getMax() - y.getMin();
        return new Rectangle2D.Double(x.getMin() - width / 50, y.getMin() - height / 50, width * 1.04, height * 1.04);
    }

    @Override
    public void paint(Canvas canvas, AffineTransform toPage, Colours colours) {
        double[] page = new double[2 * mesh.x().length];
        Arrays.setAll(page, i -> i % 2 == 0 ? mesh.x()[i / 2] : mesh.y()[i / 2]);
        toPage.transform(page, 0, page, 0, mesh.x().length);
        Graphics2D graphics = canvas.graphics;
        // Smoothed edges would let the paper shine through between elements.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        Path2D shape = new Path2D.Double();
        for (int element = 0; element < count(); element++) {
            double value = field().value(element);
            if (!Double.isNaN(value)) {
                int[] nodes = mesh.elements()[element];
                shape.reset();
                shape.moveTo(page[2 * nodes[0] - 2], page[2 * nodes[0] - 1]);
                for (int i = 1; i < nodes.length; i++) {
                    shape.lineTo(page[2 * nodes[i] - 2], page[2 * nodes[i] - 1]);
                }
                graphics.setColor(colours.of(value));
                graphics.fill(shape);
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paintEdges(graphics, page);
    }

    private void paintEdges(Graphics2D graphics, double[] page) {
        BasicStroke outer = new BasicStroke(0.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        BasicStroke inner = new BasicStroke(0.3f);
        long[] all = sortedEdges();
        for (int i = 0; i < all.length; i++) {
            boolean shared = i + 1 < all.length && all[i + 1] == all[i];
            if (!shared || (edges && count() <= MAX_EDGED)) {
                int from = 2 * (int) (all[i] >>> 32);
                int to = 2 * (int) all[i];
                graphics.setColor(shared ? EDGE : Canvas.INK);
                graphics.setStroke(shared ? inner : outer);
                graphics.draw(new Line2D.Double(page[from], page[from + 1], page[to], page[to + 1]));
            }
            i += shared ? 1 : 0;
        }
    }

    /** The two node indices of each edge of each element. An edge that comes only once is on the boundary. */
    private long[] sortedEdges() {
        long[] all = new long
                [Arrays.stream(mesh.elements()).mapToInt(nodes -> nodes.length).sum()];
        int next = 0;
        for (int[] nodes : mesh.elements()) {
            for (int i = 0; i < nodes.length; i++) {
                long from = nodes[i] - 1L;
                long to = nodes[(i + 1) % nodes.length] - 1L;
                all[next++] = (Math.min(from, to) << 32) | Math.max(from, to);
            }
        }
        Arrays.sort(all);
        return all;
    }
}
