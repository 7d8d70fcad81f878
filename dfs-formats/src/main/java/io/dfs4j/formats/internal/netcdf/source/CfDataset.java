package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.PlainGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import io.dfs4j.formats.internal.table.ItemDescription;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts the times, the geometry and the items of a file together. */
final class CfDataset {
    private final NetcdfSource source;
    private final CfFrame frame;
    private final Times times;
    private final CfSpace space;
    private final List<Item> items = new ArrayList<>();
    private final List<CfSlice> slices = new ArrayList<>();

    private CfDataset(NetcdfSource source, VariableChoice choice) throws IOException {
        this.source = source;
        frame = choice.frame();
        times = frame.time() == null ? Times.none() : CfTimes.of(frame.time());
        space = CfSpace.of(source, frame, choice.variables().get(0));
        for (NcVariable variable : choice.variables()) {
            Item item = CfQuantities.itemOf(variable);
            if (frame.time() != null && !variable.attributes().has(MikeAttributes.QUANTITY)) {
                item = item.withValueType(CfTimes.valueType(source, variable, frame.time()));
            }
            for (CfSlice slice : CfSlice.of(source, frame, variable)) {
                slices.add(slice);
                items.add(item.withName(item.name() + slice.suffix()));
            }
            CfSlice.requireFew(source, variable, items.size());
        }
    }

    static Dataset of(NetcdfSource source) throws IOException {
        List<NcVariable> candidates = VariableChoice.candidates(source.file());
        if (candidates.isEmpty()) {
            return meshAlone(source);
        }
        VariableChoice choice = VariableChoice.of(source, candidates);
        CfDataset parts = new CfDataset(source, choice);
        for (Map.Entry<String, String> quantity : source.settings().quantities()) {
            for (int i : parts.positionsOf(quantity.getKey())) {
                parts.items.set(i, ItemDescription.apply(parts.items.get(i), quantity.getValue()));
            }
        }
        List<Integer> chosen = choice.selects()
                ? source.settings().items().stream()
                        .flatMap(name -> parts.positionsOf(name).stream())
                        .toList()
                : IntStream.range(0, parts.items.size()).boxed().toList();
        parts.noteUndefined(chosen);
        Dataset dataset = parts.build(chosen);
        return dataset.geometry() instanceof MeshGeometry mesh && isMeshFile(dataset, mesh)
                ? meshFile(source, mesh)
                : dataset;
    }

    /** Whether it is all that a mesh file gives, and so may become one again. */
    private static boolean isMeshFile(Dataset dataset, MeshGeometry mesh) {
        if (!dataset.times().equals(Times.none())
                || dataset.items().size() != 1
                || !mesh.isMap()
                || mesh.layerCount() > 0) {
            return false;
        }
        Item z = dataset.item(1);
        return z.name().equals("z")
                && z.quantity().equals(new EumQuantity(EumItem.BATHYMETRY, mesh.zUnit()))
                && mesh.location() == DfsuValueLocation.ELEMENTS
                && Arrays.equals(dataset.read(z, 0), mesh.bedLevels().orElse(null));
    }

    private static Dataset meshFile(NetcdfSource source, MeshGeometry mesh) throws IOException {
        source.bytes().close();
        return Dataset.of(mesh.toMeshFile()).withSource(source.bytes().path());
    }

    private static Dataset meshAlone(NetcdfSource source) throws IOException {
        NcVariable mesh = source.file()
                .all()
                .filter(any -> any.text("cf_role").equals("mesh_topology"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it has no variable of numbers but its coordinates"
                        + source.notes().stream().map(note -> "; " + note).collect(Collectors.joining())));
        return meshFile(source, UgridMesh.geometry(source, mesh, mesh));
    }

    /** Those of a variable, or else that of an item's name or number. */
    private List<Integer> positionsOf(String name) {
        List<Integer> ofVariable = IntStream.range(0, items.size())
                .filter(i -> slices.get(i).variable().name().equals(name))
                .boxed()
                .toList();
        if (!ofVariable.isEmpty()) {
            return ofVariable;
        }
        Dataset all = Dataset.of(space.geometry(), times, items, (item, step, into) -> {})
                .withSource(source.bytes().path());
        int position =
                all.items().indexOf(name.matches("\\d{1,9}") ? all.item(Integer.parseInt(name)) : all.item(name));
        if (position < 0) {
            throw new IllegalArgumentException("'" + name + "' is the z of the mesh, which comes with every item");
        }
        return List.of(position);
    }

    private void noteUndefined(List<Integer> chosen) {
        List<String> names = chosen.stream()
                .filter(i -> items.get(i).quantity().getItem().equals(EumItem.ITEM_UNDEFINED))
                .map(i -> slices.get(i).variable())
                .filter(variable -> !variable.attributes().has(MikeAttributes.QUANTITY))
                .distinct()
                .map(variable -> variable.name()
                        + (CfQuantities.units(variable).isEmpty() ? "" : " (" + CfQuantities.units(variable) + ")"))
                .toList();
        if (!names.isEmpty()) {
            source.note("no EUM type is certain for " + NetcdfSource.some(names) + "; --quantity gives one");
        }
    }

    private Dataset build(List<Integer> chosen) {
        List<Item> own = chosen.stream().map(items::get).toList();
        Dataset dataset = Dataset.of(
                        space.geometry(),
                        times,
                        own,
                        new CfReader(
                                source.bytes(),
                                frame,
                                space,
                                chosen.stream().map(slices::get).toList(),
                                own))
                .withSource(source.bytes().path());
        NcVariable z = space.heights();
        if (z == null || !(space.geometry() instanceof MeshGeometry mesh)) {
            return dataset;
        }
        List<NcDimension> nodes = frame.extras(z);
        if (nodes.size() != 1
                || nodes.get(0).length() != mesh.nodeCount()
                || !frame.steps().map(z.dimensions()::contains).orElse(true)) {
            throw z.fault("does not have a value for each node and step");
        }
        CfSpace atNodes = new CfSpace(PlainGeometry.of(mesh.nodeCount()), List.of(CfAxis.plain(nodes.get(0))));
        List<Item> height = List.of(Item.of(z.name()));
        ValueReader reader = new CfReader(source.bytes(), frame, atNodes, List.of(new CfSlice(z, 0, "")), height);
        return dataset.withHeights(Dataset.of(atNodes.geometry(), times, height, reader));
    }
}
