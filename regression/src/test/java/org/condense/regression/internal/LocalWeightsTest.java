package org.condense.regression.internal;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Totals;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

class LocalWeightsTest {
    private final Nodes nodes = Column.of(Data.column("mcycle", "times")).axis().exact();
    private final double[] accel = Data.column("mcycle", "accel");
    private final double[] means = nodes.project(new Totals(i -> accel[i]).on(nodes));

    // R 4.2.2: lm with weights dnorm((times - x) / h)
    @Test
    void matchesWeightedLeastSquares() {
        LocalConstant constant = new LocalConstant(nodes, Kernel.GAUSSIAN, 10);
        constant.at(2.4, 2);
        assertRelative(-1.377446126, constant.apply(means), 1e-9);
        LocalPolynomial cubic = new LocalPolynomial(nodes, Kernel.GAUSSIAN, 3);
        cubic.at(30, 3);
        cubic.coefficient(2, 1);
        assertRelative(-3.55037139, 2 * cubic.apply(means), 1e-8);
    }

    // R locfit 1.5-9.7: gcv(x, y, alpha = c(0, 8), deg = 2, kern = "tcub", ev = dat())["infl"]
    @Test
    void leveragesAddUpToTheDegreesOfFreedom() {
        LocalWeights weights = new LocalPolynomial(nodes, Kernel.TRICUBE, 2);
        double trace = 0;
        for (int g = 0; g < nodes.size(); g++) {
            weights.atNode(g, 8);
            trace += nodes.mass()[g] * (1 - weights.oneMinusLeverage());
        }
        assertRelative(12.57821652, trace, 1e-9);
    }

    @Test
    void farFromTheDataTheNearestNodeDecides() {
        LocalWeights weights = new LocalConstant(nodes, Kernel.GAUSSIAN, 10);
        weights.at(1e6, 0.1);
        assertEquals(means[nodes.size() - 1], weights.apply(means), 1e-12);
        weights.atNode(nodes.size() - 1, 0.001);
        assertEquals(0, weights.oneMinusLeverage());
        assertEquals(means[nodes.size() - 2], weights.apply(means), 1e-12);
    }
}
