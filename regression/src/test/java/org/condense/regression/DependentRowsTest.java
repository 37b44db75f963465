package org.condense.regression;

import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.condense.fixtures.Data.autoregression;
import static org.condense.fixtures.Data.indexed;
import static org.condense.fixtures.Data.normal;
import static org.condense.fixtures.Data.shuffled;
import static org.condense.fixtures.Data.uniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.internal.Ordering;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DependentRowsTest {
    private static final LocalRegression DEFAULT = LocalRegression.withDefaults();
    private static final LocalRegression DPI = DEFAULT.withSelector(RegressionSelector.dpi());
    private static final int SEEDS = 8;
    private static final double[] DAYS = indexed(730, i -> i);
    private static final DoubleUnaryOperator TREND = day -> 100 + 0.02 * day;

    @Test
    void aSeriesGetsFewDegreesOfFreedomAndABandThatHoldsItsTrend() {
        double covered = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RegressionFit fit = DEFAULT.fit(DAYS, daily(seed));
            assertTrue(fit.degreesOfFreedom() < 10, fit::toString);
            assertTrue(says(fit, "autocorrelation along x") && says(fit, "allow for that"), fit.notes()::toString);
            covered += coverage(fit, TREND, 729) / SEEDS;
        }
        assertTrue(covered > 0.85, "covered " + covered);
    }

    @Test
    void seasonsUnderAutocorrelatedNoiseAreKept() {
        DoubleUnaryOperator seasons = day -> 2 * Math.sin(day * 2 * Math.PI / 365);
        double[] noise = autoregression(7300, 0.7, 1);
        RegressionFit fit = DEFAULT.fit(indexed(7300, i -> i), indexed(7300, i -> seasons.applyAsDouble(i) + noise[i]));
        assertTrue(says(fit, "autocorrelation"));
        assertTrue(coverage(fit, seasons, 7299) > 0.75);
        assertRelative(1, fit.variance(), 0.15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dpi", "cv"})
    void aNamedSelectorKeepsItsDefinitionAndSaysWhatItIgnores(String name) {
        RegressionFit fit = DEFAULT.withSelector(RegressionSelector.named(name)).fit(DAYS, daily(1));
        assertTrue(fit.degreesOfFreedom() > 20);
        assertTrue(says(fit, "autocorrelation") && says(fit, "ignore that"), fit.notes()::toString);
    }

    @Test
    void theStandardErrorOfALineIsThatOfTheAutoregression() {
        double[] noise = autoregression(20_000, 0.6, 1);
        double[] x = indexed(noise.length, i -> i);
        RegressionFit fit = DEFAULT.fit(x, noise);
        assertRelative(Math.sqrt(1.6 / 0.4), fit.at(10_000).standardError()
            / DEFAULT.withBandwidth(fit.bandwidth()).fit(x, noise).at(10_000).standardError(), 0.05);
        assertEquals(fit.bandwidth(), DEFAULT.fit(shuffled(x, 2), shuffled(noise, 2)).bandwidth(),
            1e-6 * fit.bandwidth());
    }

    @Test
    void aSeriesInTheOrderOfTheRowsWidensTheLevelButNotTheSlope() {
        double[] x = uniform(2000, 1);
        double[] y = autoregression(2000, 0.9, 2);
        RegressionFit fit = DEFAULT.fit(x, y);
        RegressionFit naive = DEFAULT.withBandwidth(fit.bandwidth()).fit(x, y);
        assertTrue(says(fit, "in the order given"));
        assertTrue(fit.at(0.5).standardError() > 1.5 * naive.at(0.5).standardError());
        assertRelative(naive.derivativeAt(1, 0.5).standardError(), fit.derivativeAt(1, 0.5).standardError(), 0.2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPanelIsSmoothedAsItsPeopleAre(boolean named) {
        double covered = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RegressionFit fit = DEFAULT.fit(named ? panel(seed).withClusters(people(1500, 15)) : panel(seed));
            assertTrue(fit.degreesOfFreedom() < 15, fit::toString);
            assertEquals(!named, says(fit, "--cluster"));
            covered += coverage(fit, x -> x, 10) / SEEDS;
        }
        assertTrue(covered > 0.85, "covered " + covered);
    }

    @Test
    void crossValidationLeavesOutWholeClusters() {
        double[] x = uniform(60, 1);
        double[] y = normal(60, 2);
        LocalRegression fixed = DEFAULT.withBandwidth(0.2).withSummation(Summation.EXACT);
        double score = IntStream.range(0, 60).mapToDouble(row -> {
            int[] others = IntStream.range(0, 60).filter(i -> i / 6 != row / 6).toArray();
            return Math.pow(y[row] - fixed.fit(Ordering.pick(x, others), Ordering.pick(y, others)).estimate(x[row]), 2);
        }).average().orElseThrow();
        assertRelative(score, fixed.fit(Sample.of(x, y).withClusters(people(60, 6))).crossValidationScore(), 1e-9);
        LocalRegression cv = DEFAULT.withSelector(RegressionSelector.cv());
        assertTrue(cv.fit(panel(1).withClusters(people(1500, 15))).bandwidth() > 4 * cv.fit(panel(1)).bandwidth());
        assertRefused(() -> fixed.fit(Sample.of(x, y).withClusters(people(60, 20))), "at least 5 clusters");
    }

    @Test
    void clustersThatDoNotDifferCostLittle() {
        RegressionFit fit = DEFAULT.withBandwidth(1.5).fit(Data.mcycle()
            .withClusters(IntStream.range(0, 133).mapToObj(i -> "run " + i % 12).toList()));
        assertTrue(says(fit, "(intraclass correlation 0)"), fit.notes()::toString);
    }

    @Test
    void copiesOfARowInItsClusterAddNothing() {
        double[] x = uniform(300, 1);
        double[] y = normal(300, 2);
        LocalRegression fixed = DEFAULT.withBandwidth(0.3);
        RegressionFit copies = fixed.fit(Sample.of(indexed(1200, i -> x[i / 4]), indexed(1200, i -> y[i / 4]))
            .withClusters(people(1200, 4)));
        assertRelative(fixed.fit(x, y).at(0.5).standardError(), copies.at(0.5).standardError(), 0.08);
        assertRelative(fixed.fit(x, y).at(0.5).correctedStandardError(), copies.at(0.5).correctedStandardError(), 0.5);
    }

    @Test
    void independentRowsGetDpiInAnyOrder() {
        double[] noise = normal(2048, 1);
        double[] grid = indexed(2048, i -> (i + 1) / 2048.0);
        double[] doses = indexed(600, i -> Math.pow(2, i % 6));
        for (Sample sample : List.of(Data.mcycle(), Data.geyser(), Sample.of(grid, indexed(2048, i -> noise[i]
                + 24 * Math.sqrt(grid[i] * (1 - grid[i])) * Math.sin(2.1 * Math.PI / (grid[i] + 0.05)))),
                Sample.of(doses, indexed(600, i -> noise[i] + 10 * doses[i] / (2 + doses[i]))))) {
            RegressionFit dpi = DPI.fit(sample);
            double[] x = sample.x();
            double[] y = sample.y();
            for (int[] order : List.of(IntStream.range(0, x.length).toArray(), Ordering.of(y), Ordering.of(x))) {
                RegressionFit fit = DEFAULT.fit(Ordering.pick(x, order), Ordering.pick(y, order));
                assertRelative(dpi.bandwidth(), fit.bandwidth(), 1e-6);
                assertRelative(dpi.at(x[9]).standardError(), fit.at(x[9]).standardError(), 1e-6);
                assertFalse(says(fit, "effective sample size"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void awayFromTheDataEstimatesAreTameAndIntervalsWiden(long seed) {
        double[] u = uniform(400, seed);
        double[] noise = normal(400, -seed);
        double[] x = indexed(400, i -> 10 * u[i] + 90 * (i % 2));
        DoubleUnaryOperator curve = at -> 5 + 0.01 * at + Math.sin(at);
        double[] y = indexed(400, i -> curve.applyAsDouble(x[i]) + 0.5 * noise[i]);
        RegressionFit fit = DEFAULT.fit(x, y);
        double[][] paths = {{9, 12, 15, 30, 50}, {91, 85, 60}, {99, 102, 110, 500}, {1, -2, -50}};
        for (double[] outwards : paths) {
            double before = 0;
            for (double at : outwards) {
                RegressionEstimate estimate = fit.at(at);
                assertTrue(estimate.value() > Arrays.stream(y).min().orElseThrow()
                    && estimate.value() < Arrays.stream(y).max().orElseThrow());
                assertTrue(estimate.standardError() > before && estimate.correctedStandardError() > before);
                assertTrue(before == 0 || estimate.interval(0.95).contains(curve.applyAsDouble(at)));
                before = estimate.standardError();
            }
        }
        assertTrue(fit.notesAt(50).toString().contains("interpolated"));
        assertTrue(fit.bandwidth() < 0.75 * DPI.fit(x, y).bandwidth());
    }

    private static double[] daily(long seed) {
        double[] noise = autoregression(730, 0.8, seed);
        return indexed(730, i -> TREND.applyAsDouble(i) + 5 * noise[i]);
    }

    private static Sample panel(long seed) {
        double[] x = uniform(100, seed);
        double[] level = normal(100, seed + 100);
        double[] noise = normal(1500, seed + 200);
        return Sample.of(indexed(1500, i -> 10 * x[i / 15]),
            indexed(1500, i -> 10 * x[i / 15] + level[i / 15] + 0.3 * noise[i]));
    }

    private static List<String> people(int rows, int each) {
        return IntStream.range(0, rows).mapToObj(i -> "p" + i / each).toList();
    }

    private static double coverage(RegressionFit fit, DoubleUnaryOperator truth, double end) {
        return Arrays.stream(indexed(97, k -> end * k / 96))
            .filter(x -> fit.at(x).interval(0.95).contains(truth.applyAsDouble(x))).count() / 97.0;
    }

    private static boolean says(RegressionFit fit, String words) {
        return fit.notes().toString().contains(words);
    }
}
