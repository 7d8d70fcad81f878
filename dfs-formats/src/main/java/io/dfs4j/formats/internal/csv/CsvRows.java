package io.dfs4j.formats.internal.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.table.BrokenRowException;
import io.dfs4j.formats.internal.table.HeaderSearch;
import io.dfs4j.formats.internal.table.RowSource;
import io.dfs4j.formats.internal.table.TableHead;
import io.dfs4j.formats.internal.table.TableRow;
import io.dfs4j.formats.internal.table.TableSettings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a text file whose encoding and separator are known. */
public record CsvRows(Path path, Charset charset, char separator, long characters) implements RowSource {
    private static final int MAX_ROW = 100_000_000;
    private static final Pattern BLANK_RUN = Pattern.compile("\\h+");

    /** {@return the head of the table in a text file} */
    public static TableHead find(Path file, TableSettings options) throws IOException {
        List<RowSource> all = readings(file, options);
        return HeaderSearch.find(all.subList(0, all.size() - 1), all.get(all.size() - 1), options);
    }

    /** {@return the ways to split a text file, the likeliest first and that by blanks last} */
    public static List<RowSource> readings(Path file, TableSettings options) throws IOException {
        if (options.sheet != null) {
            throw new IllegalArgumentException(file + " is no workbook, so --sheet does not apply");
        }
        Optional<Charset> known = TextEncodings.marked(file).or(() -> Optional.ofNullable(options.encoding));
        boolean assumed = known.isEmpty() && !TextEncodings.isUtf8(file);
        Charset charset = known.orElse(assumed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8);
        if (assumed) {
            options.notes.accept(
                    file + " is not UTF-8, so it is read as windows-1252; --encoding names another encoding");
        }
        long size = Files.size(file);
        // The comma comes late, as it also splits the decimals in files that another mark separates.
        return Stream.of('\t', ';', ',', '|', BLANKS)
                .<RowSource>map(separator -> new CsvRows(file, charset, separator, size))
                .toList();
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public void read(Predicate<TableRow> visitor) {
        Cells cells = new Cells();
        try (BufferedReader text = Files.newBufferedReader(path, charset)) {
            skipMarks(text);
            Iterator<TableRow> rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .maxBufferSize(2 * MAX_CELL + 16)
                    .build(cells, new EndMarkedReader(text))
                    .iterator();
            boolean more = true;
            while (more && rows.hasNext()) {
                TableRow row = rows.next();
                more = row.cells().isEmpty() || visitor.test(row);
            }
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(e.getCause());
        } catch (CsvParseException e) {
            throw e.getCause() instanceof DfsException own ? own : cells.tooLong();
        }
    }

    private DfsException unreadable(@Nullable IOException cause) {
        return cause instanceof CharacterCodingException
                ? new DfsException(path + " is not " + charset + " text; name its encoding with --encoding", cause)
                : new DfsException(path + ": cannot read: " + cause, cause);
    }

    private static void skipMarks(BufferedReader text) throws IOException {
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
    }

    /** Collects the cells of each row, within the limits, and sees that no quote takes in the rows after it. */
    private final class Cells extends AbstractBaseCsvCallbackHandler<TableRow> {
        private final List<String> cells = new ArrayList<>();
        /** The line on which the next cell starts. */
        private long line = 1;

        private long length;

        @Override
        protected void handleBegin(long startingLine) {
            cells.clear();
            line = startingLine;
            length = 0;
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int count, boolean quoted) {
            String cell = new String(text, offset, count);
            length += count + 1;
            if (count > MAX_CELL) {
                throw tooLong();
            } else if (length > MAX_ROW || cells.size() > MAX_COLUMNS) {
                throw broken(
                        "a row can have at most " + MAX_COLUMNS + " columns of values and " + MAX_ROW + " characters");
            }
            if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                requireOneCell(cell);
            }
            if (separator == BLANKS && !quoted) {
                BLANK_RUN.splitAsStream(cell).filter(word -> !word.isEmpty()).forEach(cells::add);
            } else {
                cells.add(cell);
            }
        }

        /** A remark can have several lines. Two stray quotes make the same of all the rows between them. */
        private void requireOneCell(String cell) {
            if (cell.endsWith(EndMarkedReader.MARK)) {
                throw broken("the quote that opens cell " + (cells.size() + 1) + " is never closed");
            }
            String[] lines = cell.split("\r\n|[\r\n]", -1);
            String between = separator == BLANKS ? BLANK_RUN.pattern() : "\\" + separator;
            for (int i = 0; i < lines.length; i++) {
                List<String> split = List.of(lines[i].replace("\"", "").split(between, -1));
                if (TableRow.of(line, split).resemblesData() && (separator != BLANKS || i > 0)) {
                    throw broken("the quote that opens cell " + (cells.size() + 1) + " is not closed until line "
                            + (line + lines.length - 1) + ", and would hide the data between");
                }
            }
            line += lines.length - 1;
        }

        DfsException tooLong() {
            return broken(
                    "cell " + (cells.size() + 1) + " has more than " + MAX_CELL + " characters; is a quote left open?");
        }

        private DfsException broken(String reason) {
            return new BrokenRowException(at(line, reason), cells.size());
        }

        @Override
        protected RecordWrapper<TableRow> buildRecord() {
            boolean end = cells.size() == 1 && cells.get(0).equals(EndMarkedReader.MARK);
            return wrapRecord(TableRow.of(getStartingLineNumber(), end ? List.of() : cells));
        }
    }
}
