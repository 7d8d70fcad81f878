package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records long enough for the vectorised statistics and for writes in several pieces. */
class LongRecordTest {
    private static final float[] ODD = {0f, -0f, Float.NaN, -Float.NaN, Float.MIN_VALUE, -Float.MIN_VALUE, 1, -1};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(floats = {-1e-35f, 1e-35f, -9999, 0})
    void statisticsEqualThoseOfAPlainLoop(float delete) {
        Random random = new Random(11);
        for (int trial = 0; trial < 25; trial++) {
            int size = 16_384 + random.nextInt(140_000);
            float scale = (float) Math.pow(10, random.nextInt(-20, 30));
            float shift = scale * random.nextInt(-2, 3);
            DfsBuilder builder = Samples.builder(Samples.minutes(), 1, size);
            builder.setDeleteValueFloat(delete);
            DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
            long deletes = 0;
            try (IDfsFile file = Samples.create(builder, folder.resolve("f"))) {
                for (int step = 0; step < 4; step++) {
                    float[] values = new float[size];
                    for (int i = 0; i < size; i++) {
                        values[i] =
                                i % 7 == 0 || i < trial * 300 ? delete : shift + scale * (random.nextFloat() - 0.5f);
                    }
                    // One value that is only just a new bound, and one of the awkward ones.
                    values[random.nextInt(size)] = step == 0
                            ? delete
                            : random.nextBoolean()
                                    ? Math.nextUp((float) seen.getMax())
                                    : Math.nextDown((float) seen.getMin());
                    values[size - 1 - random.nextInt(3)] = trial % 2 == 0 ? ODD[random.nextInt(ODD.length)] : delete;
                    for (float value : values) {
                        if (value == delete) {
                            deletes++;
                        } else if (!Float.isNaN(value)) {
                            seen.accept(value);
                        }
                    }
                    file.writeItemTimeStepNext(0, values);
                    IDfsDynamicItemInfo item = file.getItemInfo().get(0);
                    assertThat(item.getMaxValue()).isCloseTo(seen.getMax(), within(0.0));
                    assertThat(item.getMinValue()).isCloseTo(seen.getMin(), within(0.0));
                    assertThat(item.getDeleteValueCount()).isEqualTo(deletes);
                }
            }
        }
    }

    @Test
    void manyFilesAreWrittenAtOnce() {
        List<IDfsFile> files = IntStream.range(0, 50)
                .mapToObj(i ->
                        Samples.create(Samples.builder(Samples.irregular(), 2, 20_000 + i), folder.resolve("f" + i)))
                .toList();
        for (int step = 0; step < 3; step++) {
            files.forEach(file -> Samples.append(file, 1));
        }
        files.forEach(IDfsFile::close);
        assertThat(IntStream.range(0, 50).map(i -> Samples.verify(folder.resolve("f" + i))))
                .containsOnly(3);
    }
}
