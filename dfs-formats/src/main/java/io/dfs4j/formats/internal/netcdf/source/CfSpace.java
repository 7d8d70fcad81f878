package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A geometry, and how its values lie in a variable.
 *
 * @param axes the slowest first
 * @param elements for each value along the axes its index in the geometry, or -1; null if that is their order
 * @param heights the z of a layered mesh's nodes
 */
record CfSpace(
        Geometry geometry,
        List<CfAxis> axes,
        int @Nullable [] elements,
        @Nullable NcVariable heights) {
    CfSpace(Geometry geometry, List<CfAxis> axes) {
        this(geometry, axes, null, null);
    }

    static CfSpace of(NetcdfSource source, CfFrame frame, NcVariable first) throws IOException {
        if (frame.space().stream().anyMatch(dimension -> dimension.length() == 0)) {
            throw first.fault("has no values");
        }
        return switch (frame.kind()) {
            case SERIES -> new CfSpace(PointGeometry.SERIES, List.of());
            case LINE -> line(frame.placing().get(0));
            case GRID, TURNED -> CfGrid.of(source, frame, first);
            case MESH -> UgridMesh.of(source, frame, first);
            case VOLUME -> StoredVolume.of(source, frame.placing().get(0));
        };
    }

    private static CfSpace line(NcVariable x) throws IOException {
        EvenAxis even = EvenAxis.of(x, UnpackedValues.finite(x), 1);
        EumUnit unit = CfQuantities.unitOfAxis(x).orElse(EumUnit.UNIT_UNDEFINED);
        LineGeometry line = LineGeometry.of(even.axis().length(), even.first(), even.step(), unit);
        double[] origin = x.attributes().numbers(MikeAttributes.ORIGIN);
        if (origin.length == 3) {
            line = line.withProjection(new DfsFactory()
                    .createProjectionGeoOrigin(x.text(MikeAttributes.PROJECTION), origin[0], origin[1], origin[2]));
        }
        return new CfSpace(line, List.of(even.axis()));
    }
}
