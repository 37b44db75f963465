package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Dependence.Kind;

/** Looks for dependence that nobody named: along each predictor, and then in the order of the rows. */
final class DependenceSearch {
    /** Beyond twice this many rows, a part of about this size is screened first, which spares a sort. */
    private static final int SCREENED = 8192;
    private static final int SCREENED_STRETCHES = 16;
    /** A series rises about as often as it falls; rows sorted within groups of four rise three times in four. */
    private static final double MAX_RISES = 0.7;
    private static final int MIN_CHANGES = 25;
    /** By judgement: enough for the weeks of a year, and more rows than one subject usually gives. */
    private static final int FEW_LEVELS = 64;
    private static final int MANY_REPLICATES = 50;

    private final Rows rows;
    private final IntToDoubleFunction residual;
    private final Column response;
    private final List<Column> predictors;

    DependenceSearch(Rows rows, IntToDoubleFunction residual) {
        this.rows = rows;
        this.residual = residual;
        response = rows.variable();
        predictors = !rows.hasResponse() ? List.of() : rows.predictorColumns().stream()
            .filter(x -> x.missing() == 0 && x.range() > 0).toList();
    }

    Dependence find(double fitted) {
        return predictors.stream().filter(x -> !(x.domain() instanceof Domain.Levels))
            .flatMap(x -> along(x, fitted).stream()).findFirst().or(() -> inRowOrder(fitted)).orElse(Dependence.NONE);
    }

    private Optional<Dependence> along(Column x, double fitted) {
        if (rows.size() > 2 * SCREENED && !alike(neighboursIn(x))) {
            return Optional.empty();
        }
        int[] ranks = Groups.ranks(x.values());
        double[] distinct = x.distinct();
        if (replicatedLevels(x, distinct)) {
            return Optional.empty();
        }
        Groups groups = new Groups(ranks, rows.rowWeights(), residual);
        Kind kind = groups.series().rough(g -> distinct[g]) ? Kind.SERIES_ALONG_X
            : groups.plainlyAlike(distinct) ? Kind.EQUAL_X : Kind.NONE;
        return kind == Kind.NONE ? Optional.empty()
            : Optional.of(new Dependence(kind, x.name(), ranks, rows.rowWeights(), groups, fitted));
    }

    /**
     * Evenly spaced values that are few, or have many rows each, are levels such as the hours of the day. New rows will
     * have the same ones, so what the rows of a level share is the effect of x, however uneven it is.
     */
    private static boolean replicatedLevels(Column x, double[] distinct) {
        double each = x.weights().observations() / distinct.length;
        return each > 1 && (distinct.length < FEW_LEVELS || each > MANY_REPLICATES) && x.evenlySpaced();
    }

    private Optional<Dependence> inRowOrder(double fitted) {
        int n = rows.size();
        // A table of counts has no order of observations.
        if (rows.rowWeights().observations() != n || (n > 2 * SCREENED && !alike(IntStream.range(0, SCREENED)
                .map(k -> k / (SCREENED / SCREENED_STRETCHES) * (n / SCREENED_STRETCHES)
                    + k % (SCREENED / SCREENED_STRETCHES)).toArray())) || sortedByResponse()) {
            return Optional.empty();
        }
        int[] each = IntStream.range(0, n).toArray();
        Groups groups = new Groups(each, rows.rowWeights(), residual);
        Series series = groups.series();
        // A curve that misses detail makes neighbours in x at least as alike as neighbours in the file.
        return (series.shortLived() || series.rough(i -> i)) && predictors.stream().allMatch(x ->
                groups.neighbourVariance() < (1 - Series.MIN_CORRELATION)
                    * new Groups(Groups.ranks(x.values()), rows.rowWeights(), residual).neighbourVariance())
            ? Optional.of(new Dependence(Kind.SERIES_IN_ROW_ORDER, "", each, rows.rowWeights(), groups, fitted))
            : Optional.empty();
    }

    /** The rows in a few narrow intervals of x, in its order. */
    private int[] neighboursIn(Column x) {
        double[] values = x.values();
        int stride = Integer.highestOneBit(values.length / SCREENED);
        double scale = SCREENED_STRETCHES * stride / x.range();
        double min = x.min();
        int[] picked = new int[4 * SCREENED];
        int count = 0;
        for (int i = 0; i < values.length && count < picked.length; i++) {
            if (((int) ((values[i] - min) * scale) & (stride - 1)) == 0) {
                picked[count++] = i;
            }
        }
        return Arrays.stream(Ordering.of(Ordering.pick(values, Arrays.copyOf(picked, count)))).map(k -> picked[k])
            .toArray();
    }

    /** Whether the residuals of these rows, in this order, are alike enough to be worth the full tests. */
    private boolean alike(int[] order) {
        double products = 0;
        double squares = 0;
        double previous = 0;
        for (int row : order) {
            double value = residual.applyAsDouble(row);
            double repeats = rows.rowWeights().observations(row);
            products += value * (previous + (repeats - 1) * value);
            squares += value * value * repeats;
            previous = value;
        }
        return products > Series.MIN_CORRELATION / 2 * squares;
    }

    private boolean sortedByResponse() {
        double[] y = response.values();
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < y.length; i++) {
            rises += y[i] > y[i - 1] ? 1 : 0;
            falls += y[i] < y[i - 1] ? 1 : 0;
        }
        return rises + falls < MIN_CHANGES || Math.max(rises, falls) > MAX_RISES * (rises + falls);
    }
}
