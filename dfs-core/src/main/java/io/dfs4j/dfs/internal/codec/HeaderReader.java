package io.dfs4j.dfs.internal.codec;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;

/** Reads a header, and checks all that the rest of the code relies on. */
public final class HeaderReader {
    /** Generous figures for the least that an item takes in a file, and for what it takes in memory. */
    private static final int ITEM_BYTES_ON_DISK = 100;

    private static final int ITEM_BYTES_IN_MEMORY = 1000;

    private final ByteSource file;
    private final Charset charset;
    private final byte[] preamble;
    private final BlockReader reader;

    public HeaderReader(ByteSource file, Charset charset) {
        this.file = file;
        this.charset = charset;
        this.preamble = Preamble.read(file);
        this.reader = new BlockReader(file, preamble.length);
    }

    /** Where the header that was read ends. */
    public long end() {
        return reader.position();
    }

    public FileHeader read() {
        if (reader.peekTag() != BlockTag.HEADER && reader.remaining() > 0) {
            throw file.error(reader.position(), "expected the header's first block, " + BlockTag.HEADER);
        }
        List<Block> general = readUntilSection(DfsLimits.BLOCKS_PER_ITEM);
        Block itemCount = FileHeader.find(general, BlockTag.ITEM_COUNT);
        if (itemCount == null) {
            throw file.error(reader.position(), "the header ends before its items: the file is cut off or damaged");
        }
        StoredTimeAxis time = timeAxis(general);
        List<ItemHeader> items = readItems(itemCount);
        List<Block> trailing = readUntilSection(DfsLimits.CUSTOM_BLOCKS);
        if (reader.peekTag() == BlockTag.ITEM) {
            throw file.error(
                    reader.position(), "there are more items than the " + items.size() + " that the header counts");
        }
        if (reader.remaining() == 0 && time.count() > 0) {
            throw file.error(
                    reader.position(), "the file is cut off in or just after its header, with no whole time step");
        }
        return new FileHeader(preamble, general, items, trailing, charset);
    }

    private List<Block> readUntilSection(int limit) {
        List<Block> blocks = new ArrayList<>();
        for (int tag = reader.peekTag(); !startsSection(tag); tag = reader.peekTag()) {
            if (blocks.size() == limit) {
                throw file.error(reader.position(), "the header has more than " + limit + " blocks in a row here");
            }
            blocks.add(reader.read());
        }
        return blocks;
    }

    private static boolean startsSection(int tag) {
        return tag == BlockTag.ITEM
                || tag == BlockTag.STATIC_ITEMS
                || tag == BlockTag.DYNAMIC_DATA
                || tag == BlockReader.END_OF_FILE;
    }

    private StoredTimeAxis timeAxis(List<Block> general) {
        for (Block block : general) {
            if (StoredTimeAxis.isTimeAxis(block.tag)) {
                try {
                    StoredTimeAxis time = StoredTimeAxis.decode(block);
                    if (time.count() < 0) {
                        throw file.error(block.offset, "the header counts " + time.count() + " time steps");
                    }
                    return time;
                } catch (DateTimeException e) {
                    throw file.error(block.offset, String.valueOf(e.getMessage()));
                }
            }
        }
        throw file.error(reader.position(), "the header has no temporal axis of a known kind");
    }

    private List<ItemHeader> readItems(Block itemCount) {
        int count = itemCount.ints(0)[0];
        if (count < 0 || count > DfsLimits.DYNAMIC_ITEMS) {
            throw file.error(
                    itemCount.offset, "the header counts " + count + " items; the limit is " + DfsLimits.DYNAMIC_ITEMS);
        }
        if (count > reader.remaining() / ITEM_BYTES_ON_DISK) {
            throw file.error(
                    itemCount.offset,
                    "the header counts " + count + " items, but the file ends at offset " + file.size()
                            + ": it is cut off or damaged");
        }
        return HeapGuard.allocate(file, itemCount.offset, (long) count * ITEM_BYTES_IN_MEMORY, () -> {
            List<ItemHeader> items = new ArrayList<>(count);
            while (items.size() < count) {
                if (reader.peekTag() != BlockTag.ITEM) {
                    throw file.error(
                            reader.position(),
                            "the header counts " + count + " items, but holds " + items.size()
                                    + ": the file is cut off or damaged");
                }
                ItemHeader item = ItemHeader.read(reader, file, charset);
                if (item.size() == 0) {
                    throw file.error(
                            item.offset(), "dynamic item " + (items.size() + 1) + " has an axis with no values");
                }
                items.add(item);
            }
            return items;
        });
    }
}
