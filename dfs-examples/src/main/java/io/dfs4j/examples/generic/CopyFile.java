package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;

/** Copies a DFS file of any kind part by part: the frame for a program that changes something. Arguments: IN OUT. */
public final class CopyFile {
    private CopyFile() {}

    public static void main(String[] args) {
        try (IDfsFile source = DfsFileFactory.dfsGenericOpen(args[0]);
                DfsBuilder builder = new DfsBuilder()) {
            builder.setFromFileInfo(source.getFileInfo());
            source.getItemInfo().forEach(builder::addDynamicItem);
            builder.createFile(args[1]);

            IDfsStaticItem staticItem;
            while ((staticItem = source.readStaticItemNext()) != null) {
                builder.addStaticItem(staticItem);
            }
            try (IDfsFile target = builder.getFile()) {
                IDfsItemData<?> record;
                while ((record = source.readItemTimeStepNext()) != null) {
                    target.writeItemTimeStepNext(record.getTime(), record.getData());
                }
            }
        }
    }
}
