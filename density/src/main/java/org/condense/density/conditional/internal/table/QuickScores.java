package org.condense.density.conditional.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.features.GroupedRows;
import org.condense.density.conditional.internal.means.StackedMean;
import org.condense.density.internal.distribution.AsinhScale;

/** Compares alternatives by the held-out mean log density of quick fits to some of the rows. */
public final class QuickScores {
    /** A fit takes so many rows, or so many for each level if that is more. */
    private static final int MOST_ROWS = 2000;
    private static final int ROWS_PER_LEVEL = 5;
    /**
     * For speed, only so many predictors are refitted for their importance: those that the trees used most.
     * As many again are there to stand in for them.
     */
    private static final int MOST_REFITTED = 20;

    private QuickScores() { }

    /**
     * For each predictor, by how much the score falls without it (Lei and others 2018).
     *
     * @param ignored the predictors that the fit never uses
     */
    public static double[] importance(Rows tuningRows, Set<Integer> ignored, Execution execution) {
        GroupedRows all = few(GroupedRows.of(tuningRows).without(ignored));
        GroupedRows rows = onScale(all, AsinhScale.logarithmic(all.rows().response())
            .filter(log -> prefers(log, all, execution)));
        double[] relevance = ForestFit.of(rows, StackedMean.Effort.QUICK, execution.withoutProgress()).relevance();
        int[] ranked = Ordering.of(Arrays.stream(relevance).map(value -> -value).toArray());
        List<Integer> kept = Arrays.stream(ranked).limit(2L * MOST_REFITTED).boxed().toList();
        GroupedRows narrow = rows.with(SubsetModel.select(rows.rows(), kept));
        int count = Math.min(MOST_REFITTED, kept.size());
        // The last fit lacks no predictor.
        double[] scores = new double[count + 1];
        execution.forEach("importance", count + 1, rank -> scores[rank] = of(
            rank < count ? narrow.without(Set.of(rank)) : narrow, Optional.empty(), execution));
        double[] importance = new double[relevance.length];
        IntStream.range(0, count).forEach(rank -> importance[kept.get(rank)] = scores[count] - scores[rank]);
        return importance;
    }

    /** Whether y is predicted better on this scale than on its own. */
    static boolean prefers(AsinhScale scale, GroupedRows rows, Execution execution) {
        List<Double> scores = execution.map(2,
            k -> of(rows, k == 0 ? Optional.empty() : Optional.of(scale), execution));
        return scores.get(1) > scores.get(0);
    }

    static GroupedRows onScale(GroupedRows rows, Optional<AsinhScale> scale) {
        return scale.map(log -> rows.with(log.apply(rows.rows()))).orElse(rows);
    }

    private static GroupedRows few(GroupedRows rows) {
        return rows.first(Math.max(MOST_ROWS, ROWS_PER_LEVEL * rows.rows().predictorColumns().stream()
            .mapToInt(column -> column.domain() instanceof Domain.Levels levels ? levels.names().size() : 0).max()
            .orElseThrow()));
    }

    private static double of(GroupedRows rows, Optional<AsinhScale> scale, Execution execution) {
        GroupedRows few = few(rows);
        double[] y = few.rows().response().values();
        return ForestFit.of(onScale(few, scale), StackedMean.Effort.QUICK, execution.withoutProgress()).score()
            + scale.map(log -> few.mean(i -> Math.log(log.slope(y[i])))).orElse(0.0);
    }
}
