package io.dfs4j.cli;

import io.dfs4j.analysis.Regridding;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --cell}, and for how values come to new cells. */
final class RegridOptions {
    @Option(
            names = "--cell",
            paramLabel = "SIZE",
            description = "The side of the new grid's cells, in metres; in degrees on a map of longitude and latitude.")
    @Nullable
    Double cell;

    @Option(
            names = "--method",
            paramLabel = "nearest|linear",
            description = "Take the cell or element that holds each centre, which is the default, or interpolate.")
    @Nullable
    String method;

    @Option(
            names = "--vector",
            paramLabel = "X,Y",
            description = "Two items that are the components of a vector, other than U and V or P and Q. May repeat.")
    List<String> vectors = new ArrayList<>();

    @Option(
            names = "--turn",
            paramLabel = "all|vectors|none",
            description = "What is turned where the new axes point elsewhere: directions and vectors, which is the"
                    + " default; only vectors, if directions count from true north; or nothing.")
    @Nullable
    String turn;

    boolean isGiven() {
        return cell != null || method != null || turn != null || !vectors.isEmpty();
    }

    /**
     * Regrids some items, or with none all. The others go along until the end, since a vector needs both components.
     *
     * @param selection chooses in time and space
     */
    Dataset apply(Regridding target, Dataset source, List<Item> wanted, UnaryOperator<Dataset> selection) {
        Regridding regridding = configure(target, source);
        if (wanted.isEmpty() || !source.geometry().isMap()) {
            return regridding.apply(selection.apply(source));
        }
        Stream<Item> others = source.items().stream()
                .filter(item ->
                        source.geometry().size(item) == source.geometry().size())
                .filter(item -> wanted.stream().noneMatch(chosen -> chosen.number() == item.number()));
        Dataset all = regridding.apply(selection.apply(
                source.select(Stream.concat(wanted.stream(), others).toList())));
        return all.select(all.items().subList(0, wanted.size()));
    }

    private Regridding configure(Regridding target, Dataset source) {
        Regridding regridding = switch (method == null ? "nearest" : method.toLowerCase(Locale.ROOT)) {
            case "nearest" -> target;
            case "linear" -> target.linear();
            default -> throw new UserError("--method takes nearest or linear, but got '" + method + "'");
        };
        for (String pair : vectors) {
            String[] names = pair.split(",", -1);
            if (names.length != 2) {
                throw new UserError("--vector takes two items, by name or number, such as 3,4, but got '" + pair + "'");
            }
            regridding = regridding.vector(
                    SelectionOptions.item(source, names[0].strip()).name(),
                    SelectionOptions.item(source, names[1].strip()).name());
        }
        return regridding.turning(Stream.of(Regridding.Turning.values())
                .filter(what -> what.name().equalsIgnoreCase(turn == null ? "all" : turn))
                .findFirst()
                .orElseThrow(() -> new UserError("--turn takes all, vectors or none, but got '" + turn + "'")));
    }
}
