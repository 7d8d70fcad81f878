package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import java.util.List;
import java.util.OptionalInt;

/** Writes one layer of a 3D dfsu file as a 2D one; 1 is the lowest and -1 the surface. Arguments: IN OUT LAYER. */
public final class ExtractLayer {
    private ExtractLayer() {}

    public static void main(String[] args) {
        int layer = Integer.parseInt(args[2]);
        try (DfsuFile source = DfsuFile.open(args[0])) {
            DfsuLayers layers = DfsuLayers.of(source);
            // Item 1 is the z of the nodes, which a 2D file does not have.
            List<IDfsDynamicItemInfo> items =
                    source.getItemInfo().stream().skip(1).toList();

            DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
            builder.setFromMeshFile(MeshBuilder.create(source)); // one element for each column
            builder.setTemporalAxis(source.getFileInfo().getTimeAxis());
            builder.setDeleteValueFloat(source.getDeleteValueFloat());
            items.forEach(builder::addDynamicItem);

            try (DfsuFile target = builder.createFile(args[1])) {
                float[] flat = new float[layers.getNumberOfColumns()];
                for (int step = 0; step < source.getNumberOfTimeSteps(); step++) {
                    for (IDfsDynamicItemInfo item : items) {
                        IDfsItemData<?> solid = source.readItemTimeStep(item.getItemNumber(), step);
                        for (int column = 0; column < flat.length; column++) {
                            // A shallow column does not reach the lowest layers.
                            OptionalInt element = layers.getElement(column, layer);
                            flat[column] = element.isPresent()
                                    ? solid.getFloat(element.getAsInt())
                                    : source.getDeleteValueFloat();
                        }
                        target.writeItemTimeStepNext(solid.getTime(), flat);
                    }
                }
            }
        }
    }
}
