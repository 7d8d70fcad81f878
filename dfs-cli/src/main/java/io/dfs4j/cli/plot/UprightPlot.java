package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.DfsuSlice;
import io.dfs4j.cli.gis.Field;
import io.dfs4j.cli.gis.MeshLayer;
import io.dfs4j.dfs.dfsu.IDfsuFile;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.projections.MapProjection;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A vertical profile as a section along its line, and a vertical column as a curve over height. */
final class UprightPlot {
    private static final double METRES_PER_DEGREE = 111_195;

    private UprightPlot() {}

    static BufferedImage draw(DfsuSlice dfsu, int item, Style style, String source) {
        IDfsuFile file = dfsu.file();
        Field heights = Field.read(file, 1, dfsu.slice().step(file));
        double[] z = IntStream.range(0, file.getNumberOfNodes())
                .mapToDouble(node -> Double.isFinite(heights.value(node)) ? heights.value(node) : file.getZ(node))
                .toArray();
        double[] along = distances(dfsu);
        MeshLayer section = dfsu.whole(List.of(item), along, z);
        Field field = section.fields().get(0);
        String time = dfsu.slice().time(file);
        if (file.getDimension() == 1) {
            return column(section, new EumQuantity(EumItem.ELEVATION, file.getZUnit()), style)
                    .draw(field.name(), time + " · " + source);
        }
        boolean far = along[along.length - 1] >= MapAxes.KILOMETRES_FROM;
        Arrays.setAll(along, node -> along[node] / (far ? 1000 : 1));
        MapAxes axes = MapAxes.unscaled(
                "Distance along the profile " + (far ? "(km)" : "(m)"),
                Canvas.withUnit("Elevation", Field.unitOf(file.getZUnit())));
        return new MapFigure(new MeshCells(section, false), axes, style).draw(field.name(), time, source);
    }

    /** In metres. The nodes come column by column along the line. */
    private static double[] distances(DfsuSlice dfsu) {
        double[] x = dfsu.x();
        double[] y = dfsu.y();
        boolean degrees = MapProjection.isGeographical(dfsu.file().getProjectionString());
        double[] along = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            double east = (x[i] - x[i - 1]) * (degrees ? Math.cos(Math.toRadians((y[i] + y[i - 1]) / 2)) : 1);
            along[i] = along[i - 1] + Math.hypot(east, y[i] - y[i - 1]) * (degrees ? METRES_PER_DEGREE : 1);
        }
        return along;
    }

    private static SeriesFigure column(MeshLayer column, EumQuantity elevation, Style style) {
        Field field = column.fields().get(0);
        Curve curve = new Curve(field.name(), elevation, DataValueType.INSTANTANEOUS, column.elements().length);
        for (int element = 0; element < column.elements().length; element++) {
            double middle = Arrays.stream(column.elements()[element])
                    .mapToDouble(node -> column.y()[node - 1])
                    .average()
                    .orElseThrow();
            if (Double.isFinite(field.value(element))) {
                curve.add(field.value(element), middle);
            }
        }
        if (curve.corners().isEmpty()) {
            curve.add(0, Double.NaN);
        }
        return new SeriesFigure(List.of(curve), Canvas.withUnit(field.name(), field.unit()), null, style);
    }
}
