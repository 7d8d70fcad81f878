package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;

/** Gives the first item of a grid another name, EUM type and unit, in place. Arguments: FILE NAME TYPE UNIT. */
public final class ChangeItemInfo {
    private ChangeItemInfo() {}

    public static void main(String[] args) {
        EumItem type = EumItem.findByDescription(args[2])
                .orElseThrow(() -> new IllegalArgumentException(args[2] + " is no EUM type, as Water Level is"));
        EumUnit unit = type.findUnitByAbbreviation(args[3])
                .orElseThrow(() -> new IllegalArgumentException(args[3] + " is no unit of " + args[2]));
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(args[0])) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            item.setName(args[1]);
            item.setQuantity(new EumQuantity(type, unit)); // a new label: no value is converted
        }
    }
}
