package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.Layer;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.IDfsuFile;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One step of a dfsu file, and of a 3D one a layer. */
public record DfsuSlice(IDfsuFile file, Slice slice) {

    /** A view of an open file, which the caller still closes. */
    public static DfsuSlice of(IDfsFile file, Slice slice) {
        String name = file.getFileInfo().getFileName();
        if (!FileKind.isFlexibleMesh(file)) {
            throw new UserError(
                    name + ": GeoJSON takes a dfsu or a mesh; a dfs0 goes to .csv, and a dfs2 or dfs3 to .tif");
        }
        IDfsuFile dfsu = new DfsuFile(file);
        if (dfsu.getDfsuFileType().isSpectral()) {
            throw new UserError(name + " holds spectra, and a map needs one value for each element");
        }
        return new DfsuSlice(dfsu, slice);
    }

    /** The chosen items, or else all but the node heights that a layered file starts with. */
    public List<Integer> items(List<String> choices) {
        List<Integer> all = ItemChoice.numbers(file, choices);
        return choices.isEmpty() && file.isLayered() && all.size() > 1 ? all.subList(1, all.size()) : all;
    }

    /** Whether this is a vertical profile or column. */
    public boolean isUpright() {
        return file.isLayered() && file.getDimension() < 3;
    }

    /** The x of the nodes in metres or degrees, as projections count, whatever unit the file has. */
    public double[] x() {
        return inMapUnit(file.getX());
    }

    /** The y that goes with {@link #x}. */
    public double[] y() {
        return inMapUnit(file.getY());
    }

    private double[] inMapUnit(double[] coordinates) {
        if (!file.getXYUnit().isConvertibleTo(EumUnit.METER)) {
            return coordinates;
        }
        double metres = new UnitConverter(file.getXYUnit(), EumUnit.METER).getFactor();
        return Arrays.stream(coordinates).map(value -> value * metres).toArray();
    }

    /** The elements as seen from above. */
    public MeshLayer flat(List<Integer> items) {
        if (isUpright() || file.getDimension() < 2) {
            throw new UserError(name()
                    + (isUpright() ? " is a vertical profile or column, which 'dfs plot' draws," : " is a line,")
                    + " and covers no area of a map");
        }
        if (!file.isLayered()) {
            return whole(items, x(), y());
        }
        DfsuLayers layers = DfsuLayers.of(file);
        int layer = slice.layer().index(name(), layers.getNumberOfLayers());
        int[] chosen = layers.getElementsOfLayer(layer + 1);
        if (chosen.length == 0) {
            throw new UserError(name() + ": no column reaches down to layer " + layer + "; the lowest is "
                    + Arrays.stream(layers.getBottomElements())
                            .map(element -> layers.getLayer(element) - 1)
                            .min()
                            .orElse(0));
        }
        return part(chosen, items, x(), y(), Layer.name(layer, layers.getNumberOfLayers()));
    }

    /** All elements, with their nodes at these positions. */
    public MeshLayer whole(List<Integer> items, double[] x, double[] y) {
        slice.layer().requireNone(name());
        return part(IntStream.range(0, file.getNumberOfElements()).toArray(), items, x, y, "");
    }

    private MeshLayer part(int[] chosen, List<Integer> items, double[] x, double[] y, String layer) {
        Connectivity all = file.getConnectivity();
        int[][] nodes = Arrays.stream(chosen)
                .mapToObj(element -> IntStream.range(0, all.getNodeCount(element))
                        .map(corner -> all.getNodeIndex(element, corner) + 1)
                        .toArray())
                .toArray(int[][]::new);
        List<Field> fields =
                items.stream().map(item -> field(item, chosen, nodes)).toList();
        // The lower half of the nodes of a prism is its outline.
        int[][] outlines = file.getDimension() < 3
                ? nodes
                : Arrays.stream(nodes)
                        .map(solid -> Arrays.copyOf(solid, solid.length / 2))
                        .toArray(int[][]::new);
        int[] ids = file.getElementIds();
        return new MeshLayer(
                file.getProjectionString(),
                x,
                y,
                outlines,
                Arrays.stream(chosen).map(i -> ids[i]).toArray(),
                fields,
                layer);
    }

    private Field field(int item, int[] chosen, int[][] nodes) {
        Field field = Field.read(file, item, slice.step(file));
        return switch (file.getValueLocation(item)) {
            case ELEMENTS -> field.at(element -> chosen[element]);
            case NODES -> field.with(MeshLayer.meanOfNodes(nodes, field.values()));
            case FACES ->
                throw new UserError(name() + " has its values on the faces between elements, not on elements");
        };
    }

    private String name() {
        return file.getFileInfo().getFileName();
    }
}
