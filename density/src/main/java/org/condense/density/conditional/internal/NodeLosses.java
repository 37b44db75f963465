package org.condense.density.conditional.internal;

import java.util.Arrays;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Totals;
import org.condense.density.internal.Bounds;
import org.condense.regression.internal.LocalWeights;

/** The {@link Losses} for one predictor: the regression of the responses on x, node by node. */
record NodeLosses(Design design, Responses responses, Column y, Bounds bounds) {
    Losses at(double a, double b, double resolutionA, double resolutionB) {
        Nodes nodes = design.nodes(resolutionA);
        Responses.Smoothed smoothed = responses.on(nodes, b, resolutionB);
        Losses losses = new Losses(nodes.size());
        double[] mass = nodes.mass();
        System.arraycopy(mass, 0, losses.weight, 0, mass.length);
        if (bounds.any()) {
            double[] totals = new Totals(i -> y.weights().at(i) * Responses.squareIntegral(y.values()[i], b, bounds))
                .on(nodes);
            Arrays.setAll(losses.responseSquare, g -> totals[g] / mass[g]);
        } else {
            Arrays.fill(losses.responseSquare, Responses.squareIntegral(0, b, bounds));
        }
        // A row between nodes is binned twice: as a source, and as the place of a fit.
        double h = Design.narrowed(a, nodes, 2);
        double[] steps = new double[nodes.size()];
        design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            sweep(nodes, smoothed, h, from, to, losses, steps);
            return 0;
        });
        for (int g = 0; g < mass.length; g++) {
            if (!nodes.single(g)) {
                leaveOut(losses, g, (steps[g] + (g > 0 ? steps[g - 1] : 0)) / (2 * mass[g]));
            }
        }
        return losses;
    }

    /** Fills in the products of the fits, which at a node with a single row already leave it out. */
    private void sweep(Nodes nodes, Responses.Smoothed smoothed, double h, int from, int to, Losses losses,
            double[] steps) {
        LocalWeights smoother = design.smoother(nodes);
        Profile[] profiles = smoothed.profiles;
        Sheet[] fits = {new Sheet(smoothed.lattice), new Sheet(smoothed.lattice)};
        double previousSquare = 0;
        for (int g = from; g < to || (g == to && nodes.cross()[g - 1] > 0); g++) {
            Execution.checkInterrupt();
            Sheet fit = fits[g % 2];
            fit.clear();
            smoother.atNode(g, h);
            fit.addFit(smoother, profiles, nodes.single(g) ? 1 : smoother.weightOfOthers());
            if (!nodes.single(g)) {
                fit.add(profiles[g], 1 - smoother.weightOfOthers());
            }
            double square = fit.inner(fit);
            if (g > from && nodes.cross()[g - 1] > 0) {
                steps[g - 1] = nodes.cross()[g - 1] * (square + previousSquare - 2 * fit.inner(fits[1 - g % 2]));
            }
            previousSquare = square;
            if (g < to) {
                losses.remainder[g] = smoother.oneMinusLeverage();
                losses.product[g] = fit.inner(profiles[g]);
                losses.fitSquare[g] = square;
            }
        }
    }

    /** Takes each row's own term out. The fit at a row between nodes has a smaller square than the nodes' mean. */
    private static void leaveOut(Losses losses, int g, double between) {
        double rest = losses.remainder[g];
        double own = (1 - rest) * losses.responseSquare[g];
        losses.fitSquare[g] = (losses.fitSquare[g] - between - (1 - rest) * (2 * losses.product[g] - own))
            / (rest * rest);
        losses.product[g] = (losses.product[g] - own) / rest;
    }
}
