import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Runs the SQL statements in one file, a line each, and writes the rows that they give to another, as JSON. */
final class Queries {
    public static void main(String[] files) throws Exception {
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            List<String> rows = new ArrayList<>();
            for (String statement : Files.readAllLines(Path.of(files[0]))) {
                rows.addAll(spark.sql(statement).toJSON().collectAsList());
            }
            Files.write(Path.of(files[1]), rows);
        } finally {
            spark.stop();
        }
    }
}
