package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.DfsDynamicItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a dfs0 of a CSV file in two passes: one finds the axis and the precisions, and one writes. */
public final class CsvImport {
    private static final Pattern AXIS_UNIT = Pattern.compile("\\[([^\\[\\]]+)]$|\\(([^()]+)\\)$");

    private final Charset codePage;
    private final Table table;
    private final Timeline timeline;
    private final Values values;
    private final DoubleConsumer progress;
    private long lastLine;
    private double charactersRead;

    /**
     * Reads the whole file once.
     *
     * @param notes told what had to be assumed, a line each
     * @param progress told the share of both passes that is done
     */
    public CsvImport(Path csv, TableSettings options, Charset codePage, Consumer<String> notes, DoubleConsumer progress)
            throws IOException {
        this.codePage = codePage;
        this.progress = progress;
        Optional<Charset> known = Encodings.marked(csv).or(() -> Optional.ofNullable(options.encoding));
        boolean assumed = known.isEmpty() && !Encodings.isUtf8(csv);
        Charset charset = known.orElse(assumed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8);
        table = new Table(HeaderSearch.find(csv, charset, options), options, notes);
        if (assumed) {
            notes.accept(csv + " is not UTF-8, so it is read as windows-1252; --encoding names another encoding");
        }
        EumUnit unit = relativeUnit(table, options);
        Numbers numbers = new Numbers(table, options, unit != null || Dates.areNumbers(options));
        timeline = unit != null
                ? new Timeline.Relative(table, numbers, unit)
                : new Timeline.Calendar(table, new Dates(table, options, numbers, notes));
        values = new Values(table, numbers);
        long size = Files.size(csv);
        table.read(row -> {
            timeline.add(row);
            values.add(row);
            lastLine = row.line();
            row.cells().forEach(cell -> charactersRead += cell.length() + 1);
            progress.accept(charactersRead / size / 2);
            return true;
        });
    }

    /** {@return the unit of a time column that holds numbers, or null if it holds dates} */
    private static @Nullable EumUnit relativeUnit(Table table, TableSettings options) {
        if (options.timeUnit != null) {
            try {
                return EumNames.axisUnit(options.timeUnit);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("--time-unit: " + e.getMessage(), e);
            }
        }
        Matcher named = AXIS_UNIT.matcher(table.timeHeading());
        String first = table.firstTime();
        if (options.dateFormat != null || !named.find() || !(first.isEmpty() || Decimal.isNumber(first))) {
            return null;
        }
        try {
            return EumNames.axisUnit(named.group(named.group(1) == null ? 2 : 1).strip());
        } catch (IllegalArgumentException e) {
            // Such as "Date (yyyymmdd)". If the cells are no dates either, their message names --time-unit.
            return null;
        }
    }

    /** Reads the file again, and writes the dfs0. */
    public void write(Path dfs0) throws IOException {
        Object[] arrays = new Object[table.columns.size()];
        try (DfsBuilder builder = DfsBuilder.create("", "dfs4j", 1)) {
            builder.setCharset(codePage);
            builder.setDataType(0);
            builder.setGeographicalProjection(new DfsFactory().createProjectionUndefined());
            builder.setTemporalAxis(timeline.axis());
            builder.setItemStatisticsType(StatType.REGULAR_STAT);
            values.setDeleteValues(builder);
            for (int i = 0; i < arrays.length; i++) {
                requireEncodable(table.columns.get(i));
                builder.addDynamicItem(item(values.heading(i)));
                arrays[i] = values.heading(i).dataType().newArray(1);
            }
            builder.createFile(dfs0);
            try (IDfsFile file = builder.getFile()) {
                table.read(row -> {
                    // All cells first: a file that is closed in the middle of a step reports that instead.
                    for (int i = 0; i < arrays.length; i++) {
                        values.store(row, i, arrays[i]);
                    }
                    double time = timeline.time(row);
                    for (Object array : arrays) {
                        file.writeItemTimeStepNext(time, array);
                    }
                    progress.accept(0.5 + 0.5 * row.line() / lastLine);
                    return true;
                });
            }
        }
    }

    private void requireEncodable(Table.Column column) {
        String name = column.heading().name();
        // The library keeps the control codes that Windows-1252 leaves out, as Windows does.
        if (!codePage.newEncoder().canEncode(name.replaceAll("[\\x81\\x8D\\x8F\\x90\\x9D]", ""))) {
            throw table.error(
                    table.header,
                    column.index(),
                    "the name " + CsvSource.quote(name) + " has letters that " + codePage
                            + " lacks; name the code page of the dfs0 with --charset, such as GBK or windows-1250");
        }
    }

    private static IDfsDynamicItemInfo item(Heading heading) {
        DfsDynamicItemBuilder item = new DfsDynamicItemBuilder();
        item.set(heading.name(), EumQuantity.UNDEFINED, heading.dataType());
        item.setValueType(heading.valueType());
        item.setAxis(new DfsFactory().createAxisEqD0());
        // Real files pair types with units that the builder refuses, and a header that gives the code asks for that.
        return new DfsDynamicItemDecoratorBase(item.getDynamicItemInfo()) {
            @Override
            public EumQuantity getQuantity() {
                return heading.quantity();
            }
        };
    }
}
