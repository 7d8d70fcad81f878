package io.dfs4j.pfs;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a new PFS file from top to bottom.
 *
 * <pre>{@code
 * PFSBuilder builder = new PFSBuilder();
 * builder.addTarget("Run");
 * builder.addKeywordValues("time_step", 30.0, "seconds");
 * builder.endSection();
 * builder.write("run.pfs");
 * }</pre>
 *
 * <p>The layout is MIKE's, with CRLF line ends on every system. The encoding is Windows-1252, or UTF-8 for text that
 * needs it. A builder is for one thread.
 */
public final class PFSBuilder implements IPFSBuilder {
    private final StringBuilder text = new StringBuilder();
    private final List<String> open = new ArrayList<>();
    private @Nullable String keyword;
    private int parameters;
    /** How many values the CLOB at the end of the text has, or -1 if the text ends with something else. */
    private int clobValues = -1;

    /** Starts with no targets. */
    public PFSBuilder() {}

    @Override
    public void addTarget(String targetName) {
        if (!open.isEmpty()) {
            throw error("end this section before adding the target " + targetName);
        }
        openSection(targetName);
    }

    @Override
    public void addSection(String sectionName) {
        requireSection("the section " + sectionName);
        if (open.size() == PfsLimits.DEPTH) {
            throw error(PfsLimits.TOO_DEEP);
        }
        openSection(sectionName);
    }

    @Override
    public void endSection() {
        requireSection(NodeSpacing.END_WORD);
        String name = open.remove(open.size() - 1);
        startLine()
                .append(NodeSpacing.END_WORD + NodeSpacing.END_COMMENT)
                .append(name)
                .append(NodeSpacing.LINE_END);
    }

    @Override
    public void addKeyword(String keyName) {
        requireSection("the keyword " + keyName);
        checked(() -> WordKinds.checkName(keyName));
        startLine().append(keyName).append(" = ");
        keyword = keyName;
        parameters = 0;
    }

    @Override
    public void addKeywordValues(String keyName, @Nullable Object... values) {
        List<ValueLiteral> literals = new ArrayList<>();
        try {
            for (Object value : values) {
                convert(value, literals::add);
            }
        } catch (TextRefusal e) {
            throw error(keyName, e.reason);
        }
        addKeyword(keyName);
        literals.forEach(literal -> add(() -> literal));
    }

    @Override
    public void addBool(boolean value) {
        add(() -> ValueLiteral.ofBool(value));
    }

    @Override
    public void addInt(int value) {
        add(() -> ValueLiteral.ofWhole(value));
    }

    @Override
    public void addInt(int[] values) {
        addInt(Arrays.stream(values).boxed().toList());
    }

    @Override
    public void addInt(Iterable<Integer> values) {
        addAll(values, value -> ValueLiteral.ofWhole(value));
    }

    @Override
    public void addDouble(double value) {
        add(() -> ValueLiteral.ofDouble(value));
    }

    @Override
    public void addDouble(double[] values) {
        addDouble(Arrays.stream(values).boxed().toList());
    }

    @Override
    public void addDouble(Iterable<Double> values) {
        addAll(values, ValueLiteral::ofDouble);
    }

    @Override
    public void addString(String value) {
        add(() -> ValueLiteral.ofString(value));
    }

    @Override
    public void addFileName(String value) {
        add(() -> ValueLiteral.ofFileName(value));
    }

    @Override
    public void addUndefinedPar() {
        add(() -> ValueLiteral.UNDEFINED);
    }

    @Override
    public void addDateTime(LocalDateTime value) {
        addInt(fields(value));
    }

    @Override
    public void addDate(LocalDateTime value) {
        addInt(fields(value).subList(0, 3));
    }

    @Override
    public void addTime(LocalDateTime value) {
        addInt(fields(value).subList(3, 6));
    }

    @Override
    public void addClob() {
        add(() -> ValueLiteral.EMPTY_CLOB);
        clobValues = 0;
    }

    @Override
    public void addClobBool(boolean value) {
        addToClob(() -> ValueLiteral.ofBool(value));
    }

    @Override
    public void addClobInt(int value) {
        addToClob(() -> ValueLiteral.ofWhole(value));
    }

    @Override
    public void addClobFloat(float value) {
        addToClob(() -> ValueLiteral.ofFloat(value));
    }

    @Override
    public void addClobDouble(double value) {
        addToClob(() -> ValueLiteral.ofDouble(value));
    }

    @Override
    public void addClobString(String value) {
        addToClob(() -> ValueLiteral.ofClobString(value));
    }

    @Override
    public void addClobFilename(String value) {
        addToClob(() -> ValueLiteral.ofFileName(value));
    }

    /**
     * Saves as {@link PFSFile#write(Path)} does. More targets can be added afterwards.
     *
     * @throws PFSException if a section is still open
     */
    public void write(Path filePath) {
        if (!open.isEmpty()) {
            throw error(null, "this section has not been ended, so " + filePath + " cannot be saved");
        }
        TextFiles.save(filePath, toString(), TextEncoding.UNSETTLED);
    }

    /** As {@link #write(Path)}. */
    public void write(String filePath) {
        write(FileNames.path(filePath));
    }

    /** The text so far. Once every section is ended, {@link PFSFile#parse} can read it. */
    @Override
    public String toString() {
        return text.toString();
    }

    private void openSection(String name) {
        checked(() -> WordKinds.checkName(name));
        startLine().append('[').append(name).append(']');
        open.add(name);
    }

    private StringBuilder startLine() {
        keyword = null;
        clobValues = -1;
        return text.append(text.isEmpty() ? "" : NodeSpacing.LINE_END).append(NodeSpacing.INDENT.repeat(open.size()));
    }

    private void add(Supplier<ValueLiteral> value) {
        if (keyword == null) {
            throw error("a value needs a keyword: call addKeyword first");
        }
        String written = checked(value).text();
        text.append(parameters++ == 0 ? "" : ", ").append(written);
        clobValues = -1;
    }

    private <T> void addAll(Iterable<T> values, Function<T, ValueLiteral> conversion) {
        List<ValueLiteral> literals = new ArrayList<>();
        values.forEach(value -> literals.add(checked(() -> conversion.apply(value))));
        literals.forEach(literal -> add(() -> literal));
    }

    private void addToClob(Supplier<ValueLiteral> value) {
        if (clobValues < 0) {
            throw error("a CLOB value needs a CLOB: call addClob first");
        }
        String written = ClobContent.escape(checked(value).text());
        text.insert(text.length() - WordKinds.CLOB_END.length(), clobValues++ == 0 ? written : "," + written);
    }

    private static void convert(@Nullable Object value, Consumer<ValueLiteral> out) {
        if (value == null) {
            out.accept(ValueLiteral.UNDEFINED);
        } else if (value instanceof Boolean flag) {
            out.accept(ValueLiteral.ofBool(flag));
        } else if (value instanceof String string) {
            out.accept(ValueLiteral.ofString(string));
        } else if (value instanceof Double || value instanceof Float) {
            out.accept(ValueLiteral.ofDouble(((Number) value).doubleValue()));
        } else if (value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte) {
            out.accept(ValueLiteral.ofWhole(((Number) value).longValue()));
        } else if (value instanceof LocalDateTime time) {
            fields(time).forEach(field -> out.accept(ValueLiteral.ofWhole(field)));
        } else {
            throw new TextRefusal(
                    "PFS has no parameter for a " + value.getClass().getTypeName());
        }
    }

    private static List<Integer> fields(LocalDateTime t) {
        return List.of(t.getYear(), t.getMonthValue(), t.getDayOfMonth(), t.getHour(), t.getMinute(), t.getSecond());
    }

    private void requireSection(String what) {
        if (open.isEmpty()) {
            throw error(what + " needs an open section: call addTarget first");
        }
    }

    private <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (TextRefusal e) {
            throw error(e.reason);
        }
    }

    private PFSException error(String reason) {
        return error(keyword, reason);
    }

    private PFSException error(@Nullable String keywordName, String reason) {
        List<String> path = new ArrayList<>(open);
        if (keywordName != null) {
            path.add(keywordName);
        }
        return path.isEmpty()
                ? new PFSException(reason)
                : new PFSException(String.join("/", path) + ": " + reason, path.get(path.size() - 1), 0, 0);
    }
}
