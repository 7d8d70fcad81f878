package io.dfs4j.dfs.data;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.work.ThreadAllowance;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the format of a file. */
final class Formats {
    private static final int PROBE = 4096;
    private static final Set<String> OF_SERIES = Set.of("dfs0", "csv");
    private static final Set<String> IN_DFS_FORMATS =
            Set.of("csv", "xlsx", "nc", "tif", "tiff", "asc", "shp", "geojson");

    private Formats() {}

    private static Stream<DatasetFormat> installed() {
        return ServiceLoader.load(DatasetFormat.class, DatasetFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get);
    }

    static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    static Dataset open(Path file, Charset charset) {
        byte[] start = start(file);
        if (start.length > 0 && !isDfs(start)) {
            Optional<DatasetFormat> format =
                    installed().filter(any -> any.reads(file, start)).findFirst();
            if (format.isPresent()) {
                try {
                    return format.get().open(file).withSource(file);
                } catch (IOException | UncheckedIOException e) {
                    throw new DfsException(file + ": cannot read: " + e.getMessage(), e);
                }
            }
            if (IN_DFS_FORMATS.contains(extension(file))
                    && installed().findAny().isEmpty()) {
                throw needsFormats(file);
            }
            Optional<FileKind> text = FileKind.ofText(start);
            if (text.equals(Optional.of(FileKind.MESH_TEXT))) {
                return new MeshFormat().open(file);
            }
            if (text.isPresent()) {
                throw new DfsException(file + " is a PFS file, which holds settings and no values");
            }
        }
        // The DFS reader says best what is wrong with any other file.
        IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
        parameters.setCharset(charset);
        Dataset dataset = DfsSource.open(DfsFileFactory.dfsGenericOpen(file, parameters), List.of(file));
        return ViewSupport.wrap(Objects.requireNonNull(dataset.origin.header()), open -> {
            DfsDraft.noteUncountedSteps(open);
            return dataset;
        });
    }

    private static boolean isDfs(byte[] start) {
        return new String(start, StandardCharsets.ISO_8859_1).startsWith("DHI_");
    }

    private static byte[] start(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] magic = in.readNBytes(4);
            if (isDfs(magic)) {
                return magic;
            }
            byte[] start = Arrays.copyOf(magic, PROBE);
            return Arrays.copyOf(start, magic.length + in.readNBytes(start, magic.length, PROBE - magic.length));
        } catch (IOException reportedByTheReader) {
            return new byte[0];
        }
    }

    private static DfsException needsFormats(Path file) {
        return new DfsException(
                file + ": this format needs the artifact io.dfs4j:dfs-formats on the class or module path");
    }

    static void write(Dataset dataset, Path file, WriteOptions options) {
        if (dataset.geometry() instanceof NetworkGeometry
                && options.format == null
                && OF_SERIES.contains(extension(file))) {
            write(dataset.at(Place.wholeNetwork()), file, options);
            return;
        }
        DatasetFormat format = options.format != null ? options.format : byName(dataset, file);
        IDfsFile header = dataset.origin.header();
        Charset charset = options.charset != null
                ? options.charset
                : header != null
                        ? header.getFileInfo().getCharset()
                        : DfsFileFactory.createDefaultParameters().getCharset();
        ThreadAllowance threads = ThreadAllowance.of(options.threads());
        try (threads;
                OutputFiles.Batch batch = new OutputFiles.Batch(file, dataset.origin.inputs(), options.replace)) {
            try {
                format.write(dataset, new OutputFiles(batch, charset));
            } catch (IOException | UncheckedIOException e) {
                throw new DfsException(file + ": cannot write: " + batch.renamed(e), e);
            } catch (IllegalArgumentException e) {
                throw new DfsException("Cannot write " + dataset.name() + " to " + file + ": " + batch.renamed(e), e);
            } catch (DfsException e) {
                throw batch.renamed(e).equals(e.getMessage()) ? e : new DfsException(batch.renamed(e), e);
            }
            batch.commit();
        }
    }

    private static DatasetFormat byName(Dataset dataset, Path file) {
        String extension = extension(file);
        if (DfsSink.FORMAT.extensions().contains(extension)) {
            checkDfsName(dataset, file, extension);
            return DfsSink.FORMAT;
        }
        return Stream.concat(Stream.of(new MeshFormat()), installed())
                .filter(format -> format.extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> IN_DFS_FORMATS.contains(extension)
                                && installed().findAny().isEmpty()
                        ? needsFormats(file)
                        : new DfsException(file + ": the name must end in ."
                                + dataset.geometry().extension() + ", .mesh"
                                + installed()
                                        .flatMap(format -> format.extensions().stream())
                                        .sorted()
                                        .map(name -> ", ." + name)
                                        .collect(Collectors.joining())));
    }

    /** A source that is misnamed itself leaves its owner the choice. */
    private static void checkDfsName(Dataset dataset, Path file, String extension) {
        String right = dataset.geometry().extension();
        boolean misnamed = dataset.geometry() == dataset.origin.geometry()
                && dataset.origin.header() != null
                && dataset.origin.inputs().stream()
                        .limit(1)
                        .anyMatch(input -> !extension(input).equals(right) && isDfs(start(input)));
        if (!extension.equals(right) && !extension.equals("dfs") && !right.equals("dfs") && !misnamed) {
            throw new DfsException(file + ": the output is a " + right + ", so its name must not end in ." + extension);
        }
    }
}
