package org.condense.density.conditional.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;

/**
 * What each level adds to y, other columns being equal: an additive model of random effects, fitted by backfitting.
 * Each effect is shrunk towards 0 by as much as the noise in its rows outweighs the variance between levels, so a rare
 * level borrows from the rest. A numeric column takes part as a straight line and a few steps.
 */
final class LevelEffects {
    private static final int SWEEPS = 8;
    /** Levels that seem not to differ keep this fraction of the noise as variance, so that trees can part them. */
    private static final double LEAST_VARIANCE = 1e-4;

    private final List<Term> terms;
    private final double[] weights;
    private final double[] residuals;
    private final double[][] effects;
    private final double[] ratios;

    /**
     * One column.
     *
     * @param values the increasing values that are its levels; none for a number
     * @param levels each row's level or step, below the count
     * @param line for a number, its standardised values; or else none
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Term(int predictor, double[] values, int[] levels, int count, double[] line) {
        /** For a predictor with levels, or with numbers that recur and so may be codes. A gap is one more level. */
        static Optional<Term> ofLevels(Rows rows, int predictor) {
            Column column = rows.predictor(predictor);
            if (column.missing() == column.size() || column.domain() instanceof Domain.Circle) {
                return Optional.empty();
            }
            double[] values = Arrays.stream(column.present().distinct()).map(value -> value + 0.0).toArray();
            return FeatureEncoder.unordered(column) || (values.length > 3 && values.length <= column.size() / 3)
                ? Optional.of(new Term(predictor, values, Arrays.stream(column.values())
                    .mapToInt(value -> Feature.Lookup.index(values, value)).toArray(), values.length + 1,
                    new double[0]))
                : Optional.empty();
        }

        /** The number of rows at each level. */
        double[] counts() {
            double[] counts = new double[count];
            Arrays.stream(levels).forEach(level -> counts[level]++);
            return counts;
        }

        Feature lookup(double[] numbers) {
            return new Feature.Lookup(predictor, values, numbers);
        }
    }

    /** Rows of weight 0 are held out. */
    LevelEffects(List<Term> terms, double[] y, double[] weights) {
        this.terms = terms;
        this.weights = weights;
        residuals = y.clone();
        effects = terms.stream().map(term -> new double[term.count()]).toArray(double[][]::new);
        ratios = new double[terms.size()];
        // Columns with few levels go first, so that one with many does not take what they explain.
        int[] order = Ordering.of(terms.stream().mapToDouble(term -> term.values().length).toArray());
        double[] ones = new double[y.length];
        Arrays.fill(ones, 1);
        for (int sweep = 0; sweep < (terms.size() == 1 ? 1 : SWEEPS); sweep++) {
            Execution.checkInterrupt();
            removeSlope(ones);
            for (int k : order) {
                removeSlope(terms.get(k).line());
                update(k);
            }
        }
    }

    /** The effect of each level, in a shared array. */
    double[] of(int term) {
        return effects[term];
    }

    /** The variance between the levels of a term, over that within them. */
    double varianceRatio(int term) {
        return ratios[term];
    }

    /** Whether the means of a term's levels vary by three standard errors more than their noise would make them. */
    boolean differ(int term) {
        int count = effects[term].length;
        return ratios[term] > LEAST_VARIANCE && ratios[term] * residuals.length / count > 3 * Math.sqrt(2.0 / count);
    }

    private void removeSlope(double[] x) {
        double product = 0;
        double square = Double.MIN_NORMAL;
        for (int i = 0; i < x.length; i++) {
            product += weights[i] * x[i] * residuals[i];
            square += weights[i] * x[i] * x[i];
        }
        double slope = product / square;
        for (int i = 0; i < x.length; i++) {
            residuals[i] -= slope * x[i];
        }
    }

    private void update(int term) {
        int[] levels = terms.get(term).levels();
        double[] effect = effects[term];
        double[] sums = new double[effect.length];
        double[] sizes = new double[effect.length];
        double squares = 0;
        for (int i = 0; i < levels.length; i++) {
            residuals[i] += effect[levels[i]];
            sums[levels[i]] += weights[i] * residuals[i];
            sizes[levels[i]] += weights[i];
            squares += weights[i] * residuals[i] * residuals[i];
        }
        ratios[term] = Math.max(LEAST_VARIANCE, varianceRatio(sums, sizes, squares));
        Arrays.setAll(effect, level -> sums[level] / (sizes[level] + 1 / ratios[term]));
        for (int i = 0; i < levels.length; i++) {
            residuals[i] -= effect[levels[i]];
        }
    }

    /** By the one-way analysis of variance. */
    private static double varianceRatio(double[] sums, double[] sizes, double squares) {
        double total = Arrays.stream(sizes).sum();
        double between = 0;
        double squaredSizes = 0;
        int seen = 0;
        for (int level = 0; level < sums.length; level++) {
            if (sizes[level] > 0) {
                between += sums[level] * sums[level] / sizes[level];
                squaredSizes += sizes[level] * sizes[level];
                seen++;
            }
        }
        if (seen < 2 || total < seen + 1 || squares == 0) {
            return 0;
        }
        double within = Math.max(1e-12 * squares, squares - between) / (total - seen);
        return (between / within - seen) / Math.max(1, total - squaredSizes / total);
    }
}
