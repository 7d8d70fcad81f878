package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nodes of a mesh, in metres or degrees. Its elements count them from 0. */
record MeshNodes(CoordinateSystem system, double[] x, double[] y, double[] z, EumUnit zUnit, int[] codes) {
    static MeshNodes of(NetcdfSource source, NcVariable mesh, NcVariable x, NcVariable y, NcVariable variable)
            throws IOException {
        CfProjection projection = CfProjection.of(source, x, variable);
        List<NcVariable> own = source.file().namedBy(mesh, MikeAttributes.NODES);
        NcVariable z = own.stream()
                .findFirst()
                .or(() -> source.file().find(mesh.name() + "_node_z"))
                .orElse(null);
        double[] xs = Arrays.stream(UnpackedValues.finite(x))
                .map(any -> any * projection.unit())
                .toArray();
        double[] ys = Arrays.stream(UnpackedValues.finite(y))
                .map(any -> any * projection.unit())
                .toArray();
        double[] zs = z == null ? new double[xs.length] : UnpackedValues.all(z);
        double[] codes = own.size() > 1 ? UnpackedValues.finite(own.get(1)) : new double[xs.length];
        if (ys.length != xs.length || zs.length != xs.length || codes.length != xs.length) {
            throw mesh.fault("has coordinates of different lengths for its nodes");
        }
        if (z == null || Arrays.stream(zs).anyMatch(Double::isNaN)) {
            source.note("its mesh has nodes with no z, which get 0");
        }
        double sign = z != null && z.text("positive").equalsIgnoreCase("down") ? -1 : 1;
        return new MeshNodes(
                projection.system(),
                xs,
                ys,
                Arrays.stream(zs).map(any -> Double.isNaN(any) ? 0 : sign * any).toArray(),
                Optional.ofNullable(z)
                        .flatMap(CfQuantities::unitOfAxis)
                        .filter(unit -> unit.isConvertibleTo(EumUnit.METER))
                        .orElse(EumUnit.METER),
                Arrays.stream(codes).mapToInt(code -> (int) code).toArray());
    }

    /** With the name of the dimension of the elements, which is the first unless it is named. */
    int[][] elements(NcVariable table, String dimension) throws IOException {
        if (table.rank() != 2 || table.size() == 0) {
            throw table.fault("is no table of elements and their nodes");
        }
        double[] stored = UnpackedValues.all(table);
        int along = table.dimensions().get(1).name().equals(dimension) ? 1 : 0;
        NcDimension corners = table.dimensions().get(1 - along);
        int toNext = (int) table.stride(table.dimensions().get(along));
        int toCorner = (int) table.stride(corners);
        double start = table.attributes().number("start_index", 0);
        int[][] elements = new int[table.dimensions().get(along).length()][];
        for (int i = 0; i < elements.length; i++) {
            int[] nodes = new int[corners.length()];
            int count = 0;
            for (int corner = 0; corner < nodes.length; corner++) {
                double node = stored[i * toNext + corner * toCorner] - start;
                if (node >= x.length) {
                    throw table.fault("names node " + (long) node + " of " + x.length + " for element " + i);
                } else if (node >= 0) {
                    nodes[count++] = (int) node;
                }
            }
            elements[i] = Arrays.copyOf(nodes, count);
        }
        return elements;
    }

    /** Turns clockwise elements round, and gives the nodes on the edge the code of land. */
    MeshNodes asMikeHasThem(int[][] elements) {
        for (int[] nodes : elements) {
            int last = nodes[nodes.length - 1];
            if ((x[nodes[2]] - x[nodes[0]]) * (y[last] - y[nodes[1]])
                    < (y[nodes[2]] - y[nodes[0]]) * (x[last] - x[nodes[1]])) {
                nodes[nodes.length - 1] = nodes[1];
                nodes[1] = last;
            }
        }
        MeshGeometry mesh = MeshGeometry.of(system, x, y, z, elements);
        return new MeshNodes(
                system,
                x,
                y,
                z,
                zUnit,
                IntStream.range(0, x.length).map(mesh::nodeCode).toArray());
    }

    MeshGeometry toFlat(int[][] elements) {
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(system.projection());
        builder.setEumQuantity(new EumQuantity(EumItem.BATHYMETRY, zUnit));
        builder.setNodes(x, y, z, codes);
        builder.setElements(fromOne(elements));
        return MeshGeometry.of(builder.createMesh());
    }

    /** Only a dfsu says that a mesh has layers or is a line, so this writes the header of one to nowhere. */
    MeshGeometry toDfsu(DfsuFileType type, int[][] elements, Consumer<DfsuBuilder> more) {
        DfsuBuilder builder = DfsuBuilder.create(type);
        float[] levels = new float[z.length];
        IntStream.range(0, z.length).forEach(i -> levels[i] = (float) z[i]);
        builder.setCharset(StandardCharsets.UTF_8);
        builder.setProjection(new DfsFactory().createProjection(system.projection()));
        builder.setNodes(x, y, levels, codes);
        builder.setZUnit(zUnit);
        builder.setElements(fromOne(elements));
        builder.setTimeInfo(LocalDateTime.of(2000, 1, 1, 0, 0), 1);
        builder.setNumberOfTimeSteps(0);
        builder.addDynamicItem("", EumQuantity.UNDEFINED);
        more.accept(builder);
        return (MeshGeometry) Dataset.of(builder.createStream(OutputStream.nullOutputStream()))
                .geometry();
    }

    private static Connectivity fromOne(int[][] elements) {
        return Connectivity.of(
                Stream.of(elements).mapToInt(nodes -> nodes.length).toArray(),
                Stream.of(elements)
                        .flatMapToInt(Arrays::stream)
                        .map(node -> node + 1)
                        .toArray());
    }
}
