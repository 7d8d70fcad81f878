/** JMH benchmarks of the public API, and bare I/O loops as their ceiling. {@code interop/benchmark.py} runs them. */
@org.jspecify.annotations.NullMarked
package io.dfs4j.bench;
