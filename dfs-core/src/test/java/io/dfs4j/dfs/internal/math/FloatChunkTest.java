package io.dfs4j.dfs.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FloatChunkTest {
    private static final float[] EDGES = {
        1e-35f,
        -1e-35f,
        Math.nextUp(1e-35f),
        -1e-30f,
        -999,
        0f,
        -0f,
        Float.MIN_VALUE,
        -Float.MIN_VALUE,
        Float.MAX_VALUE,
        -Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.NaN
    };

    private final Random random = new Random(1);
    private final FloatChunk chunk = new FloatChunk();

    /** Plain values up to some place, and from there on many at the edges. */
    private float[] fill() {
        float[] values = new float[1 + random.nextInt(FloatChunk.SIZE)];
        int plain = random.nextInt(values.length * 5 / 4 + 1);
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    i >= plain && random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextFloat() + 1;
        }
        System.arraycopy(values, 0, chunk.values, 0, values.length);
        return values;
    }

    private void forEachMark(BiConsumer<float[], Float> check) {
        for (int round = 0; round < 8; round++) {
            for (float mark : EDGES) {
                check.accept(fill(), mark);
            }
        }
    }

    @Test
    void onlyTheMarkBecomesNaN() {
        forEachMark((values, boxed) -> {
            float mark = boxed;
            FloatChunk.unmark(chunk.values, values.length, mark);
            for (int i = 0; i < values.length; i++) {
                values[i] = values[i] == mark ? Float.NaN : values[i];
            }
            assertThat(Arrays.mismatch(values, Arrays.copyOf(chunk.values, values.length)))
                    .isEqualTo(-1);
        });
    }

    @Test
    void theGapsAreThoseThatComparingFinds() {
        forEachMark((values, mark) -> {
            if (!mark.isNaN()) {
                assertThat(Arrays.copyOf(chunk.found, chunk.findGaps(values.length, mark)))
                        .isEqualTo(IntStream.range(0, values.length)
                                .filter(i -> values[i] == mark || Float.isNaN(values[i]))
                                .toArray());
            }
        });
    }

    @Test
    void narrowingMarksTheGapsAndNothingElse() {
        forEachMark((values, mark) -> {
            double[] wide = new double[values.length + 3];
            for (int i = 0; i < values.length; i++) {
                wide[i + 3] = values[i];
                values[i] = Float.isNaN(values[i]) ? mark : values[i] == mark ? Math.nextUp(mark) : values[i];
            }
            Arrays.fill(chunk.values, 7);
            chunk.narrow(wide, 3, values.length, mark);
            assertThat(Arrays.mismatch(values, Arrays.copyOf(chunk.values, values.length)))
                    .isEqualTo(-1);
        });
    }

    @Test
    void aValueThatNoFloatHoldsIsRefusedUnderAnyMark() {
        for (float mark : EDGES) {
            assertThatThrownBy(() -> chunk.narrow(new double[] {1, -4e38}, 0, 2, mark))
                    .hasMessageContaining("-4.0E38 is too large for a float");
        }
    }
}
