package io.dfs4j.dfs.internal.header;

import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.items.ItemInfo;
import io.dfs4j.dfs.internal.items.ItemOwner;
import io.dfs4j.dfs.internal.items.StaticItem;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads, adds and overwrites static items. The keys of a compressed file come first on disk, and are hidden. */
public final class StaticItemStore {
    private final StepIndex steps;
    private final FileHeader header;
    private final ItemOwner owner;
    private final boolean ubg;
    /** Set if the file can be written: it then saves the edits of every description that is handed out. */
    private final @Nullable HeaderWriter saver;

    private final Map<Integer, ItemInfo> handedOut = new HashMap<>();

    public StaticItemStore(
            StepIndex steps, FileHeader header, ItemOwner owner, boolean ubg, @Nullable HeaderWriter saver) {
        this.steps = steps;
        this.header = header;
        this.owner = owner;
        this.ubg = ubg;
        this.saver = saver;
    }

    private int hidden() {
        return header.isCompressed() ? CompressionKeys.KEY_NAMES.size() : 0;
    }

    @Nullable
    public IDfsStaticItem read(int number) {
        int index = (int) Math.min(Integer.MAX_VALUE, number - 1L + hidden());
        StaticIndex.Item item = steps.statics().read(index, header.charset());
        if (item == null) {
            return null;
        }
        ItemInfo info = saver == null ? null : handedOut.get(number);
        if (info == null) {
            info = describe(item.header(), index);
            if (ubg) {
                info.convertToUbg();
            }
        }
        return new StaticItem(info, item.values());
    }

    private ItemInfo describe(ItemHeader item, int index) {
        ItemInfo info = new ItemInfo(item, index + 1 - hidden(), owner);
        if (saver != null) {
            handedOut.put(info.getItemNumber(), info);
            saver.track(index, info);
        }
        return info;
    }

    /** Writes an item at a position in a file that is being created, and returns the position after it. */
    public static long write(BufferedStorage bytes, StaticIndex index, long position, ItemHeader item, Object values) {
        byte[] blocks = item.encode().bytes();
        bytes.write(ByteBuffer.wrap(blocks), position);
        long end = writeValues(bytes, position + blocks.length, item, values);
        index.add(position);
        return end;
    }

    private static long writeValues(BufferedStorage bytes, long position, ItemHeader item, Object values) {
        long end = bytes.write(StaticIndex.dataHead(item.type(), item.size()), item.type(), values, position);
        bytes.write(StaticIndex.dataTail(), end);
        return end + 1;
    }

    /** The item that was written last, as one of this file. */
    public IDfsStaticItem added(ItemHeader item, IDfsStaticItem source, Object stored) {
        ItemInfo info = describe(item, steps.statics().count() - 1);
        info.copyConversions(source);
        return new StaticItem(info, stored);
    }

    public void overwrite(IDfsStaticItem item, Object values, HeaderWriter headers) {
        int number = item.getItemNumber();
        if (number < 1 || (!handedOut.containsKey(number) && read(number) == null)) {
            throw new IllegalArgumentException(steps.bytes.name() + " has no static item " + number
                    + ": expected one that was read from this file");
        }
        ItemInfo info = Objects.requireNonNull(handedOut.get(number));
        info.checkArray(steps.bytes.name(), values);
        Object stored = ItemInfo.conversionOf(item).toFile(values, header.deleteValue(info.getDataType()));
        if (info.getElementCount() > 0) {
            writeValues(steps.bytes, headers.endOfStaticHeader(number - 1 + hidden()), info.header, stored);
        }
        if (item instanceof StaticItem own && values != own.getData()) {
            own.replace(info.getDataType().copyOf(stored));
        }
    }
}
