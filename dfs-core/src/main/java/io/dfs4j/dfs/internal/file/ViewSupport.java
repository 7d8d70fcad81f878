package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.records.PieceWriter;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** What a view needs of the file that it wraps, beyond the public API. */
public final class ViewSupport {
    private ViewSupport() {}

    /** A view that can say where its cursor is. */
    public interface Positioned {
        /** The index of the next record, counted over all steps. */
        long cursor();

        /** The number of the next static item. */
        int nextStatic();
    }

    /** Whether {@link #cursor} takes this file. It takes no view that a user wrote. */
    public static boolean hasCursor(IDfsFile file) {
        return file instanceof OpenFile || file instanceof GenericFile || file instanceof Positioned;
    }

    /** The index of the next record of an open file, or of a positioned view. */
    public static long cursor(IDfsFile file) {
        if (file instanceof GenericFile generic) {
            return cursor(generic.inner);
        }
        return file instanceof Positioned view ? view.cursor() : ((OpenFile) file).cursor();
    }

    /** The number of the next static item of a file that {@link #hasCursor}. Any move to a record makes it 1. */
    public static int nextStatic(IDfsFile file) {
        if (file instanceof GenericFile generic) {
            return nextStatic(generic.inner);
        }
        return file instanceof Positioned view ? view.nextStatic() : ((OpenFile) file).nextStatic();
    }

    /** The view of a file that nobody else holds yet, or its refusal with the file closed. */
    public static <V> V wrap(IDfsFile file, Function<IDfsFile, V> view) {
        try {
            return view.apply(file);
        } catch (RuntimeException | Error e) {
            try {
                file.close();
            } catch (RuntimeException closing) {
                e.addSuppressed(closing);
            }
            throw e;
        }
    }

    /** Whether {@link #readPart} takes this file: one whose values are given as they are stored. */
    public static boolean readsParts(IDfsFile file) {
        return file instanceof GenericFile generic
                ? readsParts(generic.inner)
                : file instanceof OpenFile open && open.isAsStored();
    }

    /** Reads some values of a record into the start of an array of the item's type, or to fill a byte buffer. */
    public static void readPart(IDfsFile file, int itemNumber, int step, int first, int count, Object into) {
        OpenFile open = (OpenFile) (file instanceof GenericFile generic ? generic.inner : file);
        open.readPart(itemNumber, step, first, count, into);
    }

    /** Writes all steps of a new file by a {@link PieceWriter}. False if that does not serve the file. */
    public static boolean writePieces(IDfsFile file, int steps, IntToDoubleFunction times, PieceWriter.Source source) {
        if (!(file instanceof GenericFile generic && generic.inner instanceof OpenFile open && open.isAsStored())) {
            return false;
        }
        FileState state = open.state();
        boolean written = PieceWriter.write(
                state.writers().records(), steps, step -> state.timeline.toFile(times.applyAsDouble(step)), source);
        open.moveToEnd();
        return written;
    }
}
