package org.condense.density.conditional;

import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.ExpertModel;
import org.condense.density.conditional.internal.Subsample;
import org.condense.density.conditional.internal.Targets;

/**
 * A mixture of normals for what one kernel estimator smooths: y itself, or its residuals with each row left out.
 *
 * @param leastSd from that estimator's b, which says how fine a feature the data can show
 */
record MixtureCandidate(KernelPart sibling, double leastSd, Rows rows, Targets targets, Settings settings) {
    /** The most rows on which the number of normals and their terms are chosen. */
    private static final int MOST_SEARCHED = 2000;
    private static final int MOST_COMPARED = 10_000;

    /** The outcome of the search, with the mean left-out log likelihood by which candidates are compared. */
    record Found(MixtureCandidate candidate, ExpertModel model, double logLikelihood) {
        ScoredPart finish(int fittedRows) {
            return candidate.finish(model, fittedRows);
        }
    }

    Found search() {
        int[] picked = Subsample.of(rows.size(), MOST_COMPARED);
        Targets few = targets.pick(picked);
        Rows values = few.asResponseOf(rows.pick(picked));
        ExpertModel model = ExpertModel.search(values.pick(Subsample.of(values.size(), MOST_SEARCHED)), leastSd)
            .refit(values);
        // Leaving a row out of the fit does not undo what the search for the form learnt from it.
        return new Found(this, model, model.logLikelihood(values, few, true, null, settings.execution())
            / values.rowWeights().total() - model.parameters() / (2 * values.rowWeights().effectiveSize()));
    }

    private ScoredPart finish(ExpertModel found, int fittedRows) {
        Rows values = targets.asResponseOf(rows);
        ExpertModel model = found.refit(values.pick(Subsample.of(rows.size(), fittedRows)));
        float[] densities = new float[rows.size()];
        // On more rows than it is fitted to, a few coefficients flatter a model by next to nothing.
        model.logLikelihood(values, targets, rows.size() <= fittedRows, densities, settings.execution());
        Selection selection = sibling.selection().withDetail("normals", model.normals())
            .withDetail("coefficients", model.parameters()).withDetail("least_sd", leastSd);
        return new ScoredPart(new MixturePart(model, selection, sibling, settings.bounds()), densities);
    }
}
