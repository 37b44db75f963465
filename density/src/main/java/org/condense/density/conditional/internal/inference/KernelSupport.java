package org.condense.density.conditional.internal.inference;

import java.util.Arrays;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.sums.ProductKernel;

/** The rows that have any weight at one x, so that resampling need not visit the others. */
final class KernelSupport {
    /** In squared standard deviations of the kernel: a Gaussian weight has fallen to 3e-7 here. */
    private static final double REACH = 30;
    /** No compact kernel reaches beyond three standard deviations in one predictor. */
    private static final double COMPACT_REACH = 9;
    /** Reach is measured from this many nearest rows, some of which every resample keeps but for a chance of e⁻²⁰. */
    private static final int LEAST_ROWS = 20;

    private KernelSupport() { }

    /** The rows within reach of x, or of its nearest rows, for a kernel with these standard deviations. */
    static Rows of(Rows rows, double[] x, double[] widths) {
        double[] squares = ProductKernel.halfSquaredDistances(rows, x, widths);
        Arrays.setAll(squares, i -> Math.min(2 * squares[i], 1e100));
        double nearest = Arrays.stream(squares).filter(square -> square < 1).limit(LEAST_ROWS).count() == LEAST_ROWS ? 1
            : Column.of(squares).quantile(Math.min(1, (double) LEAST_ROWS / squares.length));
        double limit = nearest + Math.max(REACH, COMPACT_REACH * x.length);
        return rows.filter(i -> squares[i] <= limit);
    }
}
