package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Takes formulas and functions one by one, and makes the dataset that has their items. For one thread. */
public final class Worksheet {
    private final Dataset input;
    private final Map<String, Dataset> others;
    private final FormulaScope scope;
    private final List<Item> items;
    private final Map<Integer, ChunkProgram> programs = new HashMap<>();

    public Worksheet(Dataset input, Map<String, Dataset> others) {
        this.input = input;
        this.others = others;
        scope = new FormulaScope(input, others);
        items = new ArrayList<>(input.items());
    }

    /** Refuses a name that a further dataset cannot have. */
    public static void checkName(String name) {
        if (!ExpressionParser.WORD.matcher(name).matches() || FormulaScope.isReserved(name)) {
            throw new IllegalArgumentException("A further file cannot be named '" + name
                    + "'; give a word of letters and digits that means nothing else in a formula");
        }
    }

    public void enter(String formula) {
        FormulaText text = new FormulaText(formula);
        int start = text.place();
        FormulaTarget target = FormulaTarget.read(text);
        Optional<Item> old = text.at(start, () -> scope.existing(target.name()));
        boolean assigned = text.take('=');
        if (!assigned && !(text.isAtEnd() && old.isPresent() && target.tag().isPresent())) {
            throw text.mistake(text.place(), "expected NAME = EXPRESSION, or an item of the file and a [unit]");
        }
        int right = assigned ? text.place() : target.tagPlace();
        Term term = assigned ? ExpressionParser.parse(text, scope) : scope.own(old.orElseThrow());
        boolean precise =
                sources(term).anyMatch(each -> each.item().withFractions().dataType() == DfsSimpleType.DOUBLE);
        Item guess = old.map(Item::withFractions)
                .orElseGet(() -> term.meaning
                        .toItem(target.name())
                        .withDataType(precise ? DfsSimpleType.DOUBLE : DfsSimpleType.FLOAT));
        Item item = text.at(target.tagPlace(), () -> target.describe(guess));
        if (!assigned && term.meaning.hasUnit() && !guess.unit().isConvertibleTo(item.unit())) {
            throw text.mistake(
                    right,
                    guess.unit().getDescription() + " cannot be converted to "
                            + item.unit().getDescription() + "; to change the label alone, add = value({"
                            + guess.number() + "})");
        }
        text.at(right, () -> put(old, item, UnitRules.in(term, item.unit())));
    }

    public void enter(Item item, ToDoubleFunction<double[]> function, List<String> names) {
        Kernel kernel = (arguments, result, count) -> {
            double[] values = new double[arguments.length];
            for (int i = 0; i < count; i++) {
                boolean gap = false;
                for (int k = 0; k < values.length; k++) {
                    values[k] = arguments[k][i];
                    gap |= Double.isNaN(values[k]);
                }
                result[i] = gap ? Double.NaN : function.applyAsDouble(values);
            }
        };
        Term[] arguments = names.stream().map(scope::source).toArray(Term[]::new);
        put(scope.existing(item.name()), item, Term.of(kernel, Meaning.NONE, arguments));
    }

    private static Stream<ItemOperand> sources(Term term) {
        return ChunkProgram.inOrder(term).stream()
                .flatMap(each -> each.operand instanceof ItemOperand operand ? Stream.of(operand) : Stream.empty());
    }

    private Item put(Optional<Item> old, Item described, Term term) {
        List<ItemOperand> sources = sources(term).toList();
        // An item is made from one of the input's, since that says where its values lie.
        Item places = old.or(() -> input.items().stream()
                        .filter(item -> sources.stream()
                                .allMatch(source -> source.misfit(item).isEmpty()))
                        .min((a, b) -> Boolean.compare(isAmong(b, sources), isAmong(a, sources))))
                .or(() -> sources.stream()
                        .filter(source -> source.holder() == input)
                        .map(ItemOperand::item)
                        .findFirst())
                .or(() -> input.items().stream().findFirst())
                .orElse(described);
        Item item = places.withName(described.name())
                .withQuantity(described.quantity())
                .withValueType(described.valueType())
                .withDataType(described.dataType());
        Term values = withinATurn(term, item);
        noteReplaced(item, sources);
        int position = old.map(input.items()::indexOf).orElse(items.size());
        if (old.isPresent() && input.heights().isPresent() && old.get().number() == 1) {
            throw new IllegalArgumentException("item 1 of a layered mesh is its heights, which cannot be replaced");
        }
        if (programs.put(
                        position,
                        new ChunkProgram(values, places, input.geometry().size(places)))
                != null) {
            throw new IllegalArgumentException("two formulas give the item '" + item.name() + "'");
        }
        if (old.isPresent()) {
            items.set(position, item);
        } else {
            items.add(item);
            scope.add(item.name(), values.as(Meaning.of(item)));
        }
        return item;
    }

    private static boolean isAmong(Item item, List<ItemOperand> sources) {
        return sources.stream().anyMatch(source -> source.item() == item);
    }

    /** A difference of directions keeps its sign. */
    private static Term withinATurn(Term term, Item item) {
        if (!item.isDirection() || term.meaning.type().equals(EumItem.ANGLE)) {
            return term;
        }
        double turn = item.fullTurn();
        return Term.of(
                Operation.unary(angle -> angle >= 0 && angle <= turn ? angle : FormulaFunctions.modulo(angle, turn)),
                term.meaning,
                term);
    }

    private void noteReplaced(Item item, List<ItemOperand> sources) {
        for (ItemOperand source : sources) {
            if (source.holder() == input && programs.containsKey(input.items().indexOf(source.item()))) {
                Notes.say(
                        input.name(),
                        "'" + item.name() + "' is computed from '"
                                + source.item().name()
                                + "' as the file has it, and not as an earlier formula changed it");
            }
        }
    }

    public Dataset toDataset() {
        boolean parts = input.readsParts() && programs.values().stream().allMatch(ChunkProgram::readsParts);
        boolean parallel = input.readsInParallel() && others.values().stream().allMatch(Dataset::readsInParallel);
        return input.derive(
                input.geometry(),
                input.times(),
                items,
                new CalculatedValues(input, Map.copyOf(programs), parts, parallel),
                others.values().toArray(Dataset[]::new));
    }

    /** Some items by name or number, and then the others that were entered. */
    public Dataset toDataset(List<String> kept) {
        Dataset all = toDataset();
        return all.select(Stream.concat(
                        kept.stream().map(name -> FormulaScope.find(all, name)),
                        programs.keySet().stream().sorted().map(all.items()::get))
                .toList());
    }
}
