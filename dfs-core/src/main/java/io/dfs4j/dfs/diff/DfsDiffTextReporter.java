package io.dfs4j.dfs.diff;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts what a {@link DfsDiff} has found into words for people. The layout may change. */
public final class DfsDiffTextReporter {
    private final DfsDiff diff;
    private boolean reportAllItems;

    /** Reports on a comparison, as it stands when the report is asked for. */
    public DfsDiffTextReporter(DfsDiff diff) {
        this.diff = diff;
    }

    /** {@return whether items that do not differ get a line too; false unless set} */
    public boolean getReportAllItems() {
        return reportAllItems;
    }

    /** Chooses whether items that do not differ get a line. */
    public void setReportAllItems(boolean reportAllItems) {
        this.reportAllItems = reportAllItems;
    }

    /** {@return the two files, the messages, a line for each item that differs, and the verdict} */
    public String getReport() {
        StringBuilder text = new StringBuilder();
        text.append("Reference: ").append(diff.reference().getFileName()).append('\n');
        text.append("New file:  ").append(diff.other().getFileName()).append('\n');
        diff.getMessages().forEach(each -> text.append(each.getLevel() + ": " + each.getMessage() + "\n"));
        items(text, "Static item", diff.getStaticItemDiffs());
        items(text, "Item", diff.getDynamicItemDiffs());
        return text.append(diff.getFailed() ? "FAILED\n" : "OK\n").toString();
    }

    private void items(StringBuilder text, String kind, @Nullable List<DfsDiffData> items) {
        for (DfsDiffData item : items == null ? List.<DfsDiffData>of() : items) {
            if (reportAllItems || item.numberOfDiffs(false) > 0) {
                text.append(String.format(
                        Locale.ROOT,
                        "%s %d (%s): %d differing, %d in one file only, largest difference %.7g",
                        kind,
                        item.getItemNumber(),
                        item.getItemName(),
                        item.getNumberOfDiffValues(),
                        item.getNumberOfDelValDiffs(),
                        item.getMaxDiff()));
                text.append(item.getMaxDiffTimeStep() < 0 ? "" : " at step " + item.getMaxDiffTimeStep())
                        .append('\n');
            }
        }
    }
}
