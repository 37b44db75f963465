package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/**
 * Finds rows that are copies of each other. A left-out row is foretold perfectly by its copy, which drives
 * cross-validation to bandwidths near 0. Rounding gives equal rows too, but then rows at neighbouring x share their y
 * about as often as rows at the same x do.
 */
final class Copies {
    /** With fewer distinct values, a column is a set of levels, on which equal rows are natural. */
    private static final int LEAST_DISTINCT = 20;
    private static final double LEAST_TWINS = 0.2;
    private static final double EXCESS = 3;

    private Copies() { }

    /** If copies abound among the rows, in canonical order: one of each, with their number as a sampling weight. */
    static Optional<Rows> merged(Rows rows) {
        if (!rows.rowWeights().counts() || rows.predictor().ties().distinct() < LEAST_DISTINCT
                || rows.response().ties().distinct() < LEAST_DISTINCT) {
            return Optional.empty();
        }
        List<Column> columns = rows.predictorColumns();
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        IntPredicate fresh = i -> i == 0 || y[i] != y[i - 1]
            || columns.stream().anyMatch(x -> x.values()[i] != x.values()[i - 1]);
        int[] firsts = weights.given() || IntStream.range(0, y.length).anyMatch(fresh.negate())
            ? IntStream.range(0, y.length).filter(fresh).toArray() : new int[0];
        double[] counts = new double[firsts.length];
        for (int k = 0; k < firsts.length; k++) {
            for (int i = firsts[k]; i < (k + 1 < firsts.length ? firsts[k + 1] : y.length); i++) {
                counts[k] += weights.at(i);
            }
        }
        double twins = Arrays.stream(counts).map(count -> count * (count - 1)).sum();
        if (twins < LEAST_TWINS * weights.total()) {
            return Optional.empty();
        }
        Rows distinct = rows.pick(firsts);
        return twins <= EXCESS * twinsByChance(distinct.predictor().values(), distinct.response().values(), counts)
            ? Optional.empty() : Optional.of(distinct.withWeights(Weights.of(counts, WeightKind.SAMPLING)
            .normalised()));
    }

    static Note note(Rows merged) {
        return new Note(Note.Code.TIES, "Many rows are exact copies of others (" + merged.size()
            + " are distinct), so cross-validation leaves each out together with its copies.");
    }

    /** How many ordered pairs would be equal if rows at one x shared their y as often as rows at neighbouring x do. */
    private static double twinsByChance(double[] x, double[] y, double[] counts) {
        double pairsWithin = 0;
        double pairsAcross = 0;
        double equalAcross = 0;
        double previousTotal = 0;
        for (int from = 0, previous = 0, to; from < x.length; previous = from, from = to) {
            double total = 0;
            int other = previous;
            for (to = from; to < x.length && x[to] == x[from]; to++) {
                total += counts[to];
                while (other < from && y[other] < y[to]) {
                    other++;
                }
                equalAcross += other < from && y[other] == y[to] ? counts[other] * counts[to] : 0;
            }
            pairsWithin += total * (total - 1);
            pairsAcross += total * previousTotal;
            previousTotal = total;
        }
        return pairsWithin * equalAcross / pairsAcross;
    }
}
