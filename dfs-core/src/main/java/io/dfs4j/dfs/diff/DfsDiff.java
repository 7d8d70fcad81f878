package io.dfs4j.dfs.diff;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares a new file with a reference, item by item and step by step, by number and as stored: it converts no unit and
 * matches no dates.
 *
 * <pre>{@code
 * DfsDiff diff = new DfsDiff();
 * diff.setFileRef(reference);
 * diff.setFileNew(result);
 * diff.checkAll();
 * System.out.print(new DfsDiffTextReporter(diff).getReport());
 * }</pre>
 *
 * <p>A check that takes a level reports each difference at that level, and returns false only if it has found an error.
 * The checks move the files' cursors, and close neither. For one thread.
 */
public final class DfsDiff {
    /** How much a difference weighs. */
    public enum MsgLevels {
        /** It is reported, and fails the comparison. */
        ERROR,
        /** It is reported as a warning. */
        WARN,
        /** It is reported as a note. */
        INFO,
        /** It is not looked for. */
        SKIP
    }

    private final List<Msgs> messages = new ArrayList<>();
    private CheckItems checks = new CheckItems();
    private boolean ignoreCase = true;
    private boolean ignoreDeleteValueDiffs = true;
    private double tolerance;
    private @Nullable IDfsFile fileRef;
    private @Nullable IDfsFile fileNew;
    private @Nullable List<DfsDiffData> staticItemDiffs;
    private @Nullable List<DfsDiffData> dynamicItemDiffs;
    private @Nullable DfsDiffData overAllDiff;
    private boolean failed;

    /** Starts with no files, no tolerance, and the default {@link CheckItems}. */
    public DfsDiff() {}

    /** Makes every check, at the levels of {@link #getChecks}. */
    public void checkAll() {
        checkFileDate(checks.fileDate);
        checkHeaderInfo(checks.header);
        checkTimeAxis(checks.header);
        checkProjection(checks.header);
        checkCustomBlocks(checks.header);
        checkFileCompression(checks.header);
        checkDynamicItemInfos(checks.dynamicItemInfo);
        checkStaticItems(checks.staticItemInfo, checks.staticItemData);
        if (checks.dynamicItemData != MsgLevels.SKIP) {
            checkDynamicItemData(checks.dynamicItemData);
        }
    }

    /** Checks that the new file is on disk, and no older than {@link CheckItems#getMaxFileAge}. */
    public boolean checkFileDate(MsgLevels level) {
        return compare(level, header -> {
            Instant written = Instant.ofEpochMilli(new File(is().getFileName()).lastModified());
            if (Duration.between(written, Instant.now()).compareTo(checks.maxFileAge) > 0) {
                header.found.add("The new file was not written within the last " + checks.maxFileAge);
            }
        });
    }

    /** Checks the titles, the version, the data type and the delete values. */
    public boolean checkHeaderInfo(MsgLevels level) {
        return compare(level, header -> header.general(was(), is()));
    }

    /** Checks what the headers say of the steps. The times within a non-equidistant axis are not compared. */
    public boolean checkTimeAxis(MsgLevels level) {
        return compare(level, header -> header.times(was().getTimeAxis(), is().getTimeAxis()));
    }

    /** Checks the text, the origin and the orientation of the projection. */
    public boolean checkProjection(MsgLevels level) {
        return compare(level, header -> header.projection(was().getProjection(), is().getProjection()));
    }

    /** Checks the custom blocks, in their order. */
    public boolean checkCustomBlocks(MsgLevels level) {
        return compare(level, header -> header.blocks(was().getCustomBlocks(), is().getCustomBlocks()));
    }

    /** Checks that both files or neither are compressed, and with the same keys. */
    public boolean checkFileCompression(MsgLevels level) {
        return compare(level, header -> header.compression(was(), is()));
    }

    /** Checks the name, quantity, data type and axis of an item, but not its value type. */
    public boolean checkItemInfo(MsgLevels level, IDfsItemInfo itemRef, IDfsItemInfo itemNew, boolean staticItem) {
        return compare(level, header -> header.item(itemRef, itemNew, staticItem));
    }

    /** Checks the axis of an item. */
    public boolean checkItemAxis(MsgLevels level, IDfsItemInfo itemRef, IDfsItemInfo itemNew, boolean staticItem) {
        return compare(level, header -> header.axis(itemRef, itemNew, staticItem));
    }

    /** Checks the number of dynamic items, and what each one is. */
    public boolean checkDynamicItemInfos(MsgLevels level) {
        return compare(level, header -> {
            List<IDfsDynamicItemInfo> olds = reference().getItemInfo();
            List<IDfsDynamicItemInfo> news = other().getItemInfo();
            header.same("number of items", olds.size(), news.size());
            for (int i = 0; i < Math.min(olds.size(), news.size()); i++) {
                header.item(olds.get(i), news.get(i), false);
            }
        });
    }

    /** Checks what each static item is, and its values, whose figures go to {@link #getStaticItemDiffs}. */
    public boolean checkStaticItems(MsgLevels infoLevel, MsgLevels dataLevel) {
        if (infoLevel == MsgLevels.SKIP && dataLevel == MsgLevels.SKIP) {
            return true;
        }
        List<DfsDiffData> diffs = new ArrayList<>();
        staticItemDiffs = diffs;
        boolean ok = true;
        for (int number = 1; ; number++) {
            IDfsStaticItem was = reference().readStaticItem(number);
            IDfsStaticItem is = other().readStaticItem(number);
            if (was == null || is == null) {
                String lack = (was == null ? "The reference" : "The new file") + " has no static item " + number;
                MsgLevels level = infoLevel.compareTo(dataLevel) < 0 ? infoLevel : dataLevel;
                return ((was == null && is == null) || compare(level, header -> header.found.add(lack))) && ok;
            }
            ok &= checkItemInfo(infoLevel, was, is, true);
            if (was.getElementCount() != is.getElementCount()) {
                ok &= checkSize(dataLevel, was, is, true);
            } else if (dataLevel != MsgLevels.SKIP) {
                DfsDiffData diff = checkStaticItemData(was, is);
                diffs.add(diff);
                ok &= weigh(dataLevel, diff.getFailed());
            }
        }
    }

    /**
     * Checks the values of all items at all steps, whose figures go to {@link #getDynamicItemDiffs} and
     * {@link #getOverAllDiff}. An item or a step that only one file has is a difference too.
     */
    public boolean checkDynamicItemData(MsgLevels level) {
        List<IDfsDynamicItemInfo> olds = reference().getItemInfo();
        List<IDfsDynamicItemInfo> news = other().getItemInfo();
        int oldSteps = was().getTimeAxis().getNumberOfTimeSteps();
        int newSteps = is().getTimeAxis().getNumberOfTimeSteps();
        boolean ok = compare(level, header -> {
            header.same("number of items with values", olds.size(), news.size());
            header.same("number of steps with values", oldSteps, newSteps);
        });
        List<DfsDiffData> diffs = new ArrayList<>();
        for (int i = 0; i < Math.min(olds.size(), news.size()); i++) {
            ok &= checkSize(level, olds.get(i), news.get(i), false);
            if (olds.get(i).getElementCount() == news.get(i).getElementCount()) {
                diffs.add(named(new DfsDiffData(), i + 1, olds.get(i).getName()));
            }
        }
        for (int step = 0; step < Math.min(oldSteps, newSteps); step++) {
            for (DfsDiffData item : diffs) {
                item.update(checkDynamicItemTimestep(step, item.getItemNumber()));
            }
        }
        DfsDiffData all = named(new DfsDiffData(), -1, "Over all");
        diffs.forEach(all::update);
        dynamicItemDiffs = diffs;
        overAllDiff = all;
        return weigh(level, all.getFailed()) && ok;
    }

    /** {@return how one record differs} The step counts from 0, and the item from 1. */
    public DfsDiffData checkDynamicItemTimestep(int timestepIndex, int itemNumber) {
        IDfsItemData<Object> was = reference().readItemTimeStep(itemNumber, timestepIndex);
        IDfsItemData<Object> is = other().readItemTimeStep(itemNumber, timestepIndex);
        DfsDiffData diff = values().of(was.getDataType(), was.getData(), is.getDataType(), is.getData());
        diff.setFirstDiffTimeStep(timestepIndex);
        diff.setMaxDiffTimeStep(timestepIndex);
        diff.setMaxRelTimeStep(timestepIndex);
        diff.setMaxRMSTimeStep(timestepIndex);
        return named(diff, itemNumber, null);
    }

    /** {@return how the values of two static items of one size differ} */
    public DfsDiffData checkStaticItemData(IDfsStaticItem itemRef, IDfsStaticItem itemNew) {
        DfsDiffData diff =
                values().of(itemRef.getDataType(), itemRef.getData(), itemNew.getDataType(), itemNew.getData());
        return named(diff, itemRef.getItemNumber(), itemRef.getName());
    }

    /** {@return how two primitive arrays of one length differ, given the delete values of the files} */
    public DfsDiffData checkItemData(Object dataRef, Object dataNew) {
        return values().of(DfsSimpleType.of(dataRef), dataRef, DfsSimpleType.of(dataNew), dataNew);
    }

    /** {@return the same as {@link #checkItemData(Object, Object)}, for a type that the arrays do not tell} */
    public DfsDiffData checkItemData(DfsSimpleType type, Object dataRef, Object dataNew) {
        return values().of(type, dataRef, type, dataNew);
    }

    private boolean checkSize(MsgLevels level, IDfsItemInfo was, IDfsItemInfo is, boolean isStatic) {
        String what = "size of " + HeaderComparison.name(was, isStatic);
        return compare(level, header -> header.same(what, was.getElementCount(), is.getElementCount()));
    }

    private static DfsDiffData named(DfsDiffData diff, int number, @Nullable String name) {
        diff.setItemNumber(number);
        diff.setItemName(name);
        return diff;
    }

    private boolean compare(MsgLevels level, Consumer<HeaderComparison> check) {
        HeaderComparison header = new HeaderComparison(ignoreCase);
        if (level != MsgLevels.SKIP) {
            check.accept(header);
        }
        header.found.forEach(text -> messages.add(new Msgs(level, text)));
        return weigh(level, !header.found.isEmpty());
    }

    private boolean weigh(MsgLevels level, boolean differs) {
        boolean error = differs && level == MsgLevels.ERROR;
        failed |= error;
        return !error;
    }

    private ValueComparison values() {
        return new ValueComparison(reference(), other(), tolerance, ignoreDeleteValueDiffs);
    }

    IDfsFile reference() {
        if (fileRef == null) {
            throw new IllegalStateException("There is no reference to compare with: call setFileRef first");
        }
        return fileRef;
    }

    IDfsFile other() {
        if (fileNew == null) {
            throw new IllegalStateException("There is no new file to compare: call setFileNew first");
        }
        return fileNew;
    }

    private IDfsFileInfo was() {
        return reference().getFileInfo();
    }

    private IDfsFileInfo is() {
        return other().getFileInfo();
    }

    /** {@return whether any check so far has found an error} */
    public boolean getFailed() {
        return failed;
    }

    /** {@return the list to which the checks add every difference but those of values} */
    public List<Msgs> getMessages() {
        return messages;
    }

    /** {@return the figures of each static item that was compared, or null before they are checked} */
    public @Nullable List<DfsDiffData> getStaticItemDiffs() {
        return staticItemDiffs;
    }

    /** {@return the figures of each dynamic item that was compared, or null before they are checked} */
    public @Nullable List<DfsDiffData> getDynamicItemDiffs() {
        return dynamicItemDiffs;
    }

    /** {@return the figures of all dynamic items together, or null before they are checked} */
    public @Nullable DfsDiffData getOverAllDiff() {
        return overAllDiff;
    }

    /** {@return the reference, or null} */
    public @Nullable IDfsFile getFileRef() {
        return fileRef;
    }

    /** Names the open file that is taken to be right. */
    public void setFileRef(@Nullable IDfsFile fileRef) {
        this.fileRef = fileRef;
    }

    /** {@return the new file, or null} */
    public @Nullable IDfsFile getFileNew() {
        return fileNew;
    }

    /** Names the open file to check. */
    public void setFileNew(@Nullable IDfsFile fileNew) {
        this.fileNew = fileNew;
    }

    /** {@return the levels that {@link #checkAll} uses, to change in place} */
    public CheckItems getChecks() {
        return checks;
    }

    /** Replaces the levels. */
    public void setChecks(CheckItems checks) {
        this.checks = Objects.requireNonNull(checks, "checks");
    }

    /** {@return the largest absolute difference of values that does not count; 0 unless set} */
    public double getTolerance() {
        return tolerance;
    }

    /** Sets the tolerance, in each item's own unit. */
    public void setTolerance(double tolerance) {
        this.tolerance = tolerance;
    }

    /** {@return whether texts that differ only in case are the same; true unless set} */
    public boolean getIgnoreCase() {
        return ignoreCase;
    }

    /** Chooses whether the case of texts is ignored. */
    public void setIgnoreCase(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    /** {@return whether a value that only one file has is let pass; true unless set} */
    public boolean getIgnoreDeleteValueDiffs() {
        return ignoreDeleteValueDiffs;
    }

    /** Chooses whether a value that only one file has is let pass. */
    public void setIgnoreDeleteValueDiffs(boolean ignoreDeleteValueDiffs) {
        this.ignoreDeleteValueDiffs = ignoreDeleteValueDiffs;
    }

    /** A difference in words. */
    public static final class Msgs {
        private MsgLevels level;
        private String message;

        /** Pairs a sentence with its level. */
        public Msgs(MsgLevels level, String message) {
            this.level = level;
            this.message = message;
        }

        /** {@return how much the difference weighs} */
        public MsgLevels getLevel() {
            return level;
        }

        /** Changes the level, though not whether the comparison has failed. */
        public void setLevel(MsgLevels level) {
            this.level = Objects.requireNonNull(level, "level");
        }

        /** {@return a sentence for people, whose wording may change} */
        public String getMessage() {
            return message;
        }

        /** Replaces the sentence. */
        public void setMessage(String message) {
            this.message = Objects.requireNonNull(message, "message");
        }
    }

    /** The level of each kind of difference. */
    public static final class CheckItems {
        private MsgLevels fileDate = MsgLevels.SKIP;
        private Duration maxFileAge = Duration.ofHours(12);
        private MsgLevels header = MsgLevels.WARN;
        private MsgLevels dynamicItemInfo = MsgLevels.WARN;
        private MsgLevels dynamicItemData = MsgLevels.ERROR;
        private MsgLevels staticItemInfo = MsgLevels.WARN;
        private MsgLevels staticItemData = MsgLevels.WARN;

        /** Starts with the defaults. */
        public CheckItems() {}

        /** {@return the level of a new file that is too old; skipped unless set} */
        public MsgLevels getFileDate() {
            return fileDate;
        }

        /** Sets the level of a new file that is too old. */
        public void setFileDate(MsgLevels fileDate) {
            this.fileDate = Objects.requireNonNull(fileDate, "fileDate");
        }

        /** {@return how long ago the new file may have been written; 12 hours unless set} */
        public Duration getMaxFileAge() {
            return maxFileAge;
        }

        /** Sets how old the new file may be. */
        public void setMaxFileAge(Duration maxFileAge) {
            this.maxFileAge = Objects.requireNonNull(maxFileAge, "maxFileAge");
        }

        /** {@return the level of a difference in the header; a warning unless set} */
        public MsgLevels getHeader() {
            return header;
        }

        /** Sets the level of a difference in the header. */
        public void setHeader(MsgLevels header) {
            this.header = Objects.requireNonNull(header, "header");
        }

        /** {@return the level of a difference in what a dynamic item is; a warning unless set} */
        public MsgLevels getDynamicItemInfo() {
            return dynamicItemInfo;
        }

        /** Sets the level of a difference in what a dynamic item is. */
        public void setDynamicItemInfo(MsgLevels dynamicItemInfo) {
            this.dynamicItemInfo = Objects.requireNonNull(dynamicItemInfo, "dynamicItemInfo");
        }

        /** {@return the level of a difference in dynamic values; an error unless set} */
        public MsgLevels getDynamicItemData() {
            return dynamicItemData;
        }

        /** Sets the level of a difference in dynamic values. */
        public void setDynamicItemData(MsgLevels dynamicItemData) {
            this.dynamicItemData = Objects.requireNonNull(dynamicItemData, "dynamicItemData");
        }

        /** {@return the level of a difference in what a static item is; a warning unless set} */
        public MsgLevels getStaticItemInfo() {
            return staticItemInfo;
        }

        /** Sets the level of a difference in what a static item is. */
        public void setStaticItemInfo(MsgLevels staticItemInfo) {
            this.staticItemInfo = Objects.requireNonNull(staticItemInfo, "staticItemInfo");
        }

        /** {@return the level of a difference in static values; a warning unless set} */
        public MsgLevels getStaticItemData() {
            return staticItemData;
        }

        /** Sets the level of a difference in static values. */
        public void setStaticItemData(MsgLevels staticItemData) {
            this.staticItemData = Objects.requireNonNull(staticItemData, "staticItemData");
        }
    }
}
