package org.condense.density.conditional.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gradient boosting of oblivious trees under squared error (Friedman 2001; Prokhorenkova and others 2018). Rows of
 * weight 0 are predicted but not learnt from. For one thread at a time.
 */
public final class Booster {
    /** Each search merges a feature's bins into about so many cells, from a random start. */
    private static final int CELLS = 64;
    /** A leaf's value is shrunk as if it had so many more rows with residual 0. */
    private static final float SHRINKAGE = 2;
    /** The splits of a tree are chosen on a random window of at most so many rows; its values, on all. */
    private static final int MOST_SEARCHED = 12_000;
    /** A search tries this multiple of the root of the number of features. */
    private static final double TRIES = 1.6;

    private final FeatureBins table;
    private final float[] weights;
    private final float[] residuals;
    /** Kept apart from the residuals, whose rounding errors would tell a held-out y. */
    private final float[] fitted;
    private final float[] weighted;
    private final int[] leaves;
    private final int depth;
    private final double rate;
    private final SplittableRandom random;
    private final FeatureSampler sampler;
    private final float[] histogram;
    private final float[] left;
    private final float[] whole;
    private final List<ObliviousTrees> trees = new ArrayList<>();
    private final double[] gains;

    private record Split(int feature, int bin, double score) { }

    /** The rows must be in random order, and y of about unit size. */
    public Booster(FeatureBins table, double[] y, double[] rowWeights, int depth, double rate,
            SplittableRandom random) {
        this.table = table;
        this.depth = depth;
        this.rate = rate;
        this.random = random;
        weights = new float[y.length];
        residuals = new float[y.length];
        for (int i = 0; i < y.length; i++) {
            weights[i] = (float) rowWeights[i];
            residuals[i] = (float) y[i];
        }
        fitted = new float[y.length];
        weighted = new float[y.length];
        leaves = new int[y.length];
        gains = new double[table.width()];
        sampler = new FeatureSampler(Arrays.stream(gains).map(gain -> 1).toArray(), random);
        histogram = new float[(CELLS + 2) << depth];
        left = new float[1 << depth];
        whole = new float[2 << depth];
    }

    public List<ObliviousTrees> trees() {
        return trees;
    }

    /** What the trees so far predict for a row. */
    public double fitted(int row) {
        return fitted[row];
    }

    /** By how much the splits on each feature have lowered the squared error. */
    public double[] gains() {
        return gains;
    }

    public void addTree() {
        int size = residuals.length;
        for (int i = 0; i < size; i++) {
            weighted[i] = weights[i] * residuals[i];
        }
        Arrays.fill(leaves, 0);
        int window = Math.min(MOST_SEARCHED, Math.max(size / 2, Math.min(size, 20)));
        int start = random.nextInt(size);
        int[] features = new int[depth];
        double[] thresholds = new double[depth];
        for (int level = 0; level < depth; level++) {
            Split best = bestSplit(level, start, window);
            features[level] = best.feature();
            double[] cuts = table.cuts[best.feature()];
            thresholds[level] = best.bin() < cuts.length ? cuts[best.bin()] : Double.MAX_VALUE;
            char[] bins = table.bins[best.feature()];
            int bin = best.bin();
            for (int i = 0; i < size; i++) {
                leaves[i] |= (bin - bins[i]) >>> 31 << level;
            }
        }
        trees.add(new ObliviousTrees(depth, features, thresholds, fitLeaves(features)));
    }

    private float[] fitLeaves(int[] features) {
        double[] sums = new double[1 << depth];
        double[] sizes = new double[1 << depth];
        for (int i = 0; i < leaves.length; i++) {
            sums[leaves[i]] += weighted[i];
            sizes[leaves[i]] += weights[i];
        }
        float[] values = new float[sums.length];
        for (int leaf = 0; leaf < values.length; leaf++) {
            values[leaf] = (float) (rate * sums[leaf] / (sizes[leaf] + SHRINKAGE));
        }
        for (int i = 0; i < leaves.length; i++) {
            residuals[i] -= values[leaves[i]];
            fitted[i] += values[leaves[i]];
        }
        // Going up the tree, each split is credited with what it gains beyond the gain expected of noise.
        double noise = 0;
        for (int i = 0; i < Math.min(200, leaves.length); i++) {
            noise += residuals[i] * residuals[i] / Math.min(200, leaves.length);
        }
        for (int level = depth - 1; level >= 0; level--) {
            for (int low = 0, high = 1 << level; low < 1 << level; low++, high++) {
                if (sizes[low] > 0 && sizes[high] > 0) {
                    double gap = sums[low] / sizes[low] - sums[high] / sizes[high];
                    gains[features[level]] += gap * gap / (1 / sizes[low] + 1 / sizes[high]) - noise;
                }
                sums[low] += sums[high];
                sizes[low] += sizes[high];
            }
        }
        return values;
    }

    private Split bestSplit(int level, int start, int window) {
        int width = table.width();
        int tries = Math.min(width, (int) Math.ceil(TRIES * Math.sqrt(width)));
        sampler.reset();
        Split best = null;
        for (int k = 0; k < tries; k++) {
            Split split = bestSplitOn(sampler.next(), level, start, window);
            best = best == null || split.score() > best.score() ? split : best;
        }
        return best;
    }

    private Split bestSplitOn(int feature, int level, int start, int window) {
        int last = table.cuts[feature].length;
        int shift = 32 - Integer.numberOfLeadingZeros(last / CELLS);
        int offset = random.nextInt(1 << shift);
        int cells = ((last + offset) >> shift) + 1;
        int stride = 2 << level;
        Arrays.fill(histogram, 0, cells * stride, 0);
        int end = Math.min(leaves.length, start + window);
        count(table.bins[feature], start, end, offset, shift, level + 1);
        count(table.bins[feature], 0, start + window - end, offset, shift, level + 1);
        Arrays.fill(whole, 0, stride, 0);
        Arrays.fill(left, 0, stride, 0);
        for (int cell = 0; cell < cells; cell++) {
            for (int k = 0; k < stride; k++) {
                whole[k] += histogram[cell * stride + k];
            }
        }
        int bestCell = 0;
        float bestScore = -1;
        for (int cell = 0; cell < cells - 1; cell++) {
            float score = 0;
            for (int k = 0; k < stride; k += 2) {
                float sum = left[k] + histogram[cell * stride + k];
                float size = left[k + 1] + histogram[cell * stride + k + 1];
                left[k] = sum;
                left[k + 1] = size;
                float rest = whole[k] - sum;
                score += sum * sum / (size + SHRINKAGE) + rest * rest / (whole[k + 1] - size + SHRINKAGE);
            }
            if (score > bestScore) {
                bestScore = score;
                bestCell = cell;
            }
        }
        return new Split(feature, ((bestCell + 1) << shift) - offset - 1, bestScore);
    }

    private void count(char[] bins, int from, int to, int offset, int shift, int strideBits) {
        for (int i = from; i < to; i++) {
            int at = ((bins[i] + offset) >> shift << strideBits) + 2 * leaves[i];
            histogram[at] += weighted[i];
            histogram[at + 1] += weights[i];
        }
    }
}
