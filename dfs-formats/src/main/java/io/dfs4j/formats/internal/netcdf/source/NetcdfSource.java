package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.classic.ClassicParser;
import io.dfs4j.formats.internal.netcdf.hdf.HdfParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A file that is being opened, with what its parts need to know and to tell. */
public record NetcdfSource(BinaryFile bytes, NcFile file, NetcdfSettings settings, Set<String> notes) {
    public static boolean isClassic(byte[] start) {
        return start.length >= 4 && start[0] == 'C' && start[1] == 'D' && start[2] == 'F' && (start[3] & 0xFF) < '\t';
    }

    public static boolean isHdf(byte[] start) {
        return start.length >= 4 && new String(start, 0, 4, StandardCharsets.ISO_8859_1).equals("\211HDF");
    }

    public static Dataset open(Path path, NetcdfSettings settings) throws IOException {
        BinaryFile bytes = new BinaryFile(path);
        boolean opened = false;
        try {
            byte[] start = bytes.read(0, 4, "the header").array();
            if (!isClassic(start) && !isHdf(start)) {
                throw bytes.fault(0, "it is no netCDF file, which starts with CDF or HDF");
            }
            // Kept until all is well, so that a failure is one line.
            Set<String> notes = new java.util.LinkedHashSet<>();
            NcFile file = isHdf(start) ? HdfParser.parse(bytes, notes::add) : ClassicParser.parse(bytes);
            Dataset dataset = CfDataset.of(new NetcdfSource(bytes, file, settings, notes));
            notes.forEach(note -> Notes.say(path, note));
            opened = true;
            return dataset;
        } catch (IllegalArgumentException | DfsException e) {
            String cause = String.valueOf(e.getMessage());
            throw new DfsException(cause.startsWith(path.toString()) ? cause : path + ": " + cause, e);
        } finally {
            if (!opened) {
                bytes.close();
            }
        }
    }

    void note(String text) {
        notes.add(text);
    }

    /** The first few of many names, for a message. */
    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(12, names.size())))
                + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
    }
}
