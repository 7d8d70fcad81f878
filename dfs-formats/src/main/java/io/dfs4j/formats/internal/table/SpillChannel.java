package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that stay in memory up to 8 MB, and beyond that go to a temporary file. Threads can share one. */
final class SpillChannel implements SeekableByteChannel {
    private static final int PAGE_BYTES = 8192;
    private static final int SLOTS = 1024;

    private final String name;
    private final @Nullable Page[] slots = new Page[SLOTS];
    /** Not a file channel, which an interrupt of one thread would close for all. */
    private @Nullable RandomAccessFile file;

    private @Nullable File undeleted;
    private long size;
    private long position;
    private int holders = 1;

    private static final class Page {
        final ByteBuffer bytes = ByteBuffer.allocate(PAGE_BYTES);
        long number = -1;
        boolean changed;
    }

    /** @param name the file that the bytes stem from, for messages */
    SpillChannel(String name) {
        this.name = name;
    }

    /** {@return this channel, which now takes one more {@link #close} to end} */
    synchronized SpillChannel shared() {
        holders++;
        return this;
    }

    /** Appends to a channel that holds only longs. */
    synchronized void addLong(long bits) {
        Page page = page(size);
        page.bytes.putLong((int) (size % PAGE_BYTES), bits);
        page.changed = true;
        size += Long.BYTES;
    }

    synchronized long getLong(long index) {
        return page(index * Long.BYTES).bytes.getLong((int) (index * Long.BYTES % PAGE_BYTES));
    }

    @Override
    public synchronized int read(ByteBuffer into) {
        if (position >= size) {
            return -1;
        }
        int total = (int) Math.min(into.remaining(), size - position);
        for (long end = position + total; position < end; ) {
            int at = (int) (position % PAGE_BYTES);
            int count = (int) Math.min(end - position, PAGE_BYTES - at);
            into.put(page(position).bytes.array(), at, count);
            position += count;
        }
        return total;
    }

    @Override
    public synchronized int write(ByteBuffer from) {
        int total = from.remaining();
        while (from.hasRemaining()) {
            int at = (int) (position % PAGE_BYTES);
            int count = Math.min(from.remaining(), PAGE_BYTES - at);
            Page page = page(position);
            from.get(page.bytes.array(), at, count);
            page.changed = true;
            position += count;
            size = Math.max(size, position);
        }
        return total;
    }

    private Page page(long offset) {
        if (holders == 0) {
            throw new IllegalStateException(name + " is closed");
        }
        long number = offset / PAGE_BYTES;
        int slot = (int) (number % SLOTS);
        Page page = slots[slot];
        if (page == null) {
            page = new Page();
            slots[slot] = page;
        }
        if (page.number != number) {
            try {
                if (page.changed) {
                    seek(page.number).write(page.bytes.array());
                    page.changed = false;
                }
                page.number = -1;
                if (number * PAGE_BYTES < size) {
                    seek(number).readFully(page.bytes.array());
                }
                page.number = number;
            } catch (IOException e) {
                throw new DfsException(
                        name + ": cannot keep its values in " + System.getProperty("java.io.tmpdir") + ": " + e, e);
            }
        }
        return page;
    }

    private RandomAccessFile seek(long page) throws IOException {
        if (file == null) {
            File temporary = Files.createTempFile("dfs4j-table", null).toFile();
            file = new RandomAccessFile(temporary, "rw");
            // Where an open file can be deleted, not even a crash leaves it behind.
            undeleted = temporary.delete() ? null : temporary;
        }
        file.seek(page * PAGE_BYTES);
        return file;
    }

    @Override
    public synchronized long position() {
        return position;
    }

    @Override
    public synchronized SpillChannel position(long offset) {
        position = offset;
        return this;
    }

    @Override
    public synchronized long size() {
        return size;
    }

    @Override
    public synchronized SpillChannel truncate(long length) {
        size = Math.min(size, length);
        position = Math.min(position, length);
        return this;
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public synchronized boolean isOpen() {
        return holders > 0;
    }

    @Override
    public synchronized void close() {
        if (holders == 0 || --holders > 0) {
            return;
        }
        Arrays.fill(slots, null);
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted.toPath());
            }
        } catch (IOException e) {
            throw new DfsException(name + ": cannot remove its temporary file: " + e, e);
        }
    }
}
