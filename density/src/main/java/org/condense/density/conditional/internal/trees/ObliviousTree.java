package org.condense.density.conditional.internal.trees;

/** A tree that asks the same question at every node of a level. The answers are the bits of the leaf's index. */
@SuppressWarnings("ArrayRecordComponent")
public record ObliviousTree(int[] features, double[] thresholds, float[] leaves) {
    public double predict(double[] x) {
        int leaf = 0;
        for (int level = 0; level < features.length; level++) {
            // The sign bit stands in for a comparison, whose branch could not be predicted.
            leaf |= (int) (Double.doubleToRawLongBits(thresholds[level] - x[features[level]] + 0.0) >>> 63) << level;
        }
        return leaves[leaf];
    }
}
