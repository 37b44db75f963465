package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Totals;
import org.condense.density.internal.distribution.Bounds;
import org.condense.regression.internal.LocalWeights;

/** The {@link SquaredErrors} for one predictor: the regression of the responses on x, node by node. */
record NodeSums(XGrid xGrid, KernelResponses responses, Column y, Bounds bounds) {
    SquaredErrors at(double a, double b, double binningA, double binningB) {
        Nodes nodes = xGrid.nodes(binningA);
        KernelResponses.Smoothed smoothed = responses.on(nodes, b, binningB);
        SquaredErrors squaredErrors = new SquaredErrors(nodes.size());
        double[] mass = nodes.mass();
        System.arraycopy(mass, 0, squaredErrors.weight, 0, mass.length);
        if (bounds.any()) {
            double[] totals = new Totals(i -> y.weights().at(i) * KernelResponses.squareIntegral(y.values()[i], b,
                bounds))
                .on(nodes);
            Arrays.setAll(squaredErrors.responseSquare, g -> totals[g] / mass[g]);
        } else {
            Arrays.fill(squaredErrors.responseSquare, KernelResponses.squareIntegral(0, b, bounds));
        }
        // A row between nodes is binned twice: as a source, and as the place of a fit.
        double h = XGrid.narrowed(a, nodes, 2);
        double[] steps = new double[nodes.size()];
        xGrid.execution().sum(nodes.size(), XGrid.nodesPerTask(nodes), (from, to) -> {
            fitNodes(nodes, smoothed, h, from, to, squaredErrors, steps);
            return 0;
        });
        for (int g = 0; g < mass.length; g++) {
            if (!nodes.single(g)) {
                leaveOut(squaredErrors, g, (steps[g] + (g > 0 ? steps[g - 1] : 0)) / (2 * mass[g]));
            }
        }
        return squaredErrors;
    }

    /** Fills in the products of the fits, which at a node with a single row already leave it out. */
    private void fitNodes(Nodes nodes, KernelResponses.Smoothed smoothed, double h, int from, int to,
        SquaredErrors squaredErrors,
            double[] steps) {
        LocalWeights smoother = xGrid.smoother(nodes);
        GridFunction[] functions = smoothed.functions;
        GridAccumulator[] fits = {new GridAccumulator(smoothed.yGrid), new GridAccumulator(smoothed.yGrid)};
        double previousSquare = 0;
        for (int g = from; g < to || (g == to && nodes.cross()[g - 1] > 0); g++) {
            Execution.checkInterrupt();
            GridAccumulator fit = fits[g % 2];
            fit.clear();
            smoother.atNode(g, h);
            fit.addFit(smoother, functions, nodes.single(g) ? 1 : smoother.weightOfOthers());
            if (!nodes.single(g)) {
                fit.add(functions[g], 1 - smoother.weightOfOthers());
            }
            double square = fit.inner(fit);
            if (g > from && nodes.cross()[g - 1] > 0) {
                steps[g - 1] = nodes.cross()[g - 1] * (square + previousSquare - 2 * fit.inner(fits[1 - g % 2]));
            }
            previousSquare = square;
            if (g < to) {
                squaredErrors.oneMinusLeverage[g] = smoother.oneMinusLeverage();
                squaredErrors.product[g] = fit.inner(functions[g]);
                squaredErrors.fitSquare[g] = square;
            }
        }
    }

    /** Removes each row's own term. Between two nodes, ∫f² is less than the nodes' mean of it by the given amount. */
    private static void leaveOut(SquaredErrors squaredErrors, int g, double between) {
        double left = squaredErrors.oneMinusLeverage[g];
        double own = (1 - left) * squaredErrors.responseSquare[g];
        squaredErrors.fitSquare[g] = (squaredErrors.fitSquare[g] - between - (1 - left) * (2 * squaredErrors.product[g]
            - own))
            / (left * left);
        squaredErrors.product[g] = (squaredErrors.product[g] - own) / left;
    }
}
