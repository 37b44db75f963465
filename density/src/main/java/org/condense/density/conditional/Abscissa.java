package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.condense.bandwidth.internal.Column;

/**
 * A predictor on the scale along which a curve is smoothed. No one bandwidth suits both the crowded end of a skewed x
 * and its long tail, so such an x is also offered on a shifted logarithmic scale.
 *
 * @param column the rows on this scale
 * @param map takes x to this scale
 * @param stretch the length of x in one unit of this scale, at the mean of x
 */
record Abscissa(Column column, DoubleUnaryOperator map, double stretch) {
    private static final double TAIL = 0.05;
    /** An x is skewed if one tail lies this many times as far from the median as the other. */
    private static final double SKEWED = 2;
    private static final int LEAST_DISTINCT = 20;
    /** Beyond this, asinh overflows. */
    private static final double FAR = 1e150;

    static Abscissa plain(Column x) {
        return new Abscissa(x, value -> value, 1);
    }

    /** The plain scale, and for a skewed x then the one on which both tails lie equally far from the median. */
    static List<Abscissa> choices(Column x) {
        double median = x.quantile(0.5);
        double below = median - x.quantile(TAIL);
        double above = x.quantile(1 - TAIL) - median;
        double near = Math.min(below, above);
        double ratio = near / Math.max(below, above);
        if (!(ratio > 0 && ratio < 1 / SKEWED) || x.ties().distinct() < LEAST_DISTINCT) {
            return List.of(plain(x));
        }
        double origin = median - Math.copySign(near / (1 - ratio), above - below);
        // Unlike a logarithm, asinh is also defined at the origin and beyond it, where a few rows may lie.
        double width = near * ratio / (1 - ratio) / 4;
        DoubleUnaryOperator map = value -> FastMath.asinh(Math.max(-FAR, Math.min(FAR, (value - origin) / width)));
        double[] values = new double[x.size()];
        Arrays.setAll(values, i -> map.applyAsDouble(x.values()[i]));
        return List.of(plain(x),
            new Abscissa(Column.of(x.name(), values, x.weights()), map, Math.hypot(width, x.mean() - origin)));
    }
}
