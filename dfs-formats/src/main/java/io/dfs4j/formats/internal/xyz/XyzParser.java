package io.dfs4j.formats.internal.xyz;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.naming.UnitSpellings;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.gis.PlainNumbers;
import io.dfs4j.formats.internal.gis.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads points, one to a line, between blanks, tabs, commas or semicolons. Titles and a header may come first. */
public final class XyzParser {
    /** A spreadsheet's error, such as #N/A, is none. */
    private static final Pattern COMMENT = Pattern.compile("//|%|#(?!N/A|[A-Z/0]++[!?])");

    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern LOOSE_COMMA = Pattern.compile(",\\s|\\s,|\\.");
    private static final Pattern UNIT = Pattern.compile("\\s?(\\([^()]*+\\)|\\[[^\\[\\]]*+])");
    private static final List<Pattern> NAMES = List.of(
            Pattern.compile("x|e|lon|long|longitude|east|easting"),
            Pattern.compile("y|n|lat|latitude|north|northing"),
            Pattern.compile("z|elev|elevation|height|level|depth|bathymetry|value"));

    private final TextLines text;
    private final DoubleStream.Builder points = DoubleStream.builder();
    private int @Nullable [] columns;
    private int @Nullable [] named;
    private int namedWidth;
    private int width;
    private boolean degrees;
    private boolean depths;
    private Optional<EumUnit> zUnit = Optional.empty();

    private XyzParser(TextLines text, int @Nullable [] columns) {
        this.text = text;
        this.columns = columns;
    }

    /**
     * The points of a file. A point whose z is NaN is left out.
     *
     * @param columns the indices of x, y and z; null if the header or the order tells them
     */
    public static XyzPoints read(Path file, int @Nullable [] columns) throws IOException {
        try (TextLines text = new TextLines(file)) {
            XyzParser parser = new XyzParser(text, columns);
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                parser.take(line.strip());
            }
            double[] points = parser.points.build().toArray();
            if (points.length == 0) {
                throw new DfsException(file + " has no line with an x, a y and a z");
            }
            // Columns that the user gives need not be those that the header names.
            boolean byHeader = Arrays.equals(parser.columns, parser.named);
            if (columns == null && byHeader && parser.depths) {
                turnDepths(file, points);
            }
            return new XyzPoints(points, byHeader && parser.degrees, byHeader ? parser.zUnit : Optional.empty());
        }
    }

    /** Many a file calls its bed levels depths, so only those that are never negative surely count downwards. */
    private static void turnDepths(Path file, double[] points) {
        int count = points.length / 3;
        if (IntStream.range(0, count).allMatch(i -> points[3 * i + 2] >= 0)) {
            IntStream.range(0, count).forEach(i -> points[3 * i + 2] = 0 - points[3 * i + 2]);
            Notes.say(
                    file,
                    "its depths are positive, so the levels get the other sign; --columns takes them as they are");
        } else if (IntStream.range(0, count).anyMatch(i -> points[3 * i + 2] > 0)) {
            Notes.say(file, "its depths have both signs, and are taken as levels, which are positive upwards");
        }
    }

    private void take(String line) {
        boolean comment = COMMENT.matcher(line).lookingAt();
        String[] cells = cells(line);
        if (width == 0 && (comment || numbers(cells) < 2)) {
            header(line.replaceFirst("^[#/%]++", ""));
        } else if (!comment && Arrays.stream(cells).anyMatch(cell -> !cell.isEmpty())) {
            point(cells);
        }
    }

    /** A comma is a decimal comma where semicolons, tabs or blanks alone part the line into three or more. */
    private static String[] cells(String line) {
        String[] cells = line.split(";", -1);
        if (cells.length == 1) {
            cells = BLANKS.split(line, -1);
            if (line.contains(",")
                    && (cells.length < 3 || LOOSE_COMMA.matcher(line).find())) {
                cells = line.split(",", -1);
            } else if (line.contains("\t") && line.split("\t", -1).length >= 3) {
                cells = line.split("\t++", -1);
            }
        }
        return Arrays.stream(cells).map(cell -> cell.replace("\"", "").strip()).toArray(String[]::new);
    }

    private void header(String line) {
        String[] cells = cells(UNIT.matcher(line).replaceAll("").strip());
        int[] found = NAMES.stream()
                .mapToInt(name -> IntStream.range(0, cells.length)
                        .filter(i ->
                                name.matcher(cells[i].toLowerCase(Locale.ROOT)).matches())
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (found[2] < 0 && cells.length == 3) {
            found[2] = 3 - found[0] - found[1];
        }
        if (Arrays.stream(found).allMatch(column -> column >= 0)) {
            named = found;
            namedWidth = cells.length;
            degrees = cells[found[0]].regionMatches(true, 0, "lon", 0, 3);
            depths = cells[found[2]].equalsIgnoreCase("depth");
            zUnit = Pattern.compile("(?<![\\w(\\[])" + Pattern.quote(cells[found[2]]) + UNIT.pattern())
                    .matcher(line)
                    .results()
                    .flatMap(unit ->
                            UnitSpellings.find(
                                    unit.group(1).substring(1, unit.group(1).length() - 1), EumItem.BATHYMETRY)
                                    .stream())
                    .findFirst();
        }
    }

    private void point(String[] cells) {
        if (columns == null) {
            if (named == null && numbers(cells) > 3) {
                throw text.fault("there are over three numbers, and no header names x, y and z;"
                        + " give their columns as in --columns 1,2,4");
            }
            columns = named != null ? named : new int[] {0, 1, 2};
        }
        int count = numbers(cells);
        double[] point =
                Arrays.stream(columns).mapToDouble(i -> number(cells, i)).toArray();
        if (width != 0 && count != width && named == null) {
            throw text.fault("there are " + count + " numbers, where the first point has " + width);
        } else if (named != null && count > namedWidth) {
            throw text.fault("there are " + count + " numbers, where the header names " + namedWidth);
        } else if (!Double.isFinite(point[0]) || !Double.isFinite(point[1]) || Double.isInfinite(point[2])) {
            throw text.fault("the point is not finite");
        }
        width = Math.max(1, count);
        if (!Double.isNaN(point[2])) {
            points.add(point[0]).add(point[1]).add(point[2]);
        }
    }

    private double number(String[] cells, int column) {
        if (column >= cells.length) {
            throw text.fault("there is no column " + (column + 1));
        }
        return PlainNumbers.parse(cells[column])
                .orElseThrow(() -> text.fault(TextLines.quote(cells[column]) + " is not a number"));
    }

    private static int numbers(String[] cells) {
        return (int) Arrays.stream(cells)
                .filter(cell -> PlainNumbers.parse(cell).isPresent())
                .count();
    }
}
