package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import java.nio.charset.Charset;
import java.util.Objects;

/** A custom block. Read from a file, it shares its array with the header, so that an edit is written back. */
public final class CustomBlock implements IDfsCustomBlock {
    private final String name;
    private final DfsSimpleType type;
    private final Object values;

    private CustomBlock(String name, DfsSimpleType type, Object values) {
        this.name = Objects.requireNonNull(name, "name");
        this.type = type;
        this.values = values;
    }

    public static CustomBlock copyOf(String name, DfsSimpleType type, Object values) {
        return new CustomBlock(name, type, type.copyOf(values));
    }

    /** DHI's library writes an empty block with no array at all. */
    static CustomBlock decode(Block block, Charset charset) {
        return block.count() < 2
                ? new CustomBlock(block.text(0, charset), DfsSimpleType.BYTE, new byte[0])
                : new CustomBlock(block.text(0, charset), block.type(1), block.array(1));
    }

    static Block encode(IDfsCustomBlock source, Charset charset) {
        DfsSimpleType type = source.getSimpleType();
        return new Block(BlockTag.CUSTOM, -1, new DfsSimpleType[] {DfsSimpleType.BYTE, type}, new Object[] {
            HeaderText.encode(source.getName(), charset), source.copyValues()
        });
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public DfsSimpleType getSimpleType() {
        return type;
    }

    @Deprecated
    @Override
    public Object toArray() {
        return values;
    }
}
