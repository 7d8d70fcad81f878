package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;

/**
 * Blocks as bytes.
 *
 * @param shape every tag and array length. Where two encodings share it, any mix of their bytes still parses, so one
 *     can safely be written over the other
 */
public record EncodedBlocks(byte[] bytes, int[] shape) {
    static EncodedBlocks of(byte[] prefix, List<Block> blocks) {
        long length = prefix.length;
        int shapeLength = 0;
        for (Block block : blocks) {
            length += block.byteLength();
            shapeLength += 1 + block.count();
        }
        if (length > DfsLimits.ARRAY_LENGTH) {
            throw new DfsException("A header of " + length + " bytes is past the limit of 2 GB");
        }
        ByteBuffer bytes = BufferPool.heap((int) length).put(prefix);
        IntBuffer shape = IntBuffer.allocate(shapeLength);
        for (Block block : blocks) {
            block.write(bytes);
            shape.put(-block.tag);
            for (int i = 0; i < block.count(); i++) {
                shape.put(block.length(i));
            }
        }
        return new EncodedBlocks(bytes.array(), shape.array());
    }

    /** A block with no arrays, which opens a section. */
    public static ByteBuffer marker(int tag) {
        return ByteBuffer.wrap(of(new byte[0], List.of(Block.of(tag))).bytes());
    }
}
