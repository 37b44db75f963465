package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.Distribution;
import org.condense.density.Mode;
import org.condense.density.Recorded;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Angles and clock times, as y and as x. */
class AngleTest {
    private static final ConditionalDensity DEFAULT = ConditionalDensity.withDefaults();

    private static Sample directions(int size, long seed, double turning) {
        return Recorded.of(size, 10, seed, (x, r) -> (720 + turning * (x - 5) + 15 * r.nextGaussian()) % 360)
            .withPeriod("y", 360);
    }

    private static void assertNear(double expected, double angle, double tolerance) {
        assertEquals(0, Math.IEEEremainder(angle - expected, 360), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 5", "3, 72"})
    void northHasOneModeAndOneRegion(long seed, double turning) {
        ConditionalFit fit = DEFAULT.fit(directions(1000, seed, turning));
        Distribution north = fit.given(5);
        assertNear(0, north.mean(), 4);
        assertEquals(15, north.standardDeviation(), 2);
        assertEquals(1, north.modes().size());
        assertNear(0, north.modes().get(0).location(), 6);
        List<Interval> region = north.highestDensityRegion(0.9);
        assertEquals(1, region.size());
        assertEquals(335.3, region.get(0).low(), 5);
        assertEquals(384.7, region.get(0).high(), 5);
        assertEquals(north.density(10), north.density(370), 1e-12);
        assertEquals(1, Recorded.integral(north, 0, 360), 1e-5);
        assertEquals(0.3, north.cdf(north.quantile(0.3)), 1e-8);
        assertTrue(Arrays.stream(north.sample(200, 1)).allMatch(angle -> angle >= 0 && angle < 360));
        ConditionalScores scores = fit.score(directions(1500, 9, turning), 0.9);
        assertEquals(0.9, scores.coverage().get(0).covered(), 0.035);
        assertEquals(15 / Math.sqrt(Math.PI), scores.crps(), 0.6); // that of a normal about itself
    }

    @Test
    void oppositeDirectionsAreTwoModes() {
        Sample axis = Recorded.of(600, 1, 1, (x, r) -> (r.nextBoolean() ? 0 : -180) + 20 * r.nextGaussian());
        List<Mode> modes = DEFAULT.fit(axis.withPeriod("y", 360)).given(0.5).modes();
        assertEquals(2, modes.size());
        assertEquals(0.5, modes.get(0).mass(), 0.07);
    }

    @Test
    void aGivenBandwidthMakesAWrappedNormalKernel() {
        Distribution wrapped = ConditionalDensity.kernel().withBandwidths(1e6, 100).fit(Sample.of(
            new double[] {1, 2, 3, 4, 5}, new double[] {350, 10, 20, 90, 200}).withPeriod("y", 360)).given(3);
        assertEquals(DoubleStream.of(350, 10, 20, 90, 200).flatMap(y -> IntStream.rangeClosed(-3, 3)
            .mapToDouble(k -> Normal.density((5 - y + 360 * k) / 100) / 500)).sum(), wrapped.density(5), 1e-10);
    }

    @Test
    void midnightIsNoSeam() {
        Sample sample = Recorded.of(800, 24, 1, (x, r) -> 3 * Math.sin(Math.PI * x / 12) + r.nextGaussian());
        ConditionalFit fit = DEFAULT.fit(sample.withPeriod("x", 24));
        assertEquals(fit.given(23.999).mean(), fit.given(0.001).mean(), 0.005);
        assertEquals(fit.given(3).mean(), fit.given(-21).mean(), 1e-9);
        assertEquals(0, fit.given(0).mean(), 0.3);
        assertEquals(List.of(), fit.notesAt(0));
        assertEquals(List.of(), fit.notesAt(30));
        ConditionalFit rain = DEFAULT.fit(Sample.of(sample.x(), Data.map(sample.y(), y -> Math.max(0, y)))
            .withPeriod("x", 24));
        assertEquals(rain.given(23.999).probability(0), rain.given(0.001).probability(0), 0.002);
        assertEquals(0.5, rain.given(0).probability(0), 0.15);
    }

    @Test
    void anglesTakeNoBoundsOrMasses() {
        Sample sample = directions(100, 1, 5);
        assertThrows(IllegalArgumentException.class, () -> DEFAULT.withLowerBound(0).fit(sample));
        assertThrows(IllegalArgumentException.class, () -> DEFAULT.withPointMasses(0).fit(sample));
        assertThrows(IllegalArgumentException.class, () -> sample.withPeriod("y", 0));
    }
}
