package org.condense.density.conditional.internal.features;

import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;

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
     * @param levels each row's level, below the count
     * @param line for a number, its standardised values; or else null
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Term(int[] levels, int count, double[] line) { }

    /** Rows of weight 0 are held out. */
    LevelEffects(List<Term> terms, double[] y, double[] weights) {
        this.terms = terms;
        this.weights = weights;
        residuals = y.clone();
        effects = terms.stream().map(term -> new double[term.count()]).toArray(double[][]::new);
        ratios = new double[terms.size()];
        // Columns with few levels go first, so that one with many does not take what they explain.
        int[] order = Ordering.of(terms.stream().mapToDouble(term -> term.line() == null ? term.count() : 0).toArray());
        double[] ones = new double[y.length];
        Arrays.fill(ones, 1);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Execution.checkInterrupt();
            removeSlope(ones);
            for (int k : order) {
                if (terms.get(k).line() != null) {
                    removeSlope(terms.get(k).line());
                }
                update(k);
            }
        }
    }

    double[] of(int term) {
        return effects[term];
    }

    /** The variance between the levels of a term, over that within them. */
    double varianceRatio(int term) {
        return ratios[term];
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
