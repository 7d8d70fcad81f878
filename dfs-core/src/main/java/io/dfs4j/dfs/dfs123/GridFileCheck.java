package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Refuses a file whose items do not share an axis of the wanted dimension. */
final class GridFileCheck {
    private GridFileCheck() {}

    static void require(IDfsFile file, int dimension) {
        String name = file.getFileInfo().getFileName();
        String kind = kind(file);
        if (!kind.equals("dfs" + dimension)) {
            throw new DfsException(name + " is a " + kind + " file, not a dfs" + dimension + " file" + reason(file)
                    + "; dfsGenericOpen opens any DFS file");
        }
        List<IDfsDynamicItemInfo> items = file.getItemInfo();
        items.stream()
                .filter(item -> !SharedAxis.same(item, items.get(0)))
                .findFirst()
                .ifPresent(item -> LoggerFactory.getLogger(GridFileCheck.class)
                        .warn(
                                "{}: the axis of item {} lies elsewhere than that of item 1, which stands for the file",
                                name,
                                item.getItemNumber()));
    }

    private static String kind(IDfsFile file) {
        if (FileKind.isFlexibleMesh(file)) {
            return "dfsu";
        }
        return file.getItemInfo().isEmpty() || odd(file) != null
                ? "generic DFS"
                : "dfs" + file.getItemInfo().get(0).getSpatialAxis().getDimension();
    }

    private static String reason(IDfsFile file) {
        if (file.getItemInfo().isEmpty()) {
            return ": it has no dynamic items";
        }
        IDfsDynamicItemInfo odd = odd(file);
        return odd == null || FileKind.isFlexibleMesh(file)
                ? ""
                : ": item 1 has the axis " + file.getItemInfo().get(0).getSpatialAxis() + ", and item "
                        + odd.getItemNumber() + " has " + odd.getSpatialAxis();
    }

    private static @Nullable IDfsDynamicItemInfo odd(IDfsFile file) {
        IDfsSpatialAxis first = file.getItemInfo().get(0).getSpatialAxis();
        return file.getItemInfo().stream()
                .filter(item -> !sameShape(first, item.getSpatialAxis()))
                .findFirst()
                .orElse(null);
    }

    static boolean sameShape(IDfsSpatialAxis a, IDfsSpatialAxis b) {
        return a.getAxisType() == b.getAxisType()
                && IntStream.rangeClosed(1, 3).allMatch(d -> a.sizeOfDimension(d) == b.sizeOfDimension(d));
    }
}
