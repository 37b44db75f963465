package org.condense.regression;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Text;

/** The selectors that minimise an estimate of the error in predicting a new response. */
final class PredictionError {
    private PredictionError() { }

    static Selection crossValidation(String name, RegressionProblem problem) {
        RegressionData data = problem.data();
        return data.rows().clusters().isPresent()
            ? new BlockedCrossValidation(data, Dependence.namedClusters(data.rows())).select(name, problem)
            : minimise(name, problem, residuals -> residuals.pointwise(Penalty.GCV));
    }

    static Selection penalised(RegressionProblem problem, Penalty penalty, ToDoubleFunction<Residuals> criterion) {
        String name = Text.name(penalty);
        Scan scan = scan(name, problem, criterion);
        Optional<Candidate> best = scan.lowest();
        Optional<Candidate> interior = scan.lowest(candidate -> candidate.kind() != Candidate.Kind.LOWER_END);
        // With SHI, AIC and FPE the criterion tends to 0 as the fit interpolates, so GCV judges that minimum.
        boolean weak = penalty != Penalty.GCV && penalty != Penalty.T;
        if (weak && interior.isPresent() && !interior.equals(best)
                && gcv(problem, interior.get()) < gcv(problem, best.orElseThrow())) {
            return problem.range().selection(name, scan, interior).withNote(Note.Code.SEVERAL_MINIMA, name
                + " is lower still where the fit nearly interpolates, but gcv prefers this minimum.");
        }
        return problem.range().selection(name, scan, best);
    }

    static Selection mallows(String name, RegressionProblem problem) {
        if (problem.data().distinct() < 4) {
            return BuiltInSelector.fallBackToCv(problem,
                "cp needs at least 4 distinct values of " + problem.data().x().name());
        }
        double variance = pilotVariance(problem.data());
        double n = problem.data().size();
        return minimise(name, problem, residuals -> residuals.rss() / variance - n + 2 * residuals.trace())
            .withDetail("variance", variance);
    }

    static Selection correctedAkaike(String name, RegressionProblem problem) {
        double n = problem.data().size();
        return minimise(name, problem, residuals -> residuals.trace() >= n - 2 ? Double.POSITIVE_INFINITY
            : Math.log(Math.max(Double.MIN_NORMAL, residuals.rss() / n)) + 1
                + 2 * (residuals.trace() + 1) / (n - residuals.trace() - 2));
    }

    /** σ₀² after Loader (1999): from a local quadratic with the tricube kernel at 5% of the range. It is never 0. */
    static double pilotVariance(RegressionData data) {
        Smoother quadratic = new Smoother(data, Kernel.TRICUBE, 2);
        return Math.max(quadratic.variance(quadratic.clamp(0.05 * data.x().range())),
            data.roundingRss() / data.size());
    }

    private static Selection minimise(String name, RegressionProblem problem, ToDoubleFunction<Residuals> criterion) {
        return problem.range().selection(name, scan(name, problem, criterion));
    }

    private static Scan scan(String name, RegressionProblem problem, ToDoubleFunction<Residuals> criterion) {
        Smoother smoother = problem.smoother();
        return problem.range().search(name).minima((h, binningBandwidth) ->
            criterion.applyAsDouble(Residuals.of(smoother, smoother.coarse(binningBandwidth), h)));
    }

    private static double gcv(RegressionProblem problem, Candidate candidate) {
        double h = candidate.bandwidth();
        return Residuals.of(problem.smoother(), problem.smoother().fine(h), h).penalised(Penalty.GCV);
    }
}
