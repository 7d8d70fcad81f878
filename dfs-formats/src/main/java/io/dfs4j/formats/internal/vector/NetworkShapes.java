package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.Reach;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.formats.internal.vector.DbaseWriter.Column;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import io.dfs4j.formats.internal.vector.NetworkFeatures.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One step of a network as shapefiles. Each holds one kind of shape, so lines and outlines lie beside the points. */
final class NetworkShapes {
    private NetworkShapes() {}

    static void write(Dataset dataset, OutputFiles output) throws IOException {
        NetworkFeatures features = new NetworkFeatures(dataset, "a shapefile", true);
        List<Site> sites = features.sites();
        new Shapefile(dataset, output, "")
                .write(
                        Kind.POINT,
                        sites.size(),
                        i -> features.point(sites.get(i).location()),
                        columns(dataset, features, sites));

        Network network = features.network();
        List<Reach> reaches = network.reaches();
        if (!reaches.isEmpty()) {
            List<Column> columns = List.of(
                    texts("location", reaches, Reach::name),
                    texts(
                            "from_node",
                            reaches,
                            reach -> network.nodes().get(reach.startNode()).id()),
                    texts(
                            "to_node",
                            reaches,
                            reach -> network.nodes().get(reach.endNode()).id()));
            Shapefile lines = new Shapefile(dataset, output, "_reaches");
            lines.write(Kind.LINE, reaches.size(), i -> features.line(reaches.get(i)), columns);
            Notes.say(output.target(), "the lines of the reaches are in " + lines.name());
        }

        List<Site> outlined = sites.stream()
                .filter(site -> !features.ring(site.location()).isEmpty())
                .toList();
        if (!outlined.isEmpty()) {
            Shapefile outlines = new Shapefile(dataset, output, "_catchments");
            outlines.write(
                    Kind.POLYGON,
                    outlined.size(),
                    i -> features.ring(outlined.get(i).location()),
                    columns(dataset, features, outlined));
            Notes.say(output.target(), "the outlines of the catchments are in " + outlines.name());
        }
    }

    private static List<Column> columns(Dataset dataset, NetworkFeatures features, List<Site> sites) {
        List<Column> columns = new ArrayList<>(List.of(
                texts("kind", sites, site -> EnumWords.of(site.location().kind())),
                texts("location", sites, site -> site.location().id()),
                numbers(
                        "chainage",
                        DfsSimpleType.DOUBLE,
                        sites,
                        site -> site.location().gridPoint() < 0
                                ? Double.NaN
                                : site.location().chainage()),
                texts("structure", sites, site -> site.location().structure()),
                numbers("bottom", DfsSimpleType.FLOAT, sites, site -> features.bottomLevel(site.location())),
                numbers("ground", DfsSimpleType.FLOAT, sites, site -> features.groundLevel(site.location()))));
        for (int i = 0; i < dataset.items().size(); i++) {
            int position = i;
            Item item = dataset.items().get(i);
            if (sites.stream().anyMatch(site -> site.values().containsKey(position))) {
                columns.add(numbers(
                        MapLayers.name(item),
                        item.dataType(),
                        sites,
                        site -> site.values().getOrDefault(position, Double.NaN)));
            }
        }
        return columns;
    }

    private static <T> Column texts(String name, List<T> rows, Function<T, String> text) {
        return Column.ofTexts(name, rows.stream().map(text).toList());
    }

    private static Column numbers(String name, DfsSimpleType type, List<Site> rows, ToDoubleFunction<Site> value) {
        return Column.ofValues(name, type, row -> value.applyAsDouble(rows.get(row)));
    }
}
