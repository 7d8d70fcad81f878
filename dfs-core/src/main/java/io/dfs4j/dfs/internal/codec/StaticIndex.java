package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where each static item lies, and where the dynamic data starts. It is found by skimming, with no values read. Damage
 * here does not stop the header from opening; it is reported to whoever reaches it.
 */
public final class StaticIndex {
    private static final int MARKER = 4;

    /** A static item as stored. */
    public record Item(ItemHeader header, Object values) {}

    private final ByteSource file;
    private long[] offsets = new long[16];
    private int count;
    private long dataStart;
    private boolean hasDataMarker;
    private @Nullable DfsException damage;

    public StaticIndex(ByteSource file) {
        this.file = file;
    }

    public static StaticIndex skim(ByteSource file, long headerEnd, boolean expectSteps) {
        StaticIndex index = new StaticIndex(file);
        try {
            index.skim(new BlockReader(file, headerEnd), expectSteps);
        } catch (DfsException e) {
            ByteSource.rethrowUnlessDamage(e);
            index.damage = e;
        }
        return index;
    }

    private void skim(BlockReader reader, boolean expectSteps) {
        long itemStart = -1;
        for (int tag = reader.peekTag(); tag != BlockTag.DYNAMIC_DATA || itemStart >= 0; tag = reader.peekTag()) {
            long position = reader.position();
            if (tag == BlockReader.END_OF_FILE) {
                if (itemStart >= 0 || expectSteps) {
                    throw file.error(position, "the file is cut off in its static items");
                }
                // DHI's library leaves out the marker when it closes a file that never got a step.
                dataStart = position + MARKER;
                return;
            }
            boolean opens = tag == BlockTag.ITEM || tag == BlockTag.DYNAMIC_DATA;
            if (itemStart >= 0 ? opens : tag == BlockTag.STATIC_DATA || tag == BlockTag.STEP) {
                throw file.error(position, "block " + tag + " is out of place among the static items");
            }
            reader.skip();
            if (tag == BlockTag.ITEM) {
                itemStart = position;
            } else if (tag == BlockTag.STATIC_DATA) {
                add(itemStart);
                itemStart = -1;
            }
        }
        reader.skip();
        setDataStart(reader.position());
    }

    public void add(long offset) {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        offsets[count++] = offset;
    }

    public void setDataStart(long position) {
        dataStart = position;
        hasDataMarker = true;
    }

    /** The number of whole static items, the keys of a compressed file among them. */
    public int count() {
        return count;
    }

    public long offset(int index) {
        return offsets[index];
    }

    public boolean isDamaged() {
        return damage != null;
    }

    /** Whether the block that opens the dynamic data is on disk; if not, it belongs just before the data start. */
    public boolean hasDataMarker() {
        return hasDataMarker;
    }

    /** The offset of the first step. */
    public long dataStart() {
        requireWhole();
        return dataStart;
    }

    private void requireWhole() {
        if (damage != null) {
            throw new DfsException(
                    damage.getMessage() + " (" + count + " static items are whole, and no time step can"
                            + " be reached)",
                    damage);
        }
    }

    /** The item at an index from 0, or null past the last. */
    public @Nullable Item read(int index, Charset charset) {
        if (index >= count) {
            requireWhole();
            return null;
        }
        BlockReader reader = new BlockReader(
                file, offsets[index], index + 1 < count ? offsets[index + 1] - offsets[index] : Long.MAX_VALUE);
        ItemHeader header = ItemHeader.read(reader, file, charset);
        Block data = reader.read();
        // DHI's library writes an empty item with no array at all.
        Object values = data.count() == 0 ? header.type().newArray(0) : data.array(0);
        if (data.tag != BlockTag.STATIC_DATA
                || !header.type().isArray(values)
                || Array.getLength(values) != header.size()) {
            throw file.error(
                    data.offset,
                    "static item \"" + header.name() + "\" should hold " + header.size()
                            + " values of type " + header.type() + ", but holds " + Array.getLength(values)
                            + " of type "
                            + DfsSimpleType.of(values));
        }
        return new Item(header, values);
    }

    /** The bytes between a static item's header and its values. */
    public static ByteBuffer dataHead(DfsSimpleType type, int length) {
        ByteBuffer head = BufferPool.heap(3 + ArrayCodec.HEAD).put(Block.START).putShort((short) BlockTag.STATIC_DATA);
        ArrayCodec.putHead(head, type, length);
        return head.flip();
    }

    /** The byte after a static item's values. */
    public static ByteBuffer dataTail() {
        return ByteBuffer.wrap(new byte[] {Block.END});
    }
}
