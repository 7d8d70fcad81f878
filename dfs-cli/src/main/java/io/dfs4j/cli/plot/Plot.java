package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.cli.gis.DfsuSlice;
import io.dfs4j.cli.gis.Field;
import io.dfs4j.cli.gis.GridLayer;
import io.dfs4j.cli.gis.MeshLayer;
import io.dfs4j.cli.gis.Slice;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.projections.MapProjection;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Chooses the picture that suits a file, and draws it.
 *
 * @param items the user's choice; none for the usual
 */
public record Plot(Path path, List<String> items, Slice slice, Style style, DoubleConsumer progress) {
    public BufferedImage draw(Input input) {
        Canvas.requireFonts();
        if (InputKind.of(path) == InputKind.MESH) {
            MeshLayer mesh = MeshLayer.of(MeshFile.readMesh(path), path.toString(), items, slice);
            String size = Words.count(mesh.elements().length, "element") + ", " + Words.count(mesh.x().length, "node");
            return map(new MeshCells(mesh, true)).draw(source(), size, projectionName(mesh.projection()));
        }
        try (IDfsFile file = input.open(path)) {
            if (file.getItemInfo().isEmpty() || file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() == 0) {
                throw new UserError(path + " has no values to draw");
            }
            if (FileKind.isFlexibleMesh(file)) {
                return dfsu(DfsuSlice.of(file, slice));
            }
            List<Integer> numbers = ItemChoice.numbers(file, items);
            IDfsSpatialAxis axis = file.getItemInfo().get(numbers.get(0) - 1).getSpatialAxis();
            if (GridLayer.isGrid(axis)) {
                return grid(file, one(numbers), axis);
            }
            if (axis.getDimension() > 1) {
                throw new UserError(path + ": a map needs an evenly spaced grid, but item " + numbers.get(0)
                        + " has an axis of the kind " + Words.of(axis.getAxisType()));
            }
            slice.layer().requireNone(path.toString());
            SeriesPlot series = new SeriesPlot(file, slice, style, progress, source());
            return axis.getSizeOfData() == 1 ? series.ofItems(items) : series.ofLine(one(numbers));
        }
    }

    private int one(List<Integer> numbers) {
        if (items.size() > 1) {
            throw new UserError("a plot of " + path + " shows one item; give --item once");
        }
        return numbers.get(0);
    }

    private BufferedImage dfsu(DfsuSlice dfsu) {
        int item = one(dfsu.items(items));
        if (dfsu.isUpright()) {
            return UprightPlot.draw(dfsu, item, style, source());
        }
        MeshCells cells = new MeshCells(dfsu.flat(List.of(item)), false);
        return map(cells)
                .draw(
                        cells.field().name(),
                        slice.time(dfsu.file()),
                        cells.mesh().layer(),
                        source(),
                        projectionName(cells.mesh().projection()));
    }

    private MapFigure map(MeshCells cells) {
        if (cells.bounds().isEmpty()) {
            throw new UserError(path + ": the elements cover no area");
        }
        return new MapFigure(cells, MapAxes.of(cells.mesh().projection(), cells.bounds()), style);
    }

    private BufferedImage grid(IDfsFile file, int item, IDfsSpatialAxis axis) {
        GridLayer layer = GridLayer.read(file, item, slice);
        Field field = axis.getDimension() == 2 ? Land.blank(file, layer.field(), axis.getSizeOfData()) : layer.field();

        String projection = layer.grid().getProjection().getProjectionString();
        EumUnit unit = axis.getAxisUnit();
        boolean spatial = layer.grid().isGeoreferenced()
                || unit.isConvertibleTo(EumUnit.METER)
                || unit.equals(EumUnit.UNIT_UNDEFINED);
        // The numbers of other axes would mislead: the dx of a spectrum is a factor, and its y is not in hertz.
        GridCells cells = new GridCells(spatial ? layer : layer.byIndex(), field);
        MapAxes axes =
                spatial ? MapAxes.of(projection, cells.bounds()) : MapAxes.unscaled("Cell along x", "Cell along y");
        return new MapFigure(cells, axes, style)
                .draw(field.name(), slice.time(file), layer.layer(), source(), projectionName(projection));
    }

    /** Empty where the axes say it all. */
    private static String projectionName(String projection) {
        return projection.isBlank() || MapProjection.isLocal(projection) || MapProjection.isGeographical(projection)
                ? ""
                : new MapProjection(projection, false).getName().replace('_', ' ');
    }

    private String source() {
        return String.valueOf(path.getFileName());
    }
}
