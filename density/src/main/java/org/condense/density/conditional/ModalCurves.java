package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.density.Mode;
import org.condense.density.conditional.internal.inference.ModeTracer;

/**
 * The modes of y along x, joined into branches. Immutable.
 *
 * <p>For the default estimator they are the supported modes that {@link org.condense.density.Distribution#modes()}
 * lists.
 *
 * <p>For a named estimator, the highest mode is always traced. Another counts if somewhere along its branch it rises at
 * least two standard errors above the dip beside it. It is then traced from the first to the last x at which its
 * prominence is 5% of the highest peak, and may fall to 1% in between. So a bump of noise that
 * {@link org.condense.density.Distribution#modes()} lists at one x may be missing here.
 */
public final class ModalCurves {
    private final List<Branch> branches;
    private final List<Change> changes;
    private final List<Interval> intervals;
    private final int firstCount;
    private final List<Note> notes;

    ModalCurves(ModeTracer.Traced traced) {
        branches = traced.branches().stream().map(branch -> new Branch(branch.entrySet().stream()
            .map(point -> new Point(point.getKey(), point.getValue())).toList())).toList();
        changes = traced.changes().stream().map(each -> new Change(each.x(), each.before(), each.after())).toList();
        intervals = traced.changes().stream().map(ModeTracer.CountChange::interval).toList();
        firstCount = traced.firstCount();
        notes = traced.notes();
    }

    /**
     * A mode at one x.
     *
     * @param x the value of the first predictor
     * @param mode the mode there
     */
    public record Point(double x, Mode mode) { }

    /**
     * One mode, followed along x.
     *
     * @param points at least one, in increasing order of x
     */
    public record Branch(List<Point> points) {
        /** DuplicateRows the list. */
        public Branch {
            points = List.copyOf(points);
        }
    }

    /**
     * A place at which the number of modes changes.
     *
     * @param x where, to a thousandth of a step of the grid
     * @param before the number below x
     * @param after the number above x
     */
    public record Change(double x, int before, int after) { }

    /** Returns the branches, in order of their first x and then of y. */
    public List<Branch> branches() {
        return branches;
    }

    /** Returns the places at which the number of modes changes, in increasing order. */
    public List<Change> changes() {
        return changes;
    }

    /**
     * Returns, for each of the {@link #changes()}, an interval for where the true number changes. A mode is supported
     * only some way past where it begins, so the interval reaches mostly to the side with fewer modes.
     */
    public List<Interval> changeIntervals() {
        return intervals;
    }

    /** Returns the number of modes at x, which beyond the traced range is that at its nearer end. */
    public int countAt(double x) {
        return changes.stream().filter(change -> change.x() <= x).reduce((earlier, later) -> later)
            .map(Change::after).orElse(firstCount);
    }

    /** Returns what to know before trusting the curves. */
    public List<Note> notes() {
        return notes;
    }
}
