package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.gis.TextLines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the attributes of a shapefile from its dBASE table. */
final class DbaseParser {
    static final int DESCRIPTOR = 32;
    static final byte END_OF_HEADER = 0x0D;

    private static final Pattern IDLE_DECIMALS = Pattern.compile("\\.0*+$");
    /** The header's language codes that name a code page; the others leave it open. */
    private static final Map<Integer, String> LANGUAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x13, "932"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0x66, "865"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"));

    private record Column(String name, boolean numeric, int start, int length) {}

    private DbaseParser() {}

    /** The shapes with their rows, but for those whose row is marked as deleted. */
    static List<Feature> join(Path path, List<Feature> shapes) throws IOException {
        try (BinaryFile file = new BinaryFile(path)) {
            ByteBuffer head = file.read(0, DESCRIPTOR, "the header");
            int headerLength = Short.toUnsignedInt(head.getShort(8));
            int rowLength = Short.toUnsignedInt(head.getShort(10));
            if (head.getInt(4) != shapes.size()) {
                throw file.fault(4, "the table has " + head.getInt(4) + " rows for " + shapes.size() + " shapes");
            }
            Optional<Charset> charset = charset(path, Byte.toUnsignedInt(head.get(29)));
            List<Column> columns = columns(file, file.read(0, headerLength, "the header"), rowLength, charset);
            List<Feature> features = new ArrayList<>();
            for (int i = 0; i < shapes.size(); i++) {
                ByteBuffer row = file.read(headerLength + (long) i * rowLength, rowLength, "row " + (i + 1));
                Map<String, String> attributes = new LinkedHashMap<>();
                for (Column column : columns) {
                    String text = text(row.slice(column.start, column.length), charset);
                    attributes.put(column.name, column.numeric ? number(text) : text);
                }
                if (row.get(0) != '*') {
                    features.add(new Feature(shapes.get(i).kind(), shapes.get(i).parts(), attributes));
                }
            }
            return features;
        }
    }

    private static List<Column> columns(BinaryFile file, ByteBuffer header, int rowLength, Optional<Charset> charset) {
        List<Column> columns = new ArrayList<>();
        int start = 1;
        for (int at = DESCRIPTOR; at + DESCRIPTOR <= header.limit() && header.get(at) != END_OF_HEADER; ) {
            int length = Byte.toUnsignedInt(header.get(at + 16));
            boolean numeric = header.get(at + 11) == 'N' || header.get(at + 11) == 'F';
            if (length > 0) {
                columns.add(new Column(text(header.slice(at, 11), charset), numeric, start, length));
            }
            start += length;
            at += DESCRIPTOR;
        }
        if (start > rowLength || header.limit() < DESCRIPTOR) {
            throw file.fault(8, "the header is too short, or its columns do not fit a row of " + rowLength + " bytes");
        }
        return columns;
    }

    private static Optional<Charset> charset(Path path, int language) throws IOException {
        Optional<String> page = Sidecars.text(path, "cpg").or(() -> Optional.ofNullable(LANGUAGES.get(language)));
        return page.map(given -> {
            String number = given.replaceFirst("(?i)^(ANSI|OEM) *", "");
            String name = switch (number) {
                case "65001" -> "UTF-8";
                case "874", "932", "936", "949", "950" -> "MS" + number;
                default -> number.replaceFirst("^8859-?", "ISO-8859-").replaceFirst("^(?=\\d+$)", "cp");
            };
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new DfsException(path + ": its code page " + TextLines.quote(given) + " is unknown", e);
            }
        });
    }

    /** With no code page, UTF-8 if the bytes are that, and else Windows-1252. */
    private static String text(ByteBuffer field, Optional<Charset> charset) {
        int end = 0;
        while (end < field.limit() && field.get(end) != 0) {
            end++;
        }
        field.limit(end);
        try {
            return (charset.isPresent()
                            ? charset.get().decode(field)
                            : StandardCharsets.UTF_8.newDecoder().decode(field))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            return text(field.rewind(), Optional.of(Charset.forName("windows-1252")));
        }
    }

    /** Stars stand for no value. */
    private static String number(String text) {
        return text.startsWith("*") ? "" : IDLE_DECIMALS.matcher(text).replaceFirst("");
    }
}
