package io.dfs4j.dfs.data;

/** The standard deviation. It sums the distances from the first value, so that a large mean costs no digits. */
record Deviation(double[] squares, int first, double[] origins, double[] sums, int[] counts) implements Reducer {
    Deviation(double[] result, int first, int count) {
        this(result, first, new double[count], new double[count], new int[count]);
    }

    @Override
    public void add(int step, double[] values) {
        for (int i = 0; i < counts.length; i++) {
            double value = values[i];
            if (!Double.isNaN(value)) {
                if (counts[i]++ == 0) {
                    origins[i] = value;
                }
                double distance = value - origins[i];
                sums[i] += distance;
                squares[first + i] += distance * distance;
            }
        }
    }

    @Override
    public void finish() {
        for (int i = 0; i < counts.length; i++) {
            double mean = sums[i] / counts[i];
            squares[first + i] = Math.sqrt(Math.max(0, squares[first + i] / counts[i] - mean * mean));
        }
    }
}
