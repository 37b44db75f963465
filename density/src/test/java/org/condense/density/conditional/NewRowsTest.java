package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores, predictions in bulk, and comparisons. */
class NewRowsTest {
    private static final ConditionalDensity FIXED = ConditionalDensity.kernel().withBandwidths(4, 0.4);

    @Test
    void scoresFollowTheirDefinitions() {
        double[] x = Data.geyser().x();
        double[] y = Data.geyser().y();
        double[] w = Data.map(x, value -> Math.exp(-0.5 * Math.pow((value - 80) / 4, 2)));
        double total = Arrays.stream(w).sum();
        NormalDistribution kernel = new NormalDistribution(0, 0.4);
        NormalDistribution twice = new NormalDistribution(0, 0.4 * Math.sqrt(2));
        double density = 0;
        double cdf = 0;
        double square = 0;
        for (int i = 0; i < x.length; i++) {
            density += w[i] / total * kernel.density(2.2 - y[i]);
            cdf += w[i] / total * kernel.cumulativeProbability(2.2 - y[i]);
            for (int j = 0; j < x.length; j++) {
                square += w[i] * w[j] / (total * total) * twice.density(y[i] - y[j]);
            }
        }
        ConditionalScores scores = FIXED.fit(x, y).score(Sample.of(new double[] {80}, new double[] {2.2}), 0.01, 0.9);
        assertEquals(Math.log(density), scores.meanLogDensity(), 1e-12);
        assertEquals(square - 2 * density, scores.cdeLoss(), 1e-7);
        assertEquals(cdf, scores.cdfValues()[0], 1e-12);
        assertEquals(List.of(new ConditionalScores.Coverage(0.01, 0), new ConditionalScores.Coverage(0.9, 1)),
            scores.coverage());
    }

    @Test
    void aCountScoresAsRepeatedRowsDo() {
        ConditionalFit fit = FIXED.fit(Data.geyser());
        ConditionalScores repeated = fit.score(Sample.of(new double[] {50, 80, 80}, new double[] {4, 3, 3}), 0.8);
        ConditionalScores counted = fit.score(Sample.of(new double[] {80, 70, 50}, new double[] {3, 99, 4})
            .withWeights(new double[] {2, 0, 1}, WeightKind.COUNTS), 0.8);
        assertEquals(repeated.meanLogDensity(), counted.meanLogDensity(), 1e-12);
        assertEquals(repeated.cdeLoss(), counted.cdeLoss(), 1e-12);
        assertEquals(1.0 / 3, counted.coverage().get(0).covered(), 1e-12);
        assertArrayEquals(repeated.cdfHistogram(4), counted.cdfHistogram(4), 1e-12);
    }

    @Test
    void awkwardNewRowsAreNamedOrNoted() {
        Sample test = Sample.of(new double[] {50, 200}, new double[] {4, -9});
        assertEquals(1, assertThrows(UnusableDataException.class,
            () -> FIXED.withLowerBound(0).fit(Data.geyser()).score(test)).row().orElseThrow());
        ConditionalScores scores = FIXED.fit(Data.geyser()).score(test);
        assertTrue(Double.isFinite(scores.meanLogDensity()));
        assertNote(Note.Code.EXTRAPOLATION, scores.notes());
        ConditionalScores compact = FIXED.withKernel(Kernel.BIWEIGHT).fit(Data.geyser()).score(test);
        assertEquals(Double.NEGATIVE_INFINITY, compact.meanLogDensity());
        assertNote(Note.Code.INTERPRETATION, compact.notes());
        ConditionalPredictor predictor = FIXED.fit(Data.geyser()).predictor();
        assertEquals(List.of(), predictor.predict(new double[0]));
        assertRefused(() -> predictor.predict(new double[] {1, Double.NaN}), "row 2");
        assertRefused(() -> predictor.predict(new double[1], new double[1]), "columns");
        assertRefused(() -> predictor.withQuantiles(50), "50");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void regionsCoverNewRows(long seed) {
        double covered = ConditionalDensity.withDefaults().fit(Models.fork(1000, seed))
            .score(Models.fork(3000, seed + 100), 0.9).coverage().get(0).covered();
        assertTrue(covered >= 0.87 && covered <= 0.95, "covered " + covered);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void knotsAgreeWithTheDirectAnswer(boolean bounded) {
        Sample sample = Models.fork(3000, 4);
        double low = Arrays.stream(sample.y()).min().orElseThrow() - 0.01;
        ConditionalDensity density = ConditionalDensity.withDefaults();
        ConditionalFit fit = (bounded ? density.withLowerBound(low) : density).fit(sample);
        double[] x = Data.map(Data.uniform(8000, 5), u -> 2.2 * u - 0.1);
        double[] y = Data.normal(8000, 6);
        Arrays.setAll(y, i -> Math.max(low, 2 * Math.sin(Math.PI * x[i]) + (i % 50 == 0 ? 3 : 0.4) * y[i]));
        List<Prediction> all = fit.predictor().withQuantiles(0.1).withRegions(0.9).withThresholds(1).predict(x);
        ConditionalScores scores = fit.score(Sample.of(x, y));
        double[] logDensities = scores.logDensities();
        double[] cdfValues = scores.cdfValues();
        int interpolated = 0;
        for (int i = 0; i < 300; i++) {
            ConditionalDistribution slice = fit.given(x[i]);
            Prediction row = all.get(i);
            double tolerance = 2e-3 * slice.standardDeviation();
            interpolated += row.mean() == slice.mean() ? 0 : 1;
            assertEquals(slice.mean(), row.mean(), tolerance);
            assertEquals(slice.quantile(0.1), row.quantiles()[0], tolerance);
            assertEquals(slice.survival(1), row.exceedances()[0], 1e-3);
            assertArrayEquals(slice.modes().stream().mapToDouble(mode -> mode.location()).toArray(),
                row.modes().stream().mapToDouble(mode -> mode.location()).toArray(), tolerance);
            assertArrayEquals(ends(slice.highestDensityRegion(0.9)), ends(row.regions().get(0)), tolerance);
            assertEquals(slice.notes().stream().map(Note::code).toList(), row.noteCodes());
            assertEquals(slice.logDensity(y[i]), logDensities[i], 0.02);
            assertEquals(slice.cdf(y[i]), cdfValues[i], 1e-3);
        }
        assertTrue(interpolated > 200, "interpolated " + interpolated);
    }

    @Test
    void threadsChangeNothing() {
        ConditionalDensity density = ConditionalDensity.kernel().withBandwidths(0.1, 0.2);
        ConditionalFit one = density.withThreads(1).fit(Models.fork(500, 1));
        ConditionalFit three = density.withThreads(3).fit(Models.fork(500, 1));
        Sample test = Models.fork(1000, 2);
        assertArrayEquals(one.score(test).logDensities(), three.score(test).logDensities());
        assertEquals(one.predictor().predict(test.x()).stream().map(Prediction::modes).toList(),
            three.predictor().predict(test.x()).stream().map(Prediction::modes).toList());
    }

    @Test
    void boxesOfSeveralPredictorsAgreeWithExactSums() {
        Sample fork = Models.fork(6000, 1);
        Sample sample = Sample.of(new double[][] {fork.x(), Data.normal(6000, 2)}, fork.y())
            .withWeights(Data.map(Data.uniform(6000, 3), u -> 0.5 + u), WeightKind.SAMPLING);
        ConditionalDensity density = ConditionalDensity.kernel().withA(0.08, 1.5).withB(0.15);
        double[][] x = {{0.3, 1.5, 1.5, 2.3}, {0, -1, 2, 0}};
        List<Prediction> binned = density.fit(sample).predictor().withQuantiles(0.2).predict(x);
        ConditionalFit exact = density.withSummation(Summation.EXACT).fit(sample);
        for (int i = 0; i < x[0].length; i++) {
            ConditionalDistribution slice = exact.given(x[0][i], x[1][i]);
            assertEquals(slice.quantile(0.2), binned.get(i).quantiles()[0], 0.01 * slice.standardDeviation());
            assertEquals(slice.localSampleSize(), binned.get(i).localSampleSize(), 0.05 * slice.localSampleSize());
        }
    }

    @Test
    void aComparisonRanksMethodsAndOutlivesAFailure() {
        Map<String, ConditionalDensity> methods = new LinkedHashMap<>();
        methods.put("flat", ConditionalDensity.kernel().withBandwidths(1, 1));
        methods.put("wrong", ConditionalDensity.kernel().withUpperBound(0));
        methods.put("good", ConditionalDensity.kernel().withBandwidths(0.05, 0.25));
        methods.put("spiky", ConditionalDensity.kernel().withBandwidths(0.005, 0.01));
        Sample sample = Models.fork(300, 1);
        ConditionalComparison comparison = ConditionalComparison.crossValidated(methods, sample, 5, 1);
        assertEquals("good", comparison.best().name());
        assertTrue(comparison.entries().get(1).failure().orElseThrow().contains("above the upper bound"));
        ConditionalComparison.Score flat = comparison.entries().get(0).score().orElseThrow();
        assertTrue(comparison.best().score().orElseThrow().meanLogDensity() - flat.meanLogDensity()
            > 5 * flat.standardError());
        assertEquals(flat, ConditionalComparison.crossValidated(methods, Sample.of(Data.shuffled(sample.x(), 7),
            Data.shuffled(sample.y(), 7)), 5, 1).entries().get(0).score().orElseThrow());
        Sample test = Models.fork(50, 2);
        assertEquals(methods.get("good").fit(sample).score(test).cdeLoss(),
            ConditionalComparison.onTestSample(methods, sample, test).best().score().orElseThrow().cdeLoss(), 1e-12);
        assertRefused(() -> ConditionalComparison.crossValidated(Map.of("wrong", methods.get("wrong")), sample, 5, 1),
            "upper bound");
    }

    private static double[] ends(List<Interval> region) {
        return region.stream().flatMapToDouble(each -> Arrays.stream(new double[] {each.low(), each.high()})).toArray();
    }
}
