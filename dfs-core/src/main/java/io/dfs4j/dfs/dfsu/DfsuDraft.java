package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.codec.DfsLimits;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The geometry of a new dfsu file: checks it against the type, and turns it into a block and static items. */
final class DfsuDraft {
    private static final EumQuantity WHOLE = new EumQuantity(EumItem.INTEGER_CODE, EumUnit.INT_CODE);

    final DfsuFileType type;
    final MeshDraft mesh = new MeshDraft();
    EumUnit xyUnit = EumUnit.METER;
    EumUnit zUnit = EumUnit.METER;
    /** 0 until set, as is {@link #sigmaLayers}. */
    int layers;

    int sigmaLayers;
    double[] frequencies = {};
    double[] directions = {};
    Connectivity faces = Connectivity.EMPTY;
    int @Nullable [] faceIds;
    /** Spectra lie on the nodes of a line and in the elements of an area, unless the file that is copied differs. */
    boolean spectraOnNodes;

    DfsuDraft(DfsuFileType type) {
        this.type = type;
        spectraOnNodes = type == DfsuFileType.DFSU_SPECTRAL_1D;
    }

    void copy(IDfsuFile file) {
        mesh.setShape(file);
        mesh.setIds(file);
        xyUnit = file.getXYUnit();
        zUnit = file.getZUnit();
        layers = file.getNumberOfLayers();
        sigmaLayers = file.isLayered() ? file.getNumberOfSigmaLayers() : 0;
        // What the new type has no place for is left behind, so that spectra can become plain values on their mesh.
        if (type.isSpectral()) {
            frequencies = file.getFrequencies();
            directions = file.getDirections();
        }
        if (type == DfsuFileType.DFSU_FACES) {
            faces = file.getFaces();
            faceIds = file.getFaceIds().clone();
        }
        if (type == file.getDfsuFileType() && !file.getItemInfo().isEmpty()) {
            spectraOnNodes = file.getValueLocation(1) == DfsuValueLocation.NODES;
        }
    }

    private boolean takesAnyMesh() {
        return type == DfsuFileType.DFSU_NODES || type == DfsuFileType.DFSU_FACES;
    }

    private int dimension() {
        int corners = mesh.elements.size() == 0 ? 3 : mesh.elements.getNodeCount(0);
        return switch (type) {
            case DFSU_1D, DFSU_VERTICAL_COLUMN, DFSU_SPECTRAL_1D -> 1;
            case DFSU_2D, DFSU_VERTICAL_PROFILE_SIGMA, DFSU_VERTICAL_PROFILE_SIGMA_Z, DFSU_SPECTRAL_2D -> 2;
            case DFSU_3D_SIGMA, DFSU_3D_SIGMA_Z -> 3;
            case DFSU_SPECTRAL_0D -> corners <= 2 ? 1 : 2;
            case DFSU_NODES, DFSU_FACES -> corners <= 2 ? 1 : corners <= 4 ? 2 : 3;
        };
    }

    private boolean isLayered() {
        return type.needsLayers() || (takesAnyMesh() && (layers != 0 || sigmaLayers != 0 || dimension() == 3));
    }

    /** The block of the file, which holds only if no fault was added. */
    FmBlock check(GeometryFaults faults) {
        mesh.check(faults);
        int dimension = dimension();
        int fewest = dimension == 1 ? 2 : dimension == 3 ? 6 : isLayered() ? 4 : 3;
        faults.nodeCounts(mesh.elements, fewest, 1 << dimension, "this " + type + " file");
        faults.addIf(
                Arrays.stream(mesh.z).anyMatch(FloatRange::overflows),
                "A z value is too large for the float that stores it");
        faults.addIf(!zUnit.isConvertibleTo(EumUnit.METER), "The z unit is " + zUnit + "; expected a unit of length");
        int tag = switch (type) {
            case DFSU_NODES -> FmBlock.ON_NODES;
            case DFSU_FACES -> FmBlock.ON_FACES;
            case DFSU_SPECTRAL_1D, DFSU_SPECTRAL_2D -> spectraOnNodes ? FmBlock.NODE_SPECTRA : FmBlock.ELEMENT_SPECTRA;
            default -> FmBlock.ON_ELEMENTS;
        };
        int stated = isLayered() ? checkLayers(faults) : 0;
        faults.addIf(
                !isLayered() && (layers != 0 || sigmaLayers != 0), "Layers are set, but a " + type + " file has none");
        FmBlock block = new FmBlock(
                tag,
                mesh.x.length,
                mesh.elements.size(),
                faces.size(),
                dimension,
                stated,
                sigmaLayers,
                frequencies.length,
                directions.length);
        checkSpectrum(block, faults);
        checkFaces(faults);
        return block;
    }

    private int checkLayers(GeometryFaults faults) {
        faults.addIf(sigmaLayers < 1, "The number of sigma layers is not set to 1 or more");
        List<Integer> tops = DfsuUtil.boxed(DfsuLayers.tops(mesh.elements));
        int deepest = DfsuUtil.findMaxNumberOfLayers(tops);
        int shallowest = DfsuUtil.findMinNumberOfLayers(tops);
        int stated = layers == 0 ? deepest : layers;
        if (tops.isEmpty()) {
            return 1;
        }
        String columns =
                "the columns have " + (shallowest == deepest ? "" : shallowest + " to ") + deepest + " elements";
        faults.addIf(stated < deepest, "The number of layers is " + stated + ", but " + columns);
        faults.addIf(
                type == DfsuFileType.DFSU_VERTICAL_COLUMN && tops.size() > 1,
                "A vertical column is one stack of elements, but these make " + tops.size());
        // MIKE keeps the model's sigma layers in a file of fewer layers that it cuts from the model.
        boolean cut = layers > 0 && layers < sigmaLayers && !type.isSigma();
        if (type.isSigma()
                && sigmaLayers > 0
                && (shallowest != sigmaLayers || Math.max(stated, deepest) != sigmaLayers)) {
            faults.add("All layers of a " + type + " file are sigma layers, but there are " + sigmaLayers
                    + " of these, " + stated + " layers, and " + columns);
        } else if (shallowest < sigmaLayers && !cut) {
            faults.add("The number of sigma layers is " + sigmaLayers + ", but " + columns);
        }
        return Math.max(1, stated);
    }

    private void checkSpectrum(FmBlock block, GeometryFaults faults) {
        boolean given = frequencies.length > 0 || directions.length > 0;
        faults.addIf(type.isSpectral() && !given, "Neither frequencies nor directions are set");
        faults.addIf(
                !type.isSpectral() && given, "Frequencies or directions are set, but a " + type + " file has none");
        faults.addIf(
                !Stream.of(frequencies, directions)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> Float.isFinite((float) value)),
                "A frequency or direction is not a finite number that a float can hold");
        faults.addIf(
                type == DfsuFileType.DFSU_SPECTRAL_0D
                        && given
                        && block.elements() > 0
                        && block.elements() != block.spectrumSize(),
                "A point spectrum of " + block.spectrumSize() + " values needs as many elements, but has "
                        + block.elements());
        faults.addIf(
                block.valueCount() > DfsLimits.ARRAY_LENGTH,
                "An item would have more than " + DfsLimits.ARRAY_LENGTH + " values");
    }

    private void checkFaces(GeometryFaults faults) {
        boolean wanted = type == DfsuFileType.DFSU_FACES;
        faults.addIf(wanted && faces.size() == 0, "The faces are not set");
        faults.addIf(!wanted && faces.size() > 0, "Faces are set, but a " + type + " file has none");
        faults.noneEmpty("Face", faces);
        if (mesh.x.length > 0) {
            faults.nodeNumbers("Face", faces, mesh.x.length);
        }
    }

    EumQuantity zQuantity() {
        return new EumQuantity(EumItem.ITEM_GEOMETRY_3D, zUnit);
    }

    /** The items of a checked draft, in file order, with the names and quantities that MIKE gives them. */
    List<IDfsStaticItem> staticItems(boolean geographical) {
        EumQuantity xy = geographical
                ? new EumQuantity(EumItem.LAT_LONG, EumUnit.DEGREE)
                : new EumQuantity(
                        EumItem.GEOGRAPHICAL_COORDINATE,
                        EumItem.GEOGRAPHICAL_COORDINATE.allows(xyUnit) ? xyUnit : EumUnit.METER);
        List<IDfsStaticItem> items = new ArrayList<>();
        items.add(item("Node id", WHOLE, MeshDraft.idsOr(mesh.nodeIds, mesh.x.length)));
        items.add(item("X-coord", xy, mesh.x));
        items.add(item("Y-coord", xy, mesh.y));
        items.add(item("Z-coord", zQuantity(), floats(mesh.z)));
        items.add(item("Code", WHOLE, mesh.code));
        items.add(item("Element id", WHOLE, MeshDraft.idsOr(mesh.elementIds, mesh.elements.size())));
        items.add(item("Element type", WHOLE, mesh.elements.elementTypes()));
        items.add(item("No of nodes", WHOLE, mesh.elements.getNodeCounts()));
        items.add(item("Connectivity", WHOLE, mesh.elements.numbers));
        if (frequencies.length > 0) {
            items.add(item("Frequency", new EumQuantity(EumItem.WAVE_FREQUENCY, EumUnit.HERTZ), floats(frequencies)));
        }
        if (directions.length > 0) {
            items.add(item("Direction", new EumQuantity(EumItem.WAVE_DIRECTION, EumUnit.RADIAN), floats(directions)));
        }
        if (faces.size() > 0) {
            items.add(item("Face id", WHOLE, MeshDraft.idsOr(faceIds, faces.size())));
            items.add(item("No of face nodes", WHOLE, faces.getNodeCounts()));
            items.add(item("Face connectivity", WHOLE, faces.numbers));
        }
        return items;
    }

    private static Object floats(double[] values) {
        return GeometryItem.convert(values, DfsSimpleType.DOUBLE, DfsSimpleType.FLOAT);
    }

    private static IDfsStaticItem item(String name, EumQuantity quantity, Object values) {
        return DetachedItems.staticItem(
                name, quantity, DfsSimpleType.of(values), DetachedItems.dummyAxis(Array.getLength(values)), values);
    }
}
