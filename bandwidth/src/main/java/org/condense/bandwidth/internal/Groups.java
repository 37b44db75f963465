package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/** The analysis of variance of residuals in numbered groups of rows. Thresholds were set by simulation. */
final class Groups {
    /** With fewer replicated values, such as doses, the curve itself can account for their differences. */
    private static final int MIN_REPLICATED = 16;
    private static final int MAX_TESTED = 2000;
    private static final double CRITICAL_Z = 4;
    /** This fraction of the whole variance is added to that within groups, which for a discrete y is often 0. */
    private static final double FLOOR = 0.02;

    private final double[] sizes;
    private final double[] means;
    private final double[] scatter;
    private final double observations;
    private final double within;
    private final double total;

    /** Every number from 0 to the largest must occur. */
    Groups(int[] numbers, Weights weights, IntToDoubleFunction residual) {
        int count = Arrays.stream(numbers).max().orElseThrow() + 1;
        sizes = new double[count];
        means = new double[count];
        scatter = new double[count];
        for (int i = 0; i < numbers.length; i++) {
            int group = numbers[i];
            double repeats = weights.observations(i);
            double step = residual.applyAsDouble(i) - means[group];
            scatter[group] += step * step * repeats * sizes[group] / (sizes[group] + repeats);
            sizes[group] += repeats;
            means[group] += step * repeats / sizes[group];
        }
        observations = weights.observations();
        double mean = 0;
        for (int g = 0; g < count; g++) {
            mean += sizes[g] * means[g] / observations;
        }
        double between = 0;
        for (int g = 0; g < count; g++) {
            means[g] -= mean;
            between += sizes[g] * means[g] * means[g];
        }
        double inside = Arrays.stream(scatter).sum();
        within = observations > count ? inside / (observations - count) : 0;
        total = (inside + between) / observations;
    }

    /** The rank of each value among the distinct values. */
    static int[] ranks(double[] values) {
        int[] order = Ordering.of(values);
        int[] ranks = new int[values.length];
        for (int k = 1; k < order.length; k++) {
            ranks[order[k]] = ranks[order[k - 1]] + (values[order[k]] > values[order[k - 1]] ? 1 : 0);
        }
        return ranks;
    }

    /** The number of observations in each group, in a shared array. */
    double[] sizes() {
        return sizes;
    }

    /** The mean, over the observations, of the size of their group. */
    double typicalSize() {
        return Arrays.stream(sizes).map(size -> size * size).sum() / observations;
    }

    /** The intraclass correlation, from 0 to 1, of residuals about a curve with these degrees of freedom. */
    double correlation(double fitted) {
        if (observations == sizes.length || total == 0) {
            return 0;
        }
        // The curve takes up to a group's worth of the variance between groups for each degree of freedom.
        double lost = Math.min(0.5, fitted * typicalSize() / observations);
        double between = Math.max(0, (total - within * (1 - 1 / observations)) / (1 - lost));
        return between / (between + within);
    }

    /** The means in order. */
    Series series() {
        return new Series(means.clone());
    }

    /** The variance from differences within groups and between neighbouring ones, which a smooth curve lacks. */
    double neighbourVariance() {
        double sum = Arrays.stream(scatter).sum();
        for (int g = 1; g < sizes.length; g++) {
            sum += (means[g] - means[g - 1]) * (means[g] - means[g - 1]) / (1 / sizes[g] + 1 / sizes[g - 1]);
        }
        return sum / (observations - 1);
    }

    /**
     * Whether groups at these increasing positions differ by more than their rows do. Each mean is compared with the
     * line through its neighbours, so a smooth curve in the residuals has no effect; and with the variance within those
     * three groups, so neither has a variance that changes. The F tests are combined by their mean probability.
     */
    boolean plainlyAlike(double[] positions) {
        int[] replicated = IntStream.range(1, sizes.length - 1).filter(g -> sizes[g] > 1).toArray();
        int tested = Math.min(replicated.length, MAX_TESTED);
        if (tested + 2 < MIN_REPLICATED || total == 0 || series().smooth(g -> positions[g])) {
            return false;
        }
        double probabilities = 0;
        double between = 0;
        for (int k = 0; k < tested; k++) {
            int g = replicated[(int) ((long) k * replicated.length / tested)];
            double right = (positions[g] - positions[g - 1]) / (positions[g + 1] - positions[g - 1]);
            double left = 1 - right;
            double departure = means[g] - left * means[g - 1] - right * means[g + 1];
            double freedom = sizes[g - 1] + sizes[g] + sizes[g + 1] - 3;
            double expected = ((scatter[g - 1] + scatter[g] + scatter[g + 1]) / freedom + FLOOR * total)
                * (1 / sizes[g] + left * left / sizes[g - 1] + right * right / sizes[g + 1]);
            double f = departure * departure / expected;
            probabilities += Beta.regularizedBeta(f / (f + freedom), 0.5, freedom / 2) - 0.5;
            between += (departure * departure - expected) / (1 + left * left + right * right) / tested;
        }
        // A probability has the variance 1/12, and the overlap of neighbouring tests adds up to half as much again.
        return probabilities > CRITICAL_Z * Math.sqrt(tested / 8.0)
            && between > Series.MIN_CORRELATION * (between + within)
            && (typicalSize() - 1) * between > Series.MIN_CORRELATION * (between + within);
    }
}
