package org.condense.density.conditional.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The features of some observations.
 *
 * @param columns the values of each feature. A level's rows are counted in the other folds, so these may differ from
 *     those of a new row with the same predictors.
 */
@SuppressWarnings("ArrayRecordComponent")
public record FeatureTable(GroupedRows rows, List<Feature> features, double[][] columns, LevelOffset offset) {
    /** The features of a new point. */
    public static double[] encode(List<Feature> features, double[] x) {
        double[] values = new double[features.size()];
        Arrays.setAll(values, j -> features.get(j).of(x[features.get(j).predictor()]));
        return values;
    }

    public int size() {
        return rows.size();
    }

    public int width() {
        return columns.length;
    }

    /**
     * The columns for a learner that is also given the held-out mean. It gets 0 for the effects of rare levels, since
     * their difference from the offset in that mean would give a row's y away.
     */
    public Stream<double[]> columnsBesideMean() {
        Set<Integer> rare = offset.effects().stream().map(Feature::predictor).collect(Collectors.toSet());
        return IntStream.range(0, width()).mapToObj(j -> features.get(j) instanceof Feature.Lookup
            && rare.contains(features.get(j).predictor()) ? new double[size()] : columns[j]);
    }

    public double[] row(int i) {
        double[] values = new double[columns.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = columns[j][i];
        }
        return values;
    }
}
