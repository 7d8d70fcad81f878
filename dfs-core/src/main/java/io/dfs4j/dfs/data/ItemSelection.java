package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Some items of a dataset. */
final class ItemSelection {
    private ItemSelection() {}

    static Dataset of(Dataset base, List<Item> chosen) {
        int[] positions = chosen.stream().mapToInt(base::position).distinct().toArray();
        List<Item> items = Arrays.stream(positions).mapToObj(base.items()::get).toList();
        ValueReader reader = new ForwardingReader(base, item -> positions[item], step -> step);
        IDfsFile file = base.origin.header();
        if (base.geometry() instanceof PlainGeometry
                && base.geometry() == base.origin.geometry()
                && !base.origin.isComputed()
                && file != null
                && FileKind.of(file) == FileKind.PLAIN) {
            // The items of such a file can each have a geometry, though they have none together.
            Optional<Geometry> shared = DfsSource.geometryOf(
                    file,
                    items.stream()
                            .map(item -> item.stored)
                            .filter(Objects::nonNull)
                            .toList());
            if (shared.isPresent()) {
                return new Dataset(
                        base.origin.stored(file, shared.get()), shared.get(), base.times(), items, reader, null);
            }
        }
        return base.like(
                base.geometry(), base.times(), items, reader, base.heights().orElse(null));
    }
}
