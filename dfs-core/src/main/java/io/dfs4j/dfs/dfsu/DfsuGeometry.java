package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The static items of a dfsu file, checked against its {@code MIKE_FM} block, and the edits that wait to be saved. */
final class DfsuGeometry {
    final FmBlock block;
    final GeometryItem<int[]> nodeIds;
    final GeometryItem<double[]> x;
    final GeometryItem<double[]> y;
    final GeometryItem<float[]> z;
    final GeometryItem<int[]> code;
    final GeometryItem<int[]> elementIds;
    final GeometryItem<int[]> elementType;
    final ElementTable table;
    final double[] frequencies;
    final double[] directions;
    final @Nullable GeometryItem<int[]> faceIds;
    final Connectivity faces;

    private final String name;
    private final boolean editable;
    private final IntFunction<@Nullable IDfsStaticItem> source;
    private final List<GeometryItem<?>> arrays = new ArrayList<>();
    private final IDfsStaticItem connectivityItem;
    private Connectivity saved;
    private int itemCount;

    /** The items go by position, since their names differ between MIKE versions. The source counts from 1. */
    DfsuGeometry(IDfsFile file, IntFunction<@Nullable IDfsStaticItem> source) {
        this.name = file.getFileInfo().getFileName();
        this.editable = file.getFileMode().isEditable();
        this.source = source;
        block = FmBlock.read(file);
        boolean degrees =
                Geodesy.isGeographic(file.getFileInfo().getProjection().getWKTString());
        nodeIds = wholeNumbers("node ids", block.nodes());
        x = coordinates("x coordinates", degrees);
        y = coordinates("y coordinates", degrees);
        z = track(next("z coordinates", block.nodes()), DfsSimpleType.FLOAT, float[].class);
        code = wholeNumbers("node codes", block.nodes());
        elementIds = wholeNumbers("element ids", block.elements());
        elementType = wholeNumbers("element types", block.elements());
        IDfsStaticItem counts = next("node counts of elements", block.elements());
        connectivityItem = next("connectivity");
        saved = connectivity("Element", counts, connectivityItem);
        table = new ElementTable(saved);
        frequencies = axis("frequencies", block.frequencies(), EumUnit.HERTZ);
        directions = axis("directions", block.directions(), EumUnit.RADIAN);
        boolean hasFaces = block.tag() == FmBlock.ON_FACES;
        faceIds = hasFaces ? wholeNumbers("face ids", block.faces()) : null;
        faces = hasFaces
                ? connectivity("Face", next("node counts of faces", block.faces()), next("face connectivity"))
                : Connectivity.EMPTY;
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            if (DfsuValueLocation.of(block, item) == null) {
                throw damaged("item " + item.getItemNumber() + " (" + item.getName() + ") has " + item.getElementCount()
                        + " values, but " + FmBlock.NAME + " calls for " + block.valueCount());
            }
        }
    }

    private DfsException damaged(String cause) {
        return new DfsException(name + ": the dfsu geometry is damaged: " + cause);
    }

    private IDfsStaticItem next(String what) {
        IDfsStaticItem item = source.apply(++itemCount);
        if (item == null) {
            throw damaged("static item " + itemCount + ", with the " + what + ", is missing");
        }
        return item;
    }

    private IDfsStaticItem next(String what, int length) {
        IDfsStaticItem item = next(what);
        if (item.getElementCount() != length) {
            throw damaged("static item " + itemCount + " (" + item.getName() + ") has " + item.getElementCount()
                    + " values, but " + FmBlock.NAME + " calls for " + length + " " + what);
        }
        return item;
    }

    private <T> GeometryItem<T> track(IDfsStaticItem item, DfsSimpleType type, Class<T> arrayClass) {
        try {
            GeometryItem<T> array = new GeometryItem<>(item, type, arrayClass, editable);
            arrays.add(array);
            return array;
        } catch (IllegalArgumentException e) {
            throw damaged("static item " + itemCount + " (" + item.getName() + "): " + e.getMessage());
        }
    }

    private GeometryItem<int[]> wholeNumbers(String what, int length) {
        return track(next(what, length), DfsSimpleType.INT, int[].class);
    }

    private GeometryItem<double[]> coordinates(String what, boolean degrees) {
        IDfsStaticItem item = next(what, block.nodes());
        EumUnit seen = GeometryItem.unitOf(item, EumUnit.METER);
        if (degrees && !seen.equals(EumUnit.METER) && seen.isConvertibleTo(EumUnit.METER)) {
            // Files from DHI's Python builder label degrees as metres, which must not be turned into feet.
            item.setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.METER);
        }
        return track(item, DfsSimpleType.DOUBLE, double[].class);
    }

    private Connectivity connectivity(String what, IDfsStaticItem counts, IDfsStaticItem numbers) {
        Connectivity elements;
        try {
            elements = Connectivity.around(ints(counts), ints(numbers));
        } catch (IllegalArgumentException e) {
            throw damaged("static items " + (itemCount - 1) + " and " + itemCount + ": " + e.getMessage());
        }
        GeometryFaults faults = new GeometryFaults();
        faults.noneEmpty(what, elements);
        faults.nodeNumbers(what, elements, block.nodes());
        faults.raise(name + ": the dfsu geometry is damaged, in static item " + itemCount);
        return elements;
    }

    private static int[] ints(IDfsStaticItem item) {
        return (int[]) GeometryItem.convert(item.getData(), item.getDataType(), DfsSimpleType.INT);
    }

    private double[] axis(String what, int length, EumUnit unit) {
        if (length == 0) {
            return new double[0];
        }
        IDfsStaticItem item = next(what, length);
        double[] values = item.toDoubleArray();
        EumUnit stored = GeometryItem.unitOf(item, unit);
        if (!stored.equals(unit)) {
            if (!stored.isConvertibleTo(unit)) {
                throw damaged("the " + what + " are in " + stored + ", which does not convert to " + unit);
            }
            new UnitConverter(stored, unit).convertArray(values);
        }
        return values;
    }

    /** How many static items, from the first, are geometry. */
    int itemCount() {
        return itemCount;
    }

    /** What keeps other elements from taking the place of the stored ones. */
    GeometryFaults faultsOf(Connectivity elements) {
        GeometryFaults faults = new GeometryFaults();
        faults.length("The element table", elements.size(), saved.size(), "elements");
        if (faults.isEmpty()) {
            faults.each(
                    elements.size(),
                    i -> elements.getNodeCount(i) != saved.getNodeCount(i),
                    i -> "Element " + (i + 1) + " has " + elements.getNodeCount(i)
                            + " nodes, but the file has room for exactly " + saved.getNodeCount(i));
        }
        faults.nodeNumbers("Element", elements, block.nodes());
        return faults;
    }

    Connectivity checkedElements() {
        Connectivity elements = table.current();
        if (!elements.equals(saved)) {
            faultsOf(elements).raise(name + ": the edited element table is not valid, and is not saved");
        }
        return elements;
    }

    boolean isEdited() {
        return arrays.stream().anyMatch(GeometryItem::isEdited)
                || !table.current().equals(saved);
    }

    /** Writes what was edited, and nothing else. That moves the file's cursor. */
    void save(IDfsFile file) {
        for (GeometryItem<?> array : arrays) {
            if (array.isEdited()) {
                array.save(file);
            }
        }
        Connectivity elements = checkedElements();
        if (!elements.equals(saved)) {
            file.writeStaticItemData(
                    connectivityItem,
                    GeometryItem.convert(elements.getNodeNumbers(), DfsSimpleType.INT, connectivityItem.getDataType()));
            saved = elements;
        }
    }
}
