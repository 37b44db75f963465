package org.condense.regression;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Text;

/** The selectors that minimise an estimate of the error in predicting a new response. */
final class PredictionError {
    private PredictionError() { }

    static Selection crossValidation(RegressionProblem problem) {
        return minimise("cv", problem, residuals -> residuals.pointwise(Penalty.GCV));
    }

    static Selection penalised(RegressionProblem problem, Penalty penalty, ToDoubleFunction<Residuals> criterion) {
        String name = Text.name(penalty);
        Scan scan = scan(name, problem, criterion);
        Optional<Candidate> best = scan.lowest(candidate -> true);
        Optional<Candidate> rival = scan.lowest(candidate -> candidate.kind() != Candidate.Kind.LOWER_END);
        // These three penalties are too weak to stop the criterion from vanishing as the fit interpolates.
        boolean weak = penalty != Penalty.GCV && penalty != Penalty.T;
        if (weak && rival.isPresent() && !rival.equals(best)
                && gcv(problem, rival.get()) < gcv(problem, best.orElseThrow())) {
            return problem.range().selection(name, scan, rival).withNote(Note.Code.SEVERAL_MINIMA, name
                + " is lower still where the fit all but interpolates, but gcv prefers this minimum.");
        }
        return problem.range().selection(name, scan, best);
    }

    static Selection mallows(RegressionProblem problem) {
        if (problem.data().spacing().distinct() < 4) {
            return Guard.fallBack(problem, "cp needs at least 4 distinct values of " + problem.data().x().name());
        }
        double variance = pilotVariance(problem.data());
        double n = problem.data().size();
        return minimise("cp", problem, residuals -> residuals.rss() / variance - n + 2 * residuals.trace())
            .withDetail("variance", variance);
    }

    static Selection correctedAkaike(RegressionProblem problem) {
        double n = problem.data().size();
        return minimise("aicc", problem, residuals -> residuals.trace() >= n - 2 ? Double.POSITIVE_INFINITY
            : Math.log(Math.max(Double.MIN_NORMAL, residuals.rss() / n)) + 1
                + 2 * (residuals.trace() + 1) / (n - residuals.trace() - 2));
    }

    /** Loader's σ₀², from a local quadratic with the tricube kernel and a small bandwidth. It is never 0. */
    static double pilotVariance(RegressionData data) {
        Smoother quadratic = new Smoother(data, Kernel.TRICUBE, 2);
        return Math.max(quadratic.variance(quadratic.clamp(0.05 * data.x().range())),
            Guard.roundingLevel(data) / data.size());
    }

    private static Selection minimise(String name, RegressionProblem problem, ToDoubleFunction<Residuals> criterion) {
        Scan scan = scan(name, problem, criterion);
        return problem.range().selection(name, scan, scan.lowest(candidate -> true));
    }

    private static Scan scan(String name, RegressionProblem problem, ToDoubleFunction<Residuals> criterion) {
        Smoother smoother = problem.smoother();
        return problem.range().search(name).minima(
            (h, resolution) -> criterion.applyAsDouble(Residuals.of(smoother, smoother.coarse(resolution), h)));
    }

    private static double gcv(RegressionProblem problem, Candidate candidate) {
        double h = candidate.bandwidth();
        return Residuals.of(problem.smoother(), problem.smoother().fine(h), h).penalised(Penalty.GCV);
    }
}
