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

    /** Prints what JMH does not measure: the process's CPU time in ms for each job, and the MB that the network keeps. */
    public static void main(String[] arguments) {
        Networks jobs = new Networks();
        double all = cpuMillis(jobs::readNetwork);
        double node = cpuMillis(jobs::readNode);
        long before = liveBytes();
        try (Dataset network = Dataset.open(Inputs.file("network.res1d"))) {
            double megabytes = (liveBytes() - before) / 1e6;
            System.out.println(all + " " + node + " " + megabytes + "\n" + network);
        }
    }

    /** The mean over two seconds of CPU, after six to warm up. */
    private static double cpuMillis(Runnable job) {
        double millis = 0;
        for (int seconds : new int[] {6, 2}) {
            Duration start = cpu();
            int calls = 0;
            for (; cpu().minus(start).toSeconds() < seconds; calls++) {
                job.run();
            }
            millis = cpu().minus(start).toNanos() / 1e6 / calls;
        }
        return millis;
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
