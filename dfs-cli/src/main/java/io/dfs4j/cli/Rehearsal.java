package io.dfs4j.cli;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the common commands on made-up files, so that a launcher can have the JVM archive the classes that they load. */
final class Rehearsal {
    /** A word that starts with @ is a file, and % its extension. */
    private static final List<String> LINES = List.of(
            "info @in.%",
            "stats @in.% @stats.%",
            "stats @in.% @p95.% --stat p95 --item 1",
            "extract @in.% @point-%.dfs0 --point 350010,6150005",
            "extract @in.% @point-%.csv --point 350010,6150005",
            "info @point-%.dfs0 --json",
            "copy @in.% @copy.%",
            "diff @in.% @copy.% @diff.%",
            "calc @in.% @calc.% A={A}*2+1",
            "export @in.% @all-%.nc",
            "check @in.%");

    private Rehearsal() {}

    /** Takes an empty folder, which it leaves full. */
    public static void main(String[] args) {
        Main.configure();
        run(Path.of(args[0]));
    }

    /** Gives the lines that failed. */
    static List<String> run(Path folder) {
        CoordinateSystem utm = CoordinateSystem.of("UTM-33");
        double[] x = {350_000, 350_100, 350_100};
        double[] y = {6_150_000, 6_150_000, 6_150_100};
        List<String> failed = new ArrayList<>();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        // The grid is large enough to be shared between threads.
        for (Geometry geometry : List.of(
                MeshGeometry.of(utm, x, y, new double[3], new int[][] {{0, 1, 2}}),
                GridGeometry.of(utm, x[0], y[0], 400, 400, 400, 400))) {
            String extension = geometry.extension();
            Dataset.of(geometry, Times.every(LocalDateTime.of(2024, 1, 1, 0, 0), Duration.ofHours(1), 4))
                    .with(Item.of("A", EumItem.WATER_LEVEL, EumUnit.METER), step -> new double[geometry.size()])
                    .write(folder.resolve("in." + extension));
            for (String line : LINES) {
                String[] words = Stream.of(line.replace("%", extension).split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new);
                if (Main.run(nowhere, nowhere, words) != 0) {
                    failed.add(String.join(" ", words));
                }
            }
        }
        return failed;
    }
}
