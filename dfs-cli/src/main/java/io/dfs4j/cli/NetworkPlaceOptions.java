package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.NetworkLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A mixin for the places of a network: {@code --node}, {@code --reach}, {@code --catchment} and {@code --structure}. */
@SuppressWarnings("NullAway.Init")
final class NetworkPlaceOptions implements Extraction {
    private static final Pattern WITH_CHAINAGE = Pattern.compile("(?s)(.*):\\s*(" + Words.NUMBER + ")\\s*");

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--node",
            paramLabel = "ID",
            description = "A node of a res1d or res11. May repeat, as may the next three.")
    List<String> nodes = new ArrayList<>();

    @Option(
            names = "--reach",
            paramLabel = "NAME[:CHAINAGE]",
            description = "All grid points of a reach, or for each quantity the one nearest to a chainage.")
    List<String> reaches = new ArrayList<>();

    @Option(names = "--catchment", paramLabel = "ID", description = "A catchment.")
    List<String> catchments = new ArrayList<>();

    @Option(names = "--structure", paramLabel = "ID", description = "A weir, pump, gate or other structure.")
    List<String> structures = new ArrayList<>();

    @Override
    public boolean isGiven() {
        return Stream.of(nodes, reaches, catchments, structures).anyMatch(ids -> !ids.isEmpty());
    }

    @Override
    public String usage() {
        return "--node, --reach, --catchment and --structure";
    }

    @Override
    public Dataset apply(Dataset source) {
        if (!(source.geometry() instanceof NetworkGeometry geometry)) {
            throw new UserError(source.name() + " is " + source.geometry() + ", but " + usage() + " need a network");
        }
        List<Place> places = new ArrayList<>();
        nodes.forEach(id -> places.add(Place.node(id)));
        reaches.forEach(text -> places.add(reach(text, source, geometry)));
        catchments.forEach(id -> places.add(Place.catchment(id)));
        structures.forEach(id -> places.add(Place.structure(id)));
        return source.at(places);
    }

    /** The reach, if one is given with no chainage, and nothing else. */
    Optional<String> wholeReach(Dataset source) {
        return reaches.stream()
                .filter(name -> reaches.size() + nodes.size() + catchments.size() + structures.size() == 1)
                .filter(name -> source.geometry() instanceof NetworkGeometry geometry && has(geometry.network(), name))
                .findFirst();
    }

    /** A name can end in a colon and digits itself, as {@code Pump:12} does, and then wins. */
    private Place reach(String text, Dataset source, NetworkGeometry geometry) {
        Matcher parts = WITH_CHAINAGE.matcher(text);
        if (!parts.matches() || has(geometry.network(), text)) {
            return Place.reach(text);
        }
        double chainage = Double.parseDouble(parts.group(2));
        Place place = Place.reach(parts.group(1), chainage);
        List<String> moved = new ArrayList<>();
        for (Item item : source.items()) {
            for (int index : geometry.indicesOf(item, place)) {
                NetworkLocation at = geometry.locations(item).get(index);
                if (at.chainage() != chainage && !at.label().endsWith(text)) {
                    moved.add(at.seriesName(item.name()));
                }
            }
        }
        if (!moved.isEmpty()) {
            Errors.note(
                    "the nearest grid points to " + text + " give " + String.join(", ", moved),
                    spec.commandLine().getErr());
        }
        return place;
    }

    private static boolean has(Network network, String name) {
        return network.reaches().stream()
                .anyMatch(reach -> reach.name().equals(name) || reach.id().equals(name));
    }
}
