package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Series over time: the items of some files, or an item of a line at some points. */
record SeriesPlot(PlotStyle style, DoubleConsumer progress) {
    private static final int MAX_CURVES = 10;
    private static final int MAX_POINTS = 6;
    private static final int STEPS_AT_ONCE = 1 << 16;

    /** What one curve shows. */
    private record Source(String name, Dataset dataset, Item item, int index) {}

    /** If the user chose the items, none may be left out for its size. */
    Figure of(List<Dataset> files, boolean chosen) {
        List<Source> all = new ArrayList<>();
        int items = 0;
        for (Dataset file : files) {
            int before = all.size();
            items += file.items().size();
            for (Item item : file.items()) {
                String name = Caption.nameOf(item) + (files.size() > 1 ? " · " + Caption.fileOf(file) : "");
                if (file.geometry().size(item) == 1 && all.size() - before < Math.max(1, MAX_CURVES / files.size())) {
                    all.add(new Source(name, file, item, 0));
                } else if (file.geometry().size(item) > 1 && (chosen || all.size() == before)) {
                    throw new UserError(file.name() + ": item " + item.number() + " is no single series; say where with"
                            + " --point or --node, or give it a plot of its own");
                }
            }
        }
        String names = files.stream().map(Caption::fileOf).collect(Collectors.joining(", "));
        String title = all.size() == 1 ? all.get(0).name() : names;
        String part = all.size() < items ? all.size() + " of " + items + " series" : "";
        return overTime(all, title, Caption.join(title.equals(names) ? "" : names, part));
    }

    Figure ofLine(Dataset line) {
        Item item = line.items().get(0);
        int count = line.geometry().size();
        int shown = Math.min(count, MAX_POINTS);
        List<Source> sources = IntStream.range(0, shown)
                .map(i -> (int) Math.round(i * (count - 1.0) / (shown - 1)))
                .mapToObj(index -> new Source("Point " + index, line, item, index))
                .toList();
        return overTime(
                sources,
                Caption.nameOf(item),
                Caption.join(Caption.fileOf(line), shown < count ? shown + " of " + count + " points" : ""));
    }

    private Figure overTime(List<Source> sources, String title, String subtitle) {
        Times axis = sources.get(0).dataset().times();
        List<Curve> curves = new ArrayList<>();
        for (Source source : sources) {
            curves.add(read(source, axis));
            progress.accept((double) curves.size() / sources.size());
        }
        boolean time = axis.unit().isConvertibleTo(EumUnit.SEC);
        String label = axis.hasDates() ? "" : Canvas.withUnit(time ? "Time" : "Axis", Canvas.unitOf(axis.unit()));
        return frame ->
                new SeriesFigure(curves, label, axis.origin().orElse(null), style.range(), style).draw(title, subtitle);
    }

    /** With dates, x counts seconds from the origin of the first file's axis. */
    private static Curve read(Source source, Times axis) {
        Times times = source.dataset().times();
        if (times.hasDates() != axis.hasDates()
                || (!axis.hasDates() && !times.unit().equals(axis.unit()))) {
            throw new UserError(source.dataset().name() + " cannot share the time axis of the first file: it has "
                    + times + ", and that has " + axis);
        }
        double shift = !axis.hasDates()
                ? 0
                : (double) Duration.between(
                                axis.origin().orElseThrow(), times.origin().orElseThrow())
                        .toSeconds();
        Item item = source.item();
        Curve curve = new Curve(source.name(), item.quantity(), item.valueType(), times.size());
        for (int first = 0; first < times.size(); first += STEPS_AT_ONCE) {
            int count = Math.min(STEPS_AT_ONCE, times.size() - first);
            double[] values = source.dataset().readSeries(item, new int[] {source.index()}, first, count)[0];
            for (int i = 0; i < count; i++) {
                curve.add(axis.hasDates() ? shift + times.seconds(first + i) : times.value(first + i), values[i]);
            }
        }
        return curve;
    }
}
