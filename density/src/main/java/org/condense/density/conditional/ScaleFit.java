package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Search;
import org.condense.bandwidth.internal.Totals;
import org.condense.regression.internal.LocalConstant;
import org.condense.regression.internal.LocalWeights;

/**
 * The spread of y about its mean: a local constant smooth of the absolute residuals, relative to their average. With
 * several predictors each in turn smooths what the others left.
 */
final class ScaleFit {
    /** No scale falls below this share of the average. */
    private static final double LEAST = 0.01;
    /** The gain in log likelihood for which one of several predictors keeps its curve. */
    private static final double WORTH = 3;
    /** The criterion is noisy, so the smoothest curve within this much log likelihood of the best is taken. */
    private static final double SLACK = 1;

    private final List<Adjustment.Term> terms = new ArrayList<>();
    private final float[] leftOut;
    private final Execution execution;

    private record Trial(Abscissa along, Scan scan) {
        Candidate best() {
            return scan.lowest(c -> true).orElseThrow();
        }
    }

    /** The residuals are those from means that leave each row out. */
    ScaleFit(Rows rows, List<List<Abscissa>> scales, double[] residuals, Execution execution) {
        this.execution = execution;
        leftOut = new float[residuals.length];
        Arrays.fill(leftOut, 1);
        double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
        double average = Column.of("size", sizes, rows.rowWeights()).mean();
        Arrays.setAll(sizes, i -> sizes[i] / average);
        DoubleUnaryOperator link = value -> Math.max(LEAST, value);
        for (int k = 0; k < rows.predictors(); k++) {
            Column x = rows.predictorColumns().get(k);
            Trial trial = scales.get(k).stream().map(along -> new Trial(along, scan(along.column(), sizes)))
                .min(Comparator.comparingDouble(each -> each.best().value())).orElseThrow();
            Scan scan = trial.scan();
            Candidate best = trial.best();
            double gain = (scan.points().get(scan.points().size() - 1).value() - best.value())
                * x.weights().effectiveSize();
            if (rows.predictors() == 1 || gain > WORTH) {
                double slack = best.value() + SLACK / x.weights().effectiveSize();
                double h = scan.points().stream().filter(point -> point.value() <= slack)
                    .mapToDouble(point -> point.bandwidth()).reduce(best.bandwidth(), Math::max);
                Smooth curve = new Smooth(trial.along(), sizes, 0, point -> h, h, execution);
                terms.add(new Adjustment.Term(k, curve, link));
                for (int i = 0; i < sizes.length; i++) {
                    double fitted = curve.atRow(x.values()[i]);
                    double rest = curve.remainder(i);
                    // A row that stands alone tells nothing of the scale there once it is left out.
                    leftOut[i] *= rest < 1e-6 ? 1 : (float) link.applyAsDouble(sizes[i] + (fitted - sizes[i]) / rest);
                    sizes[i] /= link.applyAsDouble(fitted);
                }
            }
        }
    }

    List<Adjustment.Term> terms() {
        return List.copyOf(terms);
    }

    /** The scale at each row, from the other rows, in a shared array. */
    float[] leftOut() {
        return leftOut;
    }

    private Scan scan(Column x, double[] sizes) {
        Totals totals = new Totals(i -> x.weights().at(i) * sizes[i]);
        Totals squares = new Totals(i -> x.weights().at(i) * sizes[i] * sizes[i]);
        return Search.over("choosing the scale curve", x.ties().finestGap() / 4, 10 * x.sd(), execution)
            .withRatio(1.25).withTolerance(1e-4)
            .withAffordable(x.robustScale() / 20).minima((h, resolution) -> {
                Nodes nodes = x.axis().nodes(resolution / 4, execution);
                return laplaceLoss(nodes, totals.on(nodes), squares.on(nodes), h) / x.weights().total();
            });
    }

    /** Σ ln s + r/s, with s leaving the row out: exactly for a row alone on its node, and else to first order. */
    private static double laplaceLoss(Nodes nodes, double[] totals, double[] squares, double h) {
        double[] means = Smooth.means(nodes, totals);
        double[] projected = nodes.project(totals);
        LocalWeights smoother = new LocalConstant(nodes, Kernel.GAUSSIAN, 6);
        double sum = 0;
        for (int g = 0; g < means.length; g++) {
            smoother.atNode(g, h);
            double others = smoother.apply(means);
            double s = Math.max(LEAST, nodes.single(g) ? others : means[g] + smoother.weightOfOthers()
                * (others - means[g]));
            double mass = nodes.mass()[g];
            sum += mass * (Math.log(s) + projected[g] / s);
            if (!nodes.single(g)) {
                sum += (1 / smoother.oneMinusLeverage() - 1) * (squares[g] - 2 * s * totals[g] + mass * s * s)
                    / (s * s);
            }
        }
        return sum;
    }
}
