package io.dfs4j.formats.internal.tiff;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of one image of a TIFF or BigTIFF. Their values are read on demand, from a file that must still be open. */
final class TiffDirectory {
    private static final int MAX_IMAGES = 1000;
    private static final int MAX_TAGS = 1000;
    /** By type code; 0 for a type that no tag of ours has. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Entry(int type, long count, long offset) {}

    private final BinaryFile file;
    private final ByteOrder order;
    private final long start;
    private final long next;
    private final Map<Integer, Entry> entries = new HashMap<>();

    private TiffDirectory(BinaryFile file, ByteOrder order, boolean big, long start) throws IOException {
        this.file = file;
        this.order = order;
        this.start = start;
        int slot = big ? 8 : 4;
        ByteBuffer head = file.read(start, big ? 8 : 2, "a directory").order(order);
        long count = big ? head.getLong() : Short.toUnsignedInt(head.getShort());
        if (count < 1 || count > MAX_TAGS) {
            throw fault("a directory cannot have " + count + " tags");
        }
        long first = start + head.limit();
        ByteBuffer body =
                file.read(first, count * (4 + 2 * slot) + slot, "a directory").order(order);
        for (long i = 0; i < count; i++) {
            int tag = Short.toUnsignedInt(body.getShort());
            int type = Short.toUnsignedInt(body.getShort());
            long values = offset(body, big);
            long here = first + body.position();
            long there = offset(body, big);
            boolean inline = values >= 0 && values <= slot && values * bytesOf(type) <= slot;
            entries.putIfAbsent(tag, new Entry(type, values, inline ? here : there));
        }
        next = offset(body, big);
    }

    /** All images of a file, of which there is at least one. */
    static List<TiffDirectory> readAll(BinaryFile file) throws IOException {
        ByteBuffer header = file.read(0, Math.min(16, file.size()), "the header");
        int mark = header.limit() < 16 ? 0 : header.getShort();
        header.order(mark == 0x4D4D ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int version = mark == 0x4D4D || mark == 0x4949 ? header.getShort() : 0;
        if (version != 42 && version != 43) {
            throw new DfsException(file.path() + " is not a TIFF file");
        }
        boolean big = version == 43;
        List<TiffDirectory> images = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        long at = offset(header.position(big ? 8 : 4), big);
        do {
            if (!seen.add(at) || seen.size() > MAX_IMAGES) {
                throw file.fault(at, "the directories form a loop, or are over " + MAX_IMAGES);
            }
            TiffDirectory image = new TiffDirectory(file, header.order(), big, at);
            images.add(image);
            at = image.next;
        } while (at != 0);
        return images;
    }

    ByteOrder order() {
        return order;
    }

    boolean has(TiffTag tag) {
        return entries.containsKey(tag.number);
    }

    /** A count or code, which must be the same for all samples. */
    int number(TiffTag tag, int otherwise) throws IOException {
        double[] values = numbers(tag);
        if (Arrays.stream(values).anyMatch(value -> value != values[0] || !(value >= 0))) {
            throw fault("the tag " + tag + " is negative, or differs between the bands");
        }
        return values.length == 0 ? otherwise : (int) values[0];
    }

    /** None if the tag is absent. A double is exact for every offset that a file can have. */
    double[] numbers(TiffTag tag) throws IOException {
        Entry entry = entries.get(tag.number);
        if (entry == null) {
            return new double[0];
        }
        ByteBuffer data = data(tag, entry);
        double[] values = new double[(int) entry.count];
        Arrays.setAll(values, i -> switch (entry.type) {
            case 3 -> Short.toUnsignedInt(data.getShort());
            case 4, 13 -> Integer.toUnsignedLong(data.getInt());
            case 8 -> data.getShort();
            case 9 -> data.getInt();
            case 11 -> data.getFloat();
            case 12 -> data.getDouble();
            case 16, 17, 18 -> (double) data.getLong();
            default -> Byte.toUnsignedInt(data.get());
        });
        return values;
    }

    /** One character for each byte; empty if the tag is absent. */
    String text(TiffTag tag) throws IOException {
        Entry entry = entries.get(tag.number);
        return entry == null ? "" : new String(data(tag, entry).array(), StandardCharsets.ISO_8859_1);
    }

    DfsException fault(String cause) {
        return file.fault(start, cause);
    }

    private ByteBuffer data(TiffTag tag, Entry entry) throws IOException {
        if (bytesOf(entry.type) == 0) {
            throw fault("the tag " + tag + " has the type " + entry.type);
        }
        file.require(entry.offset, entry.count, "the tag " + tag);
        return file.read(entry.offset, entry.count * bytesOf(entry.type), "the tag " + tag)
                .order(order);
    }

    private static int bytesOf(int type) {
        return type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
    }

    private static long offset(ByteBuffer data, boolean big) {
        return big ? data.getLong() : Integer.toUnsignedLong(data.getInt());
    }
}
