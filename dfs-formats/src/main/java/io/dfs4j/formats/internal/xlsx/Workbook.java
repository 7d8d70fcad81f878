package io.dfs4j.formats.internal.xlsx;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.table.HeaderSearch;
import io.dfs4j.formats.internal.table.RowSource;
import io.dfs4j.formats.internal.table.TableHead;
import io.dfs4j.formats.internal.table.TableProblems;
import io.dfs4j.formats.internal.table.TableRow;
import io.dfs4j.formats.internal.table.TableSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An open xlsx file. Formulas give their stored results, and links to other files are not followed. */
public final class Workbook implements AutoCloseable {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

    private final Path file;
    private final TableSettings options;
    private final long size;
    private final ReadableWorkbook book;

    public Workbook(Path file, TableSettings options) {
        if (options.encoding != null) {
            throw new IllegalArgumentException(file + " is a workbook, so --encoding does not apply");
        }
        this.file = file;
        this.options = options;
        size = reading(file, () -> WorkbookGuard.check(file));
        book = reading(file, () -> open(file));
    }

    /** {@return whether a file is a zip archive, as a workbook is} */
    public static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return new ReadableWorkbook(file.toFile(), WITH_FORMATS);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new ReadableWorkbook(in, WITH_FORMATS);
        }
    }

    /** The libraries answer a damaged file with any kind of exception. */
    private static <T> T reading(Path file, Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            String reason = e instanceof IOException && e.getMessage() != null
                    ? e.getMessage()
                    : "a part is damaged or missing";
            throw new DfsException(file + " is a workbook or an archive that cannot be read: " + reason, e);
        }
    }

    /** {@return the head of the table on the chosen sheet, or else on the first visible one that has a table} */
    public TableHead findTable() {
        List<Sheet> all = book.getSheets().toList();
        List<Sheet> sheets = options.sheet != null
                ? List.of(named(all, options.sheet))
                : all.stream()
                        .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                                && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                        .toList();
        DfsException failure = null;
        for (Sheet sheet : sheets) {
            try {
                TableHead head = HeaderSearch.find(List.of(new SheetRows(sheet)), null, options);
                if (sheets.size() > 1) {
                    options.notes.accept(file + ": only the sheet " + quoted(sheet) + " is read; --sheet names one of "
                            + names(sheets));
                }
                return head;
            } catch (DfsException e) {
                // A sheet that cannot be read may be the one that was meant.
                if (e.getCause() != null) {
                    throw e;
                }
                failure = failure == null ? e : failure;
            }
        }
        throw failure != null ? failure : new DfsException(file + " has no visible sheet");
    }

    private Sheet named(List<Sheet> all, String name) {
        return all.stream()
                .filter(sheet -> name.equalsIgnoreCase(sheet.getName()))
                .findFirst()
                .or(() -> all.stream()
                        .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " has no sheet \"" + name + "\"; --sheet takes one of " + names(all)));
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().limit(30).map(Workbook::quoted).collect(Collectors.joining(", "));
    }

    private static String quoted(Sheet sheet) {
        return TableProblems.quote(String.valueOf(sheet.getName()));
    }

    @Override
    public void close() {
        reading(file, () -> {
            book.close();
            return file;
        });
    }

    private final class SheetRows implements RowSource {
        private final Sheet sheet;

        SheetRows(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return file + ", sheet " + quoted(sheet);
        }

        @Override
        public char separator() {
            return CELLS;
        }

        @Override
        public long characters() {
            // Most of a sheet is markup.
            return size / 4;
        }

        @Override
        public LocalDate dayZero() {
            return book.isDate1904() ? LocalDate.of(1904, 1, 1) : RowSource.super.dayZero();
        }

        @Override
        public void read(Predicate<TableRow> visitor) {
            CellTexts texts = new CellTexts(dayZero(), options);
            try (Stream<Row> stream = reading(file, sheet::openStream)) {
                Iterator<Row> rows = stream.iterator();
                boolean more = true;
                while (more && reading(file, rows::hasNext)) {
                    Row row = reading(file, rows::next);
                    TableRow cells = TableRow.of(
                            row.getRowNum(), row.stream().map(texts::of).toList());
                    // Empty cells that have a style are no part of a sheet's table.
                    more = cells.cells().isEmpty()
                            || visitor.test(new TableRow(
                                    cells.line(), cells.cells(), cells.cells().size()));
                }
            }
        }
    }
}
