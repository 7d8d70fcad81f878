package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All of a file before its static items. Blocks that an old file lacks read as defaults, and are added when set. */
public final class FileHeader {
    /** By value type, for the five that have one. */
    private static final double[] DEFAULT_DELETE_VALUES = {-1e-35f, -1e-255, 0, Integer.MAX_VALUE, Integer.MAX_VALUE};

    private final byte[] preamble;
    private final List<Block> general;
    private final List<ItemHeader> items;
    private final List<Block> trailing;
    private final Charset charset;
    private final double[] deleteValues = new double[DfsSimpleType.values().length];

    FileHeader(byte[] preamble, List<Block> general, List<ItemHeader> items, List<Block> trailing, Charset charset) {
        this.preamble = preamble;
        this.general = general;
        this.items = items;
        this.trailing = trailing;
        this.charset = charset;
        for (DfsSimpleType type : DfsSimpleType.values()) {
            Block block = hasDeleteValue(type) ? find(general, BlockTag.DELETE_FLOAT + type.ordinal()) : null;
            deleteValues[type.ordinal()] = block == null ? defaultDeleteValue(type) : type.getDouble(block.array(0), 0);
        }
    }

    /** A header with its blocks in the order in which DHI's library writes them. */
    public static FileHeader create(
            StoredTimeAxis time,
            List<ItemHeader> items,
            List<IDfsCustomBlock> customBlocks,
            boolean compressed,
            boolean valueStatistics,
            Charset charset) {
        List<Block> general = new ArrayList<>(List.of(
                Block.of(BlockTag.HEADER),
                Block.of(BlockTag.FILE_TYPE, (Object) new short[] {(short) (time.equidistant() ? 1 : 4)}),
                Block.of(BlockTag.FILE_TITLE, (Object) new byte[1]),
                Block.of(BlockTag.APPLICATION_TITLE, (Object) new byte[1]),
                Block.ofInt(BlockTag.APPLICATION_VERSION, 0),
                Block.ofInt(BlockTag.DATA_TYPE, 0),
                Block.ofInt(BlockTag.COMPRESSED, compressed ? 1 : 0),
                Block.ofInt(BlockTag.STATISTICS_TYPE, valueStatistics ? 2 : 1)));
        for (DfsSimpleType type : DfsSimpleType.values()) {
            if (hasDeleteValue(type)) {
                general.add(deleteBlock(type, defaultDeleteValue(type)));
            }
        }
        general.addAll(List.of(
                Block.of(BlockTag.TIME_AXIS),
                time.encode(),
                Block.of(BlockTag.ITEMS),
                Block.ofInt(BlockTag.ITEM_COUNT, items.size())));
        List<Block> trailing = customBlocks.stream()
                .map(block -> CustomBlock.encode(block, charset))
                .toList();
        return new FileHeader(Preamble.create(), general, items, trailing, charset);
    }

    static @Nullable Block find(List<Block> blocks, int tag) {
        for (Block block : blocks) {
            if (block.tag == tag) {
                return block;
            }
        }
        return null;
    }

    /** The block of a tag; one that is missing is added at the end of the settings, before the temporal axis. */
    private Block findOrAdd(Block fresh) {
        Block block = find(general, fresh.tag);
        if (block != null) {
            return block;
        }
        int index = 0;
        while (general.get(index).tag < BlockTag.TIME_AXIS) {
            index++;
        }
        general.add(index, fresh);
        return fresh;
    }

    private String text(int tag) {
        Block block = find(general, tag);
        return block == null ? "" : block.text(0, charset);
    }

    private void setText(int tag, String text) {
        if (!text.equals(text(tag))) {
            findOrAdd(Block.of(tag, (Object) HeaderText.encode(text, charset))).setText(0, text, charset);
        }
    }

    private int number(int tag) {
        Block block = find(general, tag);
        return block == null ? 0 : block.ints(0)[0];
    }

    private void setNumber(int tag, int value) {
        if (value != number(tag)) {
            findOrAdd(Block.ofInt(tag, value)).ints(0)[0] = value;
        }
    }

    public Charset charset() {
        return charset;
    }

    public String title() {
        return text(BlockTag.FILE_TITLE);
    }

    public void setTitle(String title) {
        setText(BlockTag.FILE_TITLE, title);
    }

    public String application() {
        return text(BlockTag.APPLICATION_TITLE);
    }

    public void setApplication(String title) {
        setText(BlockTag.APPLICATION_TITLE, title);
    }

    public int applicationVersion() {
        return number(BlockTag.APPLICATION_VERSION);
    }

    public void setApplicationVersion(int version) {
        setNumber(BlockTag.APPLICATION_VERSION, version);
    }

    public int dataType() {
        return number(BlockTag.DATA_TYPE);
    }

    public void setDataType(int dataType) {
        setNumber(BlockTag.DATA_TYPE, dataType);
    }

    public boolean isCompressed() {
        return number(BlockTag.COMPRESSED) != 0;
    }

    public boolean hasValueStatistics() {
        return number(BlockTag.STATISTICS_TYPE) > 1;
    }

    private static boolean hasDeleteValue(DfsSimpleType type) {
        return type.ordinal() < DEFAULT_DELETE_VALUES.length;
    }

    public static double defaultDeleteValue(DfsSimpleType type) {
        return hasDeleteValue(type) ? DEFAULT_DELETE_VALUES[type.ordinal()] : Double.NaN;
    }

    private static Block deleteBlock(DfsSimpleType type, double value) {
        Object array = type.newArray(1);
        type.setDouble(array, 0, value);
        return Block.typed(BlockTag.DELETE_FLOAT + type.ordinal(), type, array);
    }

    /** Widened to double; NaN for the types that have none. */
    public double deleteValue(DfsSimpleType type) {
        return deleteValues[type.ordinal()];
    }

    /** Whether that changed anything. */
    public boolean setDeleteValue(DfsSimpleType type, double value) {
        if (Double.compare(value, deleteValue(type)) == 0) {
            return false;
        }
        type.setDouble(findOrAdd(deleteBlock(type, value)).array(0), 0, value);
        deleteValues[type.ordinal()] = value;
        return true;
    }

    public StoredProjection projection() {
        Block block = find(general, BlockTag.PROJECTION);
        if (block == null) {
            return StoredProjection.undefined().storedIn(charset);
        }
        double[] origin = block.doubles(1);
        return new StoredProjection(block.text(0, charset), origin[0], origin[1], origin[2]).storedIn(charset);
    }

    public void setProjection(IDfsProjection projection) {
        if (projection.getType() != ProjectionType.UNDEFINED) {
            Block block = findOrAdd(Block.of(BlockTag.PROJECTION, new byte[1], new double[3]));
            block.setText(0, projection.getWKTString(), charset);
            block.doubles(1)[0] = projection.getLongitude();
            block.doubles(1)[1] = projection.getLatitude();
            block.doubles(1)[2] = projection.getOrientation();
        } else if (projection().getType() != ProjectionType.UNDEFINED) {
            general.removeIf(block -> block.tag == BlockTag.PROJECTION);
        }
    }

    private int timeIndex() {
        int index = 0;
        while (!StoredTimeAxis.isTimeAxis(general.get(index).tag)) {
            index++;
        }
        return index;
    }

    public StoredTimeAxis timeAxis() {
        return StoredTimeAxis.decode(general.get(timeIndex()));
    }

    public void setTimeAxis(StoredTimeAxis time) {
        if (!time.equals(timeAxis())) {
            general.set(timeIndex(), time.encode());
        }
    }

    /** Where the temporal axis has its offset and step or span ({@code array} 1), or its count ({@code array} 2). */
    public int timeValuesOffset(int array) {
        long offset = preamble.length;
        int index = timeIndex();
        for (Block block : general.subList(0, index)) {
            offset += block.byteLength();
        }
        Block time = general.get(index);
        return (int) (offset + time.offsetOf(StoredTimeAxis.unitArray(time) + array) + ArrayCodec.HEAD);
    }

    public List<ItemHeader> items() {
        return items;
    }

    public List<IDfsCustomBlock> customBlocks() {
        return trailing.stream()
                .filter(block -> block.tag == BlockTag.CUSTOM)
                .<IDfsCustomBlock>map(block -> CustomBlock.decode(block, charset))
                .toList();
    }

    /** Sets the time of the last write to now. */
    public void touch() {
        byte[] now = Preamble.now();
        System.arraycopy(now, 0, preamble, Preamble.lastWritten(preamble), now.length);
    }

    private List<Block> blocks() {
        List<Block> all = new ArrayList<>(general);
        items.forEach(item -> all.addAll(item.blocks()));
        all.addAll(trailing);
        return all;
    }

    /** The bytes up to the time of the last write, which end with that of the file's creation. */
    public ByteBuffer creationStamp() {
        return ByteBuffer.wrap(preamble, 0, Preamble.lastWritten(preamble));
    }

    public long byteLength() {
        return preamble.length + blocks().stream().mapToLong(Block::byteLength).sum();
    }

    public EncodedBlocks encode() {
        return EncodedBlocks.of(preamble, blocks());
    }
}
