package org.condense.density.conditional.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.modes.LocalSample;

/**
 * One kernel estimate: a forest's weights on the aligned values of the rows.
 *
 * @param values each observation's {@link Alignment#value}
 * @param mix the stacking weight of each of the forest's neighbourhoods
 * @param step the bandwidth on the {@link BandwidthLadder}
 */
@SuppressWarnings("ArrayRecordComponent")
record ForestPart(Alignment alignment, HonestForest forest, double[] values, double[] mix, int step) {
    /**
     * The rows near a point, their standardised errors there, and their weights, which sum to 1 unless none is near.
     *
     * @param effectiveSize 1/Σw² over the groups, which is the least that the rows can be worth
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Neighbours(int[] rows, double[] errors, double[] weights, double effectiveSize) {
        /** The rows are binned at a quarter of the bandwidth, since the test for modes counts them many times over. */
        LocalSample sample(double bandwidth) {
            double step = bandwidth / 4;
            Map<Long, double[]> cells = new HashMap<>();
            for (int k = 0; k < errors.length; k++) {
                double[] sums = cells.computeIfAbsent(Math.round(errors[k] / step), cell -> new double[2]);
                sums[0] += weights[k];
                sums[1] += weights[k] * weights[k];
            }
            double[] centres = cells.keySet().stream().mapToDouble(cell -> cell * step).toArray();
            IntFunction<DoubleFunction<Density>> spread = power -> LocalSample.cells(centres,
                cells.values().stream().mapToDouble(sums -> sums[power]).toArray(), step);
            return new LocalSample(spread.apply(0), Optional.of(spread.apply(1)), effectiveSize(), Optional.empty());
        }
    }

    double weight() {
        return Arrays.stream(mix).sum();
    }

    Neighbours near(Located point, double[] weights, int[] groups, int heldOut) {
        RowWeights sums = new RowWeights();
        forest.visit(point.features(), mix, weights, groups, heldOut, (level, rows, count, perWeight) -> {
            double factor = mix[level] * perWeight;
            for (int k = 0; k < count; k++) {
                sums.add(rows[k], factor * weights[rows[k]]);
            }
        });
        int[] rows = sums.rows();
        double origin = alignment.origin(point);
        double factor = alignment.factor(point);
        double[] errors = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            errors[k] = (values[rows[k]] - origin) * factor;
        }
        double[] shares = sums.weights();
        RowWeights ofGroups = new RowWeights();
        for (int k = 0; k < rows.length; k++) {
            ofGroups.add(groups[rows[k]], shares[k]);
        }
        double squares = 0;
        for (double share : ofGroups.weights()) {
            squares += share * share;
        }
        return new Neighbours(rows, errors, shares, 1 / squares);
    }
}
