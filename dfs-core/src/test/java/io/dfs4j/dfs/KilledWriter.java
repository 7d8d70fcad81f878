package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.Random;

/** Appends and flushes until it is killed, and prints the number of steps after each flush. interop/ runs it. */
final class KilledWriter {
    private KilledWriter() {}

    public static void main(String[] arguments) {
        Random random = new Random(Long.parseLong(arguments[1]));
        int size = new int[] {1, 500, 20_000}[random.nextInt(3)];
        IDfsTemporalAxis time = random.nextBoolean() ? Samples.minutes() : Samples.irregular();
        try (IDfsFile file = Samples.create(Samples.builder(time, 2, size), Path.of(arguments[0]))) {
            for (int round = 0; round < 5000; round++) {
                Samples.append(file, 1 + random.nextInt(3));
                if (random.nextInt(20) == 0) {
                    file.getFileInfo().setFileTitle("x".repeat(random.nextInt(50)));
                }
                if (random.nextBoolean()) {
                    file.flush();
                } else {
                    file.flushTimeStep();
                }
                System.out.println(file.getFileInfo().getTimeAxis().getNumberOfTimeSteps());
            }
        }
    }
}
