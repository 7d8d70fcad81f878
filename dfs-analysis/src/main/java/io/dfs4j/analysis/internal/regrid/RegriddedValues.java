package io.dfs4j.analysis.internal.regrid;

import io.dfs4j.analysis.Regridding;
import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.analysis.internal.space.MapMove;
import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.internal.naming.Notes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of a source at the centres of another geometry, turned to its axes. */
public final class RegriddedValues implements ValueReader {
    private final Dataset source;
    private final Sampler sampler;
    private final VectorPairs vectors;
    private final boolean[] turned;
    private final @Nullable NorthTurn turn;
    private final Set<Integer> noted = ConcurrentHashMap.newKeySet();

    private RegriddedValues(Dataset source, Geometry target, Stencil stencil, Options options) {
        this.source = source;
        sampler = new Sampler(source, stencil);
        vectors = new VectorPairs(source, options.vectors());
        turned = new boolean[source.items().size()];
        boolean any = false;
        for (int i = 0; i < turned.length; i++) {
            turned[i] = vectors.isComponent(i)
                    ? options.turning() != Regridding.Turning.NONE
                    : source.items().get(i).isDirection() && options.turning() == Regridding.Turning.ALL;
            any |= turned[i];
        }
        NorthTurn found = any ? new NorthTurn(source.geometry(), target, stencil) : null;
        turn = found != null && found.most() > 0 ? found : null;
    }

    /** How values are carried over. */
    public record Options(boolean linear, Regridding.Turning turning, List<List<String>> vectors) {}

    public static Dataset onto(Dataset source, Geometry target, Options options) {
        CoordinateSystem from = source.geometry().coordinates();
        if (from.isLocal() != target.coordinates().isLocal()) {
            Notes.say(source.name(), "only one of the two has a projection, so x and y are taken as they are");
        }
        MapMove back = new MapMove(target.coordinates(), from);
        Stencil.Points centres = (first, x, y) -> {
            for (int i = 0; i < x.length; i++) {
                x[i] = target.x(first + i);
                y[i] = target.y(first + i);
            }
            back.apply(x, y);
        };
        Optional<int[]> painted = !back.changesProjection()
                        && source.geometry() instanceof MeshGeometry mesh
                        && target instanceof GridGeometry grid
                        && grid.isEven()
                ? MeshRaster.holders(mesh, grid)
                : Optional.empty();
        Stencil stencil = painted.map(holders ->
                        options.linear() ? Stencil.linear(source.geometry(), holders, centres) : Stencil.of(holders))
                .orElseGet(() -> Stencil.of(source.geometry(), target.size(), centres, options.linear()));
        if (Arrays.stream(stencil.holders()).allMatch(holder -> holder == Geometry.OUTSIDE)) {
            throw new IllegalArgumentException("it holds no centre of " + target + " in " + target.coordinates());
        }
        return of(source, withLand(source, target), stencil, options);
    }

    /** The target has the source's own elements. */
    public static Dataset moved(Dataset source, Geometry target, Options options) {
        return of(source, target, Stencil.of(IntStream.range(0, target.size()).toArray()), options);
    }

    /** A bathymetry stays one that MIKE 21 takes. */
    private static Geometry withLand(Dataset source, Geometry target) {
        OptionalDouble land =
                source.geometry() instanceof GridGeometry grid ? grid.landValue() : OptionalDouble.empty();
        return land.isPresent() && source.items().stream().anyMatch(Blend::isBed) && target instanceof GridGeometry grid
                ? grid.withLandValue(land.getAsDouble())
                : target;
    }

    private static Dataset of(Dataset source, Geometry target, Stencil stencil, Options options) {
        if (options.linear()) {
            Blend.noteUntypedAngles(source);
        }
        RegriddedValues values = new RegriddedValues(source, target, stencil, options);
        List<Item> items = IntStream.range(0, source.items().size())
                .mapToObj(i -> Sampler.result(
                        source.items().get(i), stencil.width() > 0 || (values.turn != null && values.turned[i])))
                .toList();
        return source.derive(target, source.times(), items, values);
    }

    @Override
    public void read(int position, int step, double[] into) {
        Item item = source.items().get(position);
        sampler.read(item, step, into);
        if (turn == null || !turned[position]) {
            return;
        }
        // Only what is read is refused or noted, since items can still be selected from the result.
        int partner = vectors.partner(position);
        if (partner >= 0) {
            turn.turnComponent(into, sampler.read(source.items().get(partner), step), vectors.isAlongX(position));
        } else if (vectors.isComponent(position)) {
            throw new IllegalArgumentException(source.name() + ": north turns by " + degrees(turn) + ", and '"
                    + item.name() + "' cannot follow without its other component; name the two as a vector, or regrid"
                    + " with no turning");
        } else {
            turn.turnDirections(into, item.fullTurn());
        }
        if (noted.add(position)) {
            Notes.say(
                    source.name(),
                    "'" + item.name() + "' is turned to the new axes, by " + degrees(turn)
                            + (partner >= 0 ? "" : "; if it counts from true north, turn only the vectors"));
        }
    }

    private static String degrees(NorthTurn turn) {
        return String.format(Locale.ROOT, "up to %.3g degrees", turn.most());
    }
}
