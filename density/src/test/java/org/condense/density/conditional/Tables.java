package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Rows;
import org.condense.fixtures.Data;

/** Simulated tables of uniform columns x1, x2, …. */
final class Tables {
    private Tables() { }

    /** Draws y for a row. */
    @FunctionalInterface
    interface Model {
        double draw(double[] x, Random random);
    }

    static Sample of(int size, int width, long seed, Model model) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[][] rows = Stream.generate(() -> random.doubles(width).toArray()).limit(size).toArray(double[][]::new);
        return Sample.ofRows(rows, Arrays.stream(rows).mapToDouble(x -> model.draw(x, random)).toArray());
    }

    /** A point that begins with these values, and has one half for the rest. */
    static double[] point(int width, double... first) {
        return Data.indexed(width, k -> k < first.length ? first[k] : 0.5);
    }

    static double[] row(Sample sample, int i) {
        return Data.indexed(sample.predictors(), k -> Rows.of(sample).predictor(k).values()[i]);
    }

    /** The fraction of new rows that lie in the central 85% of their distributions. */
    static double covered(ConditionalFit fit, Sample test) {
        double[] y = test.y();
        List<Prediction> answers = fit.predictor().withQuantiles(0.075, 0.925).predict(test);
        return IntStream.range(0, y.length).filter(i -> answers.get(i).quantiles()[0] <= y[i]
            && y[i] <= answers.get(i).quantiles()[1]).count() / (double) y.length;
    }

    static void assertNoted(List<Note> notes, String start) {
        assertTrue(notes.stream().anyMatch(note -> note.message().startsWith(start)), notes::toString);
    }
}
