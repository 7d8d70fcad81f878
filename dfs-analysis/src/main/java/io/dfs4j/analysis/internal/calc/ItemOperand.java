package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * An item of the input or of a further dataset.
 *
 * @param steps gives the holder's step for each of the input's
 */
record ItemOperand(Dataset input, Dataset holder, Item item, IntUnaryOperator steps) implements Operand {
    boolean isFloats() {
        return item.dataType() == DfsSimpleType.FLOAT;
    }

    /** Whether it is the height of a layered mesh's elements, which no file stores. */
    boolean isHeight() {
        return holder.heights().isPresent() && item.number() == 1;
    }

    /** Whether its one value serves every place. */
    private boolean isSingle() {
        return holder != input && holder.geometry().size(item) == 1;
    }

    /** Why it does not go with an item of the input. */
    Optional<String> misfit(Item places) {
        Geometry wanted = input.geometry();
        Geometry own = holder.geometry();
        if (isSingle()) {
            return Optional.empty();
        }
        if (wanted instanceof NetworkGeometry a && own instanceof NetworkGeometry b) {
            return labels(a, places).equals(labels(b, item))
                    ? Optional.empty()
                    : Optional.of("they are at other places of the network");
        }
        boolean alike = wanted.size(places) == own.size(item)
                && !(wanted instanceof MeshGeometry a
                        && own instanceof MeshGeometry b
                        && a.location(places) != b.location(item));
        return wanted.differenceFrom(own)
                .or(() -> alike
                        ? Optional.empty()
                        : Optional.of("they have " + wanted.size(places) + " and " + own.size(item) + " values"));
    }

    private static List<String> labels(NetworkGeometry network, Item item) {
        return network.locations(item).stream()
                .map(place -> place.kind() + place.label())
                .toList();
    }

    @Override
    public Values on(Item places) {
        misfit(places).ifPresent(reason -> {
            throw new IllegalArgumentException("the values of '" + places.name() + "' in " + input.name()
                    + " do not lie where those of '" + item.name() + "'"
                    + (holder == input ? "" : " in " + holder.name())
                    + " do: " + reason);
        });
        if (isSingle()) {
            return (step, first, count, into) ->
                    Arrays.fill(into, 0, count, holder.read(item, steps.applyAsInt(step))[0]);
        }
        return new Values() {
            @Override
            public void read(int step, int first, int count, double[] into) {
                holder.readPart(item, steps.applyAsInt(step), first, count, into);
            }

            @Override
            public boolean readsParts() {
                return holder.readsParts() && !isHeight();
            }
        };
    }
}
