package io.dfs4j.formats.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Writes a dfs0 as UTF-8 CSV, a row at a time, in the form that {@code dfs import} takes back without loss. */
public final class CsvExport {
    /** A reader that guesses another separator must not split a name. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteNonEmpty(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private CsvExport() {}

    /**
     * Writes some items of an open dfs0, at the steps from {@code from} up to but not including {@code to}.
     *
     * @param progress told the share that is done, from 0 to 1
     */
    public static void write(
            IDfsFile file, List<IDfsDynamicItemInfo> items, int from, int to, Path csv, DoubleConsumer progress)
            throws IOException {
        TimeTexts times = TimeTexts.of(file);
        String[] row = new String[items.size() + 1];
        row[0] = times.heading();
        for (int i = 0; i < items.size(); i++) {
            IDfsDynamicItemInfo item = items.get(i);
            if (item.getElementCount() != 1) {
                throw new DfsException(file.getFileInfo().getFileName() + ": CSV takes one value per item and step, but"
                        + " item " + item.getItemNumber() + " has " + item.getElementCount()
                        + "; 'dfs extract' gives series at points of a grid or mesh");
            }
            row[i + 1] = Heading.of(item).format();
        }
        List<IDfsItemData<Object>> records =
                items.stream().map(item -> item.createEmptyItemData()).toList();
        try (Writer text = Files.newBufferedWriter(csv, StandardCharsets.UTF_8);
                CsvWriter out = CsvWriter.builder()
                        .lineDelimiter(LineDelimiter.LF)
                        .quoteStrategy(OTHER_SEPARATORS)
                        .build(text)) {
            // Without the mark, Excel reads UTF-8 in the local code page.
            if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", row))) {
                text.write('\uFEFF');
            }
            out.writeRecord(row);
            for (int step = from; step < to; step++) {
                row[0] = times.cells().apply(step);
                for (int i = 0; i < records.size(); i++) {
                    DfsSimpleType type = records.get(i).getDataType();
                    double value = file.readItemTimeStep(records.get(i), step).getDouble(0);
                    row[i + 1] = value == file.getFileInfo().getDeleteValue(type) ? "" : text(value, type);
                }
                out.writeRecord(row);
                progress.accept((step + 1.0 - from) / (to - from));
            }
        }
    }

    /** {@return digits that read back as exactly this value of this type} */
    public static String text(double value, DfsSimpleType type) {
        return switch (type) {
            case FLOAT -> Float.toString((float) value);
            case DOUBLE -> Double.toString(value);
            default -> Long.toString((long) value);
        };
    }
}
