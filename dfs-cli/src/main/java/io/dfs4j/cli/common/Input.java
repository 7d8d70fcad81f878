package io.dfs4j.cli.common;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.pfs.PFSFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A mixin for commands that read MIKE files: {@code --charset}. */
public final class Input {
    @Option(
            names = "--charset",
            paramLabel = "NAME",
            converter = CharsetName.class,
            description = "The code page of text in MIKE files, such as windows-1250 or GBK, if not windows-1252.")
    @Nullable
    Charset charset;

    /** The charset of text in DFS files. */
    public Charset charset() {
        return parameters().getCharset();
    }

    private IDfsParameters parameters() {
        IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
        if (charset != null) {
            parameters.setCharset(charset);
        }
        return parameters;
    }

    public Dataset dataset(Path path) {
        return Dataset.open(path, charset());
    }

    /** The same dataset under the same name, with one more file that no output may replace. */
    public static Dataset alsoFrom(Dataset dataset, @Nullable Path file) {
        return file == null ? dataset : dataset.withSource(file).withSource(Path.of(dataset.name()));
    }

    public IDfsFile open(Path path) {
        return DfsFileFactory.dfsGenericOpen(path, parameters());
    }

    public PFSFile openPfs(Path path) {
        return charset == null ? new PFSFile(path) : new PFSFile(path, charset);
    }

    /** Says what is wrong with a name in words, where Java would only repeat it. */
    public static final class CharsetName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is no known charset");
            }
        }
    }
}
