package io.dfs4j.analysis.internal.calc;

import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.List;

/** Converts a term where another unit is wanted, unless its formula has done so with numbers of its own. */
final class UnitRules {
    /** People write 3.28 for the feet in a metre, and 57.3 for the degrees in a radian. */
    private static final double ROUNDED = 2e-3;

    private UnitRules() {}

    /** A term of another dimension stays as it is. If it cannot be told what the formula means, that is refused. */
    static Term in(Term term, EumUnit unit) {
        Meaning meaning = term.meaning;
        if (!canConvert(meaning, unit)) {
            return term;
        }
        UnitConverter converter = new UnitConverter(meaning.unit(), unit);
        double factor = converter.getFactor();
        double offset = converter.getOffset();
        if (meaning.isPlain() && (offset == 0 || (meaning.scale() == 1 && meaning.shift() == 0))) {
            Term scaled = Term.of(Operation.MULTIPLY, meaning.in(unit), term, Term.of(factor));
            return offset == 0 ? scaled : Term.of(Operation.ADD, scaled.meaning, scaled, Term.of(offset));
        }
        if (isNear(Math.abs(meaning.scale()), factor) && (offset == 0 || isNear(meaning.shift(), offset))) {
            return term.as(meaning.in(unit));
        }
        throw new IllegalArgumentException(
                "this is computed from " + meaning.unit().getDescription()
                        + ", and it cannot be told whether it is still to be converted to " + unit.getDescription()
                        + "; change the unit in a formula of its own, or take the numbers as they are with value(...)");
    }

    /** The terms in the unit of the first one that the formula has not scaled. */
    static List<Term> inOneUnit(Term a, Term b) {
        boolean second = !a.meaning.isPlain() && b.meaning.isPlain();
        Meaning leading = second ? b.meaning : a.meaning;
        if (!leading.hasUnit() || leading.power() != 1) {
            return List.of(a, b);
        }
        return List.of(in(a, leading.unit()), in(b, leading.unit()));
    }

    private static boolean canConvert(Meaning meaning, EumUnit unit) {
        return meaning.hasUnit()
                && meaning.power() == 1
                && !unit.equals(EumUnit.UNIT_UNDEFINED)
                && !unit.equals(meaning.unit())
                && meaning.unit().isConvertibleTo(unit);
    }

    private static boolean isNear(double given, double exact) {
        return Math.abs(given - exact) <= ROUNDED * Math.abs(exact);
    }
}
