package io.dfs4j.cli.info;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.network.ConstantTable;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.NetworkQuantity;
import io.dfs4j.dfs.network.ResultKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The kind of result in a res1d or res11 file, its parts, and its quantities with where they lie. */
final class NetworkFacts {
    private NetworkFacts() {}

    static void describe(Network network, Summary summary) {
        JsonObject json = Summary.object(summary.json, "network");
        json.addProperty("result", network.kind().toString());
        json.addProperty("version", network.version());
        summary.line("Result", network.kind() + meaningOfSteps(network));
        List<String> parts = new ArrayList<>();
        count(json, parts, "nodes", network.nodes().size(), "node");
        count(json, parts, "reaches", network.reaches().size(), "reach");
        int points = network.reaches().stream()
                .mapToInt(reach -> reach.gridPoints().size())
                .sum();
        count(json, parts, "gridPoints", points, "grid point");
        count(json, parts, "structures", network.structures().size(), "structure");
        count(json, parts, "catchments", network.catchments().size(), "catchment");
        summary.line("Network", String.join(", ", parts));
        JsonArray constants = new JsonArray();
        network.constants().forEach(table -> constants.add(table.id()));
        json.add("constants", constants);
        summary.line(
                "Constants", network.constants().stream().map(ConstantTable::id).collect(Collectors.joining(", ")));
        quantities(network, summary, json);
    }

    private static String meaningOfSteps(Network network) {
        if (network.kind() == ResultKind.EVENT_STATISTICS) {
            return "; a step is the rank of an event, and its date a placeholder";
        }
        return network.kind() == ResultKind.PERIOD_STATISTICS ? "; a step sums the period that starts at its date" : "";
    }

    private static void count(JsonObject json, List<String> parts, String name, int count, String noun) {
        json.addProperty(name, count);
        if (count > 0) {
            parts.add(noun.equals("reach") && count != 1 ? count + " reaches" : Words.count(count, noun));
        }
    }

    private static void quantities(Network network, Summary summary, JsonObject parent) {
        Table table = summary.table("<<<", "Quantity", "Unit", "Series");
        JsonArray all = new JsonArray();
        for (NetworkQuantity quantity : network.quantities()) {
            Map<NetworkLocation.Kind, Integer> kinds = new EnumMap<>(NetworkLocation.Kind.class);
            quantity.locations().forEach(at -> kinds.merge(at.kind(), 1, Integer::sum));
            table.add(
                    quantity.id(),
                    quantity.quantity().getUnitAbbreviation(),
                    kinds.entrySet().stream()
                            .map(kind -> where(kind.getKey(), kind.getValue()))
                            .collect(Collectors.joining(", ")));
            JsonObject json = new JsonObject();
            json.addProperty("id", quantity.id());
            json.addProperty("description", quantity.description());
            json.addProperty("type", quantity.quantity().getItemDescription());
            json.addProperty("unit", quantity.quantity().getUnitDescription());
            JsonObject series = Summary.object(json, "series");
            kinds.forEach((kind, count) -> series.addProperty(Words.of(kind), count));
            JsonArray items = new JsonArray();
            quantity.storedItems().forEach(items::add);
            json.add("items", items);
            all.add(json);
        }
        parent.add("quantities", all);
    }

    private static String where(NetworkLocation.Kind kind, int count) {
        return switch (kind) {
            case GLOBAL -> "the whole model";
            case REACH -> Words.count(count, "grid point");
            default -> Words.count(count, Words.of(kind));
        };
    }
}
