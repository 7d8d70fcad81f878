package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatChunk;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the values of another dataset as they are, under other positions or steps. */
class ForwardingReader implements StoredReader, FloatReader {
    private final ValueReader base;
    private final IntUnaryOperator items;
    private final IntUnaryOperator steps;

    ForwardingReader(Dataset base, IntUnaryOperator items, IntUnaryOperator steps) {
        this.base = base.reader;
        this.items = items;
        this.steps = steps;
    }

    /** Told the number of values after each read. */
    void done(long count) {}

    @Override
    public void read(int item, int step, double[] into) {
        base.read(items.applyAsInt(item), steps.applyAsInt(step), into);
        done(into.length);
    }

    @Override
    public boolean readsParts() {
        return base.readsParts();
    }

    @Override
    public boolean readsInParallel() {
        return base.readsInParallel();
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        base.readPart(items.applyAsInt(item), steps.applyAsInt(step), first, count, into);
        done(count);
    }

    /** One read for each run of consecutive steps. */
    @Override
    public double @Nullable [][] readSeries(int item, int[] indices, int firstStep, int stepCount) {
        double[][] series = null;
        int start = 0;
        while (start < stepCount) {
            int from = steps.applyAsInt(firstStep + start);
            int length = 1;
            while (start + length < stepCount && steps.applyAsInt(firstStep + start + length) == from + length) {
                length++;
            }
            double[][] run = base.readSeries(items.applyAsInt(item), indices, from, length);
            if (run == null) {
                return null;
            }
            done((long) indices.length * length);
            if (length == stepCount) {
                return run;
            }
            series = series == null ? new double[indices.length][stepCount] : series;
            for (int i = 0; i < indices.length; i++) {
                System.arraycopy(run[i], 0, series[i], start, length);
            }
            start += length;
        }
        return series;
    }

    @Override
    public boolean isStored() {
        return base instanceof StoredReader stored && stored.isStored();
    }

    @Override
    public void readStored(int item, int step, Object into) {
        ((StoredReader) base).readStored(items.applyAsInt(item), steps.applyAsInt(step), into);
        done(java.lang.reflect.Array.getLength(into));
    }

    @Override
    public void readStoredPart(int item, int step, int first, int count, Object into) {
        ((StoredReader) base).readStoredPart(items.applyAsInt(item), steps.applyAsInt(step), first, count, into);
        done(count);
    }

    @Override
    public boolean readFloats(int item, int step, int first, int count, float mark, FloatChunk into) {
        boolean read = base instanceof FloatReader floats
                && floats.readFloats(items.applyAsInt(item), steps.applyAsInt(step), first, count, mark, into);
        if (read) {
            done(count);
        }
        return read;
    }
}
