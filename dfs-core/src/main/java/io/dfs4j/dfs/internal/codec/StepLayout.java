package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The place of every record within a step. All steps have the same length. Items count from 0 here. */
public final class StepLayout {
    private static final int UNTIMED = 4;
    private static final int TIME_AT = 3 + ArrayCodec.HEAD;
    private static final int TIMED = TIME_AT + Double.BYTES + 1;

    private final boolean timed;
    private final DfsSimpleType[] types;
    private final int[] counts;
    private final long[] offsets;

    public StepLayout(FileHeader header, @Nullable CompressionKeys compression) {
        int items = header.items().size();
        timed = !header.timeAxis().equidistant();
        types = new DfsSimpleType[items];
        counts = new int[items];
        offsets = new long[items + 1];
        offsets[0] = markerBytes();
        for (int i = 0; i < items; i++) {
            ItemHeader item = header.items().get(i);
            types[i] = item.type();
            counts[i] = compression == null ? item.size() : compression.storedCount();
            offsets[i + 1] = offsets[i] + ArrayCodec.HEAD + (long) counts[i] * types[i].getByteSize();
        }
    }

    public int items() {
        return types.length;
    }

    /** Whether each step stores its time. */
    public boolean isTimed() {
        return timed;
    }

    public DfsSimpleType type(int item) {
        return types[item];
    }

    /** The number of values on disk. */
    public int count(int item) {
        return counts[item];
    }

    /** From the start of a step to the head of a record. */
    public long offset(int item) {
        return offsets[item];
    }

    public long recordBytes(int item) {
        return offsets[item + 1] - offsets[item];
    }

    public long stepBytes() {
        return offsets[types.length];
    }

    /** The length of the block that opens a step. */
    public int markerBytes() {
        return timed ? TIMED : UNTIMED;
    }

    public void putMarker(ByteBuffer to, double time) {
        to.put(Block.START).putShort((short) BlockTag.STEP);
        if (timed) {
            ArrayCodec.putHead(to, DfsSimpleType.DOUBLE, 1);
            to.putDouble(time);
        }
        to.put(Block.END);
    }

    public boolean isMarker(ByteBuffer bytes, int at) {
        return bytes.get(at) == Block.START
                && bytes.getShort(at + 1) == (short) BlockTag.STEP
                && bytes.get(at + markerBytes() - 1) == Block.END
                && (!timed
                        || (bytes.get(at + 3) == ArrayCodec.code(DfsSimpleType.DOUBLE) && bytes.getInt(at + 4) == 1));
    }

    /** The time in a marker, or 0 if steps store none. */
    public double time(ByteBuffer bytes, int marker) {
        return timed ? bytes.getDouble(marker + TIME_AT) : 0;
    }

    public boolean isHead(ByteBuffer bytes, int at, int item) {
        return bytes.get(at) == ArrayCodec.code(types[item]) && bytes.getInt(at + 1) == counts[item];
    }
}
