package org.condense.density.conditional;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Totals;
import org.condense.regression.internal.LocalConstant;
import org.condense.regression.internal.LocalPolynomial;
import org.condense.regression.internal.LocalWeights;

/** A Gaussian smooth of a response along one predictor, with what it takes to leave each row out. */
final class Smooth {
    private static final double NODES_IN_BANDWIDTH = 10;
    /** Away from the rows, a polynomial may be as unsure as this share of the curve's own standard deviation. */
    private static final double UNSURE = 0.25;
    /** Across a gap of more bandwidths than this, a polynomial sees only one side. */
    private static final double BRIDGED = 4;

    private final Abscissa abscissa;
    private final Column x;
    private final Nodes nodes;
    private final int degree;
    private final DoubleUnaryOperator bandwidth;
    private final double[] values;
    private final double[] fitted;
    /** The leverage of a unit of weight. */
    private final double[] leverage;
    /** The largest variance at which the polynomial is followed in full, in variances of one row. */
    private final double mostVariance;

    /** The smooth at a point, and its local sample size. */
    record Value(double estimate, double size) { }

    /** The bandwidth is on the scale of the abscissa, and nowhere below the finest. */
    Smooth(Abscissa abscissa, double[] response, int degree, DoubleUnaryOperator bandwidth, double finest,
            Execution execution) {
        this.abscissa = abscissa;
        x = abscissa.column();
        this.degree = degree;
        this.bandwidth = bandwidth;
        nodes = x.axis().nodes(finest / NODES_IN_BANDWIDTH, execution);
        double[] totals = new Totals(i -> x.weights().at(i) * response[i]).on(nodes);
        // Plain means keep a smooth of positive values positive.
        values = degree > 0 ? nodes.project(totals) : means(nodes, totals);
        fitted = new double[nodes.size()];
        leverage = new double[nodes.size()];
        execution.sum(nodes.size(), 256, (from, to) -> {
            LocalWeights smoother = smoother();
            for (int g = from; g < to; g++) {
                smoother.atNode(g, bandwidth.applyAsDouble(nodes.positions()[g]));
                fitted[g] = values[g] + smoother.weightOfOthers() * (smoother.apply(values) - values[g]);
                leverage[g] = (1 - smoother.oneMinusLeverage()) / nodes.observationWeights()[g];
            }
            return 0;
        });
        mostVariance = Math.max(1, UNSURE * UNSURE * signalToNoise());
    }

    static double[] means(Nodes nodes, double[] totals) {
        double[] means = new double[totals.length];
        Arrays.setAll(means, g -> totals[g] / nodes.mass()[g]);
        return means;
    }

    /**
     * The smooth anywhere. It levels off one bandwidth beyond the data, where a trend can no longer be trusted. A
     * polynomial through a tight cluster of rows swings wildly beside it, so where its variance is large or a gap is
     * wide it gives way: in a gap to the straight line across, and beyond the data to a level.
     */
    Value at(double predictor) {
        double point = abscissa.map().applyAsDouble(predictor);
        double edge = Math.max(x.min(), Math.min(x.max(), point));
        double h = bandwidth.applyAsDouble(edge);
        LocalWeights smoother = smoother();
        smoother.at(Math.max(edge - h, Math.min(edge + h, point)), h);
        double estimate = smoother.apply(values);
        double variance = smoother.sumOfSquares();
        double trust = Math.min(1, mostVariance / variance);
        trust = point == edge ? Math.min(trust, Math.pow(BRIDGED * h / gapAround(point), 2)) : Math.sqrt(trust);
        if (trust < 1) {
            double steady = nodes.knots().interpolate(fitted, edge);
            estimate = steady + trust * (estimate - steady);
        }
        return new Value(estimate, 1 / variance);
    }

    /** The smooth at the x of a row, cheaply. */
    double atRow(double predictor) {
        double point = abscissa.map().applyAsDouble(predictor);
        return point >= x.min() && point <= x.max() ? nodes.knots().interpolate(fitted, point)
            : at(predictor).estimate();
    }

    /** 1 − leverage, for a row of the smoothed sample. */
    double remainder(int row) {
        return Math.max(1e-9, 1 - x.weights().observationWeight(row) * nodes.knots().interpolate(leverage,
            x.values()[row]));
    }

    /** The bandwidth at the mean of x, in the units of x. */
    double typicalBandwidth() {
        return abscissa.stretch() * bandwidth.applyAsDouble(x.mean());
    }

    /** The distance between the nodes on either side of a point within the data. */
    private double gapAround(double point) {
        double[] positions = nodes.positions();
        int above = Math.max(1, nodes.from(point));
        return positions[above] - positions[above - 1];
    }

    /** The variance of the curve over that of a row about it; 0 if the curve passes through every node. */
    private double signalToNoise() {
        double mean = 0;
        for (int g = 0; g < fitted.length; g++) {
            mean += nodes.mass()[g] / x.weights().total() * fitted[g];
        }
        double signal = 0;
        double noise = 0;
        for (int g = 0; g < fitted.length; g++) {
            signal += nodes.mass()[g] / x.weights().total() * Math.pow(fitted[g] - mean, 2);
            noise += nodes.mass()[g] / nodes.observationWeights()[g] / fitted.length * Math.pow(values[g] - fitted[g],
                2);
        }
        return noise > 0 ? signal / noise : 0;
    }

    private LocalWeights smoother() {
        return degree > 0 ? new LocalPolynomial(nodes, Kernel.GAUSSIAN, degree)
            : new LocalConstant(nodes, Kernel.GAUSSIAN, Kernel.GAUSSIAN.reach());
    }
}
