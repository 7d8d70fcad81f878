package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.ByteWindow;
import io.dfs4j.formats.internal.netcdf.ContiguousValues;
import io.dfs4j.formats.internal.netcdf.NcAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcValues;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the header of a netCDF-3 file, and checks that all its values are there. */
public final class ClassicParser {
    /** The count of records in a file that was written to a pipe. */
    private static final long UNCOUNTED = -1;

    /** A variable as the header has it, with {@code count} values in all or in each record. */
    private record Entry(
            String name,
            List<NcDimension> dimensions,
            NcAttributes attributes,
            NcType type,
            long start,
            boolean inRecords,
            long count) {
        long bytes() {
            return Math.multiplyExact(count, type.bytes());
        }
    }

    private final BinaryFile file;
    private final ClassicInput in;
    private final List<NcDimension> dimensions = new ArrayList<>();

    private ClassicParser(BinaryFile file) throws IOException {
        this.file = file;
        in = new ClassicInput(file);
    }

    public static NcFile parse(BinaryFile file) throws IOException {
        ClassicParser parser = new ClassicParser(file);
        try {
            return parser.header();
        } catch (ArithmeticException e) {
            throw parser.in.fault("its variables are larger than any file; the header is damaged");
        }
    }

    private NcFile header() throws IOException {
        long records = in.number();
        readDimensions();
        NcAttributes attributes = in.attributes();
        List<Entry> entries = new ArrayList<>();
        for (int left = in.list(ClassicLayout.VARIABLES, "variables"); left > 0; left--) {
            entries.add(entry());
        }
        List<Entry> recorded = entries.stream().filter(Entry::inRecords).toList();
        // The records of a single variable have no padding.
        long recordBytes = recorded.stream()
                .mapToLong(entry -> recorded.size() == 1 ? entry.bytes() : ClassicLayout.padded(entry.bytes()))
                .reduce(0, Math::addExact);
        long firstRecord = recorded.stream().mapToLong(Entry::start).min().orElse(0);
        if (records == UNCOUNTED) {
            records = recordBytes == 0 ? 0 : (file.size() - firstRecord) / recordBytes;
        }
        if (records < 0 || records > Integer.MAX_VALUE) {
            throw file.fault(4, "the header counts " + records + " records");
        }
        checkPlaces(entries, records, firstRecord, recordBytes);
        return new NcFile(attributes, variables(entries, (int) records, recordBytes));
    }

    private void readDimensions() throws IOException {
        Set<String> names = new HashSet<>();
        boolean unlimited = false;
        for (int left = in.list(ClassicLayout.DIMENSIONS, "dimensions"); left > 0; left--) {
            String name = in.name();
            long length = in.number();
            if (length < 0 || length > Integer.MAX_VALUE) {
                throw in.fault("the dimension '" + name + "' has the length " + length);
            } else if (!names.add(name) || (unlimited && length == 0)) {
                throw in.fault("the dimension '" + name + "' is the second of its name, or the second unlimited one");
            }
            unlimited |= length == 0;
            dimensions.add(new NcDimension(name, (int) length));
        }
    }

    private Entry entry() throws IOException {
        String name = in.name();
        int rank = in.count(4, "dimensions of '" + name + "'");
        List<NcDimension> own = new ArrayList<>();
        long count = 1;
        for (int i = 0; i < rank; i++) {
            long id = in.number();
            if (id < 0
                    || id >= dimensions.size()
                    || i == NcFile.MAX_RANK
                    || (i > 0 && dimensions.get((int) id).length() == 0)) {
                throw in.fault("the variable '" + name + "' cannot have dimension " + id + " in place " + (i + 1));
            }
            own.add(dimensions.get((int) id));
            count = Math.multiplyExact(count, Math.max(1, own.get(i).length()));
        }
        NcAttributes attributes = in.attributes();
        NcType type = in.type();
        in.number(); // The stated size, which cannot tell more than 4 GiB.
        long start = in.number(in.version > 1);
        return new Entry(
                name, own, attributes, type, start, rank > 0 && own.get(0).length() == 0, count);
    }

    private void checkPlaces(List<Entry> entries, long records, long firstRecord, long recordBytes) {
        List<Entry> stored = entries.stream()
                .filter(entry -> records > 0 || !entry.inRecords)
                .sorted(Comparator.comparing(Entry::inRecords).thenComparingLong(Entry::start))
                .toList();
        long end = in.position();
        for (Entry entry : stored) {
            long before = entry.inRecords ? Math.multiplyExact(records - 1, recordBytes) : 0;
            file.require(entry.start, Math.addExact(before, entry.bytes()), "the variable '" + entry.name + "'");
            if (entry.start < end || (entry.inRecords && entry.start + entry.bytes() - firstRecord > recordBytes)) {
                throw file.fault(entry.start, "the variable '" + entry.name + "' overlaps other data; it is damaged");
            }
            end = entry.start + entry.bytes();
        }
    }

    private Map<String, NcVariable> variables(List<Entry> entries, int records, long recordBytes) {
        ByteWindow ofRecords = new ByteWindow(file, ByteOrder.BIG_ENDIAN);
        Map<String, NcVariable> variables = new LinkedHashMap<>();
        for (Entry entry : entries) {
            List<NcDimension> own = entry.dimensions.stream()
                    .map(dimension -> dimension.length() == 0 ? new NcDimension(dimension.name(), records) : dimension)
                    .toList();
            ByteWindow window = entry.inRecords ? ofRecords : new ByteWindow(file, ByteOrder.BIG_ENDIAN);
            NcValues values = new ContiguousValues(window, entry.type, entry.start, entry.count, recordBytes);
            NcVariable variable = new NcVariable(entry.name, own, entry.type, entry.attributes, values, List.of());
            if (variables.put(entry.name, variable) != null) {
                throw in.fault("two variables have the name '" + entry.name + "'");
            }
        }
        return variables;
    }
}
