package io.dfs4j.dfs.internal.network;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the static items of a network in order, and checks the name, type and length of each. Names repeat, so only
 * the order says what an item is. An item of no values is not stored, so asking for none takes nothing.
 *
 * <p>No array is made from a count until an item of that length was read, so a damaged count costs no memory.
 */
public final class StaticSequence {
    private final IDfsFile file;
    private final NetworkFormat format;
    private int taken;
    private @Nullable IDfsStaticItem last;
    private @Nullable IDfsStaticItem next;
    private boolean peeked;
    private boolean oldLists;

    public StaticSequence(IDfsFile file, NetworkFormat format) {
        this.file = file;
        this.format = format;
    }

    public IDfsFile file() {
        return file;
    }

    /** The number of items that were taken. */
    int position() {
        return taken;
    }

    void useOldLists() {
        oldLists = true;
    }

    private @Nullable IDfsStaticItem peek() {
        if (!peeked) {
            next = file.readStaticItem(taken + 1);
            peeked = true;
        }
        return next;
    }

    public boolean atEnd() {
        return peek() == null;
    }

    /** Whether the next item has this name. A res11 file adds a comma and the branch to most names. */
    public boolean has(String name) {
        IDfsStaticItem item = peek();
        return item != null
                && (item.getName().equals(name)
                        || (format == NetworkFormat.RES11 && item.getName().startsWith(name + ",")));
    }

    /** The next item, of any type and length. */
    public IDfsStaticItem take(String name) {
        IDfsStaticItem item = peek();
        if (item == null) {
            throw error("static item " + (taken + 1), "\"" + name + "\" is due, but the static items end here");
        }
        boolean due = has(name);
        last = item;
        taken++;
        peeked = false;
        if (!due) {
            throw error("\"" + name + "\" is due here");
        }
        return item;
    }

    private IDfsStaticItem take(String name, long count, DfsSimpleType type) {
        IDfsStaticItem item = take(name);
        DfsSimpleType found = item.getDataType();
        if (found != type && !(found.isFloatingPoint() && type.isFloatingPoint())) {
            throw error("it holds values of type " + found + ", where " + type + " is due");
        }
        if (count >= 0 && item.getElementCount() != count) {
            throw error("it holds " + item.getElementCount() + " values, where " + count + " are due");
        }
        return item;
    }

    public int[] ints(String name, long count) {
        return count == 0
                ? new int[0]
                : (int[]) take(name, count, DfsSimpleType.INT).getData();
    }

    /** Whole numbers from {@code least} to {@code most}. */
    public int[] ints(String name, long count, int least, int most) {
        int[] values = ints(name, count);
        for (int i = 0; i < values.length; i++) {
            if (values[i] < least || values[i] > most) {
                throw error("value " + i + " is " + values[i] + ", but must be "
                        + (most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most));
            }
        }
        return values;
    }

    public int[] counts(String name, long count) {
        return ints(name, count, 0, Integer.MAX_VALUE);
    }

    public int count(String name) {
        return counts(name, 1)[0];
    }

    /** Indices into a list of {@code size} things. */
    public int[] indices(String name, long count, int size) {
        return ints(name, count, 0, size - 1);
    }

    public byte[] bytes(String name, long count) {
        return count == 0
                ? new byte[0]
                : (byte[]) take(name, count, DfsSimpleType.BYTE).getData();
    }

    /** Floats or doubles, with NaN for the delete value; a count of -1 takes any number. */
    public double[] reals(String name, long count) {
        if (count == 0) {
            return new double[0];
        }
        IDfsStaticItem item = take(name, count, DfsSimpleType.FLOAT);
        double delete = file.getFileInfo().getDeleteValue(item.getDataType());
        double[] values = item.toDoubleArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] == delete && delete != 0 ? Double.NaN : values[i];
        }
        return values;
    }

    /** Real numbers that are all finite. */
    public double[] chainages(String name, long count) {
        double[] values = count == 0
                ? new double[0]
                : take(name, count, DfsSimpleType.FLOAT).toDoubleArray();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw error("chainage " + i + " is " + values[i]);
            }
        }
        return values;
    }

    public String text(String name) {
        return NetworkText.decode(bytes(name, -1), file.getFileInfo().getCharset());
    }

    /** A list of strings, in which an entry can be null. */
    List<@Nullable String> entries(String name, long count) {
        if (count == 0) {
            return Collections.emptyList();
        }
        List<@Nullable String> entries = NetworkText.split(text(name), oldLists);
        if (entries == null) {
            throw error("it is no list of strings: a quote or a separator is out of place");
        }
        if (count >= 0 && entries.size() != count) {
            throw error("it holds " + entries.size() + " strings, where " + count + " are due");
        }
        return entries;
    }

    /** A list of strings, with an empty one for null; a count of -1 takes any number. */
    public List<String> strings(String name, long count) {
        return entries(name, count).stream()
                .map(entry -> Objects.requireNonNullElse(entry, ""))
                .toList();
    }

    /** The type and unit of the item that was taken last. */
    public EumQuantity quantity() {
        return Objects.requireNonNull(last).getQuantity();
    }

    /** The unit of the next item, if it has this name and a unit; else the given one. */
    public EumUnit unitOf(String name, EumUnit otherwise) {
        EumUnit unit = has(name) ? Objects.requireNonNull(next).getQuantity().getUnit() : otherwise;
        return unit.equals(EumUnit.UNIT_UNDEFINED) ? otherwise : unit;
    }

    /** The item that was taken last, for an error that is found later. */
    public String place() {
        return "static item " + taken + (last == null ? "" : " (\"" + last.getName() + "\")");
    }

    /** A fault in the item that was taken last. */
    public DfsException error(String cause) {
        return error(place(), cause);
    }

    public DfsException error(String place, String cause) {
        return new DfsException(
                file.getFileInfo().getFileName() + ": the network cannot be read at " + place + ": " + cause);
    }

    public static long sum(int[] counts) {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }
}
