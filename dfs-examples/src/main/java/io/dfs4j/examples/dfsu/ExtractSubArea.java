package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.MeshCoordinates;
import io.dfs4j.dfs.model.IDfsItemData;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Keeps the elements of a 2D dfsu file whose centres lie in a box. Arguments: IN OUT WEST SOUTH EAST NORTH. */
public final class ExtractSubArea {
    private ExtractSubArea() {}

    public static void main(String[] args) {
        double[] box =
                Arrays.stream(args).skip(2).mapToDouble(Double::parseDouble).toArray();
        try (DfsuFile source = DfsuFile.open(args[0])) {
            MeshCoordinates centres = DfsuUtil.calculateElementCenterCoordinates(source);
            int[] kept = IntStream.range(0, source.getNumberOfElements())
                    .filter(i -> centres.x()[i] >= box[0] && centres.x()[i] <= box[2])
                    .filter(i -> centres.y()[i] >= box[1] && centres.y()[i] <= box[3])
                    .toArray();
            if (source.getDfsuFileType() != DfsuFileType.DFSU_2D || kept.length == 0) {
                throw new IllegalArgumentException(args[0] + " has no 2D elements in the box");
            }

            DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
            setMesh(builder, source, kept);
            builder.setProjection(source.getProjection());
            builder.setZUnit(source.getZUnit());
            builder.setTemporalAxis(source.getFileInfo().getTimeAxis());
            builder.setDeleteValueFloat(source.getDeleteValueFloat());
            source.getItemInfo().forEach(builder::addDynamicItem);

            try (DfsuFile target = builder.createFile(args[1])) {
                float[] values = new float[kept.length];
                IDfsItemData<?> record;
                while ((record = source.readItemTimeStepNext()) != null) {
                    for (int i = 0; i < kept.length; i++) {
                        values[i] = record.getFloat(kept[i]);
                    }
                    target.writeItemTimeStepNext(record.getTime(), values);
                }
            }
        }
    }

    /** The kept elements and their nodes, numbered anew. Nodes on the cut keep their code, which is 0. */
    private static void setMesh(DfsuBuilder builder, DfsuFile source, int[] kept) {
        int[][] table = source.getElementTable();
        int[] nodes = Arrays.stream(kept)
                .flatMap(i -> Arrays.stream(table[i]))
                .sorted()
                .distinct()
                .toArray();
        double[] x = new double[nodes.length];
        double[] y = new double[nodes.length];
        float[] z = new float[nodes.length];
        int[] codes = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            x[i] = source.getX()[nodes[i] - 1];
            y[i] = source.getY()[nodes[i] - 1];
            z[i] = source.getZ()[nodes[i] - 1];
            codes[i] = source.getCode()[nodes[i] - 1];
        }
        int[][] elements = new int[kept.length][];
        Arrays.setAll(
                elements,
                i -> Arrays.stream(table[kept[i]])
                        .map(node -> Arrays.binarySearch(nodes, node) + 1)
                        .toArray());
        builder.setNodes(x, y, z, codes);
        builder.setElements(elements);
    }
}
