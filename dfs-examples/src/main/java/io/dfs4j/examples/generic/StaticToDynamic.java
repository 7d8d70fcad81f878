package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.ArrayList;
import java.util.List;

/** Writes the static items of a file as the one step of a new file, where editors show them. Arguments: IN OUT. */
public final class StaticToDynamic {
    private StaticToDynamic() {}

    public static void main(String[] args) {
        try (IDfsFile source = DfsFileFactory.dfsGenericOpen(args[0])) {
            DfsBuilder builder = new DfsBuilder();
            builder.setFromFileInfo(source.getFileInfo());
            builder.setDataType(0);
            List<Object> records = new ArrayList<>();
            IDfsStaticItem staticItem;
            while ((staticItem = source.readStaticItemNext()) != null) {
                DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
                item.set(staticItem.getName(), staticItem.getQuantity(), staticItem.getDataType());
                item.setAxis(staticItem.getSpatialAxis());
                builder.addDynamicItem(item.getDynamicItemInfo());
                records.add(staticItem.getData());
            }
            if (records.isEmpty()) {
                throw new IllegalArgumentException(args[0] + " has no static items");
            }
            builder.createFile(args[1]);
            try (IDfsFile target = builder.getFile()) {
                records.forEach(values -> target.writeItemTimeStepNext(0, values));
            }
        }
    }
}
