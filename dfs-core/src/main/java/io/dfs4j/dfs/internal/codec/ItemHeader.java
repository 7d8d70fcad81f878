package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks that describe one static or dynamic item. */
public final class ItemHeader {
    public static final String NO_EQ_D4 =
            "an EQ_D4 axis cannot be stored: the DFS format has no block for it, and DHI's library refuses it too";
    /** Doubles for each value position in the per-value statistics. */
    public static final int STATISTICS = 9;

    private static final float UNSET = -1e-35f;
    private static final DataValueType[] VALUE_TYPES = DataValueType.values();

    private final List<Block> blocks;
    private final Block info;
    private final Block axis;
    private final DfsSimpleType type;
    private final int size;
    private final Charset charset;

    private ItemHeader(List<Block> blocks, Block axis, DfsSimpleType type, int size, Charset charset) {
        this.blocks = blocks;
        this.info = blocks.get(0);
        this.axis = axis;
        this.type = type;
        this.size = size;
        this.charset = charset;
    }

    public static ItemHeader create(
            String name, EumQuantity quantity, DfsSimpleType type, IDfsSpatialAxis spatialAxis, Charset charset) {
        Block axis = AxisCodec.encode(spatialAxis);
        Block info = Block.of(
                BlockTag.ITEM,
                new int[] {quantity.getItemInt()},
                HeaderText.encode(name, charset),
                new int[] {quantity.getUnitInt()},
                new int[] {ArrayCodec.code(type)},
                new double[3],
                new float[] {UNSET, UNSET, UNSET},
                new float[] {UNSET, UNSET, UNSET});
        List<Block> blocks = new ArrayList<>(List.of(info, Block.ofInt(BlockTag.VALUE_TYPE, 0), axis));
        return new ItemHeader(blocks, axis, type, spatialAxis.getSizeOfData(), charset);
    }

    /** Why an axis cannot be stored so that it reads back, or null. */
    public static @Nullable String sizeProblem(IDfsSpatialAxis axis) {
        return axis.getSizeOfData() > DfsLimits.ARRAY_LENGTH
                ? "the spatial axis has " + axis.getSizeOfData() + " values, but a record holds at most "
                        + DfsLimits.ARRAY_LENGTH
                : AxisCodec.floatProblem(axis);
    }

    /** Reads from an item's first block up to whatever comes after the item, or up to its static data. */
    static ItemHeader read(BlockReader reader, ByteSource file, Charset charset) {
        List<Block> blocks = new ArrayList<>(5);
        Block info = reader.read();
        blocks.add(info);
        Block axis = null;
        while (!endsItem(reader.peekTag())) {
            Block block = reader.read();
            blocks.add(block);
            axis = AxisCodec.isAxis(block.tag) ? block : axis;
            if (block.tag == BlockTag.VALUE_TYPE
                    && Integer.compareUnsigned(block.ints(0)[0], VALUE_TYPES.length) >= 0) {
                throw file.error(block.offset, "the value type in time is " + block.ints(0)[0] + ", not 0 to 4");
            }
            if (blocks.size() > DfsLimits.BLOCKS_PER_ITEM) {
                throw file.error(block.offset, "an item has more than " + DfsLimits.BLOCKS_PER_ITEM + " blocks");
            }
        }
        DfsSimpleType type = ArrayCodec.type(info.ints(3)[0]);
        if (type == null) {
            throw file.error(info.offset, "an item has the data type " + info.ints(3)[0] + ", not 1 to 7");
        }
        if (axis == null) {
            throw file.error(
                    reader.position(),
                    "item \"" + info.text(1, charset) + "\" has no spatial axis of a known"
                            + " kind: the file is cut off or damaged");
        }
        return new ItemHeader(blocks, axis, type, AxisCodec.checkedSize(axis, file), charset);
    }

    private static boolean endsItem(int tag) {
        return switch (tag) {
            case BlockTag.ITEM,
                    BlockTag.CUSTOM,
                    BlockTag.STATIC_ITEMS,
                    BlockTag.STATIC_DATA,
                    BlockTag.DYNAMIC_DATA,
                    BlockReader.END_OF_FILE -> true;
            default -> false;
        };
    }

    List<Block> blocks() {
        return blocks;
    }

    long offset() {
        return info.offset;
    }

    public EncodedBlocks encode() {
        return EncodedBlocks.of(new byte[0], blocks);
    }

    private @Nullable Block find(int tag) {
        return FileHeader.find(blocks, tag);
    }

    public String name() {
        return info.text(1, charset);
    }

    public void setName(String name) {
        info.setText(1, name, charset);
    }

    public EumQuantity quantity() {
        return new EumQuantity(EumItem.of(info.ints(0)[0]), EumUnit.of(info.ints(2)[0]));
    }

    public void setQuantity(EumQuantity quantity) {
        info.ints(0)[0] = quantity.getItemInt();
        info.ints(2)[0] = quantity.getUnitInt();
    }

    public DfsSimpleType type() {
        return type;
    }

    /** The number of values before any compression. */
    public int size() {
        return size;
    }

    /** The values along each dimension of the axis. */
    public int[] counts() {
        return AxisCodec.counts(axis);
    }

    /** Max, min and the number of delete values; changing the array edits the item. */
    public double[] statistics() {
        return info.doubles(4);
    }

    /** x, y and z; changing the array edits the item. */
    public float[] reference() {
        return info.floats(5);
    }

    /** Alpha, phi and theta; changing the array edits the item. */
    public float[] orientation() {
        return info.floats(6);
    }

    public IDfsSpatialAxis axis() {
        return AxisCodec.decode(axis);
    }

    public void updateAxis(IDfsSpatialAxis source) {
        AxisCodec.update(axis, source);
    }

    public DataValueType valueType() {
        Block block = find(BlockTag.VALUE_TYPE);
        return VALUE_TYPES[block == null ? 0 : block.ints(0)[0]];
    }

    public void setValueType(DataValueType valueType) {
        Block block = find(BlockTag.VALUE_TYPE);
        if (block != null) {
            block.ints(0)[0] = valueType.ordinal();
        } else if (valueType != DataValueType.INSTANTANEOUS) {
            blocks.add(1, Block.ofInt(BlockTag.VALUE_TYPE, valueType.ordinal()));
        }
    }

    /** {@link #STATISTICS} doubles for each stored value, or null; changing the array edits the item. */
    public double @Nullable [] valueStatistics() {
        Block block = find(BlockTag.VALUE_STATISTICS);
        return block == null ? null : block.doubles(0);
    }

    /** In a compressed file this makes room for the full size too: DHI's library refuses the file otherwise. */
    public double[] addValueStatistics() {
        double[] sums = new double[STATISTICS * size];
        blocks.add(Block.of(BlockTag.VALUE_STATISTICS, (Object) sums));
        return sums;
    }

    public List<Integer> associated() {
        Block block = find(BlockTag.ASSOCIATED);
        return block == null ? List.of() : Arrays.stream(block.ints(0)).boxed().toList();
    }

    public void addAssociated(List<Integer> numbers) {
        if (!numbers.isEmpty()) {
            blocks.add(Block.typed(
                    BlockTag.ASSOCIATED,
                    DfsSimpleType.UINT,
                    numbers.stream().mapToInt(Integer::intValue).toArray()));
        }
    }
}
