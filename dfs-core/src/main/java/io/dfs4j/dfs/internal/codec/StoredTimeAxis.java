package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.eum.EumUnit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The temporal axis as its block holds it.
 *
 * @param start null on a relative axis
 * @param offset the time of the first step
 * @param stepOrSpan the step of an equidistant axis, the span of another
 */
public record StoredTimeAxis(
        EumUnit unit,
        @Nullable LocalDateTime start,
        boolean equidistant,
        double offset,
        double stepOrSpan,
        int count,
        int firstIndex) {

    /** A record's own {@code equals} takes long to set up, and every file that is written comes here. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredTimeAxis that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(unit, start, equidistant, offset, stepOrSpan, count, firstIndex);
    }

    /** The axis with no steps. */
    public static StoredTimeAxis of(IDfsTemporalAxis axis) {
        double step = 0;
        if (axis instanceof IDfsEqTimeAxis relative) {
            step = relative.getTimeStep();
        } else if (axis instanceof IDfsEqCalendarAxis calendar) {
            step = calendar.getTimeStep();
        }
        return new StoredTimeAxis(
                axis.getTimeUnit(),
                axis.isCalendar() ? axis.startTime() : null,
                axis.isEquidistant(),
                axis.isEquidistant() ? axis.getStartTimeOffset() : 0,
                step,
                0,
                axis.getFirstTimeStepIndex());
    }

    /** An equidistant axis takes only the count. */
    public StoredTimeAxis withSteps(int steps, double first, double span) {
        return new StoredTimeAxis(
                unit,
                start,
                equidistant,
                equidistant ? offset : first,
                equidistant ? stepOrSpan : span,
                steps,
                firstIndex);
    }

    public StoredTimeAxis withStart(@Nullable LocalDateTime newStart, double newOffset) {
        return new StoredTimeAxis(unit, newStart, equidistant, newOffset, stepOrSpan, count, firstIndex);
    }

    public IDfsTemporalAxis toAxis(DfsAxes.@Nullable Steps steps) {
        IDfsTemporalAxis axis = DfsAxes.temporal(unit, start, equidistant, offset, stepOrSpan, steps);
        axis.setFirstTimeStepIndex(firstIndex);
        return axis;
    }

    static boolean isTimeAxis(int tag) {
        return tag >= BlockTag.EQ_TIME && tag <= BlockTag.EQ_TIME + 3;
    }

    /** Which array holds the unit; the offset and the count follow it. */
    static int unitArray(Block block) {
        return block.tag >= BlockTag.EQ_TIME + 2 ? 2 : 0;
    }

    /** @throws DateTimeException if the start date is none */
    static StoredTimeAxis decode(Block block) {
        int at = unitArray(block);
        LocalDateTime start =
                at == 0 ? null : parse(block.text(0, CodePages.WINDOWS_1252), block.text(1, CodePages.WINDOWS_1252));
        return new StoredTimeAxis(
                EumUnit.of(block.ints(at)[0]),
                start,
                (block.tag - BlockTag.EQ_TIME) % 2 == 0,
                block.doubles(at + 1)[0],
                block.doubles(at + 1)[1],
                block.ints(at + 2)[0],
                block.ints(at + 2)[1]);
    }

    /** Takes fields with no leading zeros, and the 24:00:00 and 60th second that hand-formatted times can have. */
    private static LocalDateTime parse(String date, String time) {
        String[] day = date.split("-", -1);
        String[] clock = time.split(":", -1);
        if (day.length == 3 && clock.length == 3) {
            try {
                return LocalDate.of(field(day[0], 9999), field(day[1], 12), field(day[2], 31))
                        .atStartOfDay()
                        .plusSeconds(3600L * field(clock[0], 24) + 60L * field(clock[1], 60) + field(clock[2], 60));
            } catch (NumberFormatException | DateTimeException e) {
                throw notADate(date, time);
            }
        }
        throw notADate(date, time);
    }

    private static DateTimeException notADate(String date, String time) {
        return new DateTimeException("the start time \"" + date + " " + time + "\" is no yyyy-MM-dd HH:mm:ss");
    }

    private static int field(String text, int max) {
        int value = Integer.parseInt(text.trim());
        if (value < 0 || value > max) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    /** Why a file cannot be given this axis, or null. */
    public @Nullable String problem() {
        return Double.isFinite(offset) && Double.isFinite(stepOrSpan)
                ? startProblem()
                : "The temporal axis needs numbers for its offset and step, but has " + offset + " and " + stepOrSpan;
    }

    private @Nullable String startProblem() {
        return start != null && (start.getNano() != 0 || start.getYear() < 0 || start.getYear() > 9999)
                ? "A DFS file starts at a whole second of the years 0 to 9999, not at " + start
                : null;
    }

    Block encode() {
        String problem = startProblem();
        if (problem != null) {
            throw new IllegalArgumentException(problem);
        }
        List<Object> arrays = new ArrayList<>();
        if (start != null) {

            arrays.add(HeaderText.encode(start.toLocalDate().toString(), CodePages.WINDOWS_1252));
            String time = start.toLocalTime().toString();
            arrays.add(HeaderText.encode(start.getSecond() == 0 ? time + ":00" : time, CodePages.WINDOWS_1252));
        }
        arrays.add(new int[] {unit.getCode()});
        arrays.add(new double[] {offset, stepOrSpan});
        arrays.add(new int[] {count, firstIndex});
        return Block.of(BlockTag.EQ_TIME + (start == null ? 0 : 2) + (equidistant ? 0 : 1), arrays.toArray());
    }
}
