package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.formats.internal.ExactDigits;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the attributes of a shapefile: a dBASE III table in UTF-8, and the {@code .cpg} that says so. */
final class DbaseWriter {
    private static final int MAX_COLUMNS = 255;
    private static final int MAX_WIDTH = 254;
    private static final int NAME_LENGTH = 10;

    /** A cell's text is empty if it has no value. */
    record Column(String name, char type, int width, int decimals, IntFunction<String> cells) {
        static Column ofIds(String name, IntUnaryOperator ids) {
            return new Column(name, 'N', 11, 0, row -> Integer.toString(ids.applyAsInt(row)));
        }

        /** Readers parse the cell as it stands, so it has the digits that the value needs, and not 15 decimals. */
        static Column ofValues(String name, DfsSimpleType type, IntToDoubleFunction values) {
            return new Column(name, 'N', 24, 15, row -> {
                double value = values.applyAsDouble(row);
                return Double.isFinite(value) ? ExactDigits.of(value, type) : "";
            });
        }

        static Column ofTexts(String name, List<String> texts) {
            int width = texts.stream()
                    .mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length)
                    .reduce(1, Math::max);
            if (width > MAX_WIDTH) {
                throw new IllegalArgumentException(
                        "a text of " + name + " has " + width + " bytes, and a shapefile holds " + MAX_WIDTH);
            }
            return new Column(name, 'C', width, 0, texts::get);
        }
    }

    private DbaseWriter() {}

    static void write(Shapefile files, int rows, List<Column> columns) throws IOException {
        if (columns.size() > MAX_COLUMNS) {
            throw new IllegalArgumentException("it needs " + columns.size() + " columns, and a shapefile holds "
                    + MAX_COLUMNS + "; select fewer items");
        }
        int rowLength = 1 + columns.stream().mapToInt(Column::width).sum();
        List<String> names = shortNames(columns);
        byte[] header = header(rows, rowLength, columns, names);
        ShapeWriter.requireRoom(header.length + (long) rows * rowLength + 1, "values");
        Files.writeString(files.part("cpg"), "UTF-8");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(files.part("dbf")))) {
            out.write(header);
            byte[] blanks = " ".repeat(MAX_WIDTH).getBytes(StandardCharsets.US_ASCII);
            for (int row = 0; row < rows; row++) {
                out.write(' ');
                for (Column column : columns) {
                    byte[] text = column.cells.apply(row).getBytes(StandardCharsets.UTF_8);
                    int padding = column.width - text.length;
                    out.write(blanks, 0, column.type == 'N' ? padding : 0);
                    out.write(text);
                    out.write(blanks, 0, column.type == 'N' ? 0 : padding);
                }
            }
            out.write(0x1A);
        }
        String renamed = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).equals(columns.get(i).name))
                .mapToObj(i -> names.get(i) + " is '" + columns.get(i).name + "'")
                .collect(Collectors.joining(", "));
        if (!renamed.isEmpty()) {
            Notes.say(files.name(), "a column's name has ten plain characters, so " + renamed);
        }
    }

    private static byte[] header(int rows, int rowLength, List<Column> columns, List<String> names) {
        int length = DbaseParser.DESCRIPTOR * (1 + columns.size()) + 1;
        ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        // The version, and a date of the last change that keeps the output the same from day to day.
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(rows)
                .putShort((short) length)
                .putShort((short) rowLength);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            int at = DbaseParser.DESCRIPTOR * (1 + i);
            header.put(at, names.get(i).getBytes(StandardCharsets.US_ASCII)).put(at + 11, (byte) column.type);
            header.put(at + 16, (byte) column.width).put(at + 17, (byte) column.decimals);
        }
        return header.put(length - 1, DbaseParser.END_OF_HEADER).array();
    }

    /** They start with a letter, and differ in more than their case. */
    private static List<String> shortNames(List<Column> columns) {
        List<String> names = new ArrayList<>();
        for (Column column : columns) {
            String plain = Normalizer.normalize(column.name, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9]++", "_")
                    .replaceFirst("^(?![A-Za-z])", "v");
            String name = plain.substring(0, Math.min(NAME_LENGTH, plain.length()));
            for (int copy = 2; names.stream().anyMatch(name::equalsIgnoreCase); copy++) {
                String suffix = "_" + copy;
                name = plain.substring(0, Math.min(NAME_LENGTH - suffix.length(), plain.length())) + suffix;
            }
            names.add(name);
        }
        return names;
    }
}
