package org.condense.cli.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.SurveyWeights;
import org.condense.bandwidth.internal.Text;

/** What the weights of a density are taken to mean when --weight-kind is not given, and the note that says so. */
record WeightReading(WeightKind kind, Note note) {
    private static final int LEAST_GRID = 5;

    /** Counts if all the weights are whole numbers, and else sampling weights. */
    static WeightKind byValues(double[] weights) {
        return Arrays.stream(weights).allMatch(w -> w == Math.rint(w)) ? WeightKind.COUNTS : WeightKind.SAMPLING;
    }

    /** Judges samples that were read {@link #byValues}. A method that the user named keeps that reading. */
    static WeightReading of(List<Rows> groups, boolean named) {
        if (!groups.get(0).rowWeights().counts()) {
            return reading(WeightKind.SAMPLING, "The weights are not all whole numbers, so they were taken as "
                + "sampling weights: each row is one observation, and only ratios matter; for counts, round them and "
                + "give --weight-kind counts." + (named ? "" : asProbabilities(groups.get(0))));
        }
        long surveyed = groups.stream().filter(SurveyWeights::resemble).mapToLong(Rows::size).sum();
        if (2 * surveyed <= groups.stream().mapToLong(Rows::size).sum()) {
            return reading(WeightKind.COUNTS, "The weights are whole numbers, so they were taken as counts of "
                + "repeated rows; if they are not, give --weight-kind sampling.");
        }
        return named ? reading(WeightKind.COUNTS, "The weights look like survey weights, but a named method takes "
                + "whole numbers as counts of repeated rows; if they are not counts, give --weight-kind sampling.")
            : reading(WeightKind.SAMPLING, "The weights are whole numbers, but the rows do not form a frequency "
                + "table, so they were taken as sampling weights, as of a survey; if they count repeated rows, give "
                + "--weight-kind counts.");
    }

    /** Weights on an even grid may be a distribution that is already known, which smoothing would only widen. */
    private static String asProbabilities(Rows rows) {
        Column x = rows.predictor();
        if (rows.columns().size() > 1 || x.size() < LEAST_GRID || x.ties().distinct() < x.size()) {
            return "";
        }
        double step = x.range() / (x.size() - 1);
        double[] values = x.distinct();
        return IntStream.range(1, values.length).anyMatch(k -> Math.abs(values[k] - values[k - 1] - step) > step / 10)
            ? "" : " If they are the probabilities of these evenly spaced values, smoothing widens the distribution; "
                + "--bandwidth " + Text.number(step) + " keeps it nearly as it is.";
    }

    private static WeightReading reading(WeightKind kind, String message) {
        return new WeightReading(kind, new Note(Note.Code.INTERPRETATION, message));
    }
}
