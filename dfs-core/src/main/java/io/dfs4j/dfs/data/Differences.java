package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.IDfsProjection;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the first difference between two geometries. */
final class Differences {
    private @Nullable String first;

    boolean isEmpty() {
        return first == null;
    }

    Optional<String> first() {
        return Optional.ofNullable(first);
    }

    void add(String what, Object a, Object b) {
        if (first == null) {
            first = what + " differs: " + a + " and " + b;
        }
    }

    void expect(String what, Object a, Object b) {
        if (!a.equals(b)) {
            add(what, a, b);
        }
    }

    void expect(CoordinateSystem a, CoordinateSystem b) {
        if (!a.isSame(b)) {
            boolean sameName = a.toString().equals(b.toString());
            add(
                    "the projection",
                    sameName ? a.projection() + " in " + a.unit().getAbbreviation() : a,
                    sameName ? b.projection() + " in " + b.unit().getAbbreviation() : b);
        }
    }

    /** As the headers hold them, to about a millimetre. */
    void expectOrigins(IDfsProjection a, IDfsProjection b) {
        double apart = Math.abs(a.getLongitude() - b.getLongitude())
                + Math.abs(a.getLatitude() - b.getLatitude())
                + Math.abs(a.getOrientation() - b.getOrientation());
        if (apart > 1e-8) {
            add("the origin or orientation", origin(a), origin(b));
        }
    }

    private static String origin(IDfsProjection projection) {
        return Notes.number(projection.getLongitude()) + "," + Notes.number(projection.getLatitude()) + " turned "
                + Notes.number(projection.getOrientation());
    }

    /** Old files hold as floats what newer ones hold as doubles. */
    void expectAsFloats(IntFunction<String> what, int count, IntToDoubleFunction a, IntToDoubleFunction b) {
        for (int i = 0; i < count && first == null; i++) {
            double one = a.applyAsDouble(i);
            double other = b.applyAsDouble(i);
            if (Double.compare(one, other) != 0 && !(Math.abs(one - other) <= Math.ulp((float) one))) {
                add(what.apply(i), Notes.number(one), Notes.number(other));
            }
        }
    }
}
