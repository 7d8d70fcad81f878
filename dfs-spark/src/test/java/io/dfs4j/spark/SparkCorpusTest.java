package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.junit.jupiter.api.Test;

/** Calls the source as Spark does, but with no job for each file, which would take too long. */
class SparkCorpusTest {
    @Test
    void theLastItemOfEveryRealFileHasTheValuesThatDhiReads() throws IOException {
        List<JsonObject> entries = Corpus.expected("dfs");
        assertThat(entries).hasSizeGreaterThan(100);
        SparkSession.setActiveSession(Spark.SESSION);
        for (JsonObject entry : entries) {
            String name = entry.get("file").getAsString();
            DfsTable table = new DfsTable(new CaseInsensitiveStringMap(
                    Map.of("path", Corpus.file(name).toString())));
            JsonArray items = entry.getAsJsonArray("items");
            assertThat(checksum(table, entry))
                    .as(name)
                    .isEqualTo(items.get(items.size() - 1)
                            .getAsJsonObject()
                            .get("crc32")
                            .getAsLong());
            if (name.matches("(?i).*\\.dfs[0123u]")) {
                boolean placed = !name.matches("(?i).*\\.dfs0|.*/pt_.*\\.dfsu");
                assertThat(table.schema().fields()[4].metadata().contains("coordinates"))
                        .as(name)
                        .isEqualTo(placed);
            }
        }
    }

    /** Of the last column, with the delete values put back. */
    private static long checksum(DfsTable table, JsonObject entry) throws IOException {
        Batch scan = table.newScanBuilder(table.options).build().toBatch();
        PartitionReaderFactory readers = scan.createReaderFactory();
        CRC32 crc = new CRC32();
        for (InputPartition partition : scan.planInputPartitions()) {
            try (PartitionReader<ColumnarBatch> reader = readers.createColumnarReader(partition)) {
                while (reader.next()) {
                    crc.update(lastColumn(reader.get(), entry));
                }
            }
        }
        return crc.getValue();
    }

    private static ByteBuffer lastColumn(ColumnarBatch batch, JsonObject entry) {
        ColumnVector column = batch.column(batch.numCols() - 1);
        ByteBuffer bytes = ByteBuffer.allocate(8 * batch.numRows()).order(ByteOrder.LITTLE_ENDIAN);
        boolean isFloat = column.dataType().equals(DataTypes.FloatType);
        double delete = entry.get(isFloat ? "deleteFloat" : "deleteDouble").getAsDouble();
        for (int row = 0; row < batch.numRows(); row++) {
            if (isFloat) {
                bytes.putFloat(column.isNullAt(row) ? (float) delete : column.getFloat(row));
            } else {
                bytes.putDouble(column.isNullAt(row) ? delete : column.getDouble(row));
            }
        }
        return bytes.flip();
    }
}
