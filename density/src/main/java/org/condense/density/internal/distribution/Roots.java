package org.condense.density.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;

/** Brent's method on a bracket, to a precision that does not depend on units. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 5000;

    private Roots() { }

    /** A zero of the function, or the end nearer to 0 if rounding has given both ends the same sign. */
    public static double between(DoubleUnaryOperator function, double from, double to) {
        DoubleUnaryOperator place = t -> t == 1 ? to : from + t * (to - from);
        try {
            return place.applyAsDouble(new BrentSolver(1e-15, 1e-12, 0).solve(MOST_EVALUATIONS,
                t -> function.applyAsDouble(place.applyAsDouble(t)), 0, 1));
        } catch (NoBracketingException sameSign) {
            return Math.abs(sameSign.getFLo()) <= Math.abs(sameSign.getFHi()) ? from : to;
        }
    }
}
