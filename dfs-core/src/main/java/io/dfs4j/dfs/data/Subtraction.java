package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.List;

/** One dataset minus another. */
final class Subtraction implements ValueReader, FloatReader {
    private static final int CHUNK = FloatChunk.SIZE;

    private final Dataset a;
    private final Dataset b;
    private final Spare spare = new Spare();
    private final Spare secondFloats = new Spare();

    private Subtraction(Dataset a, Dataset b) {
        this.a = a;
        this.b = b;
    }

    static Dataset of(Dataset a, Dataset b) {
        Differences found = new Differences();
        found.expect("the number of items", a.items().size(), b.items().size());
        for (int i = 0; i < a.items().size() && found.isEmpty(); i++) {
            Item item = a.items().get(i);
            found.expect(
                    "the quantity of item " + item.number(),
                    item.quantity(),
                    b.items().get(i).quantity());
            found.expect("the number of values of item " + item.number(), a.size(i), b.size(i));
        }
        found.first()
                .or(() -> a.geometry()
                        .under(a.items())
                        .differenceFrom(b.geometry().under(b.items())))
                .or(() -> a.times().differenceFrom(b.times()))
                .ifPresent(reason -> {
                    throw new IllegalArgumentException(
                            "Cannot take the difference of " + a.name() + " and " + b.name() + ": " + reason);
                });
        List<Item> items = a.items().stream()
                .map(item -> item.withFractions().sameAs(item))
                .toList();
        return new Dataset(
                a.origin.and(b.origin),
                a.geometry(),
                a.times(),
                items,
                new Subtraction(a, b),
                a.heights().orElse(null));
    }

    @Override
    public void read(int item, int step, double[] into) {
        a.reader.read(item, step, into);
        subtract(item, step, 0, into.length, into);
    }

    @Override
    public boolean readsParts() {
        return a.readsParts() && b.readsParts();
    }

    @Override
    public boolean readsInParallel() {
        return a.readsInParallel() && b.readsInParallel();
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        a.reader.readPart(item, step, first, count, into);
        subtract(item, step, first, count, into);
    }

    private void subtract(int item, int step, int first, int count, double[] into) {
        double[] other = spare.take(b.readsParts() ? Math.min(CHUNK, b.size(item)) : count);
        for (int done = 0; done < count; done += other.length) {
            int length = Math.min(other.length, count - done);
            b.part(item, step, first + done, length, other);
            subtract(other, length, into, done);
        }
        spare.keep(other);
        Item meaning = a.items().get(item);
        if (meaning.isDirection()) {
            for (int i = 0; i < count; i++) {
                into[i] = Math.IEEEremainder(into[i], meaning.fullTurn());
            }
        }
    }

    /** Java 17 vectorises a loop over two arrays only if both have the same index. */
    private static void subtract(double[] other, int count, double[] into, int at) {
        if (at == 0) {
            for (int i = 0; i < count; i++) {
                into[i] -= other[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] -= other[i];
            }
        }
    }

    /** The difference of two floats is the same, whether it is rounded at once or by way of a double. */
    @Override
    public boolean readFloats(int item, int step, int first, int count, float mark, FloatChunk into) {
        Item meaning = a.items().get(item);
        if (meaning.isDirection()
                || !StoredReader.hasFloatParts(a, meaning)
                || !StoredReader.hasFloatParts(b, b.items().get(item))) {
            return false;
        }
        float[] y = (float[]) secondFloats.take(DfsSimpleType.FLOAT, CHUNK);
        readUnmarked(a, item, step, first, count, into.values);
        readUnmarked(b, item, step, first, count, y);
        subtract(into.values, y, count);
        secondFloats.keep(y);
        return markGaps(into, into.findUnusual(count, mark), mark);
    }

    private static void readUnmarked(Dataset source, int item, int step, int first, int count, float[] into) {
        ((StoredReader) source.reader).readStoredPart(item, step, first, count, into);
        FloatChunk.unmark(into, count, StoredReader.floatMark(source));
    }

    private static void subtract(float[] x, float[] y, int count) {
        for (int i = 0; i < count; i++) {
            x[i] -= y[i];
        }
    }

    /** False if a difference is infinite, or hits the mark. */
    private static boolean markGaps(FloatChunk chunk, int found, float mark) {
        for (int i = 0; i < found; i++) {
            if (!Float.isNaN(chunk.values[chunk.found[i]])) {
                return false;
            }
            chunk.values[chunk.found[i]] = mark;
        }
        return true;
    }
}
