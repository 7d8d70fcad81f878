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
 * @param content what has become of the values
 */
record Provenance(
        String name,
        List<Path> inputs,
        @Nullable IDfsFile header,
        @Nullable Geometry geometry,
        Content content,
        Runnable closer) {
    enum Content {
        /** They are some of the file's. */
        SELECTED,
        /** They are figures or differences, which are missing wherever the file has no value. */
        COMBINED,
        /** They may have been made up where the file has none. */
        COMPUTED
    }

    boolean isComputed() {
        return content == Content.COMPUTED;
    }

    static Provenance of(String name) {
        return new Provenance(name, List.of(), null, null, Content.COMPUTED, () -> {});
    }

    Provenance readFrom(Path file) {
        return new Provenance(
                file.toString(),
                Stream.concat(Stream.of(file), inputs.stream()).toList(),
                header,
                geometry,
                content,
                closer);
    }

    Provenance computed() {
        return new Provenance(name, inputs, header, geometry, Content.COMPUTED, closer);
    }

    Provenance combined() {
        return isComputed() ? this : new Provenance(name, inputs, header, geometry, Content.COMBINED, closer);
    }

    Provenance stored(@Nullable IDfsFile newHeader, Geometry newGeometry) {
        return new Provenance(name, inputs, newHeader, newGeometry, Content.SELECTED, closer);
    }

    Provenance closing(Runnable more) {
        return new Provenance(name, inputs, header, geometry, content, () -> {
            try {
                more.run();
            } finally {
                closer.run();
            }
        });
    }

    Provenance and(Provenance other) {
        List<Path> both = Stream.concat(inputs.stream(), other.inputs.stream()).toList();
        return new Provenance(name, both, header, geometry, content, closer).closing(other.closer);
    }
}
