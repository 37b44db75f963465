package org.condense.density.conditional.internal.trees;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Grows a randomised tree that lowers the squared error of one or more targets. At each node it tries some features,
 * each at a few cuts from a random start (Geurts, Ernst and Wehenkel 2006). For one tree.
 */
public final class TreeGrower {
    private final FeatureBins table;
    private final Settings settings;
    private final float[] targets;
    private final int stride;
    private final SplittableRandom random;
    private final FeatureSampler sampler;
    private final int[] rows;
    private final int[] gathered;
    private final float[] histogram;
    private final float[] left;
    private final float[] whole;
    private int bestFeature;
    private int bestBin;
    private double bestScore;

    /**
     * How trees are grown.
     *
     * @param targets for each row in turn, its weight and then each target times that weight
     * @param relevance how often each feature is tried
     * @param tries the number of features that are tried at a node
     * @param leastLeaf the least weight of a leaf
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Settings(float[] targets, double[] relevance, int tries, int cuts, double leastLeaf) {
        /** Lays out the weights, and targets of about unit size. */
        public static float[] targets(double[] weights, double[]... values) {
            int stride = values.length + 1;
            float[] packed = new float[stride * weights.length];
            for (int i = 0; i < weights.length; i++) {
                packed[stride * i] = (float) weights[i];
                for (int k = 0; k < values.length; k++) {
                    packed[stride * i + k + 1] = (float) (weights[i] * values[k][i]);
                }
            }
            return packed;
        }
    }

    private TreeGrower(FeatureBins table, Settings settings, int[] rows, SplittableRandom random) {
        this.table = table;
        this.settings = settings;
        this.rows = rows;
        this.random = random;
        targets = settings.targets();
        stride = targets.length / table.bins[0].length;
        sampler = new FeatureSampler(settings.relevance(), random);
        gathered = new int[rows.length];
        histogram = new float[stride * (settings.cuts() + 1)];
        left = new float[stride];
        whole = new float[stride];
    }

    /** Grows a tree on these rows, which it reorders. */
    public static Tree grow(FeatureBins table, Settings settings, int[] rows, SplittableRandom random) {
        return new TreeGrower(table, settings, rows, random).grow();
    }

    private Tree grow() {
        int most = 2 * rows.length + 1;
        int[] features = new int[most];
        double[] thresholds = new double[most];
        int[] children = new int[most];
        int[] starts = new int[most];
        int[] ends = new int[most];
        ends[0] = rows.length;
        int count = 1;
        for (int node = 0; node < count; node++) {
            if (findSplit(starts[node], ends[node])) {
                int middle = partition(starts[node], ends[node]);
                features[node] = bestFeature;
                thresholds[node] = table.cuts[bestFeature][bestBin];
                children[node] = count;
                starts[count] = starts[node];
                ends[count++] = middle;
                starts[count] = middle;
                ends[count++] = ends[node];
            }
        }
        return Tree.of(features, thresholds, children, count);
    }

    private boolean findSplit(int from, int to) {
        if (to - from < 2 * settings.leastLeaf()) {
            return false;
        }
        Arrays.fill(whole, 0);
        for (int k = from; k < to; k++) {
            for (int t = 0; t < stride; t++) {
                whole[t] += targets[stride * rows[k] + t];
            }
        }
        bestScore = -1;
        sampler.reset();
        int most = Math.min(table.width(), 3 * settings.tries());
        for (int drawn = 0, tried = 0; drawn < most && (tried < settings.tries() || bestScore < 0); drawn++) {
            tried += tryFeature(sampler.next(), from, to) ? 1 : 0;
        }
        return bestScore >= 0;
    }

    /** Returns false if the feature is constant here. */
    private boolean tryFeature(int feature, int from, int to) {
        char[] bins = table.bins[feature];
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int k = from; k < to; k++) {
            int bin = bins[rows[k]];
            gathered[k] = bin;
            low = Math.min(low, bin);
            high = Math.max(high, bin);
        }
        if (low == high) {
            return false;
        }
        // In fixed point with 16 bits: the cell of a bin is (bin − low) · slope + offset.
        int cuts = Math.min(settings.cuts(), high - low);
        int slope = (cuts << 16) / (high - low);
        int offset = random.nextInt(1 << 16);
        Arrays.fill(histogram, 0);
        for (int k = from; k < to; k++) {
            int at = (((gathered[k] - low) * slope + offset) >> 16) * stride;
            int source = stride * rows[k];
            histogram[at] += targets[source];
            histogram[at + 1] += targets[source + 1];
            for (int t = 2; t < stride; t++) {
                histogram[at + t] += targets[source + t];
            }
        }
        Arrays.fill(left, 0);
        for (int cell = 0; cell < cuts; cell++) {
            double score = addCell(cell);
            int bin = low + (((cell + 1) << 16) - offset - 1) / slope;
            if (score > bestScore && bin < high) {
                bestScore = score;
                bestFeature = feature;
                bestBin = bin;
            }
        }
        return true;
    }

    /** Moves a cell to the left side, and returns the gain of the split there, or −1 if a side is too small. */
    private double addCell(int cell) {
        left[0] += histogram[cell * stride];
        float fraction = left[0] / whole[0];
        float squares = 0;
        for (int t = 1; t < stride; t++) {
            left[t] += histogram[cell * stride + t];
            float excess = left[t] - fraction * whole[t];
            squares += excess * excess;
        }
        return Math.min(left[0], whole[0] - left[0]) < settings.leastLeaf() ? -1 : squares / (left[0] * (1 - fraction));
    }

    private int partition(int from, int to) {
        char[] bins = table.bins[bestFeature];
        int middle = from;
        for (int k = from; k < to; k++) {
            int row = rows[k];
            rows[k] = rows[middle];
            rows[middle] = row;
            middle += (bins[row] - bestBin - 1) >>> 31;
        }
        return middle;
    }
}
