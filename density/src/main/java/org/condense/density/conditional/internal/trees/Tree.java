package org.condense.density.conditional.internal.trees;

/**
 * A binary tree whose root is node 0. A point goes to a node's first child if its feature is at most the threshold, and
 * else to the node after that. A leaf has 0 for its child.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tree(int[] features, double[] thresholds, int[] children) {
    public int size() {
        return children.length;
    }

    public boolean isLeaf(int node) {
        return children[node] == 0;
    }

    public int child(int node, double[] x) {
        return children[node] + (x[features[node]] <= thresholds[node] ? 0 : 1);
    }

    public int leaf(double[] x) {
        int node = 0;
        while (!isLeaf(node)) {
            node = child(node, x);
        }
        return node;
    }

    /**
     * Reorders the rows so that those of each node are together.
     *
     * @return for node k, the start of its rows at 2k and their end at 2k + 1
     */
    public int[] arrange(int[] rows, double[][] columns) {
        int[] ranges = new int[2 * size()];
        ranges[1] = rows.length;
        for (int node = 0; node < size(); node++) {
            if (!isLeaf(node)) {
                double[] column = columns[features[node]];
                int middle = ranges[2 * node];
                for (int k = middle; k < ranges[2 * node + 1]; k++) {
                    int row = rows[k];
                    rows[k] = rows[middle];
                    rows[middle] = row;
                    middle += column[row] <= thresholds[node] ? 1 : 0;
                }
                int first = 2 * children[node];
                ranges[first] = ranges[2 * node];
                ranges[first + 1] = middle;
                ranges[first + 2] = middle;
                ranges[first + 3] = ranges[2 * node + 1];
            }
        }
        return ranges;
    }
}
