package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.projections.Dfs2Grid;
import io.dfs4j.projections.ProjPoint;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns the water cells of a MIKE 21 result into a mesh of rectangles, with their values. Arguments: IN OUT. */
public final class Dfs2ToDfsu {
    private Dfs2ToDfsu() {}

    public static void main(String[] args) {
        try (Dfs2File source = DfsFileFactory.dfs2FileOpen(args[0])) {
            IDfsStaticItem bathymetry = source.readStaticItem(1);
            if (bathymetry == null
                    || bathymetry.getElementCount() != source.getSpatialAxis().getSizeOfData()) {
                throw new IllegalArgumentException(args[0] + " has no bathymetry as its first static item");
            }
            double[] bed = bathymetry.toDoubleArray();
            float land = Dfs2Util.landValue(source);
            float missing = source.getFileInfo().getDeleteValueFloat();
            int[] water = IntStream.range(0, bed.length)
                    .filter(i -> bed[i] < land && bed[i] != missing)
                    .toArray();

            DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
            setMesh(builder, new Dfs2Grid(source), water, bed);
            builder.setProjection(source.getFileInfo().getProjection());
            builder.setTemporalAxis(source.getFileInfo().getTimeAxis());
            builder.setDeleteValueFloat(missing);
            source.getItemInfo().forEach(builder::addDynamicItem);

            // Vector components stay along the axes of the grid, even if that is rotated.
            try (DfsuFile target = builder.createFile(args[1])) {
                float[] values = new float[water.length];
                IDfsItemData<?> record;
                while ((record = source.readItemTimeStepNext()) != null) {
                    for (int i = 0; i < water.length; i++) {
                        values[i] = record.getFloat(water[i]);
                    }
                    target.writeItemTimeStepNext(record.getTime(), values);
                }
            }
        }
    }

    /** A node at each corner of a water cell. It is inside if four cells meet there, and else on land. */
    private static void setMesh(DfsuBuilder builder, Dfs2Grid grid, int[] cells, double[] bed) {
        int width = grid.getXCount() + 1;
        int[][] elements = new int[cells.length][];
        Arrays.setAll(elements, i -> {
            int lowerLeft = cells[i] + cells[i] / grid.getXCount();
            return new int[] {lowerLeft, lowerLeft + 1, lowerLeft + width + 1, lowerLeft + width};
        });
        int[] corners = Arrays.stream(elements)
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();

        double[] bedSum = new double[corners.length];
        int[] meeting = new int[corners.length];
        for (int i = 0; i < elements.length; i++) {
            for (int n = 0; n < 4; n++) {
                int node = Arrays.binarySearch(corners, elements[i][n]);
                elements[i][n] = node + 1;
                bedSum[node] += bed[cells[i]];
                meeting[node]++;
            }
        }
        double[] x = new double[corners.length];
        double[] y = new double[corners.length];
        float[] z = new float[corners.length];
        for (int node = 0; node < corners.length; node++) {
            ProjPoint point = grid.getCornerProj(corners[node] % width, corners[node] / width);
            x[node] = point.east();
            y[node] = point.north();
            z[node] = (float) (bedSum[node] / meeting[node]);
        }
        builder.setNodes(
                x, y, z, Arrays.stream(meeting).map(count -> count == 4 ? 0 : 1).toArray());
        builder.setElements(elements);
    }
}
