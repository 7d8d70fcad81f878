package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.network.ResultKind;
import io.dfs4j.dfs.ops.Mismatches.Aspect;
import io.dfs4j.dfs.ops.Schedule.Part;
import io.dfs4j.dfs.ops.Schedule.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Joins files in time. */
final class Concat {
    private final Job job;
    private final List<Part> parts = new ArrayList<>();
    private boolean sameKeys = true;
    private boolean warned;

    private Concat(Job job) {
        this.job = job;
    }

    static void run(Job job, List<Path> inputs, Path output, Overlap overlap) {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one file to join into " + output);
        }
        Concat concat = new Concat(job);
        try (IDfsFile model = job.reopen(inputs.get(0))) {
            if (FileKind.of(model) == FileKind.NETWORK
                    && Dataset.of(model).geometry() instanceof NetworkGeometry network
                    && network.network().kind() == ResultKind.EVENT_STATISTICS) {
                throw new DfsException("Cannot join " + inputs.get(0) + ": its steps are events by rank, not times");
            }
            inputs.forEach(input -> concat.admit(input, model));
        }
        if (concat.parts.isEmpty()) {
            throw new DfsException("Cannot join " + inputs.get(0) + " and the others: none has a time step");
        }
        Schedule schedule = new Schedule(job, concat.parts, overlap);
        try (IDfsFile earliest = job.reopen(schedule.earliest().path())) {
            DfsDraft draft = new DfsDraft(earliest);
            draft.timeAxis = schedule.axis();
            draft.timeAxis.setFirstTimeStepIndex(
                    earliest.getFileInfo().getTimeAxis().getFirstTimeStepIndex());
            draft.keys = concat.sameKeys ? draft.keys : null;
            job.expect(schedule.runs().stream()
                    .mapToLong(run -> run.end() - run.first())
                    .sum());
            job.write(
                    output,
                    inputs,
                    draft,
                    target -> schedule.runs().forEach(run -> concat.append(run, schedule, target)));
        }
    }

    private void admit(Path input, IDfsFile model) {
        try (IDfsFile file = job.open(input)) {
            Mismatches mismatches = new Mismatches(model, file);
            mismatches.refuse("join", Aspect.MEANING, Aspect.LABEL, Aspect.STORAGE);
            if (!FileClock.of(model).canRead(FileClock.of(file))) {
                throw Mismatches.refusal(
                        "join", model, file, "they have " + FileClock.of(model) + " and " + FileClock.of(file));
            }
            List<String> extras = mismatches.of(Aspect.EXTRAS);
            if (!extras.isEmpty() && !warned) {
                warned = true;
                Job.warn(Job.name(model) + " and " + input + ": " + extras.get(0) + "; the earliest file's is kept");
            }
            sameKeys &= Arrays.deepEquals(keys(model), keys(file));
            if (Job.stepCount(file) > 0) {
                parts.add(Part.of(input, file));
            }
        }
    }

    private static int[][] keys(IDfsFile file) {
        EncodeKey key = file.getFileInfo().getEncodeKey();
        return key == null ? new int[0][] : new int[][] {key.xKey(), key.yKey(), key.zKey()};
    }

    private void append(Run run, Schedule schedule, IDfsFile target) {
        try (IDfsFile source = job.reopen(run.part().path())) {
            Records records = new Records(source);
            for (int step = run.first(); step < run.end(); step++) {
                double time = schedule.time(run.part(), source, step);
                for (int item = 1; item <= source.getItemInfo().size(); item++) {
                    Values values = records.read(item, step);
                    double delete = target.getFileInfo().getDeleteValue(values.type());
                    if (Double.compare(delete, values.delete()) != 0 && !changeDeleteValue(values, delete)) {
                        throw new DfsException(run.part().path() + ": item " + item + " at step " + step + " holds "
                                + delete + ", which means missing in "
                                + schedule.earliest().path()
                                + "; give the files the same delete value");
                    }
                    target.writeItemTimeStepNext(time, values.array());
                }
                job.advance(1);
            }
        }
    }

    /** False if a real value would come to mean missing. */
    private static boolean changeDeleteValue(Values values, double delete) {
        for (int i = 0, length = values.length(); i < length; i++) {
            double value = values.get(i);
            if (values.isMissing(value)) {
                values.type().setDouble(values.array(), i, delete);
            } else if (value == delete) {
                return false;
            }
        }
        return true;
    }
}
