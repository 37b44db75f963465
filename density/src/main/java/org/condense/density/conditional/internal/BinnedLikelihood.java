package org.condense.density.conditional.internal;

import java.util.BitSet;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Weights;
import org.condense.regression.internal.LocalWeights;

/**
 * The leave-one-out likelihood from the binned table. The estimate is formed at the nodes; each row reads it at its own
 * place and takes away just what binning put in for it, so that stray rows are scored as truly as crowded ones.
 */
record BinnedLikelihood(Design design, Responses responses, Column residuals) {
    double total(double[] h, double[] resolution, Targets targets, float[] densities) {
        Nodes nodes = design.nodes(resolution[0]);
        Table table = responses.deposits(h[1], resolution[1]);
        Profile[] profiles = table.on(nodes);
        int[] first = design.firstRows(nodes);
        double a = Design.narrowed(h[0], nodes, 2);
        return design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            Sweep sweep = new Sweep(nodes, table.lattice(), profiles, a, h[1]);
            LogScore score = new LogScore(targets, densities);
            sweep.advance(from);
            for (int g = from; g < to; g++) {
                sweep.advance(g + 1);
                sweep.score(g, first[g], first[g + 1], targets, score);
            }
            return score.total();
        });
    }

    /** The estimate at one node, and the weight that it gives to a unit of mass on the node and on its neighbours. */
    private static final class NodeFit {
        private final Sheet density;
        private double below;
        private double own;
        private double above;

        NodeFit(Lattice lattice) {
            density = new Sheet(lattice);
        }
    }

    /** Walks along the nodes, holding the estimates at two neighbours. */
    private final class Sweep {
        private final Nodes nodes;
        private final Lattice lattice;
        private final Profile[] profiles;
        private final double a;
        private final double b;
        private final double[] taps;
        private final LocalWeights smoother;
        private final Sheet raw;
        private NodeFit lower;
        private NodeFit upper;

        Sweep(Nodes nodes, Lattice lattice, Profile[] profiles, double a, double b) {
            this.nodes = nodes;
            this.lattice = lattice;
            this.profiles = profiles;
            this.a = a;
            this.b = b;
            taps = Responses.taps(b, lattice.step(), 2);
            smoother = design.smoother(nodes);
            raw = new Sheet(lattice);
            lower = new NodeFit(lattice);
            upper = new NodeFit(lattice);
        }

        void advance(int g) {
            NodeFit fit = lower;
            lower = upper;
            upper = fit;
            if (g == nodes.size()) {
                return;
            }
            smoother.atNode(g, a);
            double rest = nodes.single(g) ? 1 : smoother.weightOfOthers();
            raw.clear();
            raw.addFit(smoother, profiles, rest);
            raw.add(profiles[g], 1 - rest);
            fit.density.convolve(raw, taps);
            fit.own = (1 - rest) / nodes.mass()[g];
            fit.below = g > smoother.from() ? rest * smoother.weight(g - 1) / nodes.mass()[g - 1] : 0;
            fit.above = g + 1 < smoother.to() ? rest * smoother.weight(g + 1) / nodes.mass()[g + 1] : 0;
        }

        void score(int g, int from, int to, Targets targets, LogScore score) {
            double[] x = design.x().values();
            double[] sources = residuals.values();
            Weights weights = residuals.weights();
            BitSet skipped = targets.skipped();
            double start = nodes.positions()[g];
            double perUnit = nodes.cross()[g] > 0 ? 1 / (nodes.positions()[g + 1] - start) : 0;
            double shared = lower.above + upper.below;
            for (int i = from; i < to; i++) {
                if (skipped.get(i)) {
                    continue;
                }
                double t = (x[i] - start) * perUnit;
                double leverage = weights.observationWeight(i) * ((1 - t) * ((1 - t) * lower.own + t * shared)
                    + t * t * upper.own);
                double source = sources[i];
                double others = !targets.bounded() ? others(t, leverage, source, targets.standardised(i))
                    : targets.folded(i, Design.BINNED_REACH * b + residuals.range(),
                        target -> others(t, leverage, source, target));
                score.add(i, others / Math.max(1e-9, 1 - leverage));
            }
        }

        /** The estimate at the target, less the row's own term. */
        private double others(double t, double leverage, double source, double target) {
            double coordinate = lattice.coordinate(target);
            if (coordinate < 0) {
                return 0;
            }
            int column = (int) coordinate;
            double s = coordinate - column;
            double w0 = Sheet.spline(0, s);
            double w1 = Sheet.spline(1, s);
            double w2 = Sheet.spline(2, s);
            double w3 = Sheet.spline(3, s);
            double near = lower.density.read(column, w0, w1, w2, w3);
            double whole = near + t * (upper.density.read(column, w0, w1, w2, w3) - near);
            double most = leverage * Normal.PEAK / b;
            double z = (target - source) / b;
            if (whole > 30 * most && z * z < 0.1) {
                // Among many others, the own term need not be known to more than a part in a thousand.
                return whole - most * (1 - 0.5 * z * z);
            }
            return Math.max(0, whole - leverage * ownTerm(source, column, s));
        }

        private double ownTerm(double source, int targetColumn, double s) {
            double coordinate = lattice.coordinate(source);
            int column = (int) coordinate;
            double sum = 0;
            for (int k = 0; k < 4; k++) {
                double part = 0;
                for (int l = 0; l < 4; l++) {
                    int lag = Math.abs(column + k - targetColumn - l);
                    part += lag < taps.length ? Sheet.spline(l, s) * taps[lag] : 0;
                }
                sum += Sheet.spline(k, coordinate - column) * part;
            }
            return sum;
        }
    }
}
