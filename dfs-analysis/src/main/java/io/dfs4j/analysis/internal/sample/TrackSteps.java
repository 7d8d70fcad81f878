package io.dfs4j.analysis.internal.sample;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.time.TimeRounding;
import java.time.Duration;
import java.util.function.IntToDoubleFunction;

/**
 * Where the times of a track fall among the steps of a source.
 *
 * @param before for each time the last step that is not later, or -1 outside the source's period
 * @param parts how far each lies from there towards the next step, from 0 to below 1
 */
record TrackSteps(int[] before, double[] parts) {
    static TrackSteps of(Dataset source, Times track) {
        Times times = source.times();
        TrackSteps steps = new TrackSteps(new int[track.size()], new double[track.size()]);
        if (times.size() == 1) {
            Notes.say(source.name(), "its one step serves every time of the track");
            return steps;
        }
        if (times.hasDates() != track.hasDates()) {
            throw new IllegalArgumentException(
                    (track.hasDates() ? "the track has dates, and it" : "it has dates, and the track") + " has none");
        }
        IntToDoubleFunction seconds = times.secondsOn(times);
        double offset = times.origin()
                .map(origin -> TimeRounding.toSeconds(
                        Duration.between(origin, track.origin().orElseThrow())))
                .orElse(0.0);
        for (int i = 0; i < track.size(); i++) {
            double time = TimeRounding.USUAL.round(offset + track.seconds(i));
            int step = lastUpTo(seconds, times.size(), time);
            double past = step < 0 ? 0 : time - seconds.applyAsDouble(step);
            boolean after = past > 0 && step == times.size() - 1;
            steps.before[i] = after ? -1 : step;
            steps.parts[i] = after || past == 0 ? 0 : past / (seconds.applyAsDouble(step + 1) - time + past);
        }
        return steps;
    }

    private static int lastUpTo(IntToDoubleFunction seconds, int count, double time) {
        int low = -1;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (seconds.applyAsDouble(middle) <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
