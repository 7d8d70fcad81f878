package io.dfs4j.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dfs4j.dfs.model.DfsException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** Turns files, globs and folders into the files to read. */
final class FileListing {
    private static final Pattern DFS_NAME = Pattern.compile("(?i).*\\.(dfs[0123u]|res1d|res11)");
    private static final byte[] SIGNATURE = "DHI_DFS_".getBytes(StandardCharsets.US_ASCII);

    private final Configuration hadoop;
    private final boolean recursive;
    private final String nameGlob;

    FileListing(Configuration hadoop, CaseInsensitiveStringMap options) {
        this.hadoop = hadoop;
        recursive = options.getBoolean("recursiveFileLookup", false);
        nameGlob = Objects.requireNonNullElse(options.get("pathGlobFilter"), "*");
    }

    /** What was given to {@code load}, which Spark passes on as one option or, in JSON, as another. */
    static List<String> paths(CaseInsensitiveStringMap options) {
        List<String> paths = new ArrayList<>();
        if (options.get("path") != null) {
            paths.add(options.get("path"));
        }
        try {
            paths.addAll(List.of(new ObjectMapper().readValue(options.getOrDefault("paths", "[]"), String[].class)));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The option paths is no JSON array: " + options.get("paths"), e);
        }
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("The dfs source needs a file, a folder or a glob to load");
        }
        return paths;
    }

    /** Each file once, sorted by name. Every path must give at least one. */
    List<FileStatus> list(List<String> paths) {
        Map<String, FileStatus> files = new TreeMap<>();
        for (String path : paths) {
            List<FileStatus> found;
            try {
                found = find(new Path(path));
            } catch (IOException e) {
                throw new DfsException(path + ": cannot list: " + e.getMessage(), e);
            }
            if (found.isEmpty()) {
                throw new DfsException(path + ": found no DFS file there");
            }
            found.forEach(file -> files.put(file.getPath().toString(), file));
        }
        return List.copyOf(files.values());
    }

    private List<FileStatus> find(Path path) throws IOException {
        FileSystem system = path.getFileSystem(hadoop);
        PathFilter named = new GlobFilter(nameGlob);
        List<FileStatus> found = new ArrayList<>();
        for (FileStatus match : matches(system, path)) {
            if (match.isDirectory()) {
                addFolder(system, match.getPath(), named, found);
            } else if (named.accept(match.getPath())) {
                found.add(match);
            }
        }
        return found;
    }

    /** A name such as {@code run[1].dfsu} is a glob only if there is no such file. */
    private static List<FileStatus> matches(FileSystem system, Path path) throws IOException {
        try {
            return List.of(system.getFileStatus(path));
        } catch (FileNotFoundException e) {
            FileStatus[] matches = system.globStatus(path, FileListing::isVisible);
            return matches == null ? List.of() : List.of(matches);
        }
    }

    private void addFolder(FileSystem system, Path folder, PathFilter named, List<FileStatus> found)
            throws IOException {
        for (FileStatus entry : system.listStatus(folder, FileListing::isVisible)) {
            if (entry.isDirectory() && recursive) {
                addFolder(system, entry.getPath(), named, found);
            } else if (entry.isFile() && named.accept(entry.getPath()) && isDfs(system, entry)) {
                found.add(entry);
            }
        }
    }

    private static boolean isVisible(Path path) {
        return !path.getName().startsWith(".");
    }

    /** The name counts too, so that a file with a damaged start is reported rather than passed over. */
    private static boolean isDfs(FileSystem system, FileStatus file) throws IOException {
        if (DFS_NAME.matcher(file.getPath().getName()).matches()) {
            return true;
        }
        try (FSDataInputStream in = system.open(file.getPath())) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        }
    }
}
