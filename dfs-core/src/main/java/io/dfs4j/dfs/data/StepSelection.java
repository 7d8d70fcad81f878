package io.dfs4j.dfs.data;

/** Some steps of a dataset. */
final class StepSelection {
    private StepSelection() {}

    static Dataset of(Dataset base, int[] steps) {
        return base.like(
                base.geometry(),
                base.times().select(steps),
                base.items(),
                new ForwardingReader(base, item -> item, step -> steps[step]),
                base.heights().map(heights -> of(heights, steps)).orElse(null));
    }
}
