package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The flat elements of a mesh, inside their boundary.
 *
 * @param edges whether to draw the edges between elements too
 */
record MeshCells(double[] x, double[] y, Connectivity elements, Rectangle2D bounds, boolean edges) implements Cells {
    /** More edges than this would hide the colours. */
    private static final int MAX_EDGED = 50_000;

    static MeshCells of(MeshGeometry mesh, boolean edges) {
        double[] x =
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::nodeX).toArray();
        double[] y =
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::nodeY).toArray();
        return new MeshCells(x, y, mesh.elements(), Cells.around(Arrays.stream(x), Arrays.stream(y)), edges);
    }

    @Override
    public void paint(Canvas canvas, AffineTransform toPage, double[] values, Colours colours) {
        double[] page = new double[2 * x.length];
        Arrays.setAll(page, i -> i % 2 == 0 ? x[i / 2] : y[i / 2]);
        toPage.transform(page, 0, page, 0, x.length);
        Graphics2D graphics = canvas.graphics;
        // Smoothed edges would let the paper shine through between elements.
        canvas.smooth(false);
        Path2D shape = new Path2D.Double();
        for (int element = 0; element < elements.size(); element++) {
            if (!Double.isNaN(values[element])) {
                shape.reset();
                int at = 2 * elements.getNodeIndex(element, 0);
                shape.moveTo(page[at], page[at + 1]);
                for (int corner = 1; corner < elements.getNodeCount(element); corner++) {
                    at = 2 * elements.getNodeIndex(element, corner);
                    shape.lineTo(page[at], page[at + 1]);
                }
                graphics.setColor(colours.of(values[element]));
                graphics.fill(shape);
            }
        }
        canvas.smooth(true);
        paintEdges(graphics, page);
    }

    private void paintEdges(Graphics2D graphics, double[] page) {
        BasicStroke outer = new BasicStroke(0.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        long[] all = sortedEdges();
        for (int i = 0; i < all.length; i++) {
            boolean shared = i + 1 < all.length && all[i + 1] == all[i];
            if (!shared || (edges && elements.size() <= MAX_EDGED)) {
                int from = 2 * (int) (all[i] >>> 32);
                int to = 2 * (int) all[i];
                graphics.setColor(shared ? Canvas.EDGE : Canvas.INK);
                graphics.setStroke(shared ? Canvas.HAIR : outer);
                graphics.draw(new Line2D.Double(page[from], page[from + 1], page[to], page[to + 1]));
            }
            i += shared ? 1 : 0;
        }
    }

    /** The two node indices of each edge of each element. An edge that comes only once is on the boundary. */
    private long[] sortedEdges() {
        long[] all = new long[Arrays.stream(elements.getNodeCounts()).sum()];
        int next = 0;
        for (int element = 0; element < elements.size(); element++) {
            int count = elements.getNodeCount(element);
            for (int corner = 0; corner < count; corner++) {
                long from = elements.getNodeIndex(element, corner);
                long to = elements.getNodeIndex(element, (corner + 1) % count);
                all[next++] = (Math.min(from, to) << 32) | Math.max(from, to);
            }
        }
        Arrays.sort(all);
        return all;
    }
}
