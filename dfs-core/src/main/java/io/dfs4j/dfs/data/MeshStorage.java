package io.dfs4j.dfs.data;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Lets the dfsu builder lay out a mesh in memory, so that it alone knows the blocks and static items of a dfsu. */
final class MeshStorage {
    private MeshStorage() {}

    /** For a value on each element or node, also where the mesh is that of spectra. */
    static StoredGeometry of(MeshGeometry geometry) {
        if (!(geometry.mesh instanceof DfsuFile file)) {
            return describe(builder(DfsuFileType.DFSU_2D, MeshParts.of(geometry)), geometry::size);
        }
        DfsuFileType type = !file.getDfsuFileType().isSpectral()
                ? file.getDfsuFileType()
                : geometry.location() == DfsuValueLocation.NODES
                        ? DfsuFileType.DFSU_NODES
                        : geometry.dimension() == 1 ? DfsuFileType.DFSU_1D : DfsuFileType.DFSU_2D;
        return describe(copy(type, file), geometry::size);
    }

    /** For spectra. */
    static StoredGeometry of(DfsuFile file) {
        int size = file.getItemInfo().get(0).getElementCount();
        return describe(copy(file.getDfsuFileType(), file), item -> size);
    }

    private static DfsuBuilder copy(DfsuFileType type, DfsuFile file) {
        DfsuBuilder builder = DfsuBuilder.create(type);
        builder.setFromDfsuFile(file);
        return builder;
    }

    /** A dfsu in memory, with one item and no steps. */
    static DfsuFile build(DfsuFileType type, MeshParts parts, Consumer<DfsuBuilder> more) {
        DfsuBuilder builder = builder(type, parts);
        more.accept(builder);
        return finish(builder);
    }

    private static DfsuBuilder builder(DfsuFileType type, MeshParts parts) {
        DfsuBuilder builder = DfsuBuilder.create(type);
        builder.setProjection(
                StoredGeometry.FACTORY.createProjection(parts.system().projection()));
        if (!parts.system().isGeographic()) {
            builder.setXYUnit(parts.system().unit());
        }
        float[] z = new float[parts.z().length];
        for (int i = 0; i < z.length; i++) {
            z[i] = FloatRange.narrow(parts.z()[i]);
        }
        builder.setNodes(parts.x(), parts.y(), z, parts.code());
        builder.setElements(parts.elements());
        builder.setZUnit(parts.zUnit());
        return builder;
    }

    private static DfsuFile finish(DfsuBuilder builder) {
        builder.setCharset(StandardCharsets.UTF_8);
        builder.setTimeInfo(LocalDateTime.of(2000, 1, 1, 0, 0), 1);
        builder.addDynamicItem("", EumQuantity.UNDEFINED);
        MemoryChannel bytes = new MemoryChannel();
        builder.createStream(bytes).close();
        IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
        parameters.setCharset(StandardCharsets.UTF_8);
        return DfsFileFactory.dfsuStreamOpen(bytes, parameters);
    }

    private static StoredGeometry describe(DfsuBuilder builder, ToIntFunction<Item> size) {
        try (DfsuFile file = finish(builder)) {
            IDfsFileInfo info = file.getFileInfo();

            return new StoredGeometry(
                    OptionalInt.of(info.getDataType()),
                    info.getProjection(),
                    item -> axis(size.applyAsInt(item)),
                    info.getCustomBlocks(),
                    StoredGeometry.staticsOf(file));
        }
    }

    /** The axis of an item means nothing, but MIKE gives it in metres. */
    static IDfsSpatialAxis axis(int size) {
        return StoredGeometry.FACTORY.createAxisEqD1(EumUnit.METER, size, 0, 1);
    }
}
