package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.internal.header.CallerTimeAxis;
import io.dfs4j.dfs.internal.header.FileInfo;
import io.dfs4j.dfs.internal.header.HeaderWriter;
import io.dfs4j.dfs.internal.header.StaticItemStore;
import io.dfs4j.dfs.internal.items.DynamicItem;
import io.dfs4j.dfs.internal.items.ItemOwner;
import io.dfs4j.dfs.internal.records.RecordReader;
import io.dfs4j.dfs.internal.records.RecordWriter;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.records.StoredTimeRange;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.UbgSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The parts of an open file, put together, and how it is saved and closed. */
final class FileState implements ItemOwner {
    final Storage storage;
    final FileHeader header;
    final @Nullable CompressionKeys compression;
    final StepIndex steps;
    final RecordReader reader;
    final CallerTimeAxis timeline;
    final FileInfo info;
    final List<DynamicItem> items = new ArrayList<>();
    final StaticItemStore statics;
    /** Kept for {@link ScalarRows}, which lives for one call. */
    boolean rowsLastWritten;

    private final UbgSettings ubg;
    private final StoredTimeRange range;
    private final int announcedSteps;
    private final @Nullable Writers writers;
    private volatile DfsFileMode mode;

    record Writers(RecordWriter records, HeaderWriter headers) {}

    FileState(
            Storage storage,
            FileHeader header,
            @Nullable CompressionKeys compression,
            StepIndex steps,
            DfsFileMode mode,
            IDfsParameters parameters) {
        this.storage = storage;
        this.header = header;
        this.compression = compression;
        this.steps = steps;
        this.mode = mode;
        ubg = parameters.getUbgSettings();
        announcedSteps = header.timeAxis().count();
        reader = new RecordReader(steps);
        range = new StoredTimeRange(steps, reader, header.timeAxis());
        writers = mode.isEditable()
                ? new Writers(
                        new RecordWriter(storage, header, steps, reader, range),
                        new HeaderWriter(storage, header, steps))
                : null;
        if (parameters.isUseStepsOnDisk()) {
            useStepsOnDisk(); // First, since ModifyTimes needs the first time, which such a header may lack.
        }
        timeline = new CallerTimeAxis(header, steps, reader, range, parameters.isModifyTimes(), this::requireOpen);
        info = new FileInfo(storage.name(), header, timeline, compression, this::beforeEdit, this::deleteValuesChanged);
        statics = new StaticItemStore(
                steps, header, this, parameters.isUbgConversion(), writers == null ? null : writers.headers());
        for (ItemHeader item : header.items()) {
            DynamicItem dynamic = new DynamicItem(item, items.size() + 1, this, steps.layout.count(items.size()));
            if (parameters.isUbgConversion()) {
                dynamic.convertToUbg();
            }
            items.add(dynamic);
        }
    }

    DfsFileMode mode() {
        return mode;
    }

    void requireOpen() {
        if (mode == DfsFileMode.CLOSED) {
            throw new IllegalStateException(storage.name() + " is closed; expected an open file");
        }
    }

    Writers writers() {
        requireOpen();
        if (writers == null) {
            throw new IllegalStateException(
                    storage.name() + " is open in read mode; writing needs edit or append mode");
        }
        return writers;
    }

    /** Takes the whole steps on disk as the file's steps. */
    synchronized int useStepsOnDisk() {
        int before = steps.count();
        int now = steps.onDisk();
        steps.bytes.forget();
        steps.set(now);
        range.extend(now < before ? 0 : before);
        if (writers != null && !steps.statics().isDamaged()) {
            writers.records().adoptStepsOnDisk(now != before);
        }
        return now;
    }

    private void deleteValuesChanged(DfsSimpleType type) {
        if (writers != null) {
            writers.records().deleteValueChanged(type);
        }
    }

    @Override
    public String fileName() {
        return storage.name();
    }

    @Override
    public UbgSettings ubg() {
        return ubg;
    }

    @Override
    public double deleteValue(DfsSimpleType type) {
        return header.deleteValue(type);
    }

    @Override
    public void beforeEdit() {
        if (writers != null) {
            requireOpen();
        }
    }

    @Override
    public void updateStatistics(int itemNumber) {
        if (writers != null && storage.isSeekable() && mode != DfsFileMode.CLOSED) {
            writers.records().storeStatistics(itemNumber - 1);
        }
    }

    @Override
    public int slot(int valueIndex) {
        return compression == null ? valueIndex : compression.slot(valueIndex, storage);
    }

    @Override
    public Object newArray(DfsSimpleType type, int length) {
        return HeapGuard.newArray(storage, 0, type, length);
    }

    /** The data goes first, so that the header never counts a step that is not on disk. */
    void flush(boolean wholeHeader) {
        requireOpen();
        if (writers == null) {
            return;
        }
        writers.records().requireSound();
        steps.bytes.drain();
        if (!storage.isSeekable()) {
            return;
        }
        if (wholeHeader) {
            saveHeader(writers);
        } else {
            writers.headers().saveStepCount(range);
        }
    }

    private void saveHeader(Writers with) {
        try {
            with.records().settleStatistics();
            commitEdits(steps.count(), range.first(), range.span());
            with.headers().save(with.records().takeChanged(), range);
        } catch (RuntimeException e) {
            // A header that cannot be stored must not cost the steps that were written.
            try {
                with.headers().saveStepCount(range);
            } catch (RuntimeException again) {
                e.addSuppressed(again);
            }
            throw e;
        }
    }

    private void commitEdits(int count, double first, double span) {
        items.forEach(DynamicItem::commit);
        timeline.commit(count, first, span);
        header.setProjection(info.getProjection());
    }

    void close() {
        if (mode == DfsFileMode.CLOSED) {
            return;
        }
        try {
            if (writers != null) {
                finish(writers);
            }
        } catch (RuntimeException | Error e) {
            storage.closeAfter(e);
            throw e;
        } finally {
            mode = DfsFileMode.CLOSED;
        }
        steps.bytes.storage().close(); // A reader may have followed its file into another.
    }

    private void finish(Writers with) {
        RuntimeException problem = null;
        if (steps.partial() > 0 && !steps.bytes.hasFailed()) {
            problem = new DfsException(storage.name() + ": closed in the middle of step " + steps.count() + ", after "
                    + steps.partial() + " of " + items.size() + " items. That part is dropped; the " + steps.count()
                    + " whole steps are kept");
        }
        try {
            steps.bytes.drain();
        } catch (DfsException e) {
            problem = e;
        }
        try {
            if (storage.isSeekable()) {
                with.records().keepWholeSteps();
                saveHeader(with);
            } else if (problem == null && !steps.bytes.hasFailed()) {
                checkStream(with);
            }
        } catch (RuntimeException e) {
            if (problem != null) {
                e.addSuppressed(problem);
            }
            throw e;
        }
        if (problem != null) {
            throw problem;
        }
    }

    void checkStreamWrite(long record, int step) {
        if (record != steps.records() || step >= announcedSteps) {
            throw new IllegalStateException(
                    storage.name() + ": an output stream takes each record once, in order, for the " + announcedSteps
                            + " steps that were announced");
        }
    }

    /** The header of an output stream left before its steps, so it can only be held against them. */
    private void checkStream(Writers with) {
        StoredTimeAxis announced = header.timeAxis();
        if (announced.count() != steps.count()) {
            throw new DfsException(storage.name() + ": the header announced " + announced.count() + " time steps, but "
                    + steps.count() + " were written");
        }
        commitEdits(announced.count(), announced.offset(), announced.stepOrSpan());
        if (with.headers().hasChanges()) {
            throw new DfsException(
                    storage.name() + ": the header was edited after it had been sent; the edit is not in the stream");
        }
        if (!announced.equidistant()
                && (announced.offset() != range.first() || announced.stepOrSpan() != range.span())) {
            LoggerFactory.getLogger(FileState.class)
                    .warn(
                            "The header of the stream has first time {} and span {}, but its steps have {} and {}; see setTimeInfo",
                            announced.offset(),
                            announced.stepOrSpan(),
                            range.first(),
                            range.span());
        }
    }
}
