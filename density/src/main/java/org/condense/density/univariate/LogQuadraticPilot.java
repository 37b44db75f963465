package org.condense.density.univariate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Text;

/**
 * The kernel bandwidth for the curvature of a Gaussian log-quadratic fit. Far outliers are set aside: each would be a
 * spike of huge curvature, and would distort the pilot's AIC.
 *
 * @param pilot the bandwidth of that fit, if AIC is not to choose it
 */
record LogQuadraticPilot(OptionalDouble pilot) {
    Optional<Selection> select(DensityProblem problem) {
        DensityProblem bulk = problem.with(problem.data().withoutOutliers());
        DensityProblem quadratic = bulk.with(problem.settings().plain().with(DensityEstimator.LOG_QUADRATIC));
        Selection step = pilot.isPresent() ? Selection.of("fixed", pilot.getAsDouble())
            : NamedDensitySelector.AIC.select(quadratic);
        KernelWindow window = quadratic.fineWindow(step.bandwidth());
        LogPolynomialEstimate fit = new LogPolynomialEstimate(window, 2);
        Functionals psi = new Functionals(bulk);
        double cube = Math.pow(psi.sigma() / window.h(), 3);
        double h = psi.unit() * psi.best(window.squareIntegral(x -> cube * fit.curvature(x)) / psi.sigma());
        if (!(h > 0 && Double.isFinite(h))) {
            return Optional.empty();
        }
        Selection selection = Selection.of("log_quadratic_pilot", h).withDetail("pilot", step.bandwidth())
            .withSteps(List.of(step))
            .withNotes(problem.data().bulk().note("log_quadratic_pilot leaves them out").stream().toList());
        return Optional.of(!Safeguards.fellBack(step) ? selection
            : selection.withNote(Note.Code.FALLBACK, "aic gave no bandwidth for the log-quadratic pilot, which is "
                + Text.number(step.bandwidth()) + " from " + step.selector() + " instead."));
    }
}
