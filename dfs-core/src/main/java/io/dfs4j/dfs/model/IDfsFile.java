package io.dfs4j.dfs.model;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;

/**
 * An open DFS file of any kind.
 *
 * <pre>{@code
 * try (IDfsFile file = DfsFileFactory.dfsGenericOpen("levels.dfs0")) {
 *     IDfsItemData<float[]> record;
 *     while ((record = file.readItemTimeStepNext()) != null) {
 *         System.out.println(record.getTime() + " " + record.getData()[0]);
 *     }
 * }
 * }</pre>
 */
public interface IDfsFile extends IDfsFileIO, IDfsFileStaticIO {
    /** {@return the header} */
    IDfsFileInfo getFileInfo();

    /** {@return the same as the header's file name} */
    default String getFileName() {
        return getFileInfo().getFileName();
    }

    /** {@return the dynamic items, as a list that cannot be changed; item number 1 is at index 0} */
    List<IDfsDynamicItemInfo> getItemInfo();

    /** {@return what the file allows now} */
    DfsFileMode getFileMode();

    @Override
    default double[][] readTimeSeries(int itemNumber, int... valueIndices) {
        return readTimeSeries(
                itemNumber, valueIndices, 0, getFileInfo().getTimeAxis().getNumberOfTimeSteps());
    }

    /**
     * {@return zeros of an item's type and size, to read into}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    default <T> IDfsItemData<T> createEmptyItemData(int itemNumber) {
        List<IDfsDynamicItemInfo> items = getItemInfo();
        if (itemNumber < 1 || itemNumber > items.size()) {
            throw new IllegalArgumentException(getFileInfo().getFileName() + " has the items 1 to " + items.size()
                    + ", but item " + itemNumber + " was asked for");
        }
        return items.get(itemNumber - 1).createEmptyItemData();
    }

    /**
     * {@return {@link #createEmptyItemData} of every item, in order}
     *
     * @param <T> the array type if all items share it, else {@code Object}
     */
    @SuppressWarnings("unchecked")
    default <T> IDfsItemData<T>[] createEmptyItemDatas() {
        IDfsItemData<T>[] all =
                (IDfsItemData<T>[]) new IDfsItemData<?>[getItemInfo().size()];
        Arrays.setAll(all, i -> createEmptyItemData(i + 1));
        return all;
    }

    /** {@return the date of every step of a file with a calendar axis} */
    default List<LocalDateTime> getDateTimes() {
        return getDateTimes(false);
    }

    /**
     * {@return the date of every step of a file with a calendar axis}
     *
     * @param lazy whether to read each time when it is asked for, which needs the file to stay open
     */
    default List<LocalDateTime> getDateTimes(boolean lazy) {
        return getDateTimes(getFileInfo().getTimeAxis().startTime(), lazy);
    }

    /** {@return the date of every step} A relative axis counts from {@code startTime}; a calendar axis ignores it. */
    default List<LocalDateTime> getDateTimes(LocalDateTime startTime) {
        return getDateTimes(startTime, false);
    }

    /**
     * {@return the date of every step} A relative axis counts from {@code startTime}; a calendar axis ignores it.
     *
     * @param lazy whether to read each time when it is asked for, which needs the file to stay open
     */
    default List<LocalDateTime> getDateTimes(LocalDateTime startTime, boolean lazy) {
        return new StepDates(this, startTime, lazy);
    }

    /** {@return the same as {@link #search(double)}, for a date} */
    default int search(LocalDateTime time) {
        return StepSearch.find(this, time);
    }

    /**
     * Finds the step at a relative time, allowing for the rounding of doubles and for round times that are stored a
     * few microseconds off. Times must not go back; where they repeat, the first is found.
     *
     * @return the step's index; if there is none, {@code ~i}, where {@code i} is the index of the first later step or
     *     the number of steps
     */
    default int search(double relativeTime) {
        return StepSearch.find(this, relativeTime);
    }

    /** {@return the same as {@link #search(double)}} */
    default int binarySearch(double time) {
        return search(time);
    }
}
