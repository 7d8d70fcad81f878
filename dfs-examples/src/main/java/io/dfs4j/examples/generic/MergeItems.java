package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.Arrays;
import java.util.List;

/** Puts the items of two files on one grid or mesh together, under the first one's header. Arguments: IN1 IN2 OUT. */
public final class MergeItems {
    private MergeItems() {}

    public static void main(String[] args) {
        try (IDfsFile first = DfsFileFactory.dfsGenericOpen(args[0]);
                IDfsFile second = DfsFileFactory.dfsGenericOpen(args[1]);
                DfsBuilder builder = new DfsBuilder()) {
            if (!first.getDateTimes().equals(second.getDateTimes())
                    || !shape(first).equals(shape(second))) {
                throw new IllegalArgumentException(
                        args[0] + " and " + args[1] + " differ in times, item sizes or delete values");
            }
            if (first.getItemInfo().stream()
                            .map(IDfsDynamicItemInfo::getElementCount)
                            .distinct()
                            .count()
                    > 1) {
                throw new IllegalArgumentException(args[0] + " has items of several sizes, as a layered dfsu has");
            }
            builder.setFromFileInfo(first.getFileInfo());
            first.getItemInfo().forEach(builder::addDynamicItem);
            second.getItemInfo().forEach(builder::addDynamicItem);
            builder.createFile(args[2]);

            IDfsStaticItem staticItem;
            while ((staticItem = first.readStaticItemNext()) != null) {
                builder.addStaticItem(staticItem);
            }
            try (IDfsFile target = builder.getFile()) {
                double[] times = first.readTimes();
                for (int step = 0; step < times.length; step++) {
                    for (IDfsFile source : List.of(first, second)) {
                        for (int item = 1; item <= source.getItemInfo().size(); item++) {
                            target.writeItemTimeStepNext(
                                    times[step],
                                    source.readItemTimeStep(item, step).getData());
                        }
                    }
                }
            }
        }
    }

    private static List<Object> shape(IDfsFile file) {
        return List.of(
                file.getItemInfo().stream()
                        .map(IDfsDynamicItemInfo::getElementCount)
                        .distinct()
                        .toList(),
                Arrays.stream(DfsSimpleType.values())
                        .map(file.getFileInfo()::getDeleteValue)
                        .toList());
    }
}
