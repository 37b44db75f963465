package org.condense.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Criterion;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Grid;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Scan;

/** The residual squares criterion of Fan and Gijbels (1995), and their refinement by estimated mean squared error. */
final class FanGijbels {
    /** The paper's search multiplies h by 1.1, and stops after three rises in a row. */
    private static final double EARLY_STOP_RATIO = 1.1;
    private static final int EARLY_STOP_RISES = 3;
    /** Bounds the cost of the mean squared error criterion. Chosen by judgement. */
    private static final int MAX_POINTS = 4000;
    /** The size of the paper's grid. */
    private static final int FEW_POINTS = 101;
    private static final int SMALL_SAMPLE = 10_000;

    private final RscSearch options;

    FanGijbels(RscSearch options) {
        this.options = options;
    }

    Selection rsc(RegressionProblem problem) {
        return rsc(problem, problem.range(), options.gridPoints() == 0 ? null : grid(problem, options.gridPoints()));
    }

    Selection mse(RegressionProblem problem) {
        RegressionProblem pilot = problem.pilot();
        Selection first = rsc(pilot);
        double g = first.bandwidth();
        Nodes nodes = pilot.smoother().fine(g).nodes();
        EvaluationPoints where = options.gridPoints() > 0 ? EvaluationPoints.equal(grid(problem, options.gridPoints()))
            : EvaluationPoints.of(nodes, 0, nodes.size(), MAX_POINTS, problem.execution());
        return mse(problem, problem.range(), where, x -> g).withDetail("g", g).withSteps(List.of(first));
    }

    /** Minimises the mean of RSC over the points, or over the observations if there are none. */
    Selection rsc(RegressionProblem problem, SearchRange range, double[] points) {
        Smoother smoother = problem.smoother();
        Scan scan = search("rsc", problem, range, (h, binningBandwidth) -> {
            if (points != null) {
                NodeResponse on = needsFinerNodes(problem, points) ? smoother.forFewPoints(binningBandwidth)
                    : smoother.coarse(binningBandwidth);
                return smoother.sum(points.length, (fit, i) -> fit.at(on, points[i], h).residualSquares())
                    / points.length;
            }
            NodeResponse on = smoother.coarse(binningBandwidth);
            return smoother.sum(on.nodes().size(), (fit, g) -> on.counts()[g]
                * fit.at(on, on.nodes().positions()[g], h).residualSquares()) / problem.data().size();
        });
        // The curve is reported against the adjusted bandwidth, the one that would be selected.
        double adjustment = problem.constants().adjustment();
        Scan adjusted = new Scan(
            scan.points().stream().map(p -> new Curve.Point(adjustment * p.bandwidth(), p.value())).toList(),
            scan.candidates().stream().map(c -> new Candidate(smoother.clamp(adjustment * c.bandwidth()), c.value(),
                c.kind())).toList());
        Selection selection = range.selection("rsc", adjusted).withDetail("adjustment", adjustment);
        boolean clamped = scan.lowest().filter(best -> best.kind() == Candidate.Kind.INTERIOR
            && adjustment * best.bandwidth() != selection.bandwidth()).isPresent();
        return clamped ? selection.withNote(Note.Code.CLAMPED,
            "The bandwidth of rsc was moved to the end of the range that the data allow.") : selection;
    }

    /** Minimises the estimated mean squared error over the points, given the bandwidth of the pilot. */
    Selection mse(RegressionProblem problem, SearchRange range, EvaluationPoints where,
            DoubleUnaryOperator pilotBandwidth) {
        double[] points = where.x;
        double[] weights = where.weights;
        Smoother smoother = problem.smoother();
        int degree = problem.degree();
        Smoother pilot = smoother.withDegree(degree + 2);
        boolean few = needsFinerNodes(problem, points);
        double[] next = new double[points.length];
        double[] nextButOne = new double[points.length];
        double[] variance = new double[points.length];
        double total = pilot.sum(points.length, (fit, i) -> {
            double g = pilotBandwidth.applyAsDouble(points[i]);
            fit.at(few ? pilot.forFewPoints(g) : pilot.fine(g), points[i], g);
            next[i] = fit.coefficient(degree + 1);
            nextButOne[i] = fit.coefficient(degree + 2);
            variance[i] = fit.localVariance();
            return weights[i];
        });
        int order = problem.derivativeOrder();
        Scan scan = search("mse", problem, range, (h, binningBandwidth) -> {
            NodeResponse on = few ? smoother.forFewPoints(binningBandwidth) : smoother.coarse(binningBandwidth);
            return smoother.sum(points.length, (fit, i) -> {
                double bias = fit.at(on, points[i], h).bias(order, next[i], nextButOne[i]);
                return weights[i] * (bias * bias + variance[i] * fit.varianceFactor(order));
            }) / total;
        });
        return range.selection("mse", scan);
    }

    static double[] grid(RegressionProblem problem, int points) {
        Column x = problem.data().x();
        return Grid.even(x.min(), x.max(), points);
    }

    /** Binning errors do not average out over few points; but in a large sample finer nodes are too expensive. */
    private static boolean needsFinerNodes(RegressionProblem problem, double[] points) {
        return points.length <= FEW_POINTS && problem.data().size() <= SMALL_SAMPLE;
    }

    private Scan search(String name, RegressionProblem problem, SearchRange range, Criterion criterion) {
        if (!options.stopsEarly()) {
            return range.search(name).minima(criterion);
        }
        List<Curve.Point> points = new ArrayList<>();
        double end = Math.max(range.low(), problem.data().x().range() / 2);
        Candidate best = null;
        double last = Double.POSITIVE_INFINITY;
        int rises = 0;
        for (double h = range.low(); h <= end && rises < EARLY_STOP_RISES; h *= EARLY_STOP_RATIO) {
            Execution.checkInterrupt();
            double value = criterion.value(h, h);
            rises = value > last ? rises + 1 : 0;
            last = value;
            if (Double.isFinite(value)) {
                points.add(new Curve.Point(h, value));
                if (best == null || value < best.value()) {
                    best = new Candidate(h, value, h == range.low() ? Candidate.Kind.LOWER_END
                        : h * EARLY_STOP_RATIO > end ? Candidate.Kind.UPPER_END : Candidate.Kind.INTERIOR);
                }
            }
        }
        return new Scan(points, best == null ? List.of() : List.of(best));
    }
}
