package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.SpectrumGeometry;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One wave spectrum as a polar plot: the frequency outwards, and the direction clockwise from north. */
final class SpectrumPlot implements Figure {
    private static final double RADIUS = 270;
    private static final double LEFT = 70;

    private final Dataset source;
    private final SpectrumGeometry spectrum;
    private final IntFunction<double[]> values;
    private final String where;
    private final PlotStyle style;
    private final ColourBar bar;

    private SpectrumPlot(Dataset source, IntFunction<double[]> values, String where, PlotStyle style) {
        this.source = source;
        this.values = values;
        this.where = where;
        this.style = style;
        spectrum = (SpectrumGeometry) source.geometry();
        bar = ColourBar.of(source.items().get(0), frames(), values, style);
    }

    /** A spectrum with only one axis is a curve. */
    static Figure of(Dataset source, List<Place> points, PlotStyle style) {
        SpectrumGeometry spectrum = (SpectrumGeometry) source.geometry();
        Item item = source.items().get(0);
        int places = spectrum.places().size();
        if (places > 1 && points.size() != 1) {
            throw new UserError(source.name() + " holds " + places + " spectra; choose one with --point");
        }
        int place = places > 1 ? placeOf(source, spectrum.places(), points.get(0)) : 0;
        int[] indices = IntStream.range(0, spectrum.size() / places)
                .map(bin -> place + bin * places)
                .toArray();
        IntFunction<double[]> values = step -> Stream.of(source.readSeries(item, indices, step, 1))
                .mapToDouble(value -> value[0])
                .toArray();
        String where = places == 1
                ? ""
                : "at " + Words.number(spectrum.x(place), 9) + ", " + Words.number(spectrum.y(place), 9);
        double[] frequencies = spectrum.frequencies();
        if (frequencies.length > 1 && spectrum.directions().length > 1) {
            return new SpectrumPlot(source, values, where, style);
        }
        double[] x = frequencies.length > 1 ? frequencies : spectrum.directions();
        String name = Caption.nameOf(item);
        return new CurvePlot(
                source,
                Caption.join(name, where),
                frequencies.length > 1 ? "Frequency (Hz)" : "Direction (°)",
                style,
                step -> List.of(CurvePlot.curve(name, item.quantity(), x, values.apply(step))));
    }

    /** Along a line, the nearest node. */
    private static int placeOf(Dataset source, Geometry places, Place point) {
        double[] at = point.in(places.coordinates());
        if (!places.isMap()) {
            return IntStream.range(0, places.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.hypot(places.x(i) - at[0], places.y(i) - at[1])))
                    .orElseThrow();
        }
        int element = places.find(at[0], at[1]);
        if (element == Geometry.OUTSIDE) {
            throw new UserError(source.name() + ": the point " + point + " is outside the mesh");
        }
        return element;
    }

    @Override
    public int frames() {
        return source.times().size();
    }

    @Override
    public BufferedImage draw(int frame) {
        double height = 2 * RADIUS + 40;
        Canvas canvas = new Canvas(Canvas.WIDTH, Canvas.TOP + height + 16, style.scale());
        canvas.heading(
                style.titleOr(Caption.nameOf(bar.item())),
                Caption.join(Caption.time(source.times(), frame), where, Caption.fileOf(source), bar.note()),
                LEFT);
        AffineTransform page = canvas.graphics.getTransform();
        canvas.graphics.translate(LEFT + RADIUS, Canvas.TOP + height / 2);
        double[] frequencies = edges(spectrum.frequencies());
        double scale = RADIUS / frequencies[frequencies.length - 1];
        paintBins(canvas, frequencies, scale, values.apply(frame));
        for (Tick ring : Tick.numbers(0, RADIUS / scale, 6)) {
            double radius = ring.value() * scale;
            canvas.graphics.setColor(new Color(160, 160, 160, 140));
            canvas.graphics.setStroke(Canvas.THIN);
            canvas.graphics.draw(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
            if (radius > 0) {
                canvas.badge(ring.label() + " Hz", 0, -radius);
            }
        }
        for (int degrees = 0; degrees < 360; degrees += 45) {
            double east = Math.sin(Math.toRadians(degrees));
            double down = -Math.cos(Math.toRadians(degrees));
            canvas.line(Canvas.GRID, 0, 0, RADIUS * east, RADIUS * down);
            canvas.text(degrees + "°", Canvas.LABEL, Canvas.INK, (RADIUS + 18) * east, (RADIUS + 13) * down + 4, 0.5);
        }
        canvas.graphics.setTransform(page);
        bar.paint(canvas, LEFT + 2 * RADIUS + 30, height);
        return canvas.image;
    }

    /** From the outside in, each sector over the larger one. */
    private void paintBins(Canvas canvas, double[] frequencies, double scale, double[] bins) {
        double[] directions = edges(spectrum.directions());
        int count = frequencies.length - 1;
        canvas.smooth(false);
        for (int f = count - 1; f >= -1; f--) {
            double radius = Math.max(0, frequencies[f + 1]) * scale;
            for (int d = 0; d < directions.length - 1; d++) {
                double value = f < 0 ? Double.NaN : bins[f + d * count];
                canvas.graphics.setColor(
                        Double.isNaN(value) ? Color.WHITE : bar.colours().of(value));
                canvas.graphics.fill(new Arc2D.Double(
                        -radius,
                        -radius,
                        2 * radius,
                        2 * radius,
                        90 - directions[d],
                        directions[d] - directions[d + 1],
                        Arc2D.PIE));
            }
        }
        canvas.smooth(true);
    }

    /** Halfway between the centres, and as far beyond the ends. */
    private static double[] edges(double[] centres) {
        int last = centres.length - 1;
        double[] edges = new double[centres.length + 1];
        Arrays.setAll(
                edges,
                i -> i == 0
                        ? 1.5 * centres[0] - centres[1] / 2
                        : i > last ? 1.5 * centres[last] - centres[last - 1] / 2 : (centres[i - 1] + centres[i]) / 2);
        return edges;
    }
}
