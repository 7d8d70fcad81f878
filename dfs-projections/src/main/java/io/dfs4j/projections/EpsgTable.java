package io.dfs4j.projections;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The systems that {@code interop/epsg_table.py} lists, which also explains the rows. It is read on first use. */
final class EpsgTable {
    private static final Pattern SPELLING = Pattern.compile("^d_|ensemble$|[^a-z0-9+]");

    static final EpsgTable INSTANCE = new EpsgTable();

    /** What MIKE and other programs call WGS 84, beside its names in the table. */
    private static final Set<String> WGS_84 = Set.of("wgs84", "utmprojections");

    /** One system; {@code base} is its own code if it is geographic. */
    record Entry(int code, int base, boolean northFirst, String form, List<String> values) {}

    private final Map<Integer, Entry> entries = new LinkedHashMap<>();
    private final Map<Integer, Integer> horizontalParts = new HashMap<>();
    private final Map<String, List<Entry>> byDatumName = new HashMap<>();
    private final Map<Integer, Definition> parsed = new ConcurrentHashMap<>();

    private EpsgTable() {
        List<String> forms = new ArrayList<>();
        for (String line : text().lines().skip(1).toList()) {
            List<String> row = List.of(line.split("\t", -1));
            int code = Integer.parseInt(row.get(1));
            switch (row.get(0)) {
                case "F" -> forms.add(row.get(2));
                case "A" -> horizontalParts.put(code, Integer.parseInt(row.get(2)));
                case "G" -> {
                    Entry entry = new Entry(code, code, false, form(forms, row), row.subList(4, row.size()));
                    entries.put(code, entry);
                    Stream.of(key(row.get(3)), key(row.get(5)))
                            .distinct()
                            .forEach(name -> byDatumName
                                    .computeIfAbsent(name, unused -> new ArrayList<>())
                                    .add(entry));
                }
                default -> {
                    int base = Integer.parseInt(row.get(3));
                    boolean northFirst = row.get(4).equals("NE");
                    entries.put(code, new Entry(code, base, northFirst, form(forms, row), row.subList(5, row.size())));
                }
            }
        }
    }

    Optional<Entry> find(int code) {
        return Optional.ofNullable(entries.get(horizontalParts.getOrDefault(code, code)));
    }

    /** The geographic systems whose datum has the name and the ellipsoid of this one. */
    List<Entry> geographicOn(Datum datum) {
        String name = key(datum.name());
        return byDatumName.getOrDefault(WGS_84.contains(name) ? "wgs1984" : name, List.of()).stream()
                .filter(entry -> definition(entry).datum().ellipsoid().sameShape(datum.ellipsoid()))
                .toList();
    }

    /** A geographic system itself, and its projections. */
    Stream<Entry> builtOn(Entry geographic) {
        return entries.values().stream().filter(entry -> entry.base() == geographic.code());
    }

    Definition definition(Entry entry) {
        return parsed.computeIfAbsent(entry.code(), code -> WktReader.read(Wkt.parse(wkt(entry))));
    }

    String wkt(Entry entry) {
        List<String> values = new ArrayList<>(entry.values());
        if (entry.base() != entry.code()) {
            values.replaceAll(value -> isWhole(value) ? value + ".0" : value);
            values.add(1, wkt(find(entry.base()).orElseThrow()));
        }
        StringBuilder text = new StringBuilder();
        String[] pieces = entry.form().split("\\?", -1);
        for (int i = 0; i < values.size(); i++) {
            text.append(pieces[i]).append(values.get(i));
        }
        return text.append(pieces[values.size()]).toString();
    }

    private static boolean isWhole(String value) {
        return value.chars().allMatch(c -> c == '-' || Character.isDigit(c));
    }

    private static String form(List<String> forms, List<String> row) {
        return forms.get(Integer.parseInt(row.get(2)));
    }

    /** A datum's name without what ESRI, GDAL and EPSG spell differently. The plus of CH1903+ tells two apart. */
    private static String key(String name) {
        return SPELLING.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(EpsgTable.class.getResourceAsStream("epsg.tsv"), "epsg.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
