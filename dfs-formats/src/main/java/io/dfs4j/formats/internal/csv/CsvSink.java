package io.dfs4j.formats.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.ExactDigits;
import io.dfs4j.formats.internal.table.ColumnHeading;
import io.dfs4j.formats.internal.table.RowSource;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a dataset as UTF-8 CSV, a row at a time, with a column for each item and point. */
public final class CsvSink {
    /** What a spreadsheet takes beside the time. A grid or mesh with more values is better served by another format. */
    private static final int MAX_COLUMNS_OF_A_FIELD = 16_383;

    /** A reader that guesses another separator must not split a name. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteNonEmpty(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private CsvSink() {}

    /** Writes a file. Too many columns are an IllegalArgumentException. */
    public static void write(Dataset dataset, Path csv) throws IOException {
        TimeTexts times = TimeTexts.of(dataset.times());
        String[] row = header(dataset, times.heading());
        Map<Integer, double[]> arrays = new HashMap<>();
        try (CsvWriter out = open(csv, Stream.of(row))) {
            out.writeRecord(row);
            for (int step = 0; step < dataset.times().size(); step++) {
                row[0] = times.cells().apply(step);
                int column = 1;
                for (Item item : dataset.items()) {
                    double[] values = arrays.computeIfAbsent(dataset.geometry().size(item), double[]::new);
                    dataset.read(item, step, values);
                    for (double value : values) {
                        boolean gap =
                                Double.isNaN(value) && !(values.length == 1 && dataset.isStoredNaN(item, step, 0));
                        row[column++] = gap ? "" : ExactDigits.of(value, item.dataType());
                    }
                }
                out.writeRecord(row);
            }
        }
    }

    /** A writer for a file that holds these texts, beside numbers. */
    static CsvWriter open(Path csv, Stream<String> texts) throws IOException {
        boolean ascii = texts.allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
        Writer text = Files.newBufferedWriter(csv, StandardCharsets.UTF_8);
        // Without the mark, Excel reads UTF-8 in the local code page.
        text.write(ascii ? "" : "\uFEFF");
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(text);
    }

    static String heading(String name, Item item) {
        return new ColumnHeading(name, item.quantity(), item.valueType(), item.dataType(), true).format();
    }

    private static String[] header(Dataset dataset, String time) {
        Geometry geometry = dataset.geometry();
        long columns = dataset.items().stream().mapToLong(geometry::size).sum();
        int most = geometry.isMap() || geometry.layerCount() > 0 ? MAX_COLUMNS_OF_A_FIELD : RowSource.MAX_COLUMNS;
        if (columns > most) {
            throw new IllegalArgumentException("CSV takes at most " + most + " columns of " + geometry
                    + ", and a column for each item and point makes " + columns + "; select fewer items or places");
        }
        List<String> cells = new ArrayList<>(List.of(time));
        for (Item item : dataset.items()) {
            int size = geometry.size(item);
            for (int i = 0; i < size; i++) {
                boolean alone = size == 1 && !(geometry instanceof LineGeometry);
                String name = alone ? item.name() : item.name() + " at " + place(geometry, size, i);
                cells.add(heading(name, item));
            }
        }
        return cells.toArray(String[]::new);
    }

    private static String place(Geometry geometry, int size, int index) {
        if (geometry instanceof LineGeometry line) {
            boolean hasUnit = line.unit().isKnown() && !line.unit().equals(EumUnit.UNIT_UNDEFINED);
            return number(line.distance(index), 7)
                    + (hasUnit ? " " + line.unit().getAbbreviation() : "");
        }
        return geometry.isMap() && geometry.layerCount() == 0 && size == geometry.size()
                ? number(geometry.x(index), 10) + " " + number(geometry.y(index), 10)
                : "index " + index;
    }

    private static String number(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
