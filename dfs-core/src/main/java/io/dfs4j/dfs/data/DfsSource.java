package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.UnitConversionType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives an open DFS file its meaning. */
final class DfsSource {
    private DfsSource() {}

    static Dataset open(IDfsFile file, List<Path> inputs) {
        return ViewSupport.wrap(file, open -> describe(file, inputs, true));
    }

    /** The stored items of a network. */
    static Dataset plain(IDfsFile file) {
        return describe(file, List.of(), false);
    }

    private static Dataset describe(IDfsFile file, List<Path> inputs, boolean withNetwork) {
        List<IDfsDynamicItemInfo> all = file.getItemInfo();
        FileKind kind = FileKind.of(file);
        Times times = Times.of(file);
        Provenance origin = new Provenance(
                file.getFileInfo().getFileName(), inputs, file, null, Provenance.Content.SELECTED, file::close);
        if (kind == FileKind.FLEXIBLE_MESH) {
            return onMesh(file, origin, times);
        }
        Optional<Dataset> network =
                kind == FileKind.NETWORK && withNetwork ? NetworkSource.open(file, origin, times) : Optional.empty();
        if (network.isPresent()) {
            return network.get();
        }
        Geometry geometry = geometryOf(file, all)
                .filter(shared -> kind != FileKind.NETWORK)
                .orElseGet(() -> new PlainGeometry(
                        all.stream().map(item -> item.getSpatialAxis().clone()).toList()));
        List<Item> items = all.stream()
                .map(item -> Item.of(item, geometry instanceof PlainGeometry ? item.getItemNumber() - 1 : 0))
                .toList();
        return new Dataset(origin.stored(file, geometry), geometry, times, items, new DfsRecords(file, 0), null);
    }

    /** The geometry that some items have in their axes. */
    static Optional<Geometry> geometryOf(IDfsFile file, List<IDfsDynamicItemInfo> items) {
        IDfsProjection projection = StoredProjection.copyOf(file.getFileInfo().getProjection());
        return Optional.ofNullable(
                switch (FileKind.ofAxes(file, items)) {
                    case SERIES -> PointGeometry.SERIES;
                    case LINE -> new LineGeometry(axisOf(items.get(0)), projection);
                    case GRID -> new GridGeometry(projection, axisOf(items.get(0)), GridExtras.of(file));
                    case SPECTRUM -> SpectralAxes.read(file, items.get(0));
                    default -> null;
                });
    }

    /** With the unit that its numbers have after any conversion. */
    private static IDfsSpatialAxis axisOf(IDfsItemInfo item) {
        IDfsSpatialAxis axis = item.getSpatialAxis().clone();
        if (item.getAxisConversionType() != UnitConversionType.NO_CONVERSION) {
            axis.setAxisUnit(item.getAxisConversionUnit());
        }
        return axis;
    }

    private static Dataset onMesh(IDfsFile file, Provenance source, Times times) {
        DfsuFile dfsu = file instanceof DfsuFile view ? view : new DfsuFile(file);
        Geometry geometry = dfsu.getDfsuFileType().isSpectral() ? SpectrumGeometry.of(dfsu) : new MeshGeometry(dfsu);
        Provenance origin = source.stored(file, geometry);
        List<Item> items = new ArrayList<>();
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            boolean usual = item.getElementCount() == geometry.size();
            if (!usual && geometry instanceof SpectrumGeometry) {
                throw new DfsException(origin.name() + ": item " + item.getItemNumber() + " has "
                        + item.getElementCount() + " values, but " + geometry + " has " + geometry.size());
            }
            boolean onNodes = dfsu.getValueLocation(item.getItemNumber()) == DfsuValueLocation.NODES;
            items.add(Item.of(item, usual ? 0 : onNodes ? MeshGeometry.ON_NODES : MeshGeometry.ON_ELEMENTS));
        }
        if (!FmBlock.hasHeights(file)) {
            return new Dataset(origin, geometry, times, items, new DfsRecords(file, 0), null);
        }
        Dataset heights = new Dataset(
                origin,
                PlainGeometry.of(dfsu.getNumberOfNodes()),
                times,
                List.of(items.remove(0).onPart(0)),
                new DfsRecords(file, 0),
                null);
        return new Dataset(origin, geometry, times, items, new DfsRecords(file, 1), heights);
    }

    static boolean isStoredNaN(Dataset dataset, int position, int step, int index) {
        DfsSimpleType type = dataset.items().get(position).dataType();
        if (!(dataset.reader instanceof StoredReader stored) || !stored.isStored() || !type.isFloatingPoint()) {
            return false;
        }
        Object record = type.newArray(dataset.size(position));
        stored.readStored(position, step, record);
        return Double.isNaN(type.getDouble(record, index));
    }
}
