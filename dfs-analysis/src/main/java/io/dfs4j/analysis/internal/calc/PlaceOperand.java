package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.network.NetworkLocation;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What a geometry says of each value: {@code x}, {@code y} or {@code bed}. */
record PlaceOperand(Dataset input, String word) implements Operand {
    static final List<String> WORDS = List.of("x", "y", "bed");

    /** The bed of a mesh has a known unit. Coordinates are plain numbers. */
    Meaning meaning() {
        return word.equals("bed") && input.geometry() instanceof MeshGeometry mesh
                ? Meaning.of(mesh.zUnit())
                : Meaning.NONE;
    }

    @Override
    public Values on(Item places) {
        IntToDoubleFunction value = word.equals("bed") ? bed(places) : coordinate(places, word.equals("x"));
        return (step, first, count, into) -> {
            for (int i = 0; i < count; i++) {
                into[i] = value.applyAsDouble(first + i);
            }
        };
    }

    private IntToDoubleFunction coordinate(Item places, boolean x) {
        Geometry geometry = input.geometry();
        if (geometry instanceof NetworkGeometry network) {
            List<NetworkLocation> locations = network.locations(places);
            return index -> x ? locations.get(index).x() : locations.get(index).y();
        }
        if (x && geometry instanceof LineGeometry line && !line.hasPositions()) {
            return line::distance;
        }
        if (!geometry.hasPositions() || geometry.size(places) != geometry.size()) {
            throw lacking(word + " for the values of '" + places.name() + "'");
        }
        return x ? geometry::x : geometry::y;
    }

    private IntToDoubleFunction bed(Item places) {
        Geometry geometry = input.geometry();
        double[] levels = geometry.bedLevels()
                .filter(known -> geometry.size(places) == geometry.size())
                .orElseThrow(() -> lacking("bed level; name a bathymetry as a further file"));
        if (geometry instanceof MeshGeometry mesh && mesh.layerCount() > 0) {
            DfsuLayers columns = mesh.columns();
            return index -> levels[columns.getColumn(index)];
        }
        return index -> levels[index % levels.length];
    }

    private IllegalArgumentException lacking(String what) {
        return new IllegalArgumentException(input.name() + " is " + input.geometry() + ", and has no " + what);
    }
}
