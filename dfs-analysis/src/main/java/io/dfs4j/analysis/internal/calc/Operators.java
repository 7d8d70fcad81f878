package io.dfs4j.analysis.internal.calc;

import io.dfs4j.eum.EumItem;
import java.util.List;

/** The operators of a formula, each with what it makes of units and directions. */
final class Operators {
    private static final Kernel AS_FLOAT = Operation.unary(a -> (float) a);
    private static final Kernel EQUAL = Operation.binary((a, b) -> a == b ? 1 : isGap(a, b) ? Double.NaN : 0);
    private static final Kernel AND = Operation.binary((a, b) -> a == 0 || b == 0 ? 0 : isGap(a, b) ? Double.NaN : 1);
    private static final Kernel OR =
            Operation.binary((a, b) -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : isGap(a, b) ? Double.NaN : 0);
    private static final Kernel POWER = Operation.binary((a, b) -> isGap(a, b) ? Double.NaN : Math.pow(a, b));

    private Operators() {}

    private static boolean isGap(double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b);
    }

    static Term apply(String symbol, Term a, Term b) {
        return switch (symbol) {
            case "+" -> sum(Operation.ADD, a, b, 1);
            case "-" -> sum(Operation.SUBTRACT, a, b, -1);
            case "*" -> product(a, b);
            case "/" -> quotient(a, b);
            case "^", "**" -> power(a, b);
            case "<" -> comparison(Operation.LESS, a, b);
            case "<=" -> comparison(Operation.AT_MOST, a, b);
            case ">" -> comparison(Operation.LESS, b, a);
            case ">=" -> comparison(Operation.AT_MOST, b, a);
            case "==" -> comparison(EQUAL, a, b);
            case "!=" -> not(comparison(EQUAL, a, b));
            case "and", "&&" -> Term.of(AND, Meaning.NONE, a, b);
            case "or", "||" -> Term.of(OR, Meaning.NONE, a, b);
            default -> throw new IllegalStateException(symbol);
        };
    }

    static Term not(Term a) {
        return Term.of(EQUAL, Meaning.NONE, a, Term.of(0));
    }

    /** For an operation whose result is like its arguments, such as the lesser of two. */
    static Term alike(Kernel kernel, Term a, Term b) {
        List<Term> both = UnitRules.inOneUnit(a, b);
        return Term.of(kernel, both.get(0).meaning.or(both.get(1).meaning), both.get(0), both.get(1));
    }

    private static Term sum(Kernel kernel, Term a, Term b, int sign) {
        if (a.isNumber() || b.isNumber()) {
            Meaning meaning = b.isNumber()
                    ? a.meaning.plus(sign * b.constant)
                    : b.meaning.times(sign).plus(a.constant);
            return Term.of(kernel, meaning, a, b);
        }
        Term sum = alike(kernel, a, b);
        Meaning meaning = sum.meaning.plus(Double.NaN);
        if (sign > 0 || !a.meaning.isDirection() || !b.meaning.isDirection()) {
            return sum.as(meaning);
        }
        double turn = meaning.toItem("").fullTurn();
        return Term.of(Operation.unary(angle -> Math.IEEEremainder(angle, turn)), meaning.as(EumItem.ANGLE), sum);
    }

    static Term product(Term a, Term b) {
        Meaning meaning = b.isNumber()
                ? a.meaning.times(b.constant)
                : a.isNumber() ? b.meaning.times(a.constant) : a.meaning.times(b.meaning);
        return Term.of(Operation.MULTIPLY, meaning, a, b);
    }

    private static Term quotient(Term a, Term b) {
        Meaning meaning = b.isNumber() ? a.meaning.times(1 / b.constant) : a.meaning.times(b.meaning.raised(-1));
        return Term.of(Operation.DIVIDE, meaning, a, b);
    }

    private static Term power(Term a, Term b) {
        return b.isNumber() && b.constant == 2
                ? product(a, a)
                : Term.of(POWER, b.isNumber() ? a.meaning.raised(b.constant) : Meaning.NONE, a, b);
    }

    /** The float that is stored for 0.1 is greater than 0.1, but is not meant to be. */
    private static Term comparison(Kernel kernel, Term a, Term b) {
        boolean floats = (a.isNumber() && isFloats(b)) || (b.isNumber() && isFloats(a));
        List<Term> both = floats
                ? List.of(Term.of(AS_FLOAT, Meaning.NONE, a), Term.of(AS_FLOAT, Meaning.NONE, b))
                : UnitRules.inOneUnit(a, b);
        return Term.of(kernel, Meaning.NONE, both.get(0), both.get(1));
    }

    private static boolean isFloats(Term term) {
        return term.operand instanceof ItemOperand values && values.isFloats();
    }
}
