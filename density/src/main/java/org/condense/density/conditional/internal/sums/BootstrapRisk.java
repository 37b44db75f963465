package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.density.conditional.internal.parametric.Pilots;
import org.condense.density.conditional.internal.parametric.RegressionMixture;
import org.condense.density.internal.distribution.Bounds;
import org.condense.regression.internal.LocalWeights;

/** The expected squared error of the estimate, averaged over the observed x, if y came from a pilot model. */
public record BootstrapRisk(XGrid xGrid, Pilots.PilotModel pilot) {
    /** In closed form: squared bias plus variance. */
    public double expected(double a, double b, double binningA) {
        Nodes nodes = xGrid.nodes(binningA);
        YGrid yGrid = new YGrid(Column.of(means(nodes.positions())), pilot.narrowest() / stepsPerSd(),
            reach() * Math.hypot(pilot.widest(), b), Bounds.NONE);
        GridFunction[] expected = BinnedRows.build(xGrid, nodes, yGrid,
            (g, accumulator, spare) -> addPilot(accumulator, nodes.positions()[g], b, 1));
        double square = KernelResponses.squareIntegral(0, b, Bounds.NONE);
        double[] variances = new double[nodes.size()];
        Arrays.setAll(variances,
            g -> (square - yGrid.step() * expected[g].sumOfSquares()) * nodes.observationWeights()[g]
            / nodes.mass()[g]);
        return meanError(nodes, new KernelResponses.Smoothed(yGrid, expected), a, smoother -> {
            double sum = 0;
            for (int j = smoother.from(); j < smoother.to(); j++) {
                sum += smoother.weight(j) * smoother.weight(j) * variances[j];
            }
            return sum;
        });
    }

    /** By simulation, with the same samples whatever the bandwidths. Each row must be one observation. */
    public double simulated(double[] h, double[] binningBandwidth, int replicates, long seed) {
        Nodes nodes = xGrid.nodes(binningBandwidth[0]);
        double[] x = xGrid.x().values();
        double step = Math.min(pilot.narrowest() / stepsPerSd(), Math.min(h[1], binningBandwidth[1]) / 2);
        YGrid yGrid = new YGrid(Column.of(means(x)), step,
            KernelResponses.FILTERED_REACH * (pilot.widest() + h[1]), Bounds.NONE);
        return xGrid.execution().sum(replicates, 1, (replicate, next) -> {
            SplittableRandom random = Execution.random(seed, replicate);
            Column y = Column.of("y", Arrays.stream(x).map(at -> pilot.model().draw(pilot.trend().standardise(at),
                random)).toArray(),
                xGrid.x().weights());
            return meanError(nodes, new KernelResponses(xGrid, y, Bounds.NONE).on(nodes, h[1], yGrid),
                XGrid.narrowed(h[0], nodes, 1), smoother -> 0);
        }) / replicates;
    }

    private double meanError(Nodes nodes, KernelResponses.Smoothed responses, double a,
            ToDoubleFunction<LocalWeights> variance) {
        return xGrid.execution().sum(nodes.size(), XGrid.nodesPerTask(nodes), (from, to) -> {
            LocalWeights smoother = xGrid.smoother(nodes);
            GridAccumulator error = new GridAccumulator(responses.yGrid);
            double sum = 0;
            for (int g = from; g < to; g++) {
                Execution.checkInterrupt();
                smoother.at(nodes.positions()[g], a);
                error.clear();
                error.addFit(smoother, responses.functions, 1);
                addPilot(error, nodes.positions()[g], 0, -1);
                sum += nodes.mass()[g] * (error.inner(error) + variance.applyAsDouble(smoother));
            }
            return sum;
        }) / xGrid.x().weights().total();
    }

    /** The means of all the pilot's components at all the points. */
    private double[] means(double[] x) {
        return pilot.model().components().stream()
            .flatMapToDouble(normal -> Arrays.stream(x).map(pilot.trend()::standardise).map(normal.mean())).toArray();
    }

    /** Adds the pilot's density at x, convolved with a Gaussian of bandwidth b, times a factor. */
    private void addPilot(GridAccumulator sum, double x, double b, double factor) {
        double u = pilot.trend().standardise(x);
        for (RegressionMixture.NormalRegression normal : pilot.model().components()) {
            double sd = normal.sd().applyAsDouble(u);
            sum.addNormal(normal.mean().applyAsDouble(u), Math.sqrt(sd * sd + b * b), factor * normal.weight(),
                reach());
        }
    }

    private double reach() {
        return xGrid.execution().exact() ? KernelResponses.EXACT_REACH : XGrid.BINNED_REACH;
    }

    private double stepsPerSd() {
        return xGrid.execution().exact() ? 2 : 1.4;
    }
}
