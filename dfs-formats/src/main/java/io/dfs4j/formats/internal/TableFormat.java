package io.dfs4j.formats.internal;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.formats.TableReader;
import io.dfs4j.formats.internal.csv.CsvSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** Lets {@link Dataset} open a table, be it text or a workbook, and write CSV. */
public final class TableFormat implements DatasetFormat {
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(?:csv|tsv|tab|txt|dat|rdb|xlsx|xlsm)");

    /** Nothing marks text as a table, so the name must. The formats that know their content are asked first. */
    @Override
    public boolean reads(Path file, byte[] start) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches()
                && FileKind.ofText(start).isEmpty();
    }

    @Override
    public Dataset open(Path file) {
        return TableReader.defaults().open(file);
    }

    @Override
    public Set<String> extensions() {
        return Set.of("csv");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        CsvSink.write(dataset, output.path());
    }
}
