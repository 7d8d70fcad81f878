package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.calc.Worksheet;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Computes items from others, value by value. It is immutable.
 *
 * <pre>{@code
 * Calculation.of("Speed [Current Speed | m/s] = hypot({U velocity}, {V velocity})").apply(sea).write("speed.dfsu");
 * Calculation.of(Item.of("Speed"), Math::hypot, "U velocity", "V velocity").apply(sea).write("speed.dfsu");
 * }</pre>
 *
 * <p>The result has the input's items. A computed item replaces the one of its name, or else comes after them. A value
 * that is not finite becomes a gap, and a direction is brought within a full turn.
 */
public final class Calculation {
    private final Consumer<Worksheet> entries;
    private final Map<String, Dataset> others;
    private final @Nullable List<String> kept;

    private Calculation(Consumer<Worksheet> entries, Map<String, Dataset> others, @Nullable List<String> kept) {
        this.kept = kept;
        this.entries = entries;
        this.others = others;
    }

    /**
     * {@return the items of some formulas, each as {@code Name [Type | unit] = expression}} The manual has the language.
     * A formula is data, and can come from anyone: it reaches only its operators, functions and items, and has at most
     * 4,000 characters and 64 levels.
     */
    public static Calculation of(String... formulas) {
        List<String> texts = List.of(formulas);
        return new Calculation(sheet -> texts.forEach(sheet::enter), Map.of(), null);
    }

    /** {@return an item as a function of another} See {@link #of(Item, ToDoubleFunction, List)}. */
    public static Calculation of(Item result, DoubleUnaryOperator function, String source) {
        return of(result, values -> function.applyAsDouble(values[0]), List.of(source));
    }

    /** {@return an item as a function of two others} See {@link #of(Item, ToDoubleFunction, List)}. */
    public static Calculation of(Item result, DoubleBinaryOperator function, String first, String second) {
        return of(result, values -> function.applyAsDouble(values[0], values[1]), List.of(first, second));
    }

    /**
     * {@return an item as a function of some others} No unit is converted.
     *
     * @param function gets a value of each source, in an array that it must not keep, and from any thread. It is not
     *     called where a source has a gap, and the result is a gap there.
     * @param sources each as a formula has it in braces, or else {@code x}, {@code y} or {@code bed}
     */
    public static Calculation of(Item result, ToDoubleFunction<double[]> function, List<String> sources) {
        List<String> names = List.copyOf(sources);
        return new Calculation(sheet -> sheet.enter(result, function, names), Map.of(), null);
    }

    /**
     * {@return this calculation with a further dataset, whose items are then {@code {name:item}}} It must have the
     * input's geometry or a single value, and all of the input's times or a single step. It is closed with the result.
     *
     * @param name a letter, and then letters, digits and underscores
     */
    public Calculation with(String name, Dataset other) {
        Worksheet.checkName(name);
        Map<String, Dataset> more = new HashMap<>(others);
        if (more.put(name, other) != null) {
            throw new IllegalArgumentException("Two further files are named '" + name + "'");
        }
        return new Calculation(entries, Map.copyOf(more), kept);
    }

    /**
     * {@return this calculation, whose result has only these items, and after them the other computed ones}
     *
     * @param items each a name or a number, as a formula has it in braces; with none, only what is computed is left
     */
    public Calculation keeping(String... items) {
        return new Calculation(entries, others, List.of(items));
    }

    /**
     * {@return a dataset's items and the computed ones}
     *
     * @throws IllegalArgumentException for a mistake in a formula, with its place
     */
    public Dataset apply(Dataset input) {
        Worksheet sheet = new Worksheet(input, others);
        entries.accept(sheet);
        return kept == null ? sheet.toDataset() : sheet.toDataset(kept);
    }
}
