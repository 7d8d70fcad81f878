package io.dfs4j.pfs;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An array list whose free room lies where it was last changed, so that a run of edits from either end is linear. */
final class GapList<T> extends AbstractList<T> implements RandomAccess {
    private @Nullable Object[] slots = new Object[1];
    private int gapStart;
    private int size;

    private int gap() {
        return slots.length - size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get(int index) {
        Objects.checkIndex(index, size);
        return (T) Objects.requireNonNull(slots[index < gapStart ? index : index + gap()]);
    }

    @Override
    public void add(int index, T element) {
        Objects.checkIndex(index, size + 1);
        if (gap() == 0) {
            @Nullable Object[] larger = new Object[2 * size];
            System.arraycopy(slots, 0, larger, 0, size);
            slots = larger;
            gapStart = size;
        }
        moveGap(index);
        slots[gapStart++] = element;
        size++;
        modCount++;
    }

    @Override
    public T remove(int index) {
        T removed = get(index);
        moveGap(index);
        slots[index + gap()] = null;
        size--;
        modCount++;
        return removed;
    }

    private void moveGap(int index) {
        if (index < gapStart) {
            System.arraycopy(slots, index, slots, index + gap(), gapStart - index);
        } else {
            System.arraycopy(slots, gapStart + gap(), slots, gapStart, index - gapStart);
        }
        gapStart = index;
    }
}
