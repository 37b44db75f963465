package org.condense.regression;

import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.regression.internal.EquivalentKernel;

/** Local polynomials of one kernel and degree on one set of observations. */
record Smoother(RegressionData data, Kernel kernel, int degree) {
    private static final int STRETCH = 256;
    private static final int MOST_PLACES = 10_000;

    Smoother withDegree(int newDegree) {
        return new Smoother(data, kernel, newDegree);
    }

    NodeResponse coarse(double h) {
        return data.coarse(kernel, degree, h);
    }

    NodeResponse fine(double h) {
        return data.fine(kernel, degree, h);
    }

    /** Nodes for a criterion at a few points, over which the errors of binning do not average out. */
    NodeResponse forFewPoints(double h) {
        // A wide window in a sparse tail takes in the whole bulk, which then needs nodes on its own scale.
        return fine(Math.min(h, kernel.canonicalFactor() * data.x().sd()));
    }

    double lowest() {
        return data.spacing().lowest(kernel, degree);
    }

    double highest() {
        return data.spacing().highest(kernel);
    }

    double clamp(double h) {
        return data.spacing().clamp(kernel, degree, h);
    }

    LocalPolynomialFit workspace() {
        return new LocalPolynomialFit(data, kernel, degree);
    }

    /** Adds up a term for each index, in parallel. */
    double sum(int count, Summand term) {
        return data.execution().sum(count, STRETCH, (from, to) -> {
            LocalPolynomialFit workspace = workspace();
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += term.of(workspace, i);
            }
            return sum;
        });
    }

    /** The global variance estimate RSS/ν. */
    double variance(double h) {
        return Residuals.withFreedom(this, fine(h), h).variance();
    }

    /** The range of x without this share at each end. The slack keeps a value on the border in, whatever the units. */
    Interval trimmed(double share) {
        double margin = (share - 1e-9) * data.x().range();
        return new Interval(data.x().min() + margin, data.x().max() - margin);
    }

    /**
     * θ, the mean of the squared derivative over the data, in units of the range of x. The given share of the range is
     * trimmed at each end.
     */
    double meanSquare(int order, double h, NodeResponse on, double trim) {
        Interval kept = trimmed(trim);
        double factorial = EquivalentKernel.factorial(order);
        EvaluationPoints places = EvaluationPoints.of(on.nodes(), on.nodes().from(kept.low()),
            on.nodes().to(kept.high()), MOST_PLACES, data.execution());
        return sum(places.x().length, (fit, i) -> {
            double derivative = factorial * fit.at(on, places.x()[i], h).coefficient(order);
            return places.weights()[i] / data.size() * derivative * derivative;
        });
    }

    /** A term of a sum, computed in the workspace of its thread. */
    @FunctionalInterface
    interface Summand {
        double of(LocalPolynomialFit workspace, int index);
    }
}
