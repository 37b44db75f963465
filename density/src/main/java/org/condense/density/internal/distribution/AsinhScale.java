package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;

/**
 * The scale asinh((y − origin)/width), which is linear near the origin and logarithmic beyond, stretched so that its
 * slope is 1 at a typical y. Outside the data it goes on as a straight line, since there a wide normal on a logarithmic
 * scale would give a mean far above every row.
 *
 * @param low the smallest y of the data
 * @param high the largest
 */
public record AsinhScale(double origin, double width, double stretch, double low, double high) {
    /** Tails are measured at this quantile and its complement, which a few dozen rows can estimate. */
    private static final double TAIL = 0.05;
    /** By judgement, y is skewed if one tail lies this many times as far from the median as the other. */
    private static final double SKEWED = 1.5;
    /** Fewer rows look skewed, or miss the negative values, too often by chance. */
    private static final int LEAST_ROWS = 30;
    /** The origin and width are fitted to this many quantiles. */
    private static final int QUANTILES = 400;
    /** A narrower scale, in robust standard deviations, could gain by a spike at its origin. */
    private static final double NARROWEST = 0.1;
    /** The gain in log likelihood that two fitted parameters exceed by chance once in a hundred samples. */
    private static final double LEAST_GAIN = 4.6;
    /** By judgement, a smaller gain for each row is not worth the time of another fit. */
    private static final double LEAST_GAIN_PER_ROW = 0.01;

    /** Whether y is like an amount: never negative, skewed to the right, and spread over a fair part of its size. */
    public static boolean isAmount(Column y) {
        if (y.min() < 0 || y.weights().observations() < LEAST_ROWS) {
            return false;
        }
        double median = y.quantile(0.5);
        double above = y.quantile(1 - TAIL) - median;
        return above > SKEWED * (median - y.quantile(TAIL)) && above > median / 2;
    }

    /** For an {@link #isAmount amount}, the logarithm: the scale is linear only below the smallest positive values. */
    public static Optional<AsinhScale> logarithmic(Column y) {
        if (!isAmount(y)) {
            return Optional.empty();
        }
        double smallest = Arrays.stream(y.values()).filter(value -> value > 0).min().orElseThrow();
        return Optional.of(around(y, 0, Math.max(Math.max(smallest, y.quantile(0.01) / 10), 1e-12 * y.max())));
    }

    /** The scale on which y is nearest to normal (Johnson's S<sub>U</sub>), if that is clearly nearer than y itself. */
    public static Optional<AsinhScale> normalising(Column y) {
        double size = y.weights().effectiveSize();
        if (size < LEAST_ROWS || y.iqr() == 0) {
            return Optional.empty();
        }
        double median = y.quantile(0.5);
        double unit = y.robustScale();
        int count = (int) Math.min(size, QUANTILES);
        double[] z = IntStream.range(0, count).mapToDouble(k -> (y.quantile((k + 0.5) / count) - median) / unit)
            .toArray();
        double[] best = {0, 0, normalLogLikelihood(z, 0, 1e9 * Math.max(-z[0], z[count - 1]))};
        double plain = best[2];
        // A coarse grid of origins and log widths, and then finer ones around the best point.
        for (double step = 1; step > 0.1; step /= 4) {
            double[] centre = best;
            int reach = step == 1 ? 3 : 2;
            for (int i = -reach; i <= reach; i++) {
                for (int j = -reach; j <= reach; j++) {
                    double origin = centre[0] + i * step;
                    double logWidth = Math.max(Math.log(NARROWEST), centre[1] + j * step);
                    double value = normalLogLikelihood(z, origin, Math.exp(logWidth));
                    best = value > best[2] ? new double[] {origin, logWidth, value} : best;
                }
            }
        }
        return best[2] - plain < Math.max(LEAST_GAIN / size, LEAST_GAIN_PER_ROW) ? Optional.empty()
            : Optional.of(around(y, median + unit * best[0], unit * Math.exp(best[1])));
    }

    public double apply(double y) {
        double inside = Math.max(low, Math.min(high, y));
        return stretch * asinh((inside - origin) / width) + (y == inside ? 0 : (y - inside) * slope(y));
    }

    public double invert(double z) {
        double inside = Math.max(low, Math.min(high, origin + width * Math.sinh(z / stretch)));
        return inside > low && inside < high ? inside : inside + (z - apply(inside)) / slope(inside);
    }

    public double slope(double y) {
        double u = (Math.max(low, Math.min(high, y)) - origin) / width;
        return stretch / (width * Math.sqrt(1 + u * u));
    }

    public Bounds apply(Bounds bounds) {
        return new Bounds(apply(bounds.lower()), apply(bounds.upper()));
    }

    public Column apply(Column y) {
        return Column.of(y.name(), Arrays.stream(y.values()).map(this::apply).toArray(), y.weights());
    }

    private static AsinhScale around(Column y, double origin, double width) {
        return new AsinhScale(origin, width, Math.hypot(width, y.quantile(0.5) - origin), y.min(), y.max());
    }

    /** The mean log likelihood, up to a constant, if the values are normal on the scale with this origin and width. */
    private static double normalLogLikelihood(double[] values, double origin, double width) {
        double sum = 0;
        double squares = 0;
        double logSlopes = 0;
        for (double value : values) {
            double u = (value - origin) / width;
            double z = width * asinh(u);
            sum += z;
            squares += z * z;
            logSlopes -= Math.log1p(u * u) / 2;
        }
        int count = values.length;
        return logSlopes / count - Math.log(squares / count - sum * sum / count / count) / 2;
    }

    private static double asinh(double u) {
        double size = Math.abs(u);
        return Math.copySign(Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), u);
    }
}
