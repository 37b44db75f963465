package org.condense.regression;

import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.condense.fixtures.Data.indexed;
import static org.condense.fixtures.Data.map;
import static org.condense.fixtures.Data.normal;
import static org.condense.fixtures.Data.uniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Ordering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicRegressionTest {
    private static final LocalRegression DEFAULT = LocalRegression.withDefaults();
    private static final double[] HOURS = map(uniform(200, 1), u -> 24 * u);
    private static final double[] NOISE = normal(200, 2);
    private static final double[] Y = indexed(200, i -> Math.cos(HOURS[i] * Math.PI / 12) + 0.3 * NOISE[i]);

    @ParameterizedTest
    @ValueSource(strings = {"default", "cv", "gcv", "ste", "mse"})
    void aPeriodicXHasNoSeamAndNoOrigin(String name) {
        LocalRegression estimator = name.equals("default") ? DEFAULT
            : DEFAULT.withSelector(RegressionSelector.named(name));
        RegressionFit fit = estimator.fit(hourly(HOURS, Y));
        RegressionFit turned = estimator.fit(hourly(indexed(200, i -> HOURS[i] + 7 + 24 * (i % 3 - 1)), Y));
        assertRelative(fit.bandwidth(), turned.bandwidth(), 1e-4);
        for (double x : HOURS) {
            assertEquals(fit.estimate(x), turned.estimate(x + 7), 1e-4);
            assertEquals(fit.estimate(x), fit.estimate(x - 48), 1e-9);
            assertEquals(fit.estimate(x - 1e-6), fit.estimate(x + 1e-6), 1e-5);
            assertEquals(fit.at(x - 1e-6).standardError(), fit.at(x + 1e-6).standardError(), 1e-6);
        }
        assertEquals(1, fit.estimate(0), 0.2);
        assertEquals(List.of(), fit.notesAt(1000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 6})
    void everyRowCountsOnceUnderAWrappedKernel(double h) {
        double sum = 0;
        double weights = 0;
        double squares = 0;
        for (int i = 0; i < 200; i++) {
            double distance = HOURS[i] - 23;
            double weight = IntStream.rangeClosed(-4, 4)
                .mapToDouble(k -> Kernel.GAUSSIAN.density((distance + 24 * k) / h)).sum();
            sum += weight * Y[i];
            weights += weight;
            squares += weight * weight;
        }
        RegressionFit fit = DEFAULT.withDegree(0).withBandwidth(h).fit(hourly(HOURS, Y));
        assertEquals(sum / weights, fit.estimate(23), 1e-9);
        assertRelative(Math.sqrt(fit.variance() * squares) / weights, fit.at(23).standardError(), 1e-8);
        LocalRegression line = DEFAULT.withBandwidth(h);
        double score = IntStream.range(0, 200).mapToDouble(row -> {
            int[] others = IntStream.range(0, 200).filter(i -> i != row).toArray();
            return Math.pow(Y[row] - line.fit(hourly(Ordering.pick(HOURS, others), Ordering.pick(Y, others)))
                .estimate(HOURS[row]), 2);
        }).average().orElseThrow();
        assertRelative(score, line.fit(hourly(HOURS, Y)).crossValidationScore(), 1e-6);
    }

    @Test
    void aPeriodicYGivesTheCircularMeanWithIntervalsThatCoverIt() {
        int covered = 0;
        for (int seed = 0; seed < 10; seed++) {
            double[] x = map(uniform(600, seed), u -> 10 * u);
            double[] noise = normal(600, seed + 50);
            double[] y = indexed(600, i -> (1055 + 5 * x[i] + 50 * noise[i]) % 360);
            RegressionFit fit = DEFAULT.fit(Sample.of(x, y).withPeriod("y", 360));
            for (int at = 0; at < 10; at++) {
                RegressionEstimate estimate = fit.at(at);
                assertTrue(estimate.value() >= 0 && estimate.value() < 360);
                covered += estimate.interval(0.9)
                    .contains(estimate.value() + Math.IEEEremainder(335 + 5 * at - estimate.value(), 360)) ? 1 : 0;
            }
            assertTrue(Arrays.stream(fit.residuals()).allMatch(residual -> Math.abs(residual) <= 180));
            assertEquals(fit.estimate(1) - 360, DEFAULT.fit(Sample.of(x, map(y, v -> Math.IEEEremainder(v, 360)))
                .withPeriod("y", 360)).estimate(1), 1e-6);
        }
        assertEquals(90, covered, 8);
    }

    @Test
    void theCircularMeanOfSkewedAnglesIsTheDirectionOfTheirResultant() {
        double[] x = uniform(3000, 1);
        double[] y = indexed(3000, i -> i % 4 == 0 ? 120 : 0);
        assertEquals(Math.toDegrees(Math.atan2(Math.sqrt(0.75), 2.5)),
            DEFAULT.withBandwidth(5).fit(Sample.of(x, y).withPeriod("y", 360)).estimate(0.5), 0.5);
    }

    @Test
    void anAngleMayGoRoundWithAPeriodicX() {
        double[] y = indexed(200, i -> (400 + 15 * HOURS[i] + 10 * NOISE[i]) % 360);
        RegressionFit fit = DEFAULT.fit(hourly(HOURS, y).withPeriod("y", 360));
        for (double x : HOURS) {
            assertEquals(0, Math.IEEEremainder(fit.estimate(x) - 40 - 15 * x, 360), 8);
        }
    }

    @Test
    void whatHasNoMeaningIsRefused() {
        assertRefused(() -> DEFAULT.fit(Sample.of(HOURS, uniform(200, 3)).withPeriod("y", 1)), "no mean direction");
        assertRefused(() -> DEFAULT.withBandwidth(7).fit(hourly(HOURS, Y)), "at most 6");
        assertRefused(() -> DEFAULT.withSelector(RegressionSelector.varRsc()).fit(hourly(HOURS, Y)), "seam");
        assertRefused(() -> DEFAULT.withVariableBandwidth(1, 2).fit(hourly(HOURS, Y)), "seam");
        assertRefused(() -> DEFAULT.fit(Sample.of(HOURS, map(Y, v -> Math.max(0, v)))
            .withDetectionLimits(0, Double.POSITIVE_INFINITY)), "detection limit", "conditional");
    }

    private static Sample hourly(double[] x, double[] y) {
        return Sample.of(x, y).withPeriod("x", 24);
    }
}
