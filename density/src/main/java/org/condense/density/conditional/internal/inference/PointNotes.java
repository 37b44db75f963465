package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.model.LocalEstimate;

/** What the user should know about the answer at one x. */
record PointNotes(ConditionalEstimate fit) {
    /** An effective sample size below the five rows that a whole fit needs gets a note. */
    private static final double THIN = 5;
    /** A point lies in a gap if no row is within this many standard deviations of the kernel. */
    private static final double GAP = 3;

    List<Note> at(double[] x, double size, LocalEstimate estimate) {
        List<Note> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            Column column = fit.rows().predictorColumns().get(k);
            if (x[k] < column.min() || x[k] > column.max()) {
                notes.add(new Note(Note.Code.EXTRAPOLATION, column.name() + " = " + column.describe(x[k])
                    + " lies outside the data, which run from " + column.describe(column.min()) + " to "
                    + column.describe(column.max()) + "; the answer there rests on the nearest rows."));
            }
        }
        if (size < THIN) {
            String count = Text.number(size, 2);
            notes.add(new Note(Note.Code.THIN_DATA, "At " + fit.describe(x) + " the effective sample size is only "
                + count + (count.equals("1") ? " row." : " rows.")));
        } else if (notes.isEmpty() && x.length == 1 && inGap(x[0])) {
            notes.add(new Note(Note.Code.THIN_DATA, "No rows lie near " + fit.describe(x)
                + "; the answer there rests on rows some way off."));
        }
        if (estimate.widened()) {
            notes.add(new Note(Note.Code.WIDENED, "At " + fit.describe(x) + " the bandwidth a was widened to reach rows."));
        }
        return List.copyOf(notes);
    }

    /** However wide the kernel, a point an eighth of the range from every row lies in a gap too. */
    private boolean inGap(double x) {
        double radius = fit.kernelWidths().mapToDouble(widths -> GAP * widths[0])
            .reduce(fit.rows().predictor().range() / 8, Math::min);
        double[] sorted = fit.rows().predictor().values();
        int above = Ordering.countBelow(sorted, x - radius);
        return above == sorted.length || sorted[above] > x + radius;
    }
}
