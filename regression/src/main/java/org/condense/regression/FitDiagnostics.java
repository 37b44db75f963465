package org.condense.regression;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;

/** What the data and the residuals say against a fit. */
final class FitDiagnostics {
    private static final double ALIKE = 0.1;
    private static final int PARTS = 4;
    /** Residuals below this share of the variation of y are too small for their pattern to matter. */
    private static final double NEGLIGIBLE = 1e-4;

    private FitDiagnostics() { }

    static List<Note> of(RegressionProblem problem, Residuals residuals) {
        RegressionData data = problem.data();
        List<Note> notes = new ArrayList<>();
        Column y = data.rows().response();
        notes.addAll(data.x().ties().predictorNotes());
        if (y.range() == 0) {
            return notes;
        }
        notes.addAll(y.ties().predictorNotes());
        double effective = y.weights().effectiveSize();
        double total = y.sd() * y.sd() * y.weights().total() * (effective - 1) / effective;
        double used = data.size() - 1 - residuals.freedom();
        if (residuals.freedom() < 1) {
            notes.add(new Note(Note.Code.ASSUMPTION, "The fit all but passes through the data, so its variance and "
                + "intervals mean little; a larger bandwidth would smooth."));
        } else if (used > 0 && total - residuals.rss() < residuals.variance() * (used + 3 * Math.sqrt(2 * used))) {
            notes.add(new Note(Note.Code.UNINFORMATIVE, "The curve explains no more of " + y.name()
                + " than chance would, so its ups and downs may be noise."));
        }
        if (residuals.rss() > NEGLIGIBLE * total) {
            if (problem.errorVariance() == ErrorVariance.CONSTANT) {
                addSpread(data, residuals, notes);
            }
            ResidualAutocorrelation likeness =
                ResidualAutocorrelation.of(data.rows().sorted(), data.centre(), residuals.nodes(), residuals.fitted());
            if (likeness.significant() && likeness.correlation() > ALIKE) {
                notes.add(new Note(Note.Code.ASSUMPTION, "Neighbouring residuals are alike (correlation "
                    + Text.number(likeness.correlation(), 2) + "): either the curve has finer detail, which the "
                    + "selectors cv and var_mse can follow, or the errors are not independent and intervals are too "
                    + "narrow."));
            }
        }
        return notes;
    }

    private static void addSpread(RegressionData data, Residuals residuals, List<Note> notes) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double freedom = Double.POSITIVE_INFINITY;
        for (double[] part : residuals.varianceInParts(PARTS)) {
            least = Math.min(least, part[0]);
            most = Math.max(most, part[0]);
            freedom = Math.min(freedom, part[1]);
        }
        // Twice the standard deviation in one part as in another, with a margin for what chance does in small parts.
        if (most > 4 * Math.exp(20 / freedom) * least) {
            notes.add(new Note(Note.Code.ASSUMPTION, "The standard deviation about the curve changes with "
                + data.x().name() + ", from about " + Text.number(Math.sqrt(least), 2) + " to "
                + Text.number(Math.sqrt(most), 2) + "; intervals take it as constant unless the variance is set to "
                + "heteroscedastic."));
        }
    }
}
