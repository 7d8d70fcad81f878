package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.gis.Field;
import io.dfs4j.cli.gis.Slice;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.projections.MapProjection;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The items of a dfs0 over time, and an item of a dfs1 over time at some points, or along its line at one step. */
record SeriesPlot(IDfsFile file, Slice slice, Style style, DoubleConsumer progress, String baseName) {
    private static final int MAX_ITEMS = 10;
    private static final int MAX_POINTS = 6;

    /** A curve, and the place of its values in the records of an item. */
    private record Source(Curve curve, IDfsItemData<Object> record, int index) {}

    BufferedImage ofItems(List<String> choices) {
        if (slice.hasStep()) {
            throw new UserError(name() + " is drawn over all its steps; leave out --step");
        }
        List<Integer> numbers = ItemChoice.numbers(file, choices);
        if (choices.size() > MAX_ITEMS) {
            throw new UserError("a plot has room for " + MAX_ITEMS + " items, but --item names " + choices.size());
        }
        List<Source> sources = new ArrayList<>();
        for (int number : numbers) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(number - 1);
            if (item.getElementCount() == 1 && sources.size() < MAX_ITEMS) {
                sources.add(source(Field.nameOf(item), item, 0));
            } else if (!choices.isEmpty()) {
                throw new UserError(
                        name() + ": item " + number + " is no single series, so it needs a plot of its own");
            }
        }
        String title = file.getFileInfo().getFileTitle().strip();
        if (sources.size() == 1) {
            title = sources.get(0).curve().name;
        } else if (title.isEmpty() || title.equals("Untitled")) {
            title = baseName;
        }
        String part = sources.size() < numbers.size()
                ? "the first " + sources.size() + " of " + numbers.size() + " items"
                : "";
        return overTime(sources, title, part);
    }

    BufferedImage ofLine(int number) {
        IDfsDynamicItemInfo item = file.getItemInfo().get(number - 1);
        int count = item.getElementCount();
        if (slice.hasStep() || steps() == 1) {
            return alongLine(item);
        }
        List<Source> sources = new ArrayList<>();
        int shown = Math.min(count, MAX_POINTS);
        for (int i = 0; i < shown; i++) {
            int index = (int) Math.round(i * (count - 1.0) / (shown - 1));
            sources.add(source("Point " + index, item, index));
        }
        return overTime(sources, Field.nameOf(item), shown < count ? shown + " of " + count + " points" : "");
    }

    private BufferedImage alongLine(IDfsDynamicItemInfo item) {
        Field field = Field.read(file, item.getItemNumber(), slice.step(file));
        Curve curve = new Curve(field.name(), field.quantity(), DataValueType.INSTANTANEOUS, item.getElementCount());
        IDfsAxisEqD1 even = item.getSpatialAxis() instanceof IDfsAxisEqD1 axis && axis.getDx() > 0 ? axis : null;
        for (int i = 0; i < item.getElementCount(); i++) {
            curve.add(even == null ? i : even.getX0() + i * even.getDx(), field.value(i));
        }
        String label = "Point";
        if (even != null) {
            // As in grids, a geographic axis is in degrees even where it says metres.
            boolean degrees = MapProjection.isGeographical(
                    file.getFileInfo().getProjection().getWKTString());
            label = Canvas.withUnit("Position along the line", degrees ? "°" : Field.unitOf(even.getAxisUnit()));
        }
        return new SeriesFigure(List.of(curve), label, null, style)
                .draw(field.name(), slice.time(file) + " · " + baseName);
    }

    private Source source(String label, IDfsDynamicItemInfo item, int index) {
        return new Source(
                new Curve(label, item.getQuantity(), item.getValueType(), steps()), item.createEmptyItemData(), index);
    }

    private BufferedImage overTime(List<Source> sources, String title, String part) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        boolean dates = Slice.hasDates(axis);
        double factor = dates ? axis.toSecondsFactor() : 1;
        for (int step = 0; step < steps(); step++) {
            IDfsItemData<Object> record = null;
            for (Source source : sources) {
                if (record == null || record.getItemNumber() != source.record().getItemNumber()) {
                    record = file.readItemTimeStep(source.record(), step);
                }
                double value = record.getDouble(source.index());
                boolean gap = value == file.getFileInfo().getDeleteValue(record.getDataType());
                source.curve().add(record.getTime() * factor, gap ? Double.NaN : value);
            }
            progress.accept((step + 1.0) / steps());
        }
        boolean time = axis.getTimeUnit().isConvertibleTo(EumUnit.SEC);
        String label = dates ? "" : Canvas.withUnit(time ? "Time" : "Axis", Field.unitOf(axis.getTimeUnit()));

        String subtitle = title.equals(baseName) ? part : part.isEmpty() ? baseName : baseName + " · " + part;
        return new SeriesFigure(
                        sources.stream().map(Source::curve).toList(), label, dates ? axis.startTime() : null, style)
                .draw(title, subtitle);
    }

    private int steps() {
        return file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
    }

    private String name() {
        return file.getFileInfo().getFileName();
    }
}
