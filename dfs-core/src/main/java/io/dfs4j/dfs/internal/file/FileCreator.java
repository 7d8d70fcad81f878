package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.Compression;
import io.dfs4j.dfs.internal.codec.Encoded;
import io.dfs4j.dfs.internal.codec.Header;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.codec.Layout;
import io.dfs4j.dfs.internal.codec.Limits;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.codec.Tag;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two stages of building a file, behind every builder: first the header, then the static items. */
public final class FileCreator {
    private final FileSpec spec = new FileSpec();
    private @Nullable FileState state;
    private long end;
    private boolean finished;

    /** The header so far, to look at in any stage. */
    public FileSpec peek() {
        return spec;
    }

    /** The header so far, to change in the first stage. */
    public FileSpec spec() {
        if (state != null) {
            throw new IllegalStateException("This call belongs to stage 1, before createFile or createStream");
        }
        return spec;
    }

    /** Writes the header, if neither it nor the calling builder has a problem; else no file is touched. */
    public void createFile(Path path, List<String> builderProblems) {
        create(path.toString(), false, builderProblems, () -> PathStorage.create(path));
    }

    public void createStream(SeekableByteChannel channel, List<String> builderProblems) {
        create("the stream", false, builderProblems, () -> new ChannelStorage(channel));
    }

    public void createStream(OutputStream stream, List<String> builderProblems) {
        create("the stream", true, builderProblems, () -> new StreamStorage(stream));
    }

    private void create(String name, boolean streamed, List<String> builderProblems, Supplier<Storage> target) {
        Set<String> problems = new LinkedHashSet<>(builderProblems);
        problems.addAll(spec().validate());
        if (streamed && (spec.stepCount == null || spec.stepCount < 0)) {
            problems.add("An output stream needs the number of time steps first, from setNumberOfTimeSteps");
        }
        if (!problems.isEmpty()) {
            throw new DfsException("Cannot create " + name + ":\n  " + String.join("\n  ", problems));
        }
        Header header = Limits.allocate(name, spec.valueStatisticsBytes(streamed), () -> spec.toHeader(streamed));
        int[][] keys = spec.keys();
        Compression compression = keys == null ? null : new Compression(keys, header.items());
        Storage storage = target.get();
        try {
            BufferedStorage bytes = new BufferedStorage(storage);
            Steps steps = new Steps(bytes, new Layout(header, compression), new StaticIndex(bytes), 0);
            FileState created =
                    new FileState(storage, header, compression, steps, DfsFileMode.APPEND, new Parameters());
            for (int i = 0; i < created.items.size(); i++) {
                created.items.get(i).copyConversions(spec.items().get(i));
            }
            byte[] encoded = created.writers().headers().savedHeader();
            if (storage.size() > 0) {
                storage.truncate(0);
            }
            storage.write(ByteBuffer.wrap(encoded), 0);
            end = encoded.length;
            for (int i = 0; keys != null && i < keys.length; i++) {
                write(
                        created,
                        ItemHeader.create(
                                Compression.KEY_NAMES.get(i),
                                EumQuantity.UNDEFINED,
                                DfsSimpleType.INT,
                                Items.dummyAxis(keys[i].length),
                                spec.charset),
                        keys[i]);
            }
            state = created;
        } catch (RuntimeException | Error e) {
            storage.closeAfter(e);
            throw e;
        }
    }

    private FileState secondStage() {
        if (state == null || finished) {
            throw new IllegalStateException(
                    finished
                            ? "The builder is used up: its file was already handed over or closed"
                            : "This call belongs to stage 2; expected createFile or createStream first");
        }
        return state;
    }

    /** Writes a static item as it is, and returns it as one of the new file. */
    public IDfsStaticItem addStaticItem(IDfsStaticItem item) {
        FileState file = secondStage();
        file.writers().records().requireSound();
        String problem = Items.axisProblem(item.getSpatialAxis());
        if (problem != null) {
            throw new IllegalArgumentException("Static item \"" + item.getName() + "\": " + problem);
        }
        ItemHeader header = ItemInfo.headerOf(item, spec.charset);
        new ItemInfo(header, item.getItemNumber(), file).checkArray(file.storage.name(), item.getData());
        Object stored = ItemInfo.conversionOf(item).toFile(item.getData(), file.deleteValue(header.type()));
        write(file, header, stored);
        return file.statics.added(header, item, stored);
    }

    private void write(FileState file, ItemHeader header, Object values) {
        if (file.steps.statics().count() == 0) {
            mark(file, Tag.STATIC_ITEMS);
        }
        end = StaticItems.write(file.steps.bytes, file.steps.statics(), end, header, values);
    }

    private void mark(FileState file, int tag) {
        ByteBuffer marker = Encoded.marker(tag);
        long position = end;
        end += marker.remaining();
        file.steps.bytes.write(marker, position);
    }

    /** Ends the static items, and hands over the file, ready for its first record. */
    public DfsFile finish() {
        FileState file = secondStage();
        finished = true;
        try {
            file.writers().records().requireSound();
            mark(file, Tag.DYNAMIC_DATA);
            file.steps.statics().setDataStart(end);
            file.steps.bytes.drain();
            return new GenericFile(new OpenFile(file, 0));
        } catch (RuntimeException | Error e) {
            file.storage.closeAfter(e);
            throw e;
        }
    }

    /** Closes a file that was created but never handed over. */
    public void abandon() {
        if (state != null && !finished) {
            finish().close();
        }
    }
}
