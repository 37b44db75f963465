package org.condense.regression;

import java.util.function.BiFunction;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.RegressionSelectorName;

/**
 * Runs a selection method after the checks and fallbacks for degenerate input that all built-in selectors share.
 *
 * @param options the settings that differ from the defaults, for {@link #toString}
 * @param extraDistinct how many more distinct x than the degree an asymptotic method needs
 * @param method takes the selector's name and the problem
 */
record BuiltInSelector(RegressionSelectorName id, String options, int extraDistinct,
        BiFunction<String, RegressionProblem, Selection> method) implements RegressionSelector {
    /** A fit of degree p needs p + 2 distinct x, and any selector one more, so that a value can be left out. */
    static final int EXTRA_FOR_ANY = 3;
    /** The pilot fits of the asymptotic selectors have more terms. This margin for them was chosen by judgement. */
    static final int EXTRA_FOR_ASYMPTOTIC = 7;

    BuiltInSelector(RegressionSelectorName id, String options,
            BiFunction<String, RegressionProblem, Selection> method) {
        this(id, options, EXTRA_FOR_ASYMPTOTIC, method);
    }

    @Override
    public Selection select(RegressionProblem problem) {
        String name = Text.name(id);
        int degree = problem.degree();
        int order = problem.derivativeOrder();
        if (!id.suits(degree, order)) {
            throw new IllegalArgumentException("the selector " + name + (id.minimisesPredictionError()
                ? " suits only derivative 0, but derivative was " + order + "; use dpi, rsc or mse for a derivative"
                : " needs degree 1 and derivative 0, but they were " + degree + " and " + order
                    + "; use rot or dpi instead"));
        }
        RegressionData data = problem.data();
        data.requireDistinct(degree + EXTRA_FOR_ANY, "the selector " + name, degree);
        // The asymptotic bias formulas hold only where degree − derivative is odd.
        int used = id.minimisesPredictionError() || (degree - order) % 2 == 1 ? degree : degree + 1;
        if (!id.minimisesPredictionError() && data.distinct() < used + extraDistinct) {
            return fallBackToCv(problem, name + " needs at least " + (used + extraDistinct) + " distinct values of "
                + data.x().name() + ", but there are " + data.distinct());
        }
        if (data.isExactPolynomial(degree)) {
            Column y = data.rows().response();
            String shape = y.range() == 0 ? "constant (every value is " + Text.exact(y.min()) + ")"
                : degree == 1 ? "an exact straight line in " + data.x().name()
                : "an exact polynomial of degree at most " + degree + " in " + data.x().name();
            return Selection.of(name, problem.smoother().highest()).withNote(Note.Code.NO_NOISE,
                y.name() + " is " + shape + ", which every bandwidth reproduces, so the largest was taken.");
        }
        return used == degree ? method.apply(name, problem) : method.apply(name, problem.with(order, used))
            .withNote(Note.Code.FALLBACK, name + " needs degree minus derivative to be odd, so it chose for degree "
                + used + ", which smooths as degree " + degree + " does away from the ends.");
    }

    static Selection fallBackToCv(RegressionProblem problem, String reason) {
        return RegressionSelector.cv().select(problem.with(0, problem.degree()))
            .withNote(Note.Code.FALLBACK, reason + ", so cv chose the bandwidth instead.");
    }

    @Override
    public String toString() {
        return Text.name(id) + (options.isEmpty() ? "" : "(" + options + ")");
    }
}
