package io.dfs4j.analysis.internal.calc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a formula: an operand, a kernel with its arguments, or else a constant. Later terms can share it, so it is
 * compared by identity.
 */
final class Term {
    final @Nullable Operand operand;
    final @Nullable Kernel kernel;
    final List<Term> arguments;
    final double constant;
    final Meaning meaning;

    private Term(
            @Nullable Operand operand,
            @Nullable Kernel kernel,
            List<Term> arguments,
            double constant,
            Meaning meaning) {
        this.operand = operand;
        this.kernel = kernel;
        this.arguments = arguments;
        this.constant = constant;
        this.meaning = meaning;
    }

    static Term of(double constant) {
        return new Term(null, null, List.of(), constant, Meaning.NONE);
    }

    static Term of(Operand operand, Meaning meaning) {
        return new Term(operand, null, List.of(), Double.NaN, meaning);
    }

    /** What needs only constants is computed at once. */
    static Term of(Kernel kernel, Meaning meaning, Term... arguments) {
        List<Term> list = List.of(arguments);
        if (list.isEmpty() || !list.stream().allMatch(Term::isConstant)) {
            return new Term(null, kernel, list, Double.NaN, meaning);
        }
        double[] result = new double[1];
        kernel.apply(list.stream().map(term -> new double[] {term.constant}).toArray(double[][]::new), result, 1);
        return new Term(null, null, List.of(), result[0], meaning);
    }

    boolean isConstant() {
        return operand == null && kernel == null;
    }

    /** Whether it is a constant with no unit, such as a formula's own numbers. */
    boolean isNumber() {
        return isConstant() && !meaning.hasUnit();
    }

    /** The same numbers. */
    Term as(Meaning other) {
        return new Term(operand, kernel, arguments, constant, other);
    }
}
