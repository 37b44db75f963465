package org.condense.density.conditional.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.features.GroupedRows;
import org.condense.density.conditional.internal.means.StackedMean;
import org.condense.density.internal.distribution.AsinhScale;

/** Compares alternatives by the held-out mean log density of quick fits to some of the rows. */
public final class QuickScores {
    private static final int MOST_ROWS = 2000;
    /** For speed, only so many predictors are refitted for their importance: those that the trees used most. */
    private static final int MOST_REFITTED = 20;

    private QuickScores() { }

    /**
     * For each predictor, by how much the score falls without it (Lei and others 2018).
     *
     * @param ignored the predictors that the fit never uses
     */
    public static double[] importance(Rows tuningRows, Set<Integer> ignored, Execution execution) {
        GroupedRows all = GroupedRows.of(tuningRows).first(MOST_ROWS).without(ignored);
        GroupedRows rows = onScale(all, AsinhScale.logarithmic(all.rows().response())
            .filter(log -> prefers(log, all, execution)));
        ForestFit whole = ForestFit.of(rows, StackedMean.Effort.QUICK, execution.withoutProgress());
        double[] relevance = whole.relevance();
        int[] ranked = Ordering.of(Arrays.stream(relevance).map(value -> -value).toArray());
        double[] importance = new double[relevance.length];
        execution.forEach("importance", Math.min(MOST_REFITTED, ranked.length), rank -> {
            int k = ranked[rank];
            importance[k] = whole.score() - of(rows.without(Set.of(k)), Optional.empty(), execution);
        });
        return importance;
    }

    /** Whether y is predicted better on this scale than on its own. */
    static boolean prefers(AsinhScale scale, GroupedRows rows, Execution execution) {
        List<Double> scores = execution.map(2, k -> of(rows, k == 0 ? Optional.empty() : Optional.of(scale), execution));
        return scores.get(1) > scores.get(0) + 0.0;
    }

    static GroupedRows onScale(GroupedRows rows, Optional<AsinhScale> scale) {
        Rows own = rows.rows();
        return scale.map(log -> rows.with(own.withColumns(own.predictorColumns(), log.apply(own.response()))))
            .orElse(rows);
    }

    private static double of(GroupedRows rows, Optional<AsinhScale> scale, Execution execution) {
        GroupedRows few = rows.first(MOST_ROWS);
        double[] y = few.rows().response().values();
        return ForestFit.of(onScale(few, scale), StackedMean.Effort.QUICK, execution.withoutProgress()).score()
            + scale.map(log -> few.mean(i -> Math.log(log.slope(y[i])))).orElse(0.0);
    }
}
