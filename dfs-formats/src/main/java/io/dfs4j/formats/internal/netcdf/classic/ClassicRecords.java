package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.dfs.internal.work.OrderedTasks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.stream.Stream;

/** The steps of a file. Where threads may share them, each is made in memory, and the calling thread writes it. */
final class ClassicRecords {
    /** A thread may hold a step both as bytes and as doubles. */
    private static final int COPIES = 3;

    private final List<VariableDraft> variables;
    private final int steps;
    private final long stepBytes;
    private final boolean shared;

    ClassicRecords(List<VariableDraft> variables, int steps, boolean shared) {
        this.variables = variables;
        this.steps = steps;
        stepBytes = variables.stream()
                .mapToLong(variable -> ClassicLayout.padded(variable.bytes()))
                .sum();
        this.shared = shared && stepBytes > (long) OrderedTasks.SHORTEST_RECORD * variables.size();
    }

    /** The output is the channel's, and holds nothing back. */
    void write(WritableByteChannel channel, ClassicOutput out) throws IOException {
        int slots =
                shared ? OrderedTasks.slots(OrderedTasks.ROOM / COPIES / Math.max(ClassicOutput.BLOCK, stepBytes)) : 1;
        if (slots == 1) {
            put(0, steps, out);
            out.flush();
            return;
        }
        int perTask = (int) Math.max(1, ClassicOutput.BLOCK / stepBytes);
        int tasks = (steps - 1) / perTask + 1;
        List<ClassicOutput> outputs = Stream.generate(() -> new ClassicOutput(channel, (int) stepBytes))
                .limit(Math.min(slots, tasks))
                .toList();
        try {
            OrderedTasks.run(
                    tasks,
                    slots,
                    unchecked((task, slot) ->
                            put(task * perTask, Math.min(steps, (task + 1) * perTask), outputs.get(slot))),
                    unchecked((task, slot) -> outputs.get(slot).flush()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void put(long from, long to, ClassicOutput out) throws IOException {
        for (int step = (int) from; step < to; step++) {
            for (VariableDraft variable : variables) {
                out.write(variable, step);
            }
        }
    }

    private interface Stage {
        void run(long task, int slot) throws IOException;
    }

    private static OrderedTasks.Stage unchecked(Stage stage) {
        return (task, slot) -> {
            try {
                stage.run(task, slot);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
