package org.condense.density;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;

/** What holds for every distribution, whichever estimator made it. */
public final class DistributionLaws {
    private static final int STEPS = 4000;

    private DistributionLaws() { }

    /** The quadrature error is that of a midpoint rule: about 1e-5 for a smooth density, 2e-3 for one with jumps. */
    public static void check(Distribution distribution, double quadratureError) {
        checkMassAndMoments(distribution, quadratureError);
        for (double p : new double[] {1e-6, 0.1, 0.5, 0.95}) {
            double y = distribution.quantile(p);
            assertEquals(p, distribution.cdf(y), 1e-8);
            assertEquals(1 - p, distribution.survival(y), 1e-8);
            assertTrue(distribution.bounds().contains(y));
        }
        checkRegion(distribution, 0.5);
        checkRegion(distribution, 0.95);
        assertEquals(1, distribution.modes().stream().mapToDouble(Mode::mass).sum(), 1e-9);
        double[] draws = distribution.sample(400, 1);
        assertArrayEquals(Arrays.copyOf(draws, 5), distribution.sample(5, 1));
        assertTrue(Arrays.stream(draws).allMatch(distribution.bounds()::contains));
        double quartile = distribution.quantile(0.25);
        assertEquals(0.25, Arrays.stream(draws).filter(y -> y <= quartile).count() / 400.0, 0.087); // 4 standard errors
    }

    private static void checkMassAndMoments(Distribution distribution, double error) {
        double from = distribution.quantile(1e-10);
        double step = (distribution.quantile(1 - 1e-10) - from) / STEPS;
        double mean = distribution.mean();
        double sd = distribution.standardDeviation();
        double[] moments = new double[3];
        for (int k = 0; k < STEPS; k++) {
            double y = from + (k + 0.5) * step;
            double density = distribution.density(y);
            assertTrue(density >= 0);
            Arrays.setAll(moments, r -> moments[r] + step * density * Math.pow((y - mean) / sd, r));
        }
        assertArrayEquals(new double[] {1, 0, 1}, moments, error);
    }

    private static void checkRegion(Distribution distribution, double p) {
        List<Interval> region = distribution.highestDensityRegion(p);
        assertEquals(p, region.stream().mapToDouble(i -> distribution.cdf(i.high()) - distribution.cdf(i.low())).sum(),
            1e-7);
        double lowestInside = Double.POSITIVE_INFINITY;
        double highestOutside = 0;
        for (int k = 1; k < 50; k++) {
            double y = distribution.quantile(k / 50.3);
            if (region.stream().anyMatch(i -> i.contains(y))) {
                lowestInside = Math.min(lowestInside, distribution.density(y));
            } else {
                highestOutside = Math.max(highestOutside, distribution.density(y));
            }
        }
        assertTrue(highestOutside <= lowestInside * (1 + 1e-3));
        for (int k = 1; k < region.size(); k++) {
            assertTrue(region.get(k - 1).high() < region.get(k).low());
        }
    }
}
