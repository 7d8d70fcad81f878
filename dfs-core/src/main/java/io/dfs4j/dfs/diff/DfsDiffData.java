package io.dfs4j.dfs.diff;

import org.jspecify.annotations.Nullable;

/** How the values of an item differ between two files, at one step or over many. For one thread. */
public final class DfsDiffData {
    private int itemNumber;
    private @Nullable String itemName;
    private boolean failed;
    private double maxValue = -Double.MAX_VALUE;
    private double minValue = Double.MAX_VALUE;
    private double maxDiff;
    private double maxRelDiff;
    private double rmsDiff;
    private int numberOfDiffTimeSteps;
    private int numberOfDiffValues;
    private int numberOfDelValDiffs;
    private int firstDiffTimeStep = -1;
    private int maxDiffTimeStep = -1;
    private int maxRelTimeStep = -1;
    private int maxRMSTimeStep = -1;

    /** Starts with no values and no difference. */
    public DfsDiffData() {}

    /** Takes in the figures of one more step or item. The counts stop at {@code Integer.MAX_VALUE}. */
    public void update(DfsDiffData other) {
        failed |= other.failed;
        maxValue = Math.max(maxValue, other.maxValue);
        minValue = Math.min(minValue, other.minValue);
        if (other.maxDiff > maxDiff) {
            maxDiff = other.maxDiff;
            maxDiffTimeStep = other.maxDiffTimeStep;
        }
        if (other.maxRelDiff > maxRelDiff) {
            maxRelDiff = other.maxRelDiff;
            maxRelTimeStep = other.maxRelTimeStep;
        }
        if (other.rmsDiff > rmsDiff) {
            rmsDiff = other.rmsDiff;
            maxRMSTimeStep = other.maxRMSTimeStep;
        }
        if (other.failed) {
            numberOfDiffTimeSteps++;
        }
        boolean earlier =
                firstDiffTimeStep < 0 || (other.firstDiffTimeStep >= 0 && other.firstDiffTimeStep < firstDiffTimeStep);
        if (earlier && (other.failed || other.maxDiff > 0)) {
            firstDiffTimeStep = other.firstDiffTimeStep;
        }
        numberOfDiffValues = sum(numberOfDiffValues, other.numberOfDiffValues);
        numberOfDelValDiffs = sum(numberOfDelValDiffs, other.numberOfDelValDiffs);
    }

    private static int sum(int a, int b) {
        return (int) Math.min(Integer.MAX_VALUE, (long) a + b);
    }

    /** {@return how many values differ, with or without those that only one of the files has} */
    public int numberOfDiffs(boolean ignoreDelVals) {
        return sum(numberOfDiffValues, ignoreDelVals ? 0 : numberOfDelValDiffs);
    }

    /** {@return whether no step is named} That holds for a static item, and for a dynamic one that does not differ. */
    public boolean isStaticItemDiff() {
        return firstDiffTimeStep < 0;
    }

    /** {@return the number of the item, from 1; 0 if none is named, and -1 for all items} */
    public int getItemNumber() {
        return itemNumber;
    }

    /** Names the item by number. */
    public void setItemNumber(int itemNumber) {
        this.itemNumber = itemNumber;
    }

    /** {@return the name of the item, or null} */
    public @Nullable String getItemName() {
        return itemName;
    }

    /** Names the item. */
    public void setItemName(@Nullable String itemName) {
        this.itemName = itemName;
    }

    /** {@return whether a difference counts} */
    public boolean getFailed() {
        return failed;
    }

    /** Records whether a difference counts. */
    public void setFailed(boolean failed) {
        this.failed = failed;
    }

    /** {@return the largest value of the reference, or {@code -Double.MAX_VALUE} if it has none} */
    public double getMaxValue() {
        return maxValue;
    }

    /** Records the largest value. */
    public void setMaxValue(double maxValue) {
        this.maxValue = maxValue;
    }

    /** {@return the smallest value of the reference, or {@code Double.MAX_VALUE} if it has none} */
    public double getMinValue() {
        return minValue;
    }

    /** Records the smallest value. */
    public void setMinValue(double minValue) {
        this.minValue = minValue;
    }

    /** {@return the largest absolute difference, also if it is within the tolerance} */
    public double getMaxDiff() {
        return maxDiff;
    }

    /** Records the largest difference. */
    public void setMaxDiff(double maxDiff) {
        this.maxDiff = maxDiff;
    }

    /** {@return the largest ratio of a step's largest difference to its largest absolute value in the reference} */
    public double getMaxRelDiff() {
        return maxRelDiff;
    }

    /** Records the largest relative difference. */
    public void setMaxRelDiff(double maxRelDiff) {
        this.maxRelDiff = maxRelDiff;
    }

    /** {@return the largest root mean square of a step's differences} */
    public double getRMSDiff() {
        return rmsDiff;
    }

    /** Records the largest root mean square. */
    public void setRMSDiff(double rmsDiff) {
        this.rmsDiff = rmsDiff;
    }

    /** {@return the steps that differ; over all items, the items that differ} */
    public int getNumberOfDiffTimeSteps() {
        return numberOfDiffTimeSteps;
    }

    /** Records how many steps differ. */
    public void setNumberOfDiffTimeSteps(int numberOfDiffTimeSteps) {
        this.numberOfDiffTimeSteps = numberOfDiffTimeSteps;
    }

    /** {@return how many values differ by more than the tolerance} */
    public int getNumberOfDiffValues() {
        return numberOfDiffValues;
    }

    /** Records how many values differ. */
    public void setNumberOfDiffValues(int numberOfDiffValues) {
        this.numberOfDiffValues = numberOfDiffValues;
    }

    /** {@return how many values only one of the files has} */
    public int getNumberOfDelValDiffs() {
        return numberOfDelValDiffs;
    }

    /** Records how many values only one file has. */
    public void setNumberOfDelValDiffs(int numberOfDelValDiffs) {
        this.numberOfDelValDiffs = numberOfDelValDiffs;
    }

    /** {@return the first step that differs, also within the tolerance, from 0; or -1} */
    public int getFirstDiffTimeStep() {
        return firstDiffTimeStep;
    }

    /** Records the first step that differs. */
    public void setFirstDiffTimeStep(int firstDiffTimeStep) {
        this.firstDiffTimeStep = firstDiffTimeStep;
    }

    /** {@return the step of {@link #getMaxDiff}, or -1} */
    public int getMaxDiffTimeStep() {
        return maxDiffTimeStep;
    }

    /** Records the step of the largest difference. */
    public void setMaxDiffTimeStep(int maxDiffTimeStep) {
        this.maxDiffTimeStep = maxDiffTimeStep;
    }

    /** {@return the step of {@link #getMaxRelDiff}, or -1} */
    public int getMaxRelTimeStep() {
        return maxRelTimeStep;
    }

    /** Records the step of the largest relative difference. */
    public void setMaxRelTimeStep(int maxRelTimeStep) {
        this.maxRelTimeStep = maxRelTimeStep;
    }

    /** {@return the step of {@link #getRMSDiff}, or -1} */
    public int getMaxRMSTimeStep() {
        return maxRMSTimeStep;
    }

    /** Records the step of the largest root mean square. */
    public void setMaxRMSTimeStep(int maxRMSTimeStep) {
        this.maxRMSTimeStep = maxRMSTimeStep;
    }
}
