package io.dfs4j.cli.release;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads all of a DFS file, but for the name and version of the program that wrote it. */
final class DfsContent {
    private DfsContent() {}

    static void read(Path path, Facts facts) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            header(file.getFileInfo(), facts);
            facts.add("times", file.readTimes());
            int statics = 0;
            for (IDfsStaticItem item; (item = file.readStaticItemNext()) != null; ) {
                Facts about = facts.about("static item " + ++statics);
                item(item, about);
                about.add("values", item.toDoubleArray());
            }
            facts.add("items", file.getItemInfo().size() + " dynamic", statics + " static");
            for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                Facts about = facts.about("item " + item.getItemNumber());
                item(item, about);
                about.add("values", item.getValueType(), values(file, item));
            }
        }
    }

    private static void header(IDfsFileInfo info, Facts facts) {
        facts.add("title", info.getFileTitle());
        facts.add("data type", info.getDataType());
        facts.add("delete values", info.getDeleteValueFloat(), info.getDeleteValueDouble(), info.getDeleteValueInt());
        IDfsProjection map = info.getProjection();
        facts.add("projection", map.getWKTString(), map.getLongitude(), map.getLatitude(), map.getOrientation());
        IDfsTemporalAxis time = info.getTimeAxis();
        facts.add(
                "time axis",
                time.getTimeAxisType(),
                time.getTimeUnit().getDescription(),
                time.isCalendar() ? time.startTime() : "no date");
        facts.add("custom blocks", info.getCustomBlocks().size());
        for (IDfsCustomBlock block : info.getCustomBlocks()) {
            double[] values = IntStream.range(0, block.getCount())
                    .mapToDouble(block::getDouble)
                    .toArray();
            facts.add("block " + block.getName(), block.getSimpleType(), values);
        }
        EncodeKey key = info.getEncodeKey();
        if (key != null) {
            facts.add("compressed", key.xKey(), key.yKey(), key.zKey());
        }
    }

    private static void item(IDfsItemInfo item, Facts facts) {
        facts.add(
                "is",
                item.getName(),
                item.getQuantity().getItemDescription(),
                item.getQuantity().getUnitDescription(),
                item.getDataType());
        IDfsSpatialAxis axis = item.getSpatialAxis();
        double[] points = Arrays.stream(axis.createAllCoordinates())
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY(), point.getZ()))
                .toArray();
        facts.add("axis", axis.getAxisType(), axis.getAxisUnit().getDescription(), points);
        double[] place = {item.getReferenceCoordinateX(), item.getReferenceCoordinateY(), item.getReferenceCoordinateZ()
        };
        if (Arrays.stream(place).anyMatch(coordinate -> Math.abs(coordinate) > 1e-20)) {
            facts.add("position", place);
        }
    }

    private static double[] values(IDfsFile file, IDfsDynamicItemInfo item) {
        double delete = file.getFileInfo().getDeleteValue(item.getDataType());
        return IntStream.range(0, file.getFileInfo().getTimeAxis().getNumberOfTimeSteps())
                .mapToObj(step ->
                        file.readItemTimeStep(item.getItemNumber(), step).toDoubleArray())
                .flatMapToDouble(Arrays::stream)
                .map(value -> value == delete ? Double.NaN : value)
                .toArray();
    }
}
