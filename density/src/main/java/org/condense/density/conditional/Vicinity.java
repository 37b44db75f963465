package org.condense.density.conditional;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;

/** The rows that have any say at one x, so that resampling need not visit the others. */
final class Vicinity {
    /** In squared standard deviations of the kernel: a Gaussian weight has fallen to 3e-7 here. */
    private static final double REACH = 30;
    /** No compact kernel reaches beyond three standard deviations in one predictor. */
    private static final double COMPACT_REACH = 9;
    private static final int LEAST_ROWS = 20;

    private Vicinity() { }

    /** The rows within reach of x, or of its nearest rows, at the bandwidths a. Their order is kept. */
    static Rows of(Rows rows, double[] x, double[] a, Kernel kernel) {
        double[] squares = new double[rows.size()];
        for (int k = 0; k < x.length; k++) {
            double[] values = rows.predictorColumns().get(k).values();
            double factor = 1 / (a[k] * Math.sqrt(kernel.moment(2)));
            for (int i = 0; i < squares.length; i++) {
                double u = (values[i] - x[k]) * factor;
                squares[i] = Math.min(squares[i] + u * u, 1e100);
            }
        }
        double nearest = Arrays.stream(squares).filter(square -> square < 1).limit(LEAST_ROWS).count() == LEAST_ROWS ? 1
            : Column.of(squares).quantile(Math.min(1, (double) LEAST_ROWS / squares.length));
        double limit = nearest + Math.max(REACH, COMPACT_REACH * x.length);
        return rows.pick(IntStream.range(0, squares.length).filter(i -> squares[i] <= limit).toArray());
    }
}
