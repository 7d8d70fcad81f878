package io.dfs4j.cli.info;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.DataTypeTags;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.eum.EumQuantity;
import java.nio.file.Path;
import java.util.Optional;

/** The header of a DFS file. No record is read, so a file of any length takes a moment. */
final class DfsFacts {
    private DfsFacts() {}

    static void describe(Path path, Input input, Summary summary) {
        try (IDfsFile file = input.open(path)) {
            IDfsFileInfo info = file.getFileInfo();
            String type = FileKind.extensionOf(file);
            // The tags 1 and 2 are MIKE 21's only in a dfs1 or dfs2; time series and river results reuse them.
            boolean reused = (info.getDataType() == 1 || info.getDataType() == 2) && !type.matches("dfs[12]");
            boolean ownTags = FileKind.of(file) == FileKind.NETWORK;
            Optional<String> meaning = reused || ownTags ? Optional.empty() : DataTypeTags.describe(info.getDataType());
            summary.line(
                    "Type",
                    type + ", data type " + info.getDataType()
                            + meaning.map(text -> ": " + text).orElse(""));
            summary.json.addProperty("type", type);
            summary.json.addProperty("dataType", info.getDataType());
            summary.json.addProperty("dataTypeMeaning", meaning.orElse(null));
            summary.line("Title", info.getFileTitle());
            summary.json.addProperty("title", info.getFileTitle());
            summary.json.addProperty("application", info.getApplicationTitle());
            summary.json.addProperty("compressed", info.isFileCompressed());
            TimeFacts.describe(file, summary);
            try {
                GeometryFacts.describe(file, summary);
                if (FileKind.of(file) == FileKind.NETWORK) {
                    NetworkFacts.describe(Network.read(file), summary);
                }
            } catch (DfsException e) {
                // The header of a file whose mesh or network is damaged is still worth seeing.
                summary.line("Warning", String.valueOf(e.getMessage()));
                summary.json.addProperty("warning", e.getMessage());
            }
            items(file, summary);
        }
    }

    private static void items(IDfsFile file, Summary summary) {
        Table table = summary.table("><<<>>", "Item", "Name", "Type", "Unit", "Min", "Max");
        JsonArray items = new JsonArray();
        double unset = file.getFileInfo().getDeleteValueDouble();
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            EumQuantity quantity = item.getQuantity();
            boolean known = item.getMinValue() != unset || item.getMaxValue() != unset;
            table.add(
                    Integer.toString(item.getItemNumber()),
                    item.getName(),
                    quantity.getItemDescription()
                            + (item.getValueType() == DataValueType.INSTANTANEOUS
                                    ? ""
                                    : ", " + Words.of(item.getValueType())),
                    quantity.getUnitAbbreviation(),
                    known ? Words.number(item.getMinValue()) : "-",
                    known ? Words.number(item.getMaxValue()) : "-");
            JsonObject json =
                    item(item.getItemNumber(), item.getName(), quantity, item.getDataType(), item.getValueType());
            json.addProperty("values", item.getElementCount());
            Summary.put(json, "min", known ? item.getMinValue() : Double.NaN);
            Summary.put(json, "max", known ? item.getMaxValue() : Double.NaN);
            json.addProperty("deleteValues", item.getDeleteValueCount());
            items.add(json);
        }
        summary.json.add("items", items);
    }

    static JsonObject item(int number, String name, EumQuantity quantity, DfsSimpleType type, DataValueType valueType) {
        JsonObject json = new JsonObject();
        json.addProperty("number", number);
        json.addProperty("name", name);
        json.addProperty("type", quantity.getItemDescription());
        json.addProperty("typeCode", quantity.getItemInt());
        json.addProperty("unit", quantity.getUnitDescription());
        json.addProperty("unitCode", quantity.getUnitInt());
        json.addProperty("dataType", Words.of(type));
        json.addProperty("valueType", Words.of(valueType));
        return json;
    }
}
