package io.dfs4j.analysis.internal.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the right side of a formula. For one thread. */
final class ExpressionParser {
    static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private static final int DEEPEST = 64;
    /** The operators between two values, from the weakest on. */
    private static final List<Pattern> LEVELS = Stream.of(
                    "(?i)or\\b|\\|\\|", "(?i)and\\b|&&", "<=|>=|==|!=|<|>", "[-+]", "[*/]")
            .map(Pattern::compile)
            .toList();

    private static final int COMPARISON = 2;
    private static final Pattern NOT = Pattern.compile("(?i)not\\b|!");
    private static final Pattern POWER = Pattern.compile("\\^|\\*\\*");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

    private final FormulaText text;
    private final FormulaScope scope;
    private int depth;

    private ExpressionParser(FormulaText text, FormulaScope scope) {
        this.text = text;
        this.scope = scope;
    }

    /** Reads the rest of the text. */
    static Term parse(FormulaText text, FormulaScope scope) {
        ExpressionParser parser = new ExpressionParser(text, scope);
        Term term = parser.level(0);
        if (!text.isAtEnd()) {
            throw parser.unexpected("an operator");
        }
        return term;
    }

    private IllegalArgumentException unexpected(String wanted) {
        int place = text.place();
        String hint = text.take('=') ? "; write == to compare" : text.take(',') ? "; write decimals with a point" : "";
        return text.mistake(place, "expected " + wanted + hint);
    }

    private Term level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        if (level == COMPARISON && text.take(NOT).isPresent()) {
            return Operators.not(nested(() -> level(COMPARISON)));
        }
        Term left = level(level + 1);
        for (int count = 0; ; count++) {
            int place = text.place();
            Optional<String> symbol = text.takeWord(LEVELS.get(level));
            if (symbol.isEmpty()) {
                return left;
            }
            if (level == COMPARISON && count > 0) {
                throw text.mistake(place, "join two comparisons with 'and'");
            }
            left = combine(place, symbol.get(), left, level(level + 1));
        }
    }

    private Term combine(int place, String symbol, Term a, Term b) {
        return text.at(place, () -> Operators.apply(symbol, a, b));
    }

    /** A power binds before a sign, so -2^2 is -4. */
    private Term signed() {
        if (text.take('-')) {
            return Operators.product(nested(this::signed), Term.of(-1));
        }
        if (text.take('+')) {
            return nested(this::signed);
        }
        Term base = value();
        int place = text.place();
        return text.take(POWER).isPresent() ? combine(place, "^", base, nested(this::signed)) : base;
    }

    private Term value() {
        int place = text.place();
        Optional<String> number = text.take(NUMBER);
        if (number.isPresent()) {
            return Term.of(Double.parseDouble(number.get()));
        }
        Optional<String> item = text.takeBetween('{', '}');
        if (item.isPresent()) {
            return text.at(place, () -> scope.item(item.get()));
        }
        if (text.take('(')) {
            Term inner = nested(() -> level(0));
            close("an operator or )");
            return inner;
        }
        String word =
                text.take(WORD).orElseThrow(() -> text.mistake(place, "expected a number, an {item} or a function"));
        if (!text.take('(')) {
            return text.at(place, () -> scope.word(word));
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(nested(() -> level(0)));
        } while (text.take(','));
        close("an operator, a comma or )");
        return text.at(place, () -> FormulaFunctions.call(word.toLowerCase(Locale.ROOT), arguments));
    }

    private void close(String wanted) {
        if (!text.take(')')) {
            throw unexpected(wanted);
        }
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > DEEPEST) {
            throw text.mistake(text.place(), "a formula has at most " + DEEPEST + " levels");
        }
        Term term = inner.get();
        depth--;
        return term;
    }
}
