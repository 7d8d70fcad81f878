package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.ProjectionType;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every real DFS file gives exactly what DHI's library read from it. */
class CorpusTest {
    private static final Gson GSON = new GsonBuilder().serializeNulls().create();

    @TestFactory
    Stream<DynamicTest> everyFile() {
        List<JsonObject> files = Corpus.expected("dfs");
        assertThat(files).hasSizeGreaterThanOrEqualTo(123);
        return files.stream()
                .map(entry -> DynamicTest.dynamicTest(entry.get("file").getAsString(), () -> check(entry)));
    }

    private static void check(JsonObject entry) {
        JsonObject expected = entry.deepCopy();
        List.of("file", "kind", "dfsu").forEach(expected::remove);
        try (IDfsFile file =
                DfsFileFactory.dfsGenericOpen(Corpus.file(entry.get("file").getAsString()))) {
            JsonObject actual = describe(file);
            assertThat(actual.keySet()).isEqualTo(expected.keySet());
            expected.keySet().forEach(key -> assertThat(actual.get(key)).as(key).isEqualTo(expected.get(key)));
        }
    }

    private static JsonObject describe(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        IDfsProjection place = info.getProjection();
        List<JsonObject> statics = new ArrayList<>();
        for (IDfsStaticItem item; (item = file.readStaticItemNext()) != null; ) {
            statics.add(item(item, add(new CRC32(), item.getDataType(), item.getData())));
        }
        List<CRC32> sums = file.getItemInfo().stream().map(item -> new CRC32()).toList();
        for (IDfsItemData<?> data; (data = file.readItemTimeStepNext()) != null; ) {
            add(sums.get(data.getItemNumber() - 1), data.getDataType(), data.getData());
        }
        return object(
                "title", info.getFileTitle(),
                "application", info.getApplicationTitle(),
                "dataType", info.getDataType(),
                "deleteFloat", (double) info.getDeleteValueFloat(),
                "deleteDouble", info.getDeleteValueDouble(),
                "compressed", info.isFileCompressed(),
                "projection",
                        place.getType() == ProjectionType.UNDEFINED
                                ? null
                                : List.of(
                                        place.getWKTString(),
                                        place.getLongitude(),
                                        place.getLatitude(),
                                        place.getOrientation()),
                "time", time(file),
                "customBlocks",
                        info.getCustomBlocks().stream()
                                .map(block -> object(
                                        "name",
                                        block.getName(),
                                        "count",
                                        block.getCount(),
                                        "crc32",
                                        add(new CRC32(), block.getSimpleType(), block.getValues())
                                                .getValue()))
                                .toList(),
                "staticItems", statics,
                "items",
                        file.getItemInfo().stream()
                                .map(item -> item(item, sums.get(item.getItemNumber() - 1)))
                                .toList());
    }

    private static JsonObject time(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        JsonObject time = object(
                "axis",
                (axis.isEquidistant() ? "Eq" : "Neq") + (axis.isCalendar() ? "Calendar" : "Time"),
                "unit",
                axis.getTimeUnit().getCode(),
                "offset",
                axis.getStartTimeOffset(),
                "count",
                axis.getNumberOfTimeSteps(),
                "firstIndex",
                axis.getFirstTimeStepIndex());
        time.add("start", null);
        if (axis.isCalendar()) {
            time.addProperty(
                    "start", axis.startTime().format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)));
        }
        if (axis.isEquidistant()) {
            time.addProperty(
                    "step",
                    axis instanceof IDfsEqTimeAxis relative
                            ? relative.getTimeStep()
                            : ((IDfsEqCalendarAxis) axis).getTimeStep());
        } else {
            time.addProperty("span", axis.timeSpan());
            time.addProperty(
                    "crc32",
                    add(new CRC32(), DfsSimpleType.DOUBLE, file.readTimes()).getValue());
        }
        return time;
    }

    private static JsonObject item(IDfsItemInfo item, CRC32 sum) {
        String axis = item.getSpatialAxis()
                .getAxisType()
                .name()
                .replace("NEQ_", "Neq")
                .replace("EQ_", "Eq");
        JsonObject json = object(
                "name",
                item.getName(),
                "eumItem",
                item.getQuantity().getItemInt(),
                "eumUnit",
                item.getQuantity().getUnitInt(),
                "type",
                item.getDataType().name().toLowerCase(Locale.ROOT),
                "axis",
                axis,
                "count",
                item.getElementCount(),
                "crc32",
                sum.getValue());
        if (item instanceof IDfsDynamicItemInfo dynamic) {
            json.addProperty("valueType", dynamic.getValueType().ordinal());
        }
        return json;
    }

    private static JsonObject object(Object... pairs) {
        JsonObject json = new JsonObject();
        for (int i = 0; i < pairs.length; i += 2) {
            json.add((String) pairs[i], GSON.toJsonTree(pairs[i + 1]));
        }
        return json;
    }

    private static CRC32 add(CRC32 sum, DfsSimpleType type, Object values) {
        ByteBuffer bytes = ByteBuffer.allocate(Array.getLength(values) * type.getByteSize())
                .order(ByteOrder.LITTLE_ENDIAN);
        switch (type) {
            case FLOAT -> bytes.asFloatBuffer().put((float[]) values);
            case DOUBLE -> bytes.asDoubleBuffer().put((double[]) values);
            case BYTE -> bytes.put((byte[]) values);
            case INT, UINT -> bytes.asIntBuffer().put((int[]) values);
            default -> bytes.asShortBuffer().put((short[]) values);
        }
        sum.update(bytes.array());
        return sum;
    }

    @Test
    void openingForEditAndClosingLeavesEveryFileAlone(@TempDir Path folder) throws IOException {
        for (JsonObject entry : Corpus.expected("dfs")) {
            byte[] original = Files.readAllBytes(Corpus.file(entry.get("file").getAsString()));
            Path copy = Files.write(folder.resolve("copy"), original);
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(copy, Samples.parameters(choice -> {
                choice.setModifyTimes(true);
                choice.setUbgConversion(true);
                choice.setUbgSettings(UbgSettings.us());
            }))) {
                file.getItemInfo().forEach(IDfsItemInfo::getSpatialAxis);
                for (IDfsStaticItem item; (item = file.readStaticItemNext()) != null; ) {
                    item.getSpatialAxis();
                }
                file.flushTimeStep();
            }
            assertThat(Arrays.mismatch(Files.readAllBytes(copy), original))
                    .as(entry.get("file").getAsString())
                    .isEqualTo(-1);
        }
    }

    @Test
    void datesReachBackToTheYear100() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(Corpus.file("mikeio1d/lts_event_statistics.res1d"))) {
            assertThat(file.getDateTimes())
                    .startsWith(LocalDateTime.of(100, 1, 1, 0, 0))
                    .endsWith(LocalDateTime.of(100, 1, 1, 0, 0, 9));
        }
    }
}
