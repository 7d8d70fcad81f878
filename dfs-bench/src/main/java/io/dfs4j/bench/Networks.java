package io.dfs4j.bench;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.network.NetworkLocation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The jobs on the file {@code network.res1d}, which interop/benchmark_networks.py provides. */
public class Networks {
    /** As much as mikeio1d gives: the dates, and the name and values of every series. */
    @Benchmark
    public List<Object> readNetwork() {
        try (Dataset network = Dataset.open(Inputs.file("network.res1d"))) {
            List<Object> all = new ArrayList<>(network.times().dates());
            for (Item item : network.items()) {
                for (NetworkLocation location : ((NetworkGeometry) network.geometry()).locations(item)) {
                    all.add(location.seriesName(item.name()));
                }
                for (int step = 0; step < network.times().size(); step++) {
                    all.add(network.read(item, step));
                }
            }
            return all;
        }
    }

    @Benchmark
    public double[] readNode() {
        try (Dataset network = Dataset.open(Inputs.file("network.res1d"))) {
            String node = ((NetworkGeometry) network.geometry())
                    .network()
                    .nodes()
                    .get(1)
                    .id();
            return network.series("WaterLevel", Place.node(node)).values();
        }
    }

    /**
     * Prints the wall and CPU time in ms of each job, and the MB that an open network keeps. JMH gives no CPU time, and
     * warms up by the clock, which on a busy machine is too little.
     */
    public static void main(String[] arguments) {
        Networks jobs = new Networks();
        String times = millis(jobs::readNetwork) + " " + millis(jobs::readNode);
        long before = liveBytes();
        try (Dataset network = Dataset.open(Inputs.file("network.res1d"))) {
            System.out.println(times + " " + (liveBytes() - before) / 1e6 + "\n" + network);
        }
    }

    /** The means over three seconds of CPU, and three calls at least, after five seconds to warm up. */
    private static String millis(Runnable job) {
        String means = "";
        for (int seconds : new int[] {5, 3}) {
            Duration start = cpu();
            long wall = System.nanoTime();
            int calls = 0;
            for (; calls < 3 || cpu().minus(start).toSeconds() < seconds; calls++) {
                job.run();
            }
            means = (System.nanoTime() - wall) / 1e6 / calls + " "
                    + cpu().minus(start).toNanos() / 1e6 / calls;
        }
        return means;
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
