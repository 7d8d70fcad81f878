package io.dfs4j.bench;

import java.io.IOException;
import java.util.function.DoubleSupplier;

/** Runs a scan of {@link Reading} for each byte of the standard input, so that a peer can run its own in between. */
public final class ScanOnRequest {
    private ScanOnRequest() {}

    /** Takes the name of the benchmark, and prints the milliseconds of each call. */
    public static void main(String[] args) throws IOException {
        Reading reading = new Reading();
        DoubleSupplier scan = switch (args[0]) {
            case "scan" -> reading::scan;
            case "scanDirect" -> reading::scanDirect;
            case "scanTwoThreads" -> reading::scanTwoThreads;
            default -> throw new IllegalArgumentException("There is no scan " + args[0]);
        };
        while (System.in.read() >= 0) {
            long start = System.nanoTime();
            double sum = scan.getAsDouble();
            long nanos = System.nanoTime() - start;
            if (!Double.isFinite(sum)) {
                throw new IllegalStateException("The scan gave the sum " + sum);
            }
            System.out.println(nanos / 1e6);
        }
    }
}
