package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset stems from.
 *
 * @param inputs the files that no output may replace
 * @param header the DFS file whose header an output keeps
 * @param geometry that of the header, whose static items fit it
 * @param isComputed whether values may have been made up where the file has none
 */
record Provenance(
        String name,
        List<Path> inputs,
        @Nullable IDfsFile header,
        @Nullable Geometry geometry,
        boolean isComputed,
        Runnable closer) {
    static Provenance of(String name) {
        return new Provenance(name, List.of(), null, null, true, () -> {});
    }

    Provenance readFrom(Path file) {
        return new Provenance(
                file.toString(),
                Stream.concat(Stream.of(file), inputs.stream()).toList(),
                header,
                geometry,
                isComputed,
                closer);
    }

    Provenance computed() {
        return new Provenance(name, inputs, header, geometry, true, closer);
    }

    Provenance stored(@Nullable IDfsFile newHeader, Geometry newGeometry) {
        return new Provenance(name, inputs, newHeader, newGeometry, false, closer);
    }

    Provenance closing(Runnable more) {
        return new Provenance(name, inputs, header, geometry, isComputed, () -> {
            try {
                more.run();
            } finally {
                closer.run();
            }
        });
    }

    Provenance and(Provenance other) {
        List<Path> both = Stream.concat(inputs.stream(), other.inputs.stream()).toList();
        return new Provenance(name, both, header, geometry, isComputed, closer).closing(other.closer);
    }
}
