package org.condense.density.conditional;

import java.util.Objects;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.conditional.internal.parametric.Pilots;
import org.condense.density.conditional.internal.selection.ParametricBootstrap;

/**
 * Bashtannyk and Hyndman's parametric bootstrap. It fits a pilot model g, and minimises the mean over rows of
 * E ∫ (f(y | X<sub>i</sub>) − g(y | X<sub>i</sub>))² dy, where f is the estimate from a sample drawn from g. The pilots
 * are mixtures of normals, so the expectation has a closed form and needs no simulation. Immutable.
 */
public final class BootstrapSelector implements ConditionalSelector {
    static final BootstrapSelector DEFAULT = new BootstrapSelector(Pilot.POLYNOMIAL, 0, 0);
    private static final int MOST_REPLICATES = 100_000;

    private final Pilot pilot;
    private final int replicates;
    private final long seed;

    /** The models that samples are drawn from. */
    public enum Pilot {
        /** A polynomial mean of degree 0 to 5, by AIC, with normal errors. It oversmooths data with several modes. */
        POLYNOMIAL,
        /** The same mean, with a standard deviation that is linear in x. */
        HETEROSCEDASTIC,
        /** One to three polynomial regressions of one degree, with constant weights, by EM and BIC. */
        MIXTURE
    }

    private BootstrapSelector(Pilot pilot, int replicates, long seed) {
        this.pilot = Objects.requireNonNull(pilot, "pilot");
        this.replicates = replicates;
        this.seed = seed;
    }

    /** Returns a copy with the given pilot. */
    public BootstrapSelector withPilot(Pilot newPilot) {
        return new BootstrapSelector(newPilot, replicates, seed);
    }

    /** Returns a copy that simulates this many samples, as the paper does, at a cost of O(count · n) an evaluation. */
    public BootstrapSelector withReplicates(int count, long newSeed) {
        return new BootstrapSelector(pilot, Arguments.between("replicates", count, 1, MOST_REPLICATES), newSeed);
    }

    @Override
    public Selection select(ConditionalProblem problem) {
        return new ParametricBootstrap(switch (pilot) {
            case POLYNOMIAL -> Pilots::polynomial;
            case HETEROSCEDASTIC -> Pilots::heteroscedastic;
            case MIXTURE -> Pilots::mixture;
        }, replicates, seed).select(problem.internal());
    }

    @Override
    public String toString() {
        return "bootstrap";
    }
}
