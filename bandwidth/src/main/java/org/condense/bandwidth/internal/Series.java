package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Values in an order, and their autocorrelation. The thresholds were set by simulation, so that independent values,
 * about a smooth curve or not, pass for a series in a few samples of a thousand at most.
 */
public final class Series {
    /** A weaker correlation changes a standard error by a tenth at most. */
    static final double MIN_CORRELATION = 0.1;
    private static final double CRITICAL_Z = 4;
    /** The critical z of the test of roughness is √n/7 within these limits: a short series has little to show. */
    private static final double MIN_ROUGHNESS = 2.3;
    private static final double MAX_ROUGHNESS = 3.2;
    /** Neighbouring terms of the test of roughness share values, which multiplies the variance of their sum by this. */
    private static final double OVERLAP = 2;
    private static final int MIN_LENGTH = 30;
    private static final int MAX_ORDER = 20;
    /** A correlation that lasts longer than this fraction of the values comes from a few groups, or from a trend. */
    private static final int STRETCHES = 50;

    /** Centred, and scaled so that their powers neither overflow nor underflow. */
    private final double[] values;
    private final double squares;
    private final double correlation;
    private final double z;

    /** Keeps the array, and writes to it. */
    public Series(double[] values) {
        this.values = values;
        double mean = 0;
        double unit = 0;
        for (double value : values) {
            mean += value / values.length;
            unit = Math.max(unit, Math.abs(value));
        }
        double products = 0;
        double squaredProducts = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = unit > 0 ? (values[i] - mean) / unit : 0;
            double product = i == 0 ? 0 : values[i] * values[i - 1];
            products += product;
            squaredProducts += product * product;
        }
        squares = products(0);
        correlation = squaredProducts > 0 ? products / squares : 0;
        z = squaredProducts > 0 ? products / Math.sqrt(squaredProducts) : 0;
    }

    /** The correlation of neighbours. */
    public double correlation() {
        return correlation;
    }

    /** Whether neighbours are alike, for whatever cause. The test allows for unequal variances. */
    public boolean correlated() {
        return z > CRITICAL_Z && correlation > MIN_CORRELATION;
    }

    /** A weaker test, which also detects a strong pattern that is confined to a few of the values. */
    public boolean suspicious() {
        return z > CRITICAL_Z || (z > CRITICAL_Z / 2 && correlation * Math.sqrt(values.length) > 1.5 * CRITICAL_Z);
    }

    /** Whether neighbours are alike, and the correlation has halved within a small part of the series. */
    boolean shortLived() {
        return values.length >= MIN_LENGTH && correlated()
            && products(Math.max(2, values.length / STRETCHES)) / squares < correlation / 2;
    }

    /**
     * Whether neighbours are alike in a way that no smooth curve explains. The mean squared second difference at lag k
     * is constant for independent noise, and grows as k⁴ for a smooth curve, but about as k for a random process. So
     * the test takes its rise from lag 1 to 2, less an eighth of that from 2 to 4. Each term is bounded, so that a few
     * jumps or spikes cannot decide.
     *
     * @param position of each value, increasing
     */
    boolean rough(IntToDoubleFunction position) {
        if (values.length < MIN_LENGTH || z < CRITICAL_Z - 1 || correlation < MIN_CORRELATION) {
            return false;
        }
        int count = values.length - 8;
        double typical = 0;
        for (int i = 4; i < values.length - 4; i++) {
            typical += squaredDifference(position, i, 1) / count;
        }
        double sum = 0;
        double sumOfSquares = 0;
        double level = 0;
        for (int i = 4; i < values.length - 4; i++) {
            double one = squaredDifference(position, i, 1);
            double two = squaredDifference(position, i, 2);
            double four = squaredDifference(position, i, 4);
            double bound = one + two + four + 8 * typical;
            double term = (two - one - (four - two) / 8) / bound;
            sum += term;
            sumOfSquares += term * term;
            level += one / bound;
        }
        double critical = Math.max(MIN_ROUGHNESS, Math.min(MAX_ROUGHNESS, Math.sqrt(values.length) / 7));
        return sum > MIN_CORRELATION * level
            && sum > critical * Math.sqrt(OVERLAP * (sumOfSquares - sum * sum / count));
    }

    /**
     * The integrated autocorrelation time, 1 + 2 Σ ρ(k), from an autoregression whose order BIC chooses. A curve with
     * these degrees of freedom took that many times the variance of the mean from each autocovariance; it is put back.
     */
    double time(double fitted) {
        int n = values.length;
        double[] covariances = new double[Math.min(MAX_ORDER, n / 10) + 1];
        Arrays.setAll(covariances, lag -> products(lag) / squares);
        double[][] fits = autoregressions(covariances);
        int order = Ordering.argMax(fits.length, p -> -n * Math.log(fits[p][0]) - p * Math.log(n));
        double time = fits[order][1];
        for (int round = 0; round < 20; round++) {
            double lost = Math.min(0.5, fitted * time / n);
            time = autoregressions(Arrays.stream(covariances, 0, order + 1).map(c -> c * (1 - lost) + lost)
                .toArray())[order][1];
        }
        return time > 1 ? Math.min(time, n / 2.0) : 1;
    }

    /**
     * The variance times the autocorrelation time that the differences at lags 1 and 2 imply for a first-order
     * autoregression, as a multiple of the variance of the values. A smooth curve in the values hardly changes it.
     */
    double shortRunTime() {
        double[] variogram = new double[3];
        for (int lag = 1; lag <= 2; lag++) {
            for (int i = lag; i < values.length; i++) {
                variogram[lag] += (values[i] - values[i - lag]) * (values[i] - values[i - lag]) / (2 * squares);
            }
        }
        double rho = Math.max(0, variogram[2] / variogram[1] - 1);
        return rho < 1 ? variogram[1] * (1 + rho) / ((1 - rho) * (1 - rho)) : Double.POSITIVE_INFINITY;
    }

    /** For each order, the variance of the innovations and the autocorrelation time, by Durbin's recursion. */
    private static double[][] autoregressions(double[] correlations) {
        double[][] fits = new double[correlations.length][];
        fits[0] = new double[] {1, 1};
        double[] coefficients = new double[correlations.length];
        for (int p = 1; p < fits.length; p++) {
            double unexplained = correlations[p];
            for (int k = 1; k < p; k++) {
                unexplained -= coefficients[k] * correlations[p - k];
            }
            double partial = unexplained / fits[p - 1][0];
            double[] before = coefficients.clone();
            for (int k = 1; k < p; k++) {
                coefficients[k] -= partial * before[p - k];
            }
            coefficients[p] = partial;
            fits[p] = new double[] {fits[p - 1][0] * (1 - partial * partial),
                fits[p - 1][1] * (1 + partial) / (1 - partial)};
        }
        return fits;
    }

    /** Whether most squared second differences grow fourfold from lag 1 to 2; those of a smooth curve grow by 16. */
    boolean smooth(IntToDoubleFunction position) {
        return 5L * IntStream.range(2, values.length - 2)
            .filter(i -> squaredDifference(position, i, 2) > 4 * squaredDifference(position, i, 1)).count()
            > 3L * (values.length - 4);
    }

    /** The squared departure of a value from the line through its neighbours, scaled to the variance of one value. */
    private double squaredDifference(IntToDoubleFunction position, int i, int lag) {
        double from = position.applyAsDouble(i - lag);
        double right = (position.applyAsDouble(i) - from) / (position.applyAsDouble(i + lag) - from);
        double left = 1 - right;
        double departure = values[i] - left * values[i - lag] - right * values[i + lag];
        return departure * departure / (1 + left * left + right * right);
    }

    private double products(int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += values[i] * values[i - lag];
        }
        return sum;
    }
}
