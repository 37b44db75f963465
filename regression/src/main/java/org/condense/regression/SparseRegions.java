package org.condense.regression;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.LocalBandwidth;
import org.condense.regression.internal.Widening;

/** Where a fit has little data to rest on. */
record SparseRegions(Smoother smoother, LocalBandwidth bandwidths) {
    /** Fewer observations than this within two Gaussian bandwidths are thin. */
    private static final int FEW = 3;

    /** The bandwidth in use at x, widened if need be. */
    double bandwidthAt(double x) {
        double h = bandwidths.at(x);
        return Math.max(h, Widening.least(smoother.fine(h).nodes().positions(), smoother.kernel(), smoother.degree(),
            x));
    }

    List<Note> notesAt(double x) {
        Column column = smoother.data().x();
        String place = column.name() + " = " + Text.number(x);
        List<Note> notes = new ArrayList<>();
        if (x < column.min() || x > column.max()) {
            notes.add(new Note(Note.Code.EXTRAPOLATION, place + " is outside the data, which run from "
                + Text.number(column.min()) + " to " + Text.number(column.max()) + "."));
        } else if (thin(x)) {
            notes.add(new Note(Note.Code.THIN_DATA, "Fewer than " + FEW + " observations lie near " + place + "."));
        }
        if (widened(x)) {
            notes.add(new Note(Note.Code.WIDENED, "At " + place + " the bandwidth was widened to "
                + Text.number(bandwidthAt(x)) + " to reach enough data."));
        }
        return List.copyOf(notes);
    }

    /** Notes on the whole range, from a look at every node and at the middle of every gap. */
    List<Note> notes() {
        double[] x = smoother.fine(bandwidths.least()).nodes().positions();
        Runs thin = new Runs();
        Runs widened = new Runs();
        for (int g = 0; g < x.length; g++) {
            double next = x[Math.min(g + 1, x.length - 1)];
            double middle = x[g] + (next - x[g]) / 2;
            thin.see(thin(x[g]), x[g], x[g]);
            thin.see(thin(middle), x[g], next);
            widened.see(widened(x[g]), x[g], x[g]);
            widened.see(widened(middle), x[g], next);
        }
        String name = smoother.data().x().name();
        List<Note> notes = new ArrayList<>();
        if (thin.count > 0) {
            notes.add(new Note(Note.Code.THIN_DATA, "The fit rests on fewer than " + FEW + " nearby observations "
                + thin.describe(name) + "."));
        }
        if (widened.count > 0) {
            notes.add(new Note(Note.Code.WIDENED, "The bandwidth is widened to reach enough data "
                + widened.describe(name) + "."));
        }
        return notes;
    }

    private boolean widened(double x) {
        return bandwidthAt(x) > bandwidths.at(x);
    }

    private boolean thin(double x) {
        double h = bandwidths.at(x);
        NodeResponse response = smoother.fine(h);
        Nodes nodes = response.nodes();
        double radius = 2 * h / smoother.kernel().canonicalFactor();
        double count = 0;
        int end = nodes.to(x + radius);
        for (int g = nodes.from(x - radius); g < end && count < FEW; g++) {
            count += response.counts()[g];
        }
        return count < FEW - 1e-9;
    }

    /** Counts the unbroken stretches in which something holds, and keeps the longest. */
    private static final class Runs {
        private int count;
        private boolean open;
        private double start;
        private double from;
        private double to;

        void see(boolean holds, double left, double right) {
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

        String describe(String name) {
            String longest = from == to ? "at " + name + " = " + Text.number(from)
                : "between " + name + " = " + Text.number(from) + " and " + Text.number(to);
            return count == 1 ? longest : longest + ", and in " + (count - 1) + " other place" + (count > 2 ? "s" : "");
        }
    }
}
