package io.dfs4j.cli.info;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumQuantity;

/** What a file of another format than MIKE's would be as a MIKE file. */
final class DatasetFacts {
    private DatasetFacts() {}

    static void describe(Dataset dataset, Summary summary) {
        Geometry geometry = dataset.geometry();
        summary.line("Type", "imports as a " + geometry.extension());
        summary.json.addProperty("type", geometry.extension());
        summary.line("Time", dataset.times().toString());
        Summary.object(summary.json, "time")
                .addProperty("steps", dataset.times().size());
        summary.line("Geometry", geometry.toString());
        JsonObject json = Summary.object(summary.json, "geometry");
        json.addProperty("values", geometry.size());
        if (geometry.hasPositions()) {
            GeometryFacts.projection(geometry.coordinates().projection(), summary);
        }
        GeometryFacts.meaning(geometry, summary, json);
        Table table = summary.table("><<<", "Item", "Name", "Type", "Unit");
        JsonArray items = new JsonArray();
        for (Item item : dataset.items()) {
            EumQuantity quantity = item.quantity();
            table.add(
                    Integer.toString(item.number()),
                    item.name(),
                    quantity.getItemDescription(),
                    quantity.getUnitAbbreviation());
            items.add(DfsFacts.item(item.number(), item.name(), quantity, item.dataType(), item.valueType()));
        }
        summary.json.add("items", items);
    }
}
