package io.dfs4j.dfs.network;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Copies a network file with other static items. */
public final class NetworkEdits {
    /** A static item's name and values. */
    public record Entry(String name, Object values) {}

    private NetworkEdits() {}

    /** Replaces the values of the first static item of a name; a string becomes its bytes. */
    public static Path with(Path source, Path target, String name, Object values) {
        Object array = values instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : values;
        return copy(source, target, entries -> entries.set(indexOf(entries, name), new Entry(name, array)));
    }

    static int indexOf(List<Entry> entries, String name) {
        return entries.stream()
                .map(entry -> entry.name().split(",")[0])
                .toList()
                .indexOf(name);
    }

    static Path copy(Path source, Path target, Consumer<List<Entry>> edit) {
        try (IDfsFile old = DfsFileFactory.dfsGenericOpen(source);
                DfsBuilder builder = DfsBuilder.create(old.getFileInfo().getFileTitle(), "test", 1)) {
            List<Entry> entries = new ArrayList<>();
            for (IDfsStaticItem item; (item = old.readStaticItemNext()) != null; ) {
                entries.add(new Entry(item.getName(), item.getData()));
            }
            edit.accept(entries);
            builder.setFromFileInfo(old.getFileInfo());
            old.getItemInfo().forEach(builder::addDynamicItem);
            builder.createFile(target);
            entries.stream()
                    .filter(entry -> Array.getLength(entry.values()) > 0)
                    .forEach(entry -> builder.addStaticItem(entry.name(), entry.values()));
            try (IDfsFile copy = builder.getFile()) {
                for (IDfsItemData<Object> record; (record = old.readItemTimeStepNext()) != null; ) {
                    copy.writeItemTimeStepNext(record.getTime(), record.getData());
                }
            }
        }
        return target;
    }

    static Network read(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            return Network.read(file);
        }
    }
}
