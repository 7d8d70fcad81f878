package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.internal.header.FileSpec;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;

/** The dynamic items of a new dfsu file, which wait here until the mesh says how many values they have. */
final class DfsuItems {
    private static final String Z_NAME = "Z coordinate";

    private final List<IDfsDynamicItemInfo> items = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private boolean startsWithZ;

    void add(String name, EumQuantity quantity) {
        String problem = DetachedItems.quantityProblem(quantity);
        if (problem != null) {
            problems.add("Dynamic item \"" + name + "\": " + problem);
        }
        items.add(item(name, quantity, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS, 1));
    }

    void add(IDfsDynamicItemInfo source) {
        if (items.isEmpty()) {
            startsWithZ = source.getName().strip().equalsIgnoreCase(Z_NAME)
                    || (source.getItemNumber() == 1
                            && source.getQuantity().getItem().equals(EumItem.ITEM_GEOMETRY_3D));
        }
        items.add(resized(source, 1));
    }

    private static IDfsDynamicItemInfo item(
            String name, EumQuantity quantity, DfsSimpleType type, DataValueType valueType, int count) {
        // The axis means nothing, but MIKE gives it in metres.
        IDfsSpatialAxis axis =
                DfsAxes.spatial(SpaceAxisType.EQ_D1, EumUnit.METER, new int[] {count}, new double[][] {{0, 1}});
        return DetachedItems.dynamicItem(name, quantity, type, axis, valueType, List.of());
    }

    private static IDfsDynamicItemInfo resized(IDfsDynamicItemInfo source, int count) {
        IDfsDynamicItemInfo copy =
                item(source.getName(), source.getQuantity(), source.getDataType(), source.getValueType(), count);
        copy.setReferenceCoordinates(
                source.getReferenceCoordinateX(), source.getReferenceCoordinateY(), source.getReferenceCoordinateZ());
        copy.setOrientation(source.getOrientationAlpha(), source.getOrientationPhi(), source.getOrientationTheta());
        EumUnit stored = source.getQuantity().getUnit();
        EumUnit seen = GeometryItem.unitOf(source, stored);
        if (!seen.equals(stored)) {
            copy.setUnitConversion(UnitConversionType.FREE_CONVERSION, seen);
        }
        return copy;
    }

    /** Adds the items to a header. If the block has faults their sizes are of no use, but their names get checked. */
    void addTo(FileSpec spec, FmBlock block, EumQuantity z, GeometryFaults faults) {
        int nodes = Math.max(1, block.nodes());
        int values = faults.isEmpty() ? (int) block.valueCount() : 1;
        problems.forEach(faults::add);
        if (block.isLayered() && !startsWithZ && !items.isEmpty()) {
            spec.addItem(item(Z_NAME, z, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS, nodes));
        }
        for (int i = 0; i < items.size(); i++) {
            spec.addItem(resized(items.get(i), i == 0 && startsWithZ && block.isLayered() ? nodes : values));
        }
    }
}
