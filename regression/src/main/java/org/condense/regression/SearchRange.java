package org.condense.regression;

import java.util.List;
import java.util.Optional;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Search;
import org.condense.bandwidth.internal.Text;

/**
 * The bandwidths that a search tries. On the binned path, small ones are dear, so the scan is only bound to go as far
 * down as the curve has detail: until neighbouring residuals are no longer alike.
 *
 * @param affordable below this, the scan goes on only while it finds lower values
 * @param shortened whether low is above what the spacing of the data allows, to bound the cost
 */
record SearchRange(double low, double affordable, double high, boolean shortened, Execution execution) {
    private static final int CHEAP_BANDWIDTHS = 100;
    private static final int MOST_BANDWIDTHS = 25_000;

    static SearchRange of(Smoother smoother) {
        RegressionData data = smoother.data();
        Kernel kernel = smoother.kernel();
        double lowest = smoother.lowest();
        double low = lowest;
        double step = data.x().axis().affordable(CHEAP_BANDWIDTHS, data.execution());
        Rows sorted = step > 0 ? data.rows().sorted() : null;
        while (step * kernel.canonicalFactor() > lowest) {
            // A broken line follows about as much detail as a kernel of half its step.
            NodeResponse line = data.at(2 * step);
            if (!ResidualAutocorrelation.of(sorted, data.centre(), line.nodes(), line.values()).suspicious()) {
                break;
            }
            if (2 * line.nodes().size() > MOST_BANDWIDTHS) {
                low = step * kernel.canonicalFactor();
                break;
            }
            step /= 2;
        }
        return new SearchRange(low, step * kernel.canonicalFactor(), smoother.highest(), low > lowest,
            data.execution());
    }

    /**
     * For a criterion at a few points, where small bandwidths are cheap and the detail may be local: all is scanned,
     * down to the given least. Such searches are parts of a stage, and report no progress of their own.
     */
    static SearchRange whole(Smoother smoother, double least) {
        return new SearchRange(Math.max(least, smoother.lowest()), 0, smoother.highest(), least > smoother.lowest(),
            smoother.data().execution().withProgress((stage, fraction) -> { }));
    }

    /** The range that binned sums would have, on either path: it stops where the curve has no finer detail. */
    static SearchRange ofDetail(RegressionProblem problem) {
        Execution execution = problem.execution();
        if (!execution.exact()) {
            return problem.range();
        }
        SearchRange binned = problem.on(
            new RegressionData(problem.data().rows(), execution.withSummation(Summation.BINNED))).range();
        return new SearchRange(problem.smoother().lowest(), binned.affordable, binned.high, false, execution);
    }

    Search search(String stage) {
        return Search.over(stage, low, high, execution).withAffordable(affordable);
    }

    /** The selection of a candidate, with the curve and the notes; of the highest bandwidth if there is none. */
    Selection selection(String name, Scan scan, Optional<Candidate> choice) {
        if (choice.isEmpty()) {
            return Selection.of(name, high).withNote(Note.Code.UPPER_END, name
                + " is undefined at every bandwidth, so the largest was taken.");
        }
        Candidate chosen = choice.get();
        List<Note> notes = shortened && chosen.kind() == Candidate.Kind.LOWER_END
            ? List.of(new Note(Note.Code.LOWER_END, name + " chose h = " + Text.number(chosen.bandwidth())
                + ", the smallest bandwidth that is searched with binned sums on so many rows."))
            : scan.notes(chosen, "h", name);
        return Selection.of(name, chosen.bandwidth()).withCurve(scan.curve("h", name)).withNotes(notes);
    }
}
