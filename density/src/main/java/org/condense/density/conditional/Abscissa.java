package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.condense.bandwidth.internal.Column;

/**
 * A predictor on the scale along which a curve is smoothed. No one bandwidth suits both the crowded part of x and a
 * long tail, so such an x is also offered on a logarithmic scale.
 *
 * @param column the rows on this scale
 * @param map takes x to this scale
 * @param stretch the length of x in one unit of this scale, at the mean of x
 */
record Abscissa(Column column, DoubleUnaryOperator map, double stretch) {
    private static final double TAIL = 0.05;
    /** An x is skewed if one tail lies this many times as far from the median as the other. */
    private static final double SKEWED = 2;
    /** It has two long tails if they lie this many interquartile ranges apart; a normal's lie 2.4 apart. */
    private static final double HEAVY = 3.3;
    private static final int LEAST_DISTINCT = 4;
    /** Beyond this, asinh overflows. */
    private static final double FAR = 1e150;

    static Abscissa plain(Column x) {
        return new Abscissa(x, value -> value, 1);
    }

    /** The plain scale, and if x has a long tail or two, then a scale that draws them in. */
    static List<Abscissa> choices(Column x) {
        if (x.ties().distinct() < LEAST_DISTINCT) {
            return List.of(plain(x));
        }
        double median = x.quantile(0.5);
        double below = median - x.quantile(TAIL);
        double above = x.quantile(1 - TAIL) - median;
        double near = Math.min(below, above);
        double ratio = near / Math.max(below, above);
        if (ratio > 0 && ratio < 1 / SKEWED) {
            // About this origin, a logarithm puts both tails equally far from the median.
            double origin = median - Math.copySign(near / (1 - ratio), above - below);
            return List.of(plain(x), drawnIn(x, origin, near * ratio / (1 - ratio) / 4));
        }
        return x.iqr() > 0 && below + above > HEAVY * x.iqr() ? List.of(plain(x), drawnIn(x, median, x.iqr() / 2))
            : List.of(plain(x));
    }

    /** A scale that is linear within a width of the origin, and logarithmic beyond. */
    private static Abscissa drawnIn(Column x, double origin, double width) {
        DoubleUnaryOperator map = value -> FastMath.asinh(Math.max(-FAR, Math.min(FAR, (value - origin) / width)));
        double[] values = new double[x.size()];
        Arrays.setAll(values, i -> map.applyAsDouble(x.values()[i]));
        return new Abscissa(Column.of(x.name(), values, x.weights()), map, Math.hypot(width, x.mean() - origin));
    }
}
