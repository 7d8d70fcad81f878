package io.dfs4j.cli.info;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.dfsu.MeshFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What {@code dfs info} says of one file: labelled lines and a table for people, and the same facts as JSON. */
public final class Summary {
    final JsonObject json = new JsonObject();
    private final List<String> lines = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private Summary(Path path, InputKind kind) {
        lines.add(path.toString());
        json.addProperty("file", path.toString());
        json.addProperty("kind", Words.of(kind));
    }

    public static Summary of(Path path, Input input) {
        InputKind kind = InputKind.of(path);
        Summary summary = new Summary(path, kind);
        switch (kind) {
            case DFS -> DfsFacts.describe(path, input, summary);
            case MESH -> GeometryFacts.describe(MeshFile.readMesh(path), summary);
            case OTHER -> {
                try (Dataset dataset = input.dataset(path)) {
                    DatasetFacts.describe(dataset, summary);
                }
            }
            case PFS -> PfsFacts.describe(input.openPfs(path), summary);
        }
        return summary;
    }

    /** Adds a line, unless there is nothing to say. */
    void line(String label, String text) {
        if (!text.isBlank()) {
            lines.add(String.format(Locale.ROOT, "  %-14s %s", label + ":", text));
        }
    }

    Table table(String alignment, String... header) {
        Table table = new Table(alignment, header);
        tables.add(table);
        return table;
    }

    /** JSON has no NaN and no infinity, so they become null. */
    static void put(JsonObject object, String name, double value) {
        object.addProperty(name, Double.isFinite(value) ? Double.valueOf(value) : null);
    }

    static JsonObject object(JsonObject parent, String name) {
        JsonObject child = new JsonObject();
        parent.add(name, child);
        return child;
    }

    public void print(PrintWriter out, boolean all) {
        lines.forEach(line -> out.println(Errors.oneLine(line)));
        for (Table table : tables) {
            out.println();
            table.print(out, all);
        }
    }

    public static String toJson(List<Summary> summaries, boolean asArray) {
        JsonArray array = new JsonArray();
        summaries.forEach(summary -> array.add(summary.json));
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(asArray ? array : array.get(0));
    }
}
