package org.condense.density;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Column;
import org.condense.fixtures.Data;

/** Seeded samples of responses that are not one smooth curve. */
public final class Recorded {
    private Recorded() { }

    /** Draws y at x. */
    public interface Model {
        double draw(double x, SplittableRandom random);
    }

    /** Rows with x uniform from 0 to the given end. */
    public static Sample of(int size, double end, long seed, Model model) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(size, 0, end).toArray();
        return Sample.of(x, Data.map(x, at -> model.draw(at, random)));
    }

    /** 0, but with probability 0.02 + 0.01 x a log-normal amount with median 1,000. */
    public static double claim(double x, SplittableRandom random) {
        return random.nextDouble() < 0.02 + 0.01 * x ? 1000 * Math.exp(random.nextGaussian()) : 0;
    }

    /** 0 by night, and by day a sine with 20% noise, cut at 500. */
    public static double solar(double hour, SplittableRandom random) {
        double sun = Math.max(0, 600 * Math.sin(Math.PI * (hour - 6) / 12));
        return Math.min(500, sun * Math.abs(1 + 0.2 * random.nextGaussian()));
    }

    public static double poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double clock = random.nextExponential(); clock < mean; clock += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** What holds for every distribution with point masses, discrete or not. */
    public static void checkLaws(Distribution distribution) {
        double[] draws = distribution.sample(4000, 1);
        Column drawn = Column.of(draws);
        assertEquals(distribution.mean(), drawn.mean(), 4 * distribution.standardDeviation() / Math.sqrt(4000));
        RealDistribution view = distribution.asRealDistribution(1);
        for (PointMass mass : distribution.pointMasses()) {
            double y = mass.location();
            assertEquals(mass.probability(), distribution.cdf(y) - distribution.cdf(Math.nextDown(y) - 1e-9), 1e-7);
            assertEquals(1, distribution.cdf(y) + distribution.survival(y), 1e-9);
            assertEquals(mass.probability(), view.probability(y));
            assertEquals(mass.probability(), Arrays.stream(draws).filter(draw -> draw == y).count() / 4000.0, 0.032);
        }
        for (double p : new double[] {0.01, 0.3, 0.5, 0.9, 0.99}) {
            double y = distribution.quantile(p);
            assertTrue(distribution.cdf(y) >= p - 1e-8);
            assertTrue(distribution.cdf(y) - distribution.probability(y) <= p + 1e-8);
            assertTrue(distribution.highestDensityRegion(p).stream().mapToDouble(piece -> distribution.cdf(piece.high())
                - distribution.cdf(piece.low()) + distribution.probability(piece.low())).sum() >= p - 1e-7);
        }
        assertEquals(1, distribution.modes().stream().mapToDouble(Mode::mass).sum(), 1e-9);
        assertTrue(Arrays.stream(draws).allMatch(distribution.bounds()::contains));
    }

    /** The integral of the density, by the midpoint rule. */
    public static double integral(Distribution distribution, double from, double to) {
        double step = (to - from) / 6000;
        return step * IntStream.range(0, 6000).mapToDouble(k -> distribution.density(from + (k + 0.5) * step)).sum();
    }

    public static List<Double> locations(Distribution distribution) {
        return distribution.pointMasses().stream().map(PointMass::location).toList();
    }

    public static boolean has(List<Note> notes, Note.Code code) {
        return notes.stream().anyMatch(note -> note.code() == code);
    }
}
