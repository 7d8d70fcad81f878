package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.BlockTag;
import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.EncodedBlocks;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.header.FileSpec;
import io.dfs4j.dfs.internal.header.StaticItemStore;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.items.ItemInfo;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.internal.storage.ChannelStorage;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.internal.storage.StreamStorage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsParameters;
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
        FileHeader header =
                HeapGuard.allocate(name, spec.valueStatisticsBytes(streamed), () -> spec.toHeader(streamed));
        int[][] keys = spec.keys();
        CompressionKeys compression = keys == null ? null : new CompressionKeys(keys, header.items());
        Storage storage = target.get();
        try {
            BufferedStorage bytes = new BufferedStorage(storage);
            StepIndex steps = new StepIndex(bytes, new StepLayout(header, compression), new StaticIndex(bytes), 0);
            FileState created =
                    new FileState(storage, header, compression, steps, DfsFileMode.APPEND, new DfsParameters());
            for (int i = 0; i < created.items.size(); i++) {
                created.items.get(i).copyConversions(spec.items().get(i));
            }
            byte[] encoded = created.writers().headers().savedHeader();
            storage.clear();
            storage.write(ByteBuffer.wrap(encoded), 0);
            end = encoded.length;
            for (int i = 0; keys != null && i < keys.length; i++) {
                write(
                        created,
                        ItemHeader.create(
                                CompressionKeys.KEY_NAMES.get(i),
                                EumQuantity.UNDEFINED,
                                DfsSimpleType.INT,
                                DetachedItems.dummyAxis(keys[i].length),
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
        String problem = DetachedItems.axisProblem(item.getSpatialAxis());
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
            mark(file, BlockTag.STATIC_ITEMS);
        }
        end = StaticItemStore.write(file.steps.bytes, file.steps.statics(), end, header, values);
    }

    private void mark(FileState file, int tag) {
        ByteBuffer marker = EncodedBlocks.marker(tag);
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
            mark(file, BlockTag.DYNAMIC_DATA);
            file.steps.statics().setDataStart(end);
            file.steps.bytes.drain();
            return new GenericFile(new OpenFile(file));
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
