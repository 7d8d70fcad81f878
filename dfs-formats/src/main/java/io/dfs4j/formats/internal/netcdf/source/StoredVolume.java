package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layered mesh that a file of ours holds beside its UGRID mesh. */
final class StoredVolume {
    private StoredVolume() {}

    static CfSpace of(NetcdfSource source, NcVariable volume) throws IOException {
        List<NcVariable> parts = source.file().require(volume, MikeAttributes.PARTS, 4);
        MeshNodes nodes = MeshNodes.of(source, volume, parts.get(0), parts.get(1), volume);
        int[][] elements = nodes.elements(parts.get(2), "");
        int[] indices = Arrays.stream(UnpackedValues.all(volume))
                .mapToInt(index -> index >= 0 ? (int) index : -1)
                .toArray();
        int[] used = Arrays.stream(indices).filter(index -> index >= 0).sorted().toArray();
        if (volume.rank() == 0
                || !Arrays.equals(used, IntStream.range(0, elements.length).toArray())) {
            throw volume.fault("does not name each element of the layered mesh once; the file has been cut up");
        }
        DfsuFileType type = Stream.of(DfsuFileType.values())
                .filter(any -> any.name().equals(volume.text(MikeAttributes.TYPE)))
                .findFirst()
                .orElseThrow(() -> volume.fault("names no type of dfsu"));
        MeshGeometry mesh = nodes.toDfsu(type, elements, builder -> {
            builder.setNumberOfLayers(volume.dimensions().get(0).length());
            builder.setNumberOfSigmaLayers((int) volume.attributes().number(MikeAttributes.SIGMA_LAYERS, 0));
        });
        if (mesh.layerCount() == 0 || mesh.size() != elements.length) {
            throw volume.fault("describes no mesh with layers");
        }
        return new CfSpace(mesh, volume.dimensions().stream().map(CfAxis::plain).toList(), indices, parts.get(3));
    }
}
