package org.condense.regression;

import java.util.Arrays;
import java.util.function.Function;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;

/** What every selector does with degenerate input before its own method runs. */
final class Guard {
    /** How many more distinct x than its degree a selector needs, unless it is one by prediction error. */
    static final int SPARE = 7;
    /** A residual sum of squares below this share of Σ w y² is rounding error. */
    private static final double ROUNDING = 1e-24;
    private static final int PROBES = 200;

    private Guard() { }

    /** A selector by prediction error, which can only judge the curve itself. */
    static RegressionSelector ofCurve(String name, Function<RegressionProblem, Selection> method) {
        return problem -> {
            if (problem.derivativeOrder() > 0) {
                throw new IllegalArgumentException("the selector " + name + " suits only derivative 0, but derivative "
                    + "was " + problem.derivativeOrder() + "; use dpi, rsc or mse for a derivative");
            }
            requireDistinct(problem.data(), problem.degree() + 3, "the selector " + name, problem.degree());
            return unlessPolynomial(name, problem, method);
        };
    }

    /** A selector that is defined for the local linear estimate of the curve alone. */
    static RegressionSelector ofLine(String name, Function<RegressionProblem, Selection> method) {
        RegressionSelector selector = ofOddOrder(name, method);
        return problem -> {
            if (problem.degree() != 1 || problem.derivativeOrder() != 0) {
                throw new IllegalArgumentException("the selector " + name + " needs degree 1 and derivative 0, but "
                    + "they were " + problem.degree() + " and " + problem.derivativeOrder()
                    + "; use rot or dpi instead");
            }
            return selector.select(problem);
        };
    }

    static RegressionSelector ofOddOrder(String name, Function<RegressionProblem, Selection> method) {
        return ofOddOrder(name, SPARE, method);
    }

    /** A selector whose theory needs degree − derivative to be odd, and this many more distinct x than the degree. */
    static RegressionSelector ofOddOrder(String name, int spare, Function<RegressionProblem, Selection> method) {
        return problem -> {
            int degree = problem.degree();
            requireDistinct(problem.data(), degree + 3, "the selector " + name, degree);
            int odd = (degree - problem.derivativeOrder()) % 2 == 1 ? degree : degree + 1;
            int distinct = problem.data().spacing().distinct();
            if (distinct < odd + spare) {
                return fallBack(problem, name + " needs at least " + (odd + spare) + " distinct values of "
                    + problem.data().x().name() + ", but there are " + distinct);
            }
            if (odd == degree) {
                return unlessPolynomial(name, problem, method);
            }
            return unlessPolynomial(name, problem, same -> method.apply(problem.with(problem.derivativeOrder(), odd))
                .withNote(Note.Code.FALLBACK, name + " needs degree minus derivative to be odd, so it chose for degree "
                    + odd + ", which smooths as degree " + degree + " does away from the ends."));
        };
    }

    static Selection fallBack(RegressionProblem problem, String reason) {
        return RegressionSelector.cv().select(problem.with(0, problem.degree()))
            .withNote(Note.Code.FALLBACK, reason + ", so cv chose the bandwidth instead.");
    }

    static void requireDistinct(RegressionData data, int least, String method, int degree) {
        int distinct = data.spacing().distinct();
        if (distinct < least) {
            throw new UnusableDataException(method + " needs at least " + least + " distinct values of "
                + data.x().name() + " at degree " + degree + ", but got " + distinct + "; give it more data"
                + (degree > 0 ? " or lower the degree" : ""));
        }
    }

    /** The residual sum of squares that rounding alone can leave. */
    static double roundingLevel(RegressionData data) {
        Column y = data.rows().response();
        double sum = 0;
        for (int i = 0; i < y.size(); i++) {
            sum += y.weights().at(i) * (ROUNDING * y.values()[i]) * y.values()[i];
        }
        return sum;
    }

    private static Selection unlessPolynomial(String name, RegressionProblem problem,
            Function<RegressionProblem, Selection> method) {
        if (!polynomial(problem.data(), problem.degree())) {
            return method.apply(problem);
        }
        Column y = problem.data().rows().response();
        String shape = y.range() == 0 ? "constant (every value is " + Text.exact(y.min()) + ")"
            : problem.degree() == 1 ? "an exact straight line in " + problem.data().x().name()
            : "an exact polynomial of degree at most " + problem.degree() + " in " + problem.data().x().name();
        return Selection.of(name, problem.smoother().highest()).withNote(Note.Code.NO_NOISE,
            y.name() + " is " + shape + ", which every bandwidth reproduces, so the largest was taken.");
    }

    private static boolean polynomial(RegressionData data, int degree) {
        Rows rows = data.rows();
        if (rows.response().range() == 0) {
            return true;
        }
        double level = roundingLevel(data);
        if (rows.size() > 2 * PROBES) {
            // The residuals of a few rows are a lower bound, which nearly always settles the matter.
            int[] probes = new int[PROBES];
            Arrays.setAll(probes, k -> k * (rows.size() / PROBES));
            RegressionData few = new RegressionData(rows.pick(probes), data.execution());
            if (few.spacing().distinct() > degree + 1 && BlockedFit.globalRss(few, degree) > level) {
                return false;
            }
        }
        return BlockedFit.globalRss(data, degree) <= level;
    }
}
