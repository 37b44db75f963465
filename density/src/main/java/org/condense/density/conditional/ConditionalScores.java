package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Weights;

/**
 * How well a fit foretells new rows. Means are weighted by the rows' weights. Immutable; each array is a copy, with an
 * entry for each row in the order given.
 */
public final class ConditionalScores {
    private final Weights weights;
    private final double[] logDensities;
    private final double[] losses;
    private final double[] cdfValues;
    private final List<Coverage> coverage;
    private final List<Note> notes;

    ConditionalScores(Weights weights, double[] logDensities, double[] losses, double[] cdfValues,
            List<Coverage> coverage, List<Note> notes) {
        this.weights = weights;
        this.logDensities = logDensities;
        this.losses = losses;
        this.cdfValues = cdfValues;
        this.coverage = List.copyOf(coverage);
        this.notes = List.copyOf(notes);
    }

    /**
     * How often the highest density regions of one probability held the new y.
     *
     * @param p the probability of the regions
     * @param covered the share of the rows that they held
     */
    public record Coverage(double p, double covered) { }

    /** Returns the number of rows. */
    public int size() {
        return logDensities.length;
    }

    /** Returns the mean of ln f(y | x); higher is better. It is −∞ if a compact kernel gives some row no density. */
    public double meanLogDensity() {
        return mean(weights, size(), i -> logDensities[i]);
    }

    /** Returns the mean of ∫ f(t | x)² dt − 2 f(y | x); lower is better. */
    public double cdeLoss() {
        return mean(weights, size(), i -> losses[i]);
    }

    /** Returns the coverage for each probability that was asked about. */
    public List<Coverage> coverage() {
        return coverage;
    }

    /** Returns ln f(y | x) of each row. */
    public double[] logDensities() {
        return logDensities.clone();
    }

    /** Returns F(y | x) of each row. These values are uniform between 0 and 1 if the fit is calibrated. */
    public double[] cdfValues() {
        return cdfValues.clone();
    }

    /** Returns the weight of each row. */
    public double[] weights() {
        return weights.toArray();
    }

    /** Returns the shares of the rows whose cdf value falls in each of so many equal parts of [0, 1]. */
    public double[] cdfHistogram(int bins) {
        double[] shares = new double[Arguments.between("bins", bins, 1, 100_000)];
        for (int i = 0; i < size(); i++) {
            shares[Math.min(bins - 1, (int) (cdfValues[i] * bins))] += weights.at(i);
        }
        return Arrays.stream(shares).map(share -> share / weights.total()).toArray();
    }

    /** Returns what to know before trusting the scores. */
    public List<Note> notes() {
        return notes;
    }

    static double mean(Weights weights, int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).filter(i -> weights.at(i) > 0)
            .mapToDouble(i -> weights.at(i) * value.applyAsDouble(i)).sum() / weights.total();
    }
}
