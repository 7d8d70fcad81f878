package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.WriteOptions;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.OutputFile;
import io.dfs4j.formats.LocationTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A mixin for commands that write a file: {@code --force}, and output that appears whole or not at all. */
public final class Output {
    private static final Set<String> NOT_WRITTEN = Set.of("txt", "json", "png", "gif", "xlsx");
    private static final Map<String, LocationTable> BY_LOCATION =
            Map.of("csv", LocationTable.CSV, "geojson", LocationTable.GEOJSON);

    @Option(names = "--force", description = "Replace the output file if it exists.")
    boolean force;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = ThreadCount.class,
            description = "Work on at most N threads. Default: one for each processor, up to 8.")
    @Nullable
    Integer threads;

    /** Refuses a wrong number before any work is done. */
    public static final class ThreadCount implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9]\\d{0,5}")) {
                throw new TypeConversionException("expected a whole number from 1 on, but got '" + text + "'");
            }
            return Integer.valueOf(text);
        }
    }

    /** Fills a temporary file, which exists and is empty, and closes it. */
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    public boolean isForced() {
        return force;
    }

    /** Writes in the format that the name says, and as DFS if it says none. */
    public void write(Dataset dataset, Path target, Input input) {
        String extension = extension(target);
        if (NOT_WRITTEN.contains(extension)) {
            throw new UserError(target + ": this command does not write ." + extension
                    + "; 'dfs export --help' lists the formats, and 'dfs plot' draws pictures");
        }
        boolean known = DatasetFormat.dfs().extensions().contains(extension) || isForeign(extension);
        dataset.write(target, known ? options(input) : options(input).withFormat(DatasetFormat.dfs()));
    }

    /** The same, but a network goes to CSV and GeoJSON with a row or feature for each location. */
    public void writeByLocation(Dataset dataset, Path target, Input input) {
        LocationTable table = BY_LOCATION.get(extension(target));
        if (table != null && dataset.geometry() instanceof NetworkGeometry) {
            dataset.write(target, options(input).withFormat(table));
        } else {
            write(dataset, target, input);
        }
    }

    /** Whether a name promises something else than DFS. */
    public static boolean isForeign(String extension) {
        return NOT_WRITTEN.contains(extension)
                || extension.equals("mesh")
                || InputKind.formats().anyMatch(format -> format.extensions().contains(extension));
    }

    public WriteOptions options(Input input) {
        WriteOptions options = WriteOptions.DEFAULTS.replacing(force).withCharset(input.charset());
        return threads == null ? options : options.withThreads(threads);
    }

    public void applyTo(DfsOperations operations) {
        operations.setReplaceExisting(force);
        if (threads != null) {
            operations.setThreads(threads);
        }
    }

    /** Writes the target, which must be none of the inputs. That is checked before the content is asked for. */
    public void write(Path target, List<Path> inputs, Content content) {
        try (OutputFile file = OutputFile.create(target, inputs, force)) {
            Path temporary = file.getTemporaryPath();
            try {
                content.writeTo(temporary);
            } catch (IOException | UncheckedIOException e) {
                throw new UserError(target + ": cannot write: " + renamed(e, temporary, target), e);
            } catch (DfsException | IllegalArgumentException e) {
                throw new UserError(renamed(e, temporary, target), e);
            }
            file.commit();
        }
    }

    private static String renamed(Exception failure, Path temporary, Path target) {
        return String.valueOf(failure.getMessage()).replace(temporary.toString(), target.toString());
    }

    /** What follows the last dot of a file's name, in lower case; empty if there is no dot. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
