package org.condense.density.conditional.internal.data;

import java.util.Arrays;
import org.condense.bandwidth.internal.Ordering;

/** Pearson's correlation. */
public final class Correlation {
    private Correlation() { }

    /** It is 0 if either variable is constant. */
    public static double of(double[] one, double[] other) {
        double first = Arrays.stream(one).sum() / one.length;
        double second = Arrays.stream(other).sum() / one.length;
        double product = 0;
        double firstSquares = 0;
        double secondSquares = 0;
        for (int i = 0; i < one.length; i++) {
            product += (one[i] - first) * (other[i] - second);
            firstSquares += (one[i] - first) * (one[i] - first);
            secondSquares += (other[i] - second) * (other[i] - second);
        }
        return product == 0 ? 0 : product / Math.sqrt(firstSquares) / Math.sqrt(secondSquares);
    }

    /** The middle rank of each value, as a fraction. */
    public static double[] ranks(double[] values) {
        double[] sorted = Ordering.sorted(values);
        return Arrays.stream(values).map(value -> (Ordering.countBelow(sorted, value)
            + Ordering.countUpTo(sorted, value)) / (2.0 * values.length)).toArray();
    }
}
