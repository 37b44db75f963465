package org.condense.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.LocalBandwidth;
import org.condense.regression.internal.Widening;

/** Finds where a fit rests on few observations or needs a wider bandwidth, and writes the notes that say so. */
record SparseRegions(Smoother smoother, LocalBandwidth bandwidths) {
    /** Data are sparse where fewer observations lie within two Gaussian bandwidths. Chosen by judgement. */
    private static final int MIN_NEARBY = 3;

    /** The bandwidth in use at x, widened if need be. */
    double bandwidthAt(double x) {
        double h = bandwidths.at(x);
        return Math.max(h, Widening.least(smoother.fine(h).repeated().nodes().positions(), smoother.kernel(),
            smoother.degree(), x));
    }

    List<Note> notesAt(double x) {
        Column column = smoother.data().x();
        String where = column.name() + " = " + column.describe(x);
        List<Note> notes = new ArrayList<>();
        if (smoother.data().periodic().isEmpty() && (x < column.min() || x > column.max())) {
            notes.add(new Note(Note.Code.EXTRAPOLATION, where + " is outside the data, which run from "
                + column.describe(column.min()) + " to " + column.describe(column.max()) + "."));
        } else if (sparse(x)) {
            notes.add(new Note(Note.Code.THIN_DATA, "Fewer than " + MIN_NEARBY + " observations lie near "
                + where + "."));
        }
        if (widened(x)) {
            notes.add(new Note(Note.Code.WIDENED, "At " + where + " the bandwidth was widened to "
                + Text.number(bandwidthAt(x)) + " to reach enough data."));
        }
        return List.copyOf(notes);
    }

    /** Notes on the whole range of x, which is checked at every node and midway between nodes, unless bridged. */
    List<Note> notes(DoublePredicate bridged) {
        double[] x = smoother.fine(bandwidths.least()).nodes().positions();
        Runs sparse = new Runs();
        Runs widened = new Runs();
        for (int g = 0; g < x.length; g++) {
            double next = x[Math.min(g + 1, x.length - 1)];
            double middle = x[g] + (next - x[g]) / 2;
            sparse.add(sparse(x[g]), x[g], x[g]);
            sparse.add(sparse(middle), x[g], next);
            widened.add(widened(x[g]), x[g], x[g]);
            widened.add(widened(middle) && !bridged.test(middle), x[g], next);
        }
        Column column = smoother.data().x();
        List<Note> notes = new ArrayList<>();
        if (sparse.count > 0) {
            notes.add(new Note(Note.Code.THIN_DATA, "The fit rests on fewer than " + MIN_NEARBY
                + " nearby observations " + sparse.describe(column) + "."));
        }
        if (widened.count > 0) {
            notes.add(new Note(Note.Code.WIDENED, "The bandwidth is widened to reach enough data "
                + widened.describe(column) + "."));
        }
        return notes;
    }

    private boolean widened(double x) {
        return bandwidthAt(x) > bandwidths.at(x);
    }

    private boolean sparse(double x) {
        double h = bandwidths.at(x);
        NodeResponse response = smoother.fine(h).repeated();
        Nodes nodes = response.nodes();
        double radius = 2 * h / smoother.kernel().canonicalFactor();
        double count = 0;
        int end = nodes.to(x + radius);
        for (int g = nodes.from(x - radius); g < end && count < MIN_NEARBY; g++) {
            count += response.counts()[g];
        }
        return count < MIN_NEARBY - 1e-9;
    }

    /** Counts the intervals of x in which a condition holds, and keeps the longest. */
    private static final class Runs {
        private int count;
        private boolean open;
        private double start;
        private double from;
        private double to;

        void add(boolean holds, double left, double right) {
            if (holds && !open) {
                count++;
                start = left;
            }
            if (holds && (count == 1 || right - start > to - from)) {
                from = start;
                to = right;
            }
            open = holds;
        }

        String describe(Column column) {
            String first = column.name() + " = " + column.describe(from);
            String longest = from == to ? "at " + first : "between " + first + " and " + column.describe(to);
            return count == 1 ? longest : longest + ", and in " + (count - 1) + " other place" + (count > 2 ? "s" : "");
        }
    }
}
