package org.condense.density.conditional.internal.sums;

import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.data.LogScore;
import org.condense.density.conditional.internal.data.ValidationPoints;
import org.condense.regression.internal.LocalWeights;

/**
 * The leave-one-out likelihood from binned rows. The estimate is formed at the nodes. Each row reads it at its own
 * place and subtracts exactly what binning put in for it, so isolated rows are scored as accurately as crowded ones.
 */
record BinnedLikelihood(XGrid xGrid, KernelResponses responses, Column residuals) {
    double total(double[] h, double[] binningBandwidth, ValidationPoints points) {
        Nodes nodes = xGrid.nodes(binningBandwidth[0]);
        BinnedRows binnedRows = responses.binned(h[1], binningBandwidth[1]);
        GridFunction[] functions = binnedRows.on(nodes);
        int[] first = xGrid.firstRows(nodes);
        double a = XGrid.narrowed(h[0], nodes, 2);
        return xGrid.execution().sum(nodes.size(), XGrid.nodesPerTask(nodes), (from, to) -> {
            NodeCursor cursor = new NodeCursor(nodes, binnedRows.yGrid(), functions, a, h[1]);
            LogScore score = new LogScore(points);
            cursor.advance(from);
            for (int g = from; g < to; g++) {
                cursor.advance(g + 1);
                cursor.score(g, first[g], first[g + 1], points, score);
            }
            return score.total();
        });
    }

    /** The estimate at one node, and the weight that it gives to a unit of mass on the node and on its neighbours. */
    private static final class NodeFit {
        private final GridAccumulator density;
        private double below;
        private double own;
        private double above;

        NodeFit(YGrid yGrid) {
            density = new GridAccumulator(yGrid);
        }
    }

    /** Walks along the nodes, holding the estimates at two neighbours. */
    private final class NodeCursor {
        private final Nodes nodes;
        private final YGrid yGrid;
        private final GridFunction[] functions;
        private final double a;
        private final double b;
        private final double[] filter;
        private final LocalWeights smoother;
        private final GridAccumulator raw;
        private NodeFit lower;
        private NodeFit upper;

        NodeCursor(Nodes nodes, YGrid yGrid, GridFunction[] functions, double a, double b) {
            this.nodes = nodes;
            this.yGrid = yGrid;
            this.functions = functions;
            this.a = a;
            this.b = b;
            filter = KernelResponses.filter(b, yGrid.step(), 2);
            smoother = xGrid.smoother(nodes);
            raw = new GridAccumulator(yGrid);
            lower = new NodeFit(yGrid);
            upper = new NodeFit(yGrid);
        }

        void advance(int g) {
            NodeFit fit = lower;
            lower = upper;
            upper = fit;
            if (g == nodes.size()) {
                return;
            }
            smoother.atNode(g, a);
            double others = nodes.single(g) ? 1 : smoother.weightOfOthers();
            raw.clear();
            raw.addFit(smoother, functions, others);
            raw.add(functions[g], 1 - others);
            fit.density.convolve(raw, filter);
            fit.own = (1 - others) / nodes.mass()[g];
            fit.below = g > smoother.from() ? others * smoother.weight(g - 1) / nodes.mass()[g - 1] : 0;
            fit.above = g + 1 < smoother.to() ? others * smoother.weight(g + 1) / nodes.mass()[g + 1] : 0;
        }

        void score(int g, int from, int to, ValidationPoints points, LogScore score) {
            double[] x = xGrid.x().values();
            double[] sources = residuals.values();
            Weights weights = residuals.weights();
            double start = nodes.positions()[g];
            double perUnit = nodes.cross()[g] > 0 ? 1 / (nodes.positions()[g + 1] - start) : 0;
            double shared = lower.above + upper.below;
            for (int i = from; i < to; i++) {
                if (!points.scores(i)) {
                    continue;
                }
                double t = (x[i] - start) * perUnit;
                double leverage = weights.observationWeight(i) * ((1 - t) * ((1 - t) * lower.own + t * shared)
                    + t * t * upper.own);
                double source = sources[i];
                double density = !points.bounded() ? others(t, leverage, source, points.standardised()[i])
                    : points.reflected(i, XGrid.BINNED_REACH * b + residuals.range(),
                        target -> others(t, leverage, source, target));
                score.add(i, density / Math.max(1e-9, 1 - leverage));
            }
        }

        /** The estimate at the target, less the row's own term. */
        private double others(double t, double leverage, double source, double target) {
            double coordinate = yGrid.coordinate(target);
            if (coordinate < 0) {
                return 0;
            }
            int column = (int) coordinate;
            double s = coordinate - column;
            double w0 = GridAccumulator.spline(0, s);
            double w1 = GridAccumulator.spline(1, s);
            double w2 = GridAccumulator.spline(2, s);
            double w3 = GridAccumulator.spline(3, s);
            double near = lower.density.read(column, w0, w1, w2, w3);
            double whole = near + t * (upper.density.read(column, w0, w1, w2, w3) - near);
            double most = leverage * Normal.PEAK / b;
            double z = (target - source) / b;
            if (whole > 30 * most && z * z < 0.1) {
                // Where the row's own term is under a thirtieth of the estimate, a Taylor approximation of it is
                // enough.
                return whole - most * (1 - 0.5 * z * z);
            }
            return Math.max(0, whole - leverage * ownTerm(source, column, s));
        }

        private double ownTerm(double source, int targetColumn, double s) {
            double coordinate = yGrid.coordinate(source);
            int column = (int) coordinate;
            double sum = 0;
            for (int k = 0; k < 4; k++) {
                double part = 0;
                for (int l = 0; l < 4; l++) {
                    int lag = Math.abs(column + k - targetColumn - l);
                    part += lag < filter.length ? GridAccumulator.spline(l, s) * filter[lag] : 0;
                }
                sum += GridAccumulator.spline(k, coordinate - column) * part;
            }
            return sum;
        }
    }
}
