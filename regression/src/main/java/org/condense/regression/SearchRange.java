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
 * The bandwidths that a search tries. With binned sums small bandwidths are expensive, so the scan must only go down to
 * the scale of the curve's detail: the step at which a linear spline leaves uncorrelated residuals.
 *
 * @param affordable below this, the scan continues only while it finds lower values
 * @param shortened whether low is above what the spacing of the data allows, to bound the cost
 */
record SearchRange(double low, double affordable, double high, boolean shortened, Execution execution) {
    /** In bandwidths: the range of x that is always scanned, and the longest. Chosen by judgement, for cost. */
    private static final int CHEAP_RANGE = 100;
    private static final int MAX_RANGE = 25_000;
    /** The step of a scan on correlated rows, where the criterion is costly and known only roughly. */
    static final double CORRELATED_RATIO = 1.15;

    static SearchRange of(Smoother smoother) {
        RegressionData data = smoother.data();
        Kernel kernel = smoother.kernel();
        double lowest = smoother.lowest();
        double low = lowest;
        double step = data.x().axis().affordable(CHEAP_RANGE, data.execution());
        Rows sorted = step > 0 ? data.rows().sorted() : null;
        while (step * kernel.canonicalFactor() > lowest) {
            // A linear spline resolves about as much detail as a kernel whose bandwidth is half its step.
            NodeResponse spline = data.at(2 * step);
            if (!spline.residualsAlongX(sorted, spline.values()).suspicious()) {
                break;
            }
            if (2 * spline.nodes().size() > MAX_RANGE) {
                low = step * kernel.canonicalFactor();
                break;
            }
            step /= 2;
        }
        return new SearchRange(low, step * kernel.canonicalFactor(), smoother.highest(), low > lowest,
            data.execution());
    }

    /** For correlated rows, whose residuals cannot tell the scale of the curve's detail. */
    static SearchRange ofCorrelated(Smoother smoother) {
        RegressionData data = smoother.data();
        double scale = smoother.kernel().canonicalFactor();
        return new SearchRange(smoother.lowest(), scale * data.x().axis().affordable(CHEAP_RANGE, data.execution()),
            smoother.highest(), false, data.execution());
    }

    /**
     * For a criterion at a few points, where small bandwidths are cheap and the detail may be local: the whole range is
     * scanned, down to the given least. Such a search is part of a larger stage, and reports no progress.
     */
    static SearchRange whole(Smoother smoother, double least) {
        return new SearchRange(Math.max(least, smoother.lowest()), 0, smoother.highest(), least > smoother.lowest(),
            smoother.data().execution().withoutProgress());
    }

    /** The range that binned sums would use, also for exact sums: it stops where the curve has no finer detail. */
    static SearchRange ofDetail(RegressionProblem problem) {
        Execution execution = problem.execution();
        if (!execution.exact()) {
            return problem.range();
        }
        SearchRange binned = problem.on(new RegressionData(problem.data().rows(),
            execution.withSummation(Summation.BINNED), problem.data().periodic())).range();
        return new SearchRange(problem.smoother().lowest(), binned.affordable, binned.high, false, execution);
    }

    Search search(String stage) {
        return Search.over(stage, low, high, execution).withAffordable(affordable);
    }

    Selection selection(String name, Scan scan) {
        return selection(name, scan, scan.lowest());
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
