package org.condense.density.internal.modes;

import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Ordering;

/** Counts the modes of a Gaussian kernel estimate, as the places on a grid where its slope turns from + to −. */
public final class ModeCount {
    public static final Interval WHOLE_LINE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** In bandwidths; beyond it a Gaussian is below 2e-22 of its peak. */
    static final int REACH = 10;
    /** Grid points to a bandwidth. Two modes closer together than one step count as one. */
    private static final int STEPS = 20;
    private static final int SPAN = REACH * STEPS;
    private static final double STEP = 1.0 / STEPS;
    private static final double[] BELL = bell();

    private ModeCount() { }

    /** The modes within the window, for weights at increasing places. */
    public static int of(double[] at, double[] weight, double h, Interval window) {
        int end = Ordering.countUpTo(at, window.high() + REACH * h);
        int modes = 0;
        // Groups more than two reaches apart do not affect each other, and the gap between them needs no grid.
        for (int first = Ordering.countBelow(at, window.low() - REACH * h), last; first < end; first = last + 1) {
            last = first;
            while (last + 1 < end && at[last + 1] - at[last] <= 2 * REACH * h) {
                last++;
            }
            double from = Math.max(at[first], window.low());
            double to = Math.min(at[last], window.high());
            if (from <= to) {
                // The grid is centred, so that direction does not matter, and reaches just past both ends.
                double[] slopes = new double[(int) ((to - from) / h * STEPS) + 3];
                double middle = (to - from) / 2;
                for (int i = first; i <= last; i++) {
                    add(slopes, ((at[i] - from) - middle) / h * STEPS + (slopes.length - 1) / 2.0, weight[i]);
                }
                modes += descents(slopes);
            }
        }
        return modes;
    }

    /** Adds the slope of one kernel. With exp(−(a − b)²/2) = exp(−a²/2) · exp(ab) · exp(−b²/2) it needs two exps. */
    private static void add(double[] slopes, double place, double weight) {
        int nearest = (int) Math.rint(place);
        int from = Math.max(-SPAN, -nearest);
        int to = Math.min(SPAN, slopes.length - 1 - nearest);
        double offset = (place - nearest) * STEP;
        double ratio = Math.exp(offset * STEP);
        double height = weight * Math.exp(offset * (from * STEP - offset / 2));
        double distance = offset - from * STEP;
        for (int k = from; k <= to; k++) {
            slopes[nearest + k] += distance * height * BELL[SPAN + k];
            height *= ratio;
            distance -= STEP;
        }
    }

    private static int descents(double[] slopes) {
        int count = 0;
        boolean rising = false;
        for (double slope : slopes) {
            if (slope != 0) {
                count += rising && slope < 0 ? 1 : 0;
                rising = slope > 0;
            }
        }
        return count;
    }

    private static double[] bell() {
        double[] bell = new double[2 * SPAN + 1];
        for (int k = -SPAN; k <= SPAN; k++) {
            bell[SPAN + k] = Math.exp(-0.5 * (k * STEP) * (k * STEP));
        }
        return bell;
    }
}
