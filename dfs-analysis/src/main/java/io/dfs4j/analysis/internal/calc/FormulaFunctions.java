package io.dfs4j.analysis.internal.calc;

import io.dfs4j.eum.EumUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** All the functions that a formula can call. */
final class FormulaFunctions {
    private record Entry(int arguments, boolean orMore, Function<List<Term>, Term> body) {}

    private static final Meaning RADIANS = Meaning.of(EumUnit.RADIAN);
    private static final Map<String, Entry> ALL = new TreeMap<>();

    static {
        fold("min", Operation.MIN);
        fold("max", Operation.MAX);
        fold("hypot", Operation.HYPOT);
        ALL.put("if", new Entry(3, false, terms -> {
            List<Term> both = UnitRules.inOneUnit(terms.get(1), terms.get(2));
            Meaning meaning = both.get(0).meaning.or(both.get(1).meaning);
            return Term.of(Operation.IF, meaning, terms.get(0), both.get(0), both.get(1));
        }));
        ALL.put("pow", new Entry(2, false, terms -> Operators.apply("^", terms.get(0), terms.get(1))));
        Kernel modulo = Operation.binary(FormulaFunctions::modulo);
        ALL.put("mod", new Entry(2, false, terms -> Operators.alike(modulo, terms.get(0), terms.get(1))));
        Kernel angle = Operation.binary(Math::atan2);
        ALL.put(
                "atan2",
                new Entry(
                        2,
                        false,
                        terms -> Operators.alike(angle, terms.get(0), terms.get(1))
                                .as(RADIANS)));
        one("abs", a -> Term.of(Operation.ABS, a.meaning, a));
        one("sqrt", a -> Term.of(Operation.SQRT, a.meaning.raised(0.5), a));
        one("value", a -> a.as(a.meaning.bare()));
        one("degrees", a -> turned(a, EumUnit.RADIAN, EumUnit.DEGREE));
        one("radians", a -> turned(a, EumUnit.DEGREE, EumUnit.RADIAN));
        Map.<String, DoubleUnaryOperator>of("floor", Math::floor, "ceil", Math::ceil, "round", Math::rint)
                .forEach((name, f) -> one(name, a -> Term.of(Operation.unary(f), a.meaning, a)));
        Map.<String, DoubleUnaryOperator>of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan)
                .forEach((name, f) ->
                        one(name, a -> Term.of(Operation.unary(f), Meaning.NONE, UnitRules.in(a, EumUnit.RADIAN))));
        Map.<String, DoubleUnaryOperator>of("asin", Math::asin, "acos", Math::acos, "atan", Math::atan)
                .forEach((name, f) -> one(name, a -> Term.of(Operation.unary(f), RADIANS, a)));
        Map.<String, DoubleUnaryOperator>of(
                        "exp", Math::exp,
                        "ln", Math::log,
                        "log", Math::log,
                        "log10", Math::log10,
                        "sinh", Math::sinh,
                        "cosh", Math::cosh,
                        "tanh", Math::tanh,
                        "sign", Math::signum,
                        "isgap", value -> Double.isFinite(value) ? 0 : 1)
                .forEach((name, f) -> one(name, a -> Term.of(Operation.unary(f), Meaning.NONE, a)));
    }

    private FormulaFunctions() {}

    private static void one(String name, UnaryOperator<Term> body) {
        ALL.put(name, new Entry(1, false, terms -> body.apply(terms.get(0))));
    }

    private static void fold(String name, Kernel kernel) {
        ALL.put(
                name,
                new Entry(
                        2,
                        true,
                        terms -> terms.stream()
                                .reduce((a, b) -> Operators.alike(kernel, a, b))
                                .orElseThrow()));
    }

    /** An angle with no unit is in the other one. */
    private static Term turned(Term angle, EumUnit other, EumUnit wanted) {
        boolean known = angle.meaning.hasUnit()
                && angle.meaning.isPlain()
                && angle.meaning.unit().isConvertibleTo(wanted);
        return UnitRules.in(known ? angle : angle.as(Meaning.of(other)), wanted);
    }

    /** With the sign of the divisor, so that a bearing comes out from 0 to 360. */
    static double modulo(double value, double divisor) {
        return value - divisor * Math.floor(value / divisor);
    }

    static boolean has(String name) {
        return ALL.containsKey(name);
    }

    static Term call(String name, List<Term> arguments) {
        Entry entry = ALL.get(name);
        if (entry == null) {
            throw new IllegalArgumentException(
                    "there is no function '" + name + "'; there are " + String.join(", ", ALL.keySet()));
        }
        if (arguments.size() < entry.arguments || (arguments.size() > entry.arguments && !entry.orMore)) {
            throw new IllegalArgumentException(name + " takes " + entry.arguments + (entry.orMore ? " or more" : "")
                    + (entry.arguments == 1 ? " value" : " values") + ", but got " + arguments.size());
        }
        return entry.body.apply(arguments);
    }
}
