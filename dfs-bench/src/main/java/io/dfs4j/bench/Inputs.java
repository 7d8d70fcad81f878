package io.dfs4j.bench;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** The files that the jobs work on. The property {@code folder} says where, and {@code scale} multiplies their size. */
public final class Inputs {
    static final int SCALE = Integer.getInteger("scale", 1);
    static final int FIELD_STEPS = 250 * SCALE;
    static final int FIELD_ITEMS = 4;
    static final int FIELD_VALUES = 100_000;
    static final int LONG_STEPS = 500_000 * SCALE;
    static final int LONG_ITEMS = 10;

    private static final DfsFactory FACTORY = new DfsFactory();

    private Inputs() {}

    static Path file(String name) {
        return Path.of(System.getProperty("folder", "."), name);
    }

    /** Writes the inputs, for dfs4j and DHI's library alike. */
    public static void main(String[] arguments) throws IOException {
        writeField(file("field.dfs1"), record());
        writeTable(file("long.dfs0"), table(LONG_STEPS, LONG_ITEMS));
        writeTable(file("wide.dfs0"), table(10, 6_500 * SCALE));
        Meshes.writeInputs();
        StringBuilder setup = new StringBuilder("[Setup]\n");
        for (int i = 0; i < 20_000 * SCALE; i++) {
            setup.append(String.format(Locale.ROOT, """
               [Point_%d]
                  name = 'Point %<d'
                  position = %.3f, %.3f
                  active = true
               EndSect  // Point
            """, i, 350_000 + i * 0.731, 6_150_000 + i * 0.377));
        }
        Files.writeString(
                file("setup.pfs"), setup.append("EndSect\n").toString().replace("\n", "\r\n"));
    }

    /** Noise with a stretch of land, a tenth of the whole, in each thousand values. */
    static float[] record() {
        Random random = new Random(1);
        float[] values = new float[FIELD_VALUES];
        for (int i = 0; i < values.length; i++) {
            values[i] = i % 1000 < 100 ? -1e-35f : (float) random.nextGaussian();
        }
        return values;
    }

    static double[][] table(int steps, int items) {
        Random random = new Random(2);
        double[][] rows = new double[steps][];
        Arrays.setAll(rows, step -> random.doubles(items).toArray());
        return rows;
    }

    static void writeField(Path path, float[] record) {
        try (IDfsFile file = create(path, FIELD_ITEMS, FACTORY.createAxisEqD1(EumUnit.METER, FIELD_VALUES, 0, 1))) {
            for (int i = 0; i < FIELD_STEPS * FIELD_ITEMS; i++) {
                file.writeItemTimeStepNext(0, record);
            }
        }
    }

    static void writeTable(Path path, double[][] rows) {
        try (IDfsFile file = create(path, rows[0].length, FACTORY.createAxisEqD0())) {
            Dfs0Util.writeDfs0DataInSeconds(file, new double[rows.length], rows);
        }
    }

    private static IDfsFile create(Path path, int items, IDfsSpatialAxis axis) {
        DfsBuilder builder = DfsBuilder.create("Benchmark", "dfs-bench", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(
                FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, LocalDateTime.of(2020, 1, 1, 0, 0), 0, 60));
        DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
        item.setAxis(axis);
        for (int i = 1; i <= items; i++) {
            item.set("Water level " + i, new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER), DfsSimpleType.FLOAT);
            builder.addDynamicItem(item.getDynamicItemInfo());
        }
        builder.createFile(path);
        return builder.getFile();
    }
}
