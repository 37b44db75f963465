package org.condense.density.conditional;

import java.util.Objects;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.BootstrapRisk;
import org.condense.density.conditional.internal.Design;
import org.condense.density.conditional.internal.NormalMixtureModel;

/**
 * Bashtannyk and Hyndman's parametric bootstrap. It fits a pilot model g, and minimises the mean over rows of
 * E ∫ (f(y | X<sub>i</sub>) − g(y | X<sub>i</sub>))² dy, where f is the estimate from a sample drawn from g. The pilots
 * are mixtures of normals, so the expectation has a closed form and needs no simulation. Immutable.
 */
public final class BootstrapSelector implements ConditionalSelector {
    static final BootstrapSelector DEFAULT = new BootstrapSelector(Pilot.POLYNOMIAL, 0, 0);
    private static final int MOST_REPLICATES = 100_000;
    private static final double MOST_DRAWS = 3e7;

    private final Pilot pilot;
    private final int replicates;
    private final long seed;

    /** The models that samples are drawn from. */
    public enum Pilot {
        /** A polynomial mean of degree 0 to 5, by AIC, with normal errors. It oversmooths data with several modes. */
        POLYNOMIAL,
        /** The same mean, with a standard deviation that is linear in x. */
        HETEROSCEDASTIC,
        /** One to three polynomial regressions of one degree, with constant shares, by EM and BIC. */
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
        problem.requireOnePredictor("bootstrap");
        Pilots.Fitted fitted = problem.data().trend().get().pilots().of(pilot);
        NormalMixtureModel model = fitted.model();
        BootstrapRisk risk = new BootstrapRisk(replicates > 0 ? observations(problem) : problem.data().design(), model);
        JointSearch.JointCriterion criterion = replicates > 0
            ? (h, resolution) -> risk.simulated(h, resolution, replicates, seed)
            : (h, resolution) -> risk.expected(h[0], h[1], resolution[0]);
        double usual = model.narrowest() * Math.pow(problem.rows().rowWeights().effectiveSize(), -0.2);
        Selection selection = new Minimiser(problem, "bootstrap", "expected squared error", criterion,
            problem.rangesWith(new JointSearch.Range(usual / 10, 4 * model.widest(), usual / 1.5)))
            .minimise(replicates > 0 ? 2 : Math.sqrt(2)).withNotes(fitted.notes())
            .withDetail("pilot_degree", fitted.degree()).withDetail("pilot_components", model.parts().size());
        return !problem.data().bounds().any() ? selection : selection.withNote(Note.Code.APPROXIMATE,
            "The bootstrap's normal pilot knows nothing of the bounds, which act on the estimate only.");
    }

    /** The design with a row for each observation, since each draws its own y. */
    private Design observations(ConditionalProblem problem) {
        Rows rows = problem.rows();
        Weights weights = rows.rowWeights();
        double size = weights.observations();
        if (size * replicates > MOST_DRAWS) {
            throw new IllegalArgumentException("replicates times rows must be at most " + Text.exact(MOST_DRAWS)
                + ", but was " + Text.exact(size * replicates) + "; leave out the replicates to use the closed form");
        }
        if (!weights.given() || !weights.counts()) {
            return problem.data().design();
        }
        double[] x = IntStream.range(0, rows.size()).flatMap(i -> IntStream.range(0, (int) weights.at(i)).map(k -> i))
            .mapToDouble(i -> rows.predictor().values()[i]).toArray();
        return new Design(Column.of(x), problem.data().estimator().degree(), problem.execution());
    }
}
