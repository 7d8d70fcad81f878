package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.io.Serializable;
import java.util.List;

/** What must be the same of an item in every file of a table. Its size may differ, as between parts of a mesh. */
record ItemSignature(String name, int eumItem, int eumUnit, DfsSimpleType type) implements Serializable {
    static List<ItemSignature> of(IDfsFile file) {
        return file.getItemInfo().stream()
                .map(item -> new ItemSignature(
                        item.getName(),
                        item.getQuantity().getItemInt(),
                        item.getQuantity().getUnitInt(),
                        item.getDataType()))
                .toList();
    }

    @Override
    public String toString() {
        return "'" + name + "' (" + EumItem.of(eumItem).getDescription() + ", "
                + EumUnit.of(eumUnit).getDescription() + ", " + type + ")";
    }
}
