package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.internal.distribution.Bounds;

/**
 * Equally spaced columns along y, in runs that cover the values and skip long gaps. Sums over columns half a standard
 * deviation apart integrate products of Gaussians to rounding error, so the exact path uses a grid too.
 */
final class YGrid {
    /** Up to this many columns, looking for gaps would cost more than skipping them saves. */
    private static final int ONE_RUN = 8192;

    private final double step;
    private final double perStep;
    /** For each run: its lowest value, where that lies in columns, and the y at which the run begins and ends. */
    private final double[] origins;
    private final double[] originColumns;
    private final double[] begins;
    private final double[] ends;
    private final int size;
    private final Bounds bounds;

    /** Covers the values and the padding around them. Each bound falls midway between two columns. */
    YGrid(Column values, double roughStep, double padding, Bounds bounds) {
        double width = bounds.upper() - bounds.lower();
        this.step = Double.isFinite(width) ? width / Math.ceil(width / roughStep) : roughStep;
        this.perStep = 1 / step;
        this.bounds = bounds;
        double pad = padding + 4 * step;
        double[] at = values.range() < ONE_RUN * step ? new double[] {values.min(), values.max()}
            : values.axis().binned(pad).positions();
        double gap = values.range() < ONE_RUN * step ? Double.POSITIVE_INFINITY : 2 * (pad + 2 * step);
        double anchor = Double.isFinite(bounds.lower()) ? bounds.lower() : bounds.upper();
        double[][] runs = new double[4][at.length];
        int count = 0;
        double columns = 0;
        for (int first = 0, last; first < at.length; first = last + 1, count++) {
            last = first;
            while (last + 1 < at.length && at[last + 1] - at[last] <= gap) {
                last++;
            }
            double phase = bounds.any() ? (at[first] - anchor) * perStep - 0.5 : 0;
            runs[0][count] = at[first];
            runs[1][count] = columns + Math.ceil(pad * perStep) + (phase - Math.floor(phase));
            runs[2][count] = at[first] - padding;
            runs[3][count] = at[last] + padding;
            columns = Math.ceil(runs[1][count] + (at[last] - at[first] + pad) * perStep) + 1;
        }
        origins = Arrays.copyOf(runs[0], count);
        originColumns = Arrays.copyOf(runs[1], count);
        begins = Arrays.copyOf(runs[2], count);
        ends = Arrays.copyOf(runs[3], count);
        size = Math.toIntExact((long) columns);
    }

    double step() {
        return step;
    }

    int size() {
        return size;
    }

    Bounds bounds() {
        return bounds;
    }

    /** Where y lies, in columns and at least 3 from either end; or −1 if it lies outside every run. */
    double coordinate(double y) {
        int run = begins.length == 1 ? 0 : Math.max(0, Ordering.countUpTo(begins, y) - 1);
        return y >= begins[run] && y <= ends[run] ? originColumns[run] + (y - origins[run]) * perStep : -1;
    }

    /** The y of a column. */
    double position(int column) {
        int run = Math.max(0, Ordering.countUpTo(originColumns, column) - 1);
        if (run + 1 < origins.length && column > originColumns[run] + (ends[run] - origins[run]) * perStep + 4) {
            run++;
        }
        return origins[run] + (column - originColumns[run]) * step;
    }
}
