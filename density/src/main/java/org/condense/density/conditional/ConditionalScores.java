package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.inference.Scorer;

/**
 * How well a fit predicts new rows. Means are weighted by the rows' weights. Immutable; each array is a copy, with an
 * entry for each row in the order given.
 */
public final class ConditionalScores {
    private final Weights weights;
    private final Scorer.Scores scores;
    private final List<Coverage> coverage;

    ConditionalScores(Weights weights, double[] levels, Scorer.Scores scores) {
        this.weights = weights;
        this.scores = scores;
        coverage = IntStream.range(0, levels.length)
            .mapToObj(k -> new Coverage(levels[k], mean(i -> scores.covered()[k][i] ? 1 : 0))).toList();
    }

    /**
     * How often the highest density regions of one probability held the new y.
     *
     * @param p the probability of the regions
     * @param covered the fraction of the rows that they held
     */
    public record Coverage(double p, double covered) { }

    /** Returns the number of rows. */
    public int size() {
        return scores.logDensities().length;
    }

    /**
     * Returns the mean of ln f(y | x); higher is better. A row at a point mass beside a curve counts with the logarithm
     * of its probability. A row beyond a limit that was found in the data gets a very low value, and a note. The mean
     * is −∞ if a compact kernel gives some row no density.
     */
    public double meanLogDensity() {
        return mean(i -> scores.logDensities()[i]);
    }

    /** Returns the mean of ∫ f(t | x)² dt − 2 f(y | x); lower is better. */
    public double cdeLoss() {
        return mean(i -> scores.cdeLosses()[i]);
    }

    /**
     * Returns the mean continuous ranked probability score, in the units of y; lower is better. It compares estimates
     * with and without point masses, and for angles it measures along the circle.
     */
    public double crps() {
        return mean(i -> scores.crps()[i]);
    }

    /** Returns the coverage for each probability that was asked about. */
    public List<Coverage> coverage() {
        return coverage;
    }

    /** Returns ln f(y | x) of each row. */
    public double[] logDensities() {
        return scores.logDensities().clone();
    }

    /**
     * Returns the PIT value F(y | x) of each row. These are uniform between 0 and 1 if the fit is calibrated. At a
     * point mass the value is drawn from the jump of the cdf, by the row's place in the sample.
     */
    public double[] cdfValues() {
        return scores.pitValues().clone();
    }

    /** Returns the weight of each row. */
    public double[] weights() {
        return weights.toArray();
    }

    /** Returns the fractions of the rows whose PIT value falls in each of so many equal parts of [0, 1]. */
    public double[] cdfHistogram(int bins) {
        double[] fractions = new double[Arguments.between("bins", bins, 1, 100_000)];
        for (int i = 0; i < size(); i++) {
            fractions[Math.min(bins - 1, (int) (scores.pitValues()[i] * bins))] += weights.at(i);
        }
        return Arrays.stream(fractions).map(fraction -> fraction / weights.total()).toArray();
    }

    /** Returns what to know before trusting the scores. */
    public List<Note> notes() {
        return List.copyOf(scores.notes());
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, size()).filter(i -> weights.at(i) > 0)
            .mapToDouble(i -> weights.at(i) * value.applyAsDouble(i)).sum() / weights.total();
    }
}
