package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects dimensions and variables, and then writes the file from its start to its end. */
public final class ClassicWriter {
    private static final long CDF2_LIMIT = (1L << 32) - 4;

    private final List<NcDimension> dimensions = new ArrayList<>();
    private final List<VariableDraft> variables = new ArrayList<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private @Nullable NcDimension records;
    private boolean shared;

    public NcDimension dimension(String name, int length) {
        if (length == 0) {
            throw new IllegalArgumentException("it has no values along '" + name + "'");
        }
        return add(new NcDimension(name, length));
    }

    /** The one dimension along which the variables take turns. It must be the first of those that have it. */
    public NcDimension records(String name, int length) {
        records = add(new NcDimension(name, length));
        return records;
    }

    private NcDimension add(NcDimension dimension) {
        dimensions.add(dimension);
        taken.add(dimension.name().toLowerCase(Locale.ROOT));
        return dimension;
    }

    /** A name of letters, digits and underscores that is like a text, and that nothing has so far. */
    public String freeName(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
        String stem = plain.isEmpty() ? "item" : Character.isDigit(plain.charAt(0)) ? "item_" + plain : plain;
        stem = stem.substring(0, Math.min(stem.length(), 200));
        String name = stem;
        for (int i = 2; !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
            name = stem + "_" + i;
        }
        return name;
    }

    /** Of the type CHAR, INT, FLOAT or DOUBLE. */
    public VariableDraft variable(String name, NcType type, List<NcDimension> own, VariableDraft.Content content) {
        boolean inRecords = !own.isEmpty() && own.get(0).equals(records);
        VariableDraft variable = new VariableDraft(name, type, own, inRecords, content);
        variables.add(variable);
        taken.add(name.toLowerCase(Locale.ROOT));
        return variable;
    }

    /** A variable with no records, whose values a function gives by their index. */
    public VariableDraft fixed(String name, NcType type, List<NcDimension> own, IntToDoubleFunction values) {
        int count = own.stream().mapToInt(NcDimension::length).reduce(1, Math::multiplyExact);
        return variable(name, type, own, (step, out) -> {
            double[] block = new double[Math.min(count, 4096)];
            for (int done = 0; done < count; done += block.length) {
                int length = Math.min(block.length, count - done);
                for (int i = 0; i < length; i++) {
                    block[i] = values.applyAsDouble(done + i);
                }
                out.put(block, length);
            }
        });
    }

    /** Of the file; see {@link VariableDraft#with}. */
    public void attribute(String name, Object value) {
        attributes.put(name, value);
    }

    /** Says that the content of records can be made on several threads, and in any order. */
    public void shareRecords() {
        shared = true;
    }

    public void write(Path file) throws IOException {
        // Fewer programs read CDF-5.
        write(file, variables.stream().anyMatch(variable -> variable.bytes() > CDF2_LIMIT));
    }

    /** As CDF-5, or else as CDF-2. */
    public void write(Path file, boolean wide) throws IOException {
        List<VariableDraft> fixed =
                variables.stream().filter(any -> !any.inRecords).toList();
        List<VariableDraft> recorded =
                variables.stream().filter(any -> any.inRecords).toList();
        ClassicHeader header = new ClassicHeader(
                wide,
                dimensions,
                records,
                attributes,
                Stream.concat(fixed.stream(), recorded.stream()).toList());
        try (WritableByteChannel channel = Files.newByteChannel(
                file, StandardOpenOption.WRITE, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING)) {
            ClassicOutput out = new ClassicOutput(channel, 0);
            out.put(header.encode(header.encode(0).length));
            for (VariableDraft variable : fixed) {
                out.write(variable, 0);
            }
            out.flush();
            new ClassicRecords(recorded, records == null ? 0 : records.length(), shared).write(channel, out);
        }
    }
}
