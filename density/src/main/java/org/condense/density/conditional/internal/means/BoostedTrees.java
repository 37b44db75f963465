package org.condense.density.conditional.internal.means;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.density.conditional.internal.features.FeatureTable;
import org.condense.density.conditional.internal.features.GroupedRows;
import org.condense.density.conditional.internal.trees.Booster;
import org.condense.density.conditional.internal.trees.FeatureBins;
import org.condense.density.conditional.internal.trees.ObliviousTrees;

/** The average of one boosted model for each fold. They stop together, once their held-out error no longer falls. */
record BoostedTrees(ObliviousTrees trees) implements Regressor {
    private static final int FOLDS = 5;
    /** The held-out error is looked at after so many trees. */
    private static final int BATCH = 10;
    /** A batch that lowers the error by less than this fraction counts as no gain. */
    private static final double LEAST_GAIN = 3e-4;

    /** The fit, and each feature's fraction of what the splits gained. */
    @SuppressWarnings("ArrayRecordComponent")
    record Boosted(Validated fit, double[] relevance) { }

    static Boosted fit(FeatureTable table, FeatureBins bins, double[] y, double rate, int mostTrees,
            Execution execution) {
        GroupedRows rows = table.rows();
        int depth = y.length < 500 ? 4 : y.length < 2500 ? 5 : 6;
        List<Booster> boosters = execution.map(FOLDS, fold -> new Booster(bins, y, IntStream.range(0, y.length)
            .mapToDouble(i -> rows.fold(i) % FOLDS == fold ? 0 : rows.weights()[i]).toArray(), depth, rate,
            Execution.random(1, fold)));
        double[] best = y;
        double least = rows.mean(i -> y[i] * y[i]);
        int kept = 0;
        for (int count = BATCH; count <= mostTrees && count <= kept + 3 * BATCH + kept / 10; count += BATCH) {
            execution.forEach(FOLDS, fold -> IntStream.range(0, BATCH).forEach(k -> boosters.get(fold).addTree()));
            double[] residuals = new double[y.length];
            Arrays.setAll(residuals, i -> boosters.get(rows.fold(i) % FOLDS).residual(i));
            double error = rows.mean(i -> residuals[i] * residuals[i]);
            if (error < least * (1 - LEAST_GAIN)) {
                least = error;
                best = residuals;
                kept = count;
            }
        }
        List<ObliviousTrees> trees = new ArrayList<>();
        double[] gains = new double[table.width()];
        for (Booster booster : boosters) {
            trees.addAll(booster.trees().subList(0, kept));
            Arrays.setAll(gains, j -> gains[j] + booster.gains()[j]);
        }
        double total = Arrays.stream(gains).map(gain -> Math.max(1e-9, gain)).sum();
        double[] residuals = best;
        return new Boosted(new Validated(new BoostedTrees(ObliviousTrees.sum(depth, trees)),
            IntStream.range(0, y.length).mapToDouble(i -> y[i] - residuals[i]).toArray()),
            Arrays.stream(gains).map(gain -> Math.max(1e-9, gain) / total).toArray());
    }

    @Override
    public double predict(double[] features) {
        return trees.predict(features) / FOLDS;
    }
}
