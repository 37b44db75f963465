package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.density.internal.Bounds;
import org.condense.regression.internal.LocalWeights;

/** The expected squared error of the estimate, averaged over the observed x, if y came from a pilot model. */
public record BootstrapRisk(Design design, NormalMixtureModel pilot) {
    /** In closed form: squared bias plus variance. */
    public double expected(double a, double b, double resolutionA) {
        Nodes nodes = design.nodes(resolutionA);
        Lattice lattice = new Lattice(Column.of(pilot.means(nodes.positions())), pilot.narrowest() / stepsPerSd(),
            reach() * Math.hypot(pilot.widest(), b), Bounds.NONE);
        Profile[] expected = Table.build(design, nodes, lattice,
            (g, sheet, spare) -> pilot.addTo(sheet, nodes.positions()[g], b, 1, reach()));
        double square = Responses.squareIntegral(0, b, Bounds.NONE);
        double[] variances = new double[nodes.size()];
        Arrays.setAll(variances,
            g -> (square - lattice.step() * expected[g].sumOfSquares()) * nodes.observationWeights()[g]
            / nodes.mass()[g]);
        return meanError(nodes, new Responses.Smoothed(lattice, expected), a, smoother -> {
            double sum = 0;
            for (int j = smoother.from(); j < smoother.to(); j++) {
                sum += smoother.weight(j) * smoother.weight(j) * variances[j];
            }
            return sum;
        });
    }

    /** By simulation, with the same samples whatever the bandwidths. Each row must be one observation. */
    public double simulated(double[] h, double[] resolution, int replicates, long seed) {
        Nodes nodes = design.nodes(resolution[0]);
        double[] x = design.x().values();
        double step = Math.min(pilot.narrowest() / stepsPerSd(), Math.min(h[1], resolution[1]) / 2);
        Lattice lattice = new Lattice(Column.of(pilot.means(x)), step,
            Responses.FILTERED_REACH * (pilot.widest() + h[1]), Bounds.NONE);
        return design.execution().sum(replicates, 1, (replicate, next) -> {
            SplittableRandom random = Execution.random(seed, replicate);
            Column y = Column.of("y", Arrays.stream(x).map(at -> pilot.draw(at, random)).toArray(),
                design.x().weights());
            return meanError(nodes, new Responses(design, y, Bounds.NONE).on(nodes, h[1], lattice),
                Design.narrowed(h[0], nodes, 1), smoother -> 0);
        }) / replicates;
    }

    private double meanError(Nodes nodes, Responses.Smoothed responses, double a,
            ToDoubleFunction<LocalWeights> variance) {
        return design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            LocalWeights smoother = design.smoother(nodes);
            Sheet error = new Sheet(responses.lattice);
            double sum = 0;
            for (int g = from; g < to; g++) {
                Execution.checkInterrupt();
                smoother.at(nodes.positions()[g], a);
                error.clear();
                error.addFit(smoother, responses.profiles, 1);
                pilot.addTo(error, nodes.positions()[g], 0, -1, reach());
                sum += nodes.mass()[g] * (error.inner(error) + variance.applyAsDouble(smoother));
            }
            return sum;
        }) / design.x().weights().total();
    }

    private double reach() {
        return design.execution().exact() ? Responses.EXACT_REACH : Design.BINNED_REACH;
    }

    private double stepsPerSd() {
        return design.execution().exact() ? 2 : 1.4;
    }
}
