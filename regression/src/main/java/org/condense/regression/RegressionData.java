package org.condense.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Knots;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Totals;
import org.condense.bandwidth.internal.Weights;

/** The rows that are smoothed, with their response at whatever resolution a bandwidth needs. */
final class RegressionData {
    /** Up to this many observations, a single fit is as good as free, so it is exact. */
    private static final int FEW = 500;
    private static final int LEAST_STEPS = 64;
    private static final int MANY = 50_000;
    /** In Gaussian bandwidths. */
    private static final int LONG_AXIS = 1000;

    private final Rows rows;
    private final Execution execution;
    private final double centre;
    private final Totals totals;
    private final Totals counts = new Totals(row -> 1);
    private final Map<Nodes, NodeResponse> responses = new ConcurrentHashMap<>();
    private final PredictorSpacing spacing;

    RegressionData(Rows rows, Execution execution) {
        this.rows = rows;
        this.execution = execution;
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        double middle = rows.response().min() + rows.response().range() / 2;
        centre = middle;
        totals = new Totals(row -> weights.at(row) * (y[row] - middle));
        spacing = new PredictorSpacing(rows.predictor(), execution);
    }

    Rows rows() {
        return rows;
    }

    Column x() {
        return rows.predictor();
    }

    Execution execution() {
        return execution;
    }

    PredictorSpacing spacing() {
        return spacing;
    }

    /** The number of observations, n. */
    double size() {
        return rows.rowWeights().observations();
    }

    /** What was taken off y in every {@link NodeResponse}. */
    double centre() {
        return centre;
    }

    /** The response on nodes that are fine enough to scan a criterion at this bandwidth. */
    NodeResponse coarse(Kernel kernel, int degree, double h) {
        // Kinks and jumps in a kernel need finer nodes. So do higher degrees, whose small bias binning must not swamp.
        int perBandwidth = kernel == Kernel.GAUSSIAN ? 4 : kernel == Kernel.UNIFORM ? 48 : 20;
        // Where a long axis holds many rows, the cost counts for more than the last tenth of a percent.
        boolean dear = size() > MANY && x().range() > LONG_AXIS * h / kernel.canonicalFactor();
        return at(Math.min(h / perBandwidth * (dear ? 2 : degree < 2 ? 1 : 0.5), x().range() / LEAST_STEPS));
    }

    /** The response on nodes that are fine enough for an answer at this bandwidth. */
    NodeResponse fine(Kernel kernel, int degree, double h) {
        return size() <= FEW ? exact() : coarse(kernel, degree, h / 3);
    }

    NodeResponse at(double step) {
        return on(x().axis().nodes(step, execution));
    }

    NodeResponse exact() {
        return on(x().axis().exact());
    }

    private NodeResponse on(Nodes nodes) {
        NodeResponse known = responses.get(nodes);
        return known != null ? known : responses.computeIfAbsent(nodes, this::respond);
    }

    private NodeResponse respond(Nodes nodes) {
        double[] values = nodes.project(totals.on(nodes));
        return new NodeResponse(nodes, values, rows.rowWeights().counts() ? nodes.mass() : counts.on(nodes),
            () -> nodes.finer() == null ? scatterOfRows(nodes, values) : scatterOfFiner(nodes, values),
            () -> new double[][] {heavySum(nodes, values, 1), heavySum(nodes, values, 2)});
    }

    private double[] scatterOfRows(Nodes nodes, double[] values) {
        double[] scatter = new double[nodes.size()];
        if (nodes.size() == rows.size()) {
            return scatter;
        }
        double[] x = x().values();
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        Knots knots = nodes.knots();
        for (int i = 0; i < x.length; i++) {
            int knot = knots.locate(x[i]);
            double t = knots.fraction(knot, x[i]);
            int next = Math.min(knot + 1, scatter.length - 1);
            double residual = y[i] - centre - values[knot] - t * (values[next] - values[knot]);
            double square = weights.at(i) * residual * residual;
            scatter[knot] += square * (1 - t);
            scatter[next] += square * t;
        }
        return scatter;
    }

    private double[] heavySum(Nodes nodes, double[] values, int power) {
        double[] x = x().values();
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        return nodes.knots().bin(x, i -> {
            double residual = y[i] - centre - nodes.knots().interpolate(values, x[i]);
            return weights.at(i) * weights.at(i) * (power == 1 ? residual : residual * residual);
        }, 0, x.length).totals();
    }

    /** The coarse broken line is also one on the finer nodes, so the rows are not needed again. */
    private double[] scatterOfFiner(Nodes nodes, double[] values) {
        NodeResponse finer = on(nodes.finer());
        double[] positions = finer.nodes().positions();
        double[] gaps = new double[positions.length];
        Arrays.setAll(gaps, g -> finer.values()[g] - nodes.knots().interpolate(values, positions[g]));
        double[] squares = finer.squares(gaps);
        return nodes.knots().bin(positions, g -> squares[g], 0, positions.length).totals();
    }
}
