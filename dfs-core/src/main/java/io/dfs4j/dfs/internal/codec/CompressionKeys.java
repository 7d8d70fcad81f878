package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.EncodeKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which cells a compressed file stores. Its first three static items hold their x, y and z. */
public final class CompressionKeys {
    public static final List<String> KEY_NAMES = List.of("X-Encoding Key", "Y-Encoding Key", "Z-Encoding Key");

    private final int[][] keys;
    /** For each stored value, its index in the full array. */
    private final int[] cells;

    private final int fullSize;
    private volatile int @Nullable [] slots;

    /** The keys and the items must have no {@link #problems}. */
    public CompressionKeys(int[][] keys, List<ItemHeader> items) {
        int[] counts = counts(items.get(0).counts());
        this.keys = keys;
        this.fullSize = items.get(0).size();
        this.cells = new int[Math.min(keys[0].length, fullSize)];
        // With as many keys as cells, DHI's library stores the whole record in its natural order, whatever the keys
        // say.
        boolean whole = cells.length == fullSize;
        Arrays.setAll(cells, i -> whole ? i : keys[0][i] + counts[0] * (keys[1][i] + counts[1] * keys[2][i]));
    }

    public static CompressionKeys read(ByteSource file, FileHeader header, StaticIndex statics) {
        int[][] keys = new int[KEY_NAMES.size()][];
        for (int i = 0; i < keys.length; i++) {
            StaticIndex.Item key = statics.read(i, header.charset());
            if (key == null || !(key.values() instanceof int[] values)) {
                throw file.error(
                        key == null ? statics.dataStart() : statics.offset(i),
                        "the file is compressed, but lacks its " + KEY_NAMES.get(i));
            }
            keys[i] = values;
        }
        List<String> problems = problems(keys, header.items());
        if (!problems.isEmpty()) {
            throw file.error(statics.offset(0), problems.get(0));
        }
        return new CompressionKeys(keys, header.items());
    }

    private static int[] counts(int[] axisCounts) {
        int[] counts = {1, 1, 1};
        System.arraycopy(axisCounts, 0, counts, 0, axisCounts.length);
        return counts;
    }

    /** Every reason why these items cannot be compressed with these keys. */
    public static List<String> problems(int[][] keys, List<ItemHeader> items) {
        List<String> problems = new ArrayList<>();
        if (keys[0].length == 0 || keys[1].length != keys[0].length || keys[2].length != keys[0].length) {
            problems.add("The encoding keys must have one length above 0, but have " + keys[0].length + ", "
                    + keys[1].length + " and " + keys[2].length + " values");
        }
        if (items.isEmpty()) {
            problems.add("Compression needs a dynamic item");
            return problems;
        }
        int[] counts = counts(items.get(0).counts());
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).type() != DfsSimpleType.FLOAT) {
                problems.add("Compression needs float items, but item " + (i + 1) + " is "
                        + items.get(i).type());
            }
            if (!Arrays.equals(counts, counts(items.get(i).counts()))) {
                problems.add("Compression needs the same spatial axis for all items, but that of item " + (i + 1)
                        + " differs in size from that of item 1");
            }
        }
        if (items.get(0).size() > DfsLimits.COMPRESSED_CELLS) {
            problems.add("A compressed item has " + items.get(0).size() + " cells; the limit is "
                    + DfsLimits.COMPRESSED_CELLS);
        }
        for (int d = 0; d < counts.length; d++) {
            for (int key : keys[d]) {
                if (key < 0 || key >= counts[d]) {
                    problems.add("The " + KEY_NAMES.get(d) + " holds " + key + ", but the axis has the indices 0 to "
                            + (counts[d] - 1));
                    break;
                }
            }
        }
        return problems;
    }

    public EncodeKey key() {
        return new EncodeKey(keys[0].clone(), keys[1].clone(), keys[2].clone());
    }

    public int storedCount() {
        return cells.length;
    }

    public float[] compress(float[] full) {
        float[] stored = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            stored[i] = full[cells[i]];
        }
        return stored;
    }

    public void expand(float[] stored, float[] full, float deleteValue) {
        Arrays.fill(full, deleteValue);
        for (int i = 0; i < cells.length; i++) {
            full[cells[i]] = stored[i];
        }
    }

    /** Where a cell's value is stored, or -1 if it is not. */
    public int slot(int cell, ByteSource file) {
        int[] known = slots;
        if (known == null) {
            known = (int[]) HeapGuard.newArray(file, 0, DfsSimpleType.INT, fullSize);
            for (int i = 0; i < cells.length; i++) {
                known[cells[i]] = i + 1;
            }
            slots = known;
        }
        return known[cell] - 1;
    }
}
