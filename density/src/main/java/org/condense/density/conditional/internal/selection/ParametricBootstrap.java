package org.condense.density.conditional.internal.selection;

import java.util.function.Function;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.parametric.Pilots;
import org.condense.density.conditional.internal.sums.BootstrapRisk;
import org.condense.density.conditional.internal.sums.XGrid;

/**
 * Minimises the expected squared error if y came from a pilot model.
 *
 * @param replicates the number of simulated samples, or 0 for the closed form
 */
public record ParametricBootstrap(Function<Pilots, Pilots.PilotModel> pilot, int replicates, long seed)
        implements BandwidthSelector {
    /** Every evaluation of the criterion draws replicates × rows values; more than this would take hours. */
    private static final double MOST_DRAWS = 3e7;

    @Override
    public Selection select(BandwidthProblem problem) {
        problem.requireOnePredictor("bootstrap");
        Pilots.PilotModel fitted = pilot.apply(problem.pilots());
        BootstrapRisk risk = new BootstrapRisk(replicates > 0 ? observations(problem) : problem.xGrid(), fitted);
        JointSearch.JointCriterion criterion = replicates > 0
            ? (h, binning) -> risk.simulated(h, binning, replicates, seed)
            : (h, binning) -> risk.expected(h[0], h[1], binning[0]);
        double reference = fitted.narrowest() * Math.pow(problem.rows().rowWeights().effectiveSize(), -0.2);
        Selection selection = new Minimiser(problem, "bootstrap", "expected squared error", criterion,
            problem.rangesWith(new JointSearch.Range(reference / 10, 4 * fitted.widest(), reference / 1.5)))
            .minimise(replicates > 0 ? 2 : Math.sqrt(2)).withNotes(fitted.notes())
            .withDetail("pilot_degree", fitted.model().degree())
            .withDetail("pilot_components", fitted.model().components().size());
        return !problem.bounded() ? selection : selection.withNote(Note.Code.APPROXIMATE,
            "The bootstrap's normal pilot knows nothing of the bounds, which act on the estimate only.");
    }

    /** The grid with a row for each observation, since each draws its own y. */
    private XGrid observations(BandwidthProblem problem) {
        Weights weights = problem.rows().rowWeights();
        double draws = weights.observations() * replicates;
        if (draws > MOST_DRAWS) {
            throw new IllegalArgumentException("replicates times rows must be at most " + Text.exact(MOST_DRAWS)
                + ", but was " + Text.exact(draws) + "; leave out the replicates to use the closed form");
        }
        return !weights.given() || !weights.counts() ? problem.xGrid()
            : new XGrid(Column.of(Ordering.pick(problem.rows().predictor().values(), weights.observationRows(1))),
                problem.xGrid().degree(), problem.execution());
    }
}
