package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.vector.Feature;
import io.dfs4j.formats.internal.vector.FeatureFile;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text table with a point in each row. Its other columns are the attributes. */
public final class PointTable {
    private static final int MAX_ROWS_ABOVE = 500;

    private final RowSource source;
    private final TableRow header;
    private final PositionColumns columns;
    private final TableProblems problems;
    private final List<TableRow> rows = new ArrayList<>();

    private PointTable(RowSource source, TableRow header, PositionColumns columns) {
        this.source = source;
        this.header = header;
        this.columns = columns;
        problems = new TableProblems(source);
    }

    /**
     * {@return the points of the first reading of a file that shows columns of positions}
     *
     * @param ofTheMap whether x and y go before longitude and latitude
     */
    public static FeatureFile read(
            List<RowSource> readings, TableSettings options, @Nullable String projection, boolean ofTheMap) {
        BrokenRowException broken = null;
        for (RowSource source : readings) {
            List<PointTable> found = new ArrayList<>();
            try {
                source.read(row -> {
                    if (options.headerLine == null || row.line() == options.headerLine) {
                        PositionColumns.find(row.cells(), ofTheMap)
                                .ifPresent(columns -> found.add(new PointTable(source, row, columns)));
                    }
                    return found.isEmpty() && (options.headerLine != null || row.line() < MAX_ROWS_ABOVE);
                });
            } catch (BrokenRowException perhapsOnlyByThisSeparator) {
                broken = perhapsOnlyByThisSeparator;
            }
            if (!found.isEmpty()) {
                PointTable table = found.get(0);
                return new FeatureFile(table.features(options), table.columns.projection(projection, source.name()));
            }
        }
        throw new DfsException(
                readings.get(0).name() + " has no line of column names with " + PositionColumns.EXPECTED
                        + ", once each",
                broken);
    }

    private List<Feature> features(TableSettings options) {
        new TableHead(source, List.of(), header, List.of(), header).read(this::take);
        DecimalStyle style = options.decimal == null
                ? findStyle()
                : options.decimal == ',' ? DecimalStyle.COMMA : DecimalStyle.POINT;
        List<Feature> features = new ArrayList<>();
        for (TableRow row : rows) {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < header.cells().size(); i++) {
                attributes.putIfAbsent(header.cell(i), Normalizer.normalize(row.cell(i), Normalizer.Form.NFC));
            }
            // People call the column of names all sorts of things, and put it first.
            if (columns.x() != 0 && columns.y() != 0) {
                attributes.putIfAbsent("id", Objects.requireNonNull(attributes.get(header.cell(0))));
            }
            double[] point = {number(row, columns.x(), style), number(row, columns.y(), style)};
            features.add(new Feature(Feature.Kind.POINT, List.of(point), attributes));
        }
        problems.throwIfAny();
        if (features.isEmpty()) {
            throw new DfsException(source.at(header.line(), "no points follow the column names"));
        }
        return features;
    }

    private boolean take(TableRow row) {
        int names = header.cells().size();
        if (row.cells().size() > names || (source.separator() == RowSource.BLANKS && row.width() < names)) {
            problems.add(
                    row,
                    TableProblems.WHOLE_ROW,
                    "the row has " + row.cells().size() + " cells, but the header names " + names + " columns");
        } else {
            rows.add(row);
        }
        return true;
    }

    /** A cell that only one mark explains settles it. Degrees have no thousands, so there any mark is the decimal one. */
    private DecimalStyle findStyle() {
        TableRow doubt = null;
        for (TableRow row : rows) {
            for (String cell : List.of(row.cell(columns.x()), row.cell(columns.y()))) {
                boolean point = DecimalStyle.POINT.plain(cell) != null;
                if (point != (DecimalStyle.COMMA.plain(cell) != null)) {
                    return point ? DecimalStyle.POINT : DecimalStyle.COMMA;
                } else if (DecimalStyle.isAmbiguous(cell)) {
                    if (columns.degrees()) {
                        return cell.contains(".") ? DecimalStyle.POINT : DecimalStyle.COMMA;
                    }
                    doubt = doubt != null || (source.separator() == ',' && cell.contains(".")) ? doubt : row;
                }
            }
        }
        if (doubt != null) {
            problems.add(
                    doubt,
                    TableProblems.WHOLE_ROW,
                    "the mark in this position may part decimals or thousands; give --decimal point or --decimal comma");
        }
        return DecimalStyle.POINT;
    }

    private double number(TableRow row, int column, DecimalStyle style) {
        String plain = style.plain(row.cell(column));
        double value = plain == null ? Double.NaN : Double.parseDouble(plain);
        if (!Double.isFinite(value)) {
            problems.add(
                    row,
                    column,
                    "expected a number with a decimal " + EnumWords.of(style) + ", but got "
                            + TableProblems.quote(row.cell(column)));
        }
        return value;
    }
}
