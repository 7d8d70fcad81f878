package io.dfs4j.formats.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.formats.internal.ExactDigits;
import io.dfs4j.formats.internal.table.ColumnHeading;
import io.dfs4j.formats.internal.vector.NetworkFeatures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes one step of a network as CSV, with a row for each location. */
public final class LocationCsv {
    private LocationCsv() {}

    public static void write(Dataset dataset, Path csv) throws IOException {
        NetworkFeatures features = new NetworkFeatures(dataset, "a table of locations", false);
        List<Item> items = dataset.items();
        List<String> header = new ArrayList<>(
                List.of("kind", "location", "chainage", "structure", "x", "y", "bottom level", "ground level"));
        items.forEach(item -> header.add(CsvSink.heading(item.name(), item)));
        Stream<String> ids =
                features.sites().stream().map(site -> site.location().label());
        try (CsvWriter out = CsvSink.open(csv, Stream.concat(header.stream(), ids))) {
            out.writeRecord(header);
            for (NetworkFeatures.Site site : features.sites()) {
                NetworkLocation at = site.location();
                List<String> row = new ArrayList<>(List.of(
                        EnumWords.of(at.kind()),
                        ColumnHeading.asText(at.id()),
                        plain(at.chainage()),
                        ColumnHeading.asText(at.structure()),
                        plain(at.x()),
                        plain(at.y()),
                        cell(features.bottomLevel(at), DfsSimpleType.FLOAT),
                        cell(features.groundLevel(at), DfsSimpleType.FLOAT)));
                for (int i = 0; i < items.size(); i++) {
                    row.add(cell(
                            site.values().getOrDefault(i, Double.NaN),
                            items.get(i).dataType()));
                }
                out.writeRecord(row);
            }
        }
    }

    private static String cell(double value, DfsSimpleType type) {
        return Double.isNaN(value) ? "" : ExactDigits.of(value, type);
    }

    /** With no exponent, which Java gives a northing of ten million. */
    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }
}
