import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;

/** The files of the Spark benchmark, and the plain loop that Spark is held against. */
public final class Fields {
    private static final int SIDE = 500;
    private static final int ITEMS = 4;

    private Fields() {}

    /** A dfs2 with the items v1 to v4, of 4 MB a step. A tenth of each row is land. */
    public static void write(String path, int steps, int seed) {
        DfsFactory factory = new DfsFactory();
        DfsBuilder builder = DfsBuilder.create("", "benchmark", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjection("NON-UTM"));
        builder.setTemporalAxis(
                factory.createTemporalEqCalendarAxis(EumUnit.SEC, LocalDateTime.of(2020, 1, 1, 0, 0), 0, 3600));
        for (int number = 1; number <= ITEMS; number++) {
            DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
            item.set("v" + number, new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER), DfsSimpleType.FLOAT);
            item.setValueType(DataValueType.INSTANTANEOUS);
            item.setAxis(factory.createAxisEqD2(EumUnit.METER, SIDE, 0, 10, SIDE, 0, 10));
            builder.addDynamicItem(item.getDynamicItemInfo());
        }
        builder.createFile(Path.of(path));
        Random random = new Random(seed);
        float[] values = new float[SIDE * SIDE];
        try (IDfsFile file = builder.getFile()) {
            float delete = file.getFileInfo().getDeleteValueFloat();
            for (int record = 0; record < steps * ITEMS; record++) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = i % SIDE < SIDE / 10 ? delete : random.nextFloat();
                }
                file.writeItemTimeStepNext(0, values);
            }
        }
    }

    /** The sum of all values of the first items, but for delete values. */
    public static double sum(String path, int items) {
        double sum = 0;
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            float delete = file.getFileInfo().getDeleteValueFloat();
            IDfsItemData<float[]>[] records = file.createEmptyItemDatas();
            for (int step = 0; step < file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(); step++) {
                for (int item = 0; item < items; item++) {
                    sum += sum(file.readItemTimeStep(records[item], step).getData(), delete);
                }
            }
        }
        return sum;
    }

    private static double sum(float[] values, float delete) {
        double sum = 0;
        for (float value : values) {
            if (value != delete) {
                sum += value;
            }
        }
        return sum;
    }
}
