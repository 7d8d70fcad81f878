package io.dfs4j.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.dfs4j.dfs.model.DfsException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A CSV file whose encoding and separator are known. It is read anew for each pass, so that no pass holds its rows. */
record CsvSource(Path path, Charset charset, char separator) {
    /** Shows each row that has any text to a visitor, until that returns false. */
    void read(Predicate<Row> visitor) throws IOException {
        long line = 1;
        try (BufferedReader text = Files.newBufferedReader(path, charset)) {
            skipMarks(text);
            for (CsvRecord record :
                    CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
                line = record.getStartingLineNumber();
                List<String> cells = new ArrayList<>(record.getFields());
                cells.replaceAll(CsvSource::trim);
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && !visitor.test(new Row(line, cells, record.getFieldCount()))) {
                    return;
                }
            }
        } catch (CharacterCodingException e) {
            throw undecodable(e);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw undecodable(e);
            }
            throw e;
        } catch (CsvParseException e) {
            throw new DfsException(path + ": a cell after line " + line + " has no end; is a quote left open?", e);
        }
    }

    private DfsException undecodable(Exception cause) {
        return new DfsException(path + " is not " + charset + " text; name its encoding with --encoding", cause);
    }

    private static void skipMarks(BufferedReader text) throws IOException {
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
    }

    /** Also takes off the quotes of a cell that a blank kept from being read as quoted. */
    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        if (start > 0 && end - start > 1 && cell.charAt(start) == '"' && cell.charAt(end - 1) == '"') {
            return trim(cell.substring(start + 1, end - 1).replace("\"\"", "\""));
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    DfsException error(Row row, String problem) {
        return new DfsException(path + ", line " + row.line() + ": " + problem);
    }

    /** A cell as a message shows it: on one line, and not too long. */
    static String quote(String cell) {
        String shown = cell.length() > 60 ? cell.substring(0, 57) + "..." : cell;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
