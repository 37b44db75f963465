package org.condense.density;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Grid;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ModalCurves;
import org.condense.density.conditional.Prediction;
import org.condense.density.internal.distribution.Poisson;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.DensitySelector;
import org.condense.density.univariate.KernelDensity;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default estimators show the modes that the data support, and no others. */
class SupportedModesTest {
    private static final ModeHypothesis ONE = ModeHypothesis.atMost(1);
    private static final KernelDensity DENSITY = KernelDensity.withDefaults();

    private static double[] draw(int size, long seed, ToDoubleFunction<SplittableRandom> one) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.generate(() -> one.applyAsDouble(random)).limit(size).toArray();
    }

    private static ConditionalFit fit(int size, long seed, ToDoubleBiFunction<Double, SplittableRandom> y) {
        double[] x = Data.uniform(size, seed);
        SplittableRandom random = new SplittableRandom(-seed);
        return ConditionalDensity.withDefaults().fit(x, Data.map(x, at -> y.applyAsDouble(at, random)));
    }

    private static double[] locations(Distribution distribution) {
        return distribution.modes().stream().mapToDouble(Mode::location).toArray();
    }

    /** Counts the local maxima on a fine grid, apart from how the distribution itself finds them. */
    private static int peaksOfTheCurve(Distribution distribution) {
        double[] heights = Data.map(Grid.even(distribution.quantile(1e-4), distribution.quantile(1 - 1e-4), 20_000),
            distribution::density);
        int peaks = 0;
        boolean rising = true;
        for (int k = 1; k < heights.length; k++) {
            if (Math.abs(heights[k] - heights[k - 1]) > 1e-7 * heights[k]) {
                peaks += rising && heights[k] < heights[k - 1] ? 1 : 0;
                rising = heights[k] > heights[k - 1];
            }
        }
        return peaks;
    }

    private static double heaped(SplittableRandom random, double value) {
        int step = new int[] {10, 5, 5, 1, 1}[random.nextInt(5)];
        return step * Math.rint(value / step);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aCauchySampleHasOneModeAndRegionsInOnePiece(long seed) {
        double[] values = draw(3000, seed, random -> Math.tan(Math.PI * (random.nextDouble() - 0.5)));
        Distribution cauchy = DENSITY.fit(values).distribution();
        assertEquals(1, peaksOfTheCurve(cauchy));
        for (double p : new double[] {0.5, 0.9, 0.95, 0.99, 0.999}) {
            List<Interval> region = cauchy.highestDensityRegion(p);
            assertEquals(1, region.size());
            assertEquals(p, cauchy.cdf(region.get(0).high()) - cauchy.cdf(region.get(0).low()), 1e-6);
        }
        assertEquals(2 * 6.314, cauchy.highestDensityRegion(0.9).get(0).high() - cauchy.highestDensityRegion(0.9).get(0)
            .low(), 2);
        assertTrue(DENSITY.withSelector(DensitySelector.sj()).fit(values).distribution().highestDensityRegion(0.99)
            .size() > 3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void flatteningKeepsTheLawsAndComesNearerToAUnimodalTruth(long seed) {
        double[] values = draw(300, seed, random -> Math.exp(random.nextGaussian()));
        Distribution flattened = DENSITY.fit(values).distribution();
        Distribution plain = DENSITY.withSelector(DensitySelector.sj()).fit(values).distribution();
        DistributionLaws.check(flattened, 1e-4);
        assertEquals(1, peaksOfTheCurve(flattened));
        ToDoubleFunction<Distribution> error = estimate -> Arrays.stream(Grid.even(0.005, 40, 8000))
            .map(y -> Math.pow(estimate.density(y) - Normal.density(Math.log(y)) / y, 2)).sum();
        assertTrue(error.applyAsDouble(flattened) < error.applyAsDouble(plain));
    }

    @ParameterizedTest
    @CsvSource({"20, false", "200, false", "200, true"})
    void theTestHoldsItsLevelOnUniformSamples(int size, boolean weighted) {
        long rejected = LongStream.range(0, 300).filter(seed -> {
            Sample sample = Sample.of(Data.uniform(size, seed));
            return DENSITY.fit(!weighted ? sample : sample.withWeights(Data.map(Data.normal(size, -seed - 1),
                Math::exp), WeightKind.SAMPLING))
                .modeTest(ONE).rejected();
        }).count();
        assertTrue(rejected >= 2 && rejected <= 15 + 8, "rejected " + rejected); // 5% of 300, and two standard errors
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9, 0.9999})
    void neitherAFlatKernelNorAFarOriginSplitsARegion(double p) {
        double[] values = Data.normal(60, 1);
        for (DensityFit fit : List.of(DENSITY.withKernel(Kernel.UNIFORM).fit(values),
            DENSITY.fit(Data.map(values, z -> 1.7e9 + z)),
                DENSITY.withBandwidth(1).fit(Data.map(values, z -> 1.7e9 + z)))) {
            List<Interval> region = fit.distribution().highestDensityRegion(p);
            assertEquals(1, region.size());
            assertEquals(p, fit.distribution().cdf(region.get(0).high()) - fit.distribution().cdf(region.get(0).low()),
                1e-6);
        }
    }

    @Test
    void aRegionThatEndsInAFlatDipHasItsProbability() {
        Distribution flat = DENSITY.withKernel(Kernel.UNIFORM).withResponse(ResponseKind.CONTINUOUS).fit(draw(250, 3,
            random -> Math.min(5, Math.max(0, 8 * random.nextDouble() - 1 + random.nextGaussian())))).distribution();
        for (double p : Grid.even(0.5, 0.9999, 50)) {
            assertEquals(p, flat.highestDensityRegion(p).stream().mapToDouble(each -> flat.cdf(each.high())
                - flat.cdf(each.low())).sum(), 1e-6);
        }
    }

    @Test
    void theGapToAWildValueIsFilledPastFaintBumps() {
        SplittableRandom random = new SplittableRandom(26);
        double[] x = random.doubles(15).toArray();
        Distribution wild = ConditionalDensity.withDefaults()
            .fit(x, Data.map(x, at -> random.nextDouble() < 0.02 ? 1e9 : random.nextGaussian())).given(0.1);
        Interval region = wild.highestDensityRegion(0.99).get(0);
        assertEquals(0.99, wild.cdf(region.high()) - wild.cdf(region.low()), 1e-6);
    }

    @Test
    void twentyRowsCanShowTwoModes() {
        double[] values = Data.normal(20, 1);
        Arrays.setAll(values, i -> values[i] + 10 * (i % 2));
        assertArrayEquals(new double[] {0, 10}, locations(DENSITY.fit(values).distribution()), 1);
    }

    @Test
    void oneHeavyWeightMakesNoMode() {
        double[] weights = new double[301];
        Arrays.fill(weights, 1);
        weights[300] = 30;
        Sample sample = Sample.of(Data.append(Data.normal(300, 1), 5));
        assertEquals(1, DENSITY.fit(sample.withWeights(weights, WeightKind.SAMPLING)).distribution().modes().size());
        assertEquals(2, DENSITY.fit(sample.withWeights(weights, WeightKind.COUNTS)).distribution().modes().size());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void roundingCountsAndHeapingMakeNoModes(long seed) {
        DensityFit weights = DENSITY.fit(draw(2000, seed, random -> heaped(random, 75 + 12 * random.nextGaussian())));
        assertArrayEquals(new double[] {75}, locations(weights.distribution()), 2.5);
        assertNote(Note.Code.HEAPED, weights.notes());
        assertFalse(weights.modeTest(ONE).rejected());
        assertFalse(DENSITY.fit(draw(1000, seed, random -> Poisson.draw(4, random))).modeTest(ONE).rejected());
        double[] centres = Grid.even(12.5, 87.5, 16);
        assertFalse(DENSITY.fit(Sample.of(centres)
            .withWeights(Data.map(centres, c -> Math.rint(25_000 * Normal.density(c - 50, 10))),
            WeightKind.COUNTS)).modeTest(ONE).rejected());
        ConditionalFit given = fit(3000, seed, (x, random) -> heaped(random, 70 + 10 * x + 12 * random.nextGaussian()));
        assertArrayEquals(new double[] {75}, locations(given.given(0.5)), 3);
    }

    @Test
    void roundingCountsAndHeapingHideNoModes() {
        assertArrayEquals(new double[] {55, 95}, locations(DENSITY.fit(draw(2000, 1,
            random -> heaped(random, (random.nextBoolean() ? 55 : 95) + 8 * random.nextGaussian()))).distribution()),
            3);
        assertArrayEquals(new double[] {0.5, 8.5}, locations(DENSITY.fit(draw(1000, 1,
            random -> Poisson.draw(random.nextBoolean() ? 1 : 9, random))).distribution()), 1);
        assertArrayEquals(new double[] {10, 15, 20}, locations(DENSITY.fit(draw(5000, 1,
            random -> Math.rint(10 + 5 * random.nextInt(3) + 1.1 * random.nextGaussian()))).distribution()), 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 3000})
    void aLowAndWideModeIsFoundWithItsIntervals(int size) {
        Distribution speeds = fit(size, 1, (x, random) -> random.nextDouble() < 0.85
            ? 100 - 5 * x + random.nextGaussian()
            : 30 + 10 * x + 10 * random.nextGaussian()).given(0.5);
        assertEquals(2, peaksOfTheCurve(speeds));
        ModeEvidence jam = speeds.modeEvidence().get(0);
        assertTrue(jam.mode().density() < 0.05 * speeds.modes().get(1).density());
        assertTrue(jam.supported() && jam.pValue().orElseThrow() < 0.01);
        assertTrue(jam.locationInterval().contains(35) && jam.locationInterval().high() < 70, jam::toString);
        assertTrue(jam.massInterval().contains(0.15) && jam.massInterval().high() < 0.3, jam::toString);
    }

    @Test
    void aSteepMeanCostsNothing() {
        ConditionalFit fit = fit(300, 2, (x, random) -> 40 * x + 2 * random.nextInt(2) + 0.5 * random.nextGaussian());
        assertArrayEquals(new double[] {20, 22}, locations(fit.given(0.5)), 0.4);
        assertTrue(fit.modeTest(ONE, 0.5).rejected());
        assertFalse(fit.modeTest(ModeHypothesis.atMost(2), 0.5).rejected());
    }

    @Test
    void everyViewOfTheGeyserAgrees() {
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(Data.geyser());
        ModalCurves curves = fit.modalCurves(new Interval(44, 108), 33);
        double[] waits = Grid.even(44, 108, 33);
        List<Prediction> predictions = fit.predictor().predict(waits);
        for (int k = 0; k < waits.length; k++) {
            Distribution slice = fit.given(waits[k]);
            int count = slice.modes().size();
            assertEquals(count, peaksOfTheCurve(slice));
            assertEquals(count, curves.countAt(waits[k]));
            assertEquals(slice.modes(), predictions.get(k).modes());
            assertEquals(count > 1, fit.modeTest(ONE, waits[k]).rejected());
            assertTrue(slice.highestDensityRegion(0.9).size() <= count);
        }
        assertEquals(List.of(1, 2, 2), DoubleStream.of(50, 80, 90).mapToObj(at -> fit.given(at)
            .highestDensityRegion(0.9).size()).toList());
        assertTrue(fit.given(50).modeEvidence().get(0).pValue().isEmpty());
    }

    @Test
    void theIntervalOfAChangeHoldsTheFork() {
        // Two equal normals have two modes once they lie two standard deviations apart, here from x = 0.3.
        ModalCurves curves = fit(2000, 3, (x, random) -> x + 2 * x * random.nextInt(2) + 0.3 * random.nextGaussian())
            .modalCurves();
        assertEquals(1, curves.changes().size());
        Interval interval = curves.changeIntervals().get(0);
        assertTrue(interval.contains(0.3) && interval.high() - interval.low() < 0.5, interval::toString);
    }

    @Test
    void aNamedEstimateKeepsItsPeaksAndGetsEvidenceBesideThem() {
        DensityFit rough = DENSITY.withBandwidth(0.04).fit(Data.column("faithful", "eruptions"));
        List<ModeEvidence> evidence = rough.distribution().modeEvidence();
        assertTrue(evidence.size() > 2);
        assertEquals(rough.distribution().modes(), evidence.stream().map(ModeEvidence::mode).toList());
        assertEquals(2, evidence.stream().filter(ModeEvidence::supported).count());
        evidence.forEach(each -> assertEquals(each.supported(), each.pValue().orElseThrow() <= 0.05));
        assertEquals(ModeHypothesis.Method.SILVERMAN, rough.modeTest(ONE).method());
        assertTrue(rough.modeTest(ONE.withMethod(ModeHypothesis.Method.MULTISCALE)).rejected());
    }

    @Test
    void silvermansTestStaysAvailable() {
        DensityFit fit = DENSITY.fit(Data.column("faithful", "eruptions"));
        ModeTest silverman = fit.modeTest(ONE.withMethod(ModeHypothesis.Method.SILVERMAN));
        assertEquals(0.001, silverman.pValue());
        assertEquals(silverman.criticalBandwidth(), fit.modeTest(ONE).criticalBandwidth());
        assertEquals(0.01, fit.modeTest(ONE.withResamples(99)).pValue());
        assertRefused(() -> ONE.withResamples(99).withMethod(ModeHypothesis.Method.MULTISCALE), "no resamples");
    }
}
