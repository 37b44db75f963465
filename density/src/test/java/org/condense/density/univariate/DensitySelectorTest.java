package org.condense.density.univariate;

import static org.condense.density.univariate.Estimators.eruptions;
import static org.condense.density.univariate.Estimators.with;
import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DensitySelectorTest {
    private static final String SELECTORS = "org.condense.density.univariate.Estimators#selectors";

    @ParameterizedTest
    @MethodSource(SELECTORS)
    void binnedIsNearExactOnAnyNumberOfThreads(String name) {
        double[] x = Data.append(Data.normal(200, 1), Data.map(Data.normal(100, 2), z -> 2 + z / 4));
        KernelDensity estimator = with(DensitySelector.named(name));
        double binned = estimator.withThreads(1).fit(x).bandwidth();
        assertEquals(binned, estimator.withThreads(3).fit(x).bandwidth());
        assertRelative(estimator.withSummation(Summation.EXACT).fit(x).bandwidth(), binned, 0.005);
    }

    @ParameterizedTest
    @MethodSource(SELECTORS)
    void aCompactKernelScalesTheGaussianChoice(String name) {
        KernelDensity estimator = with(DensitySelector.named(name));
        assertRelative(2.2138 * estimator.fit(eruptions()).bandwidth(),
            estimator.withKernel(Kernel.EPANECHNIKOV).fit(eruptions()).bandwidth(), 1e-4);
    }

    @ParameterizedTest
    @MethodSource(SELECTORS)
    void equalSamplingWeightsChangeNothing(String name) {
        double[] x = Data.normal(50, 3);
        KernelDensity estimator = with(DensitySelector.named(name)).withSummation(Summation.EXACT);
        assertRelative(estimator.fit(x).bandwidth(),
            estimator.fit(Sample.of(x).withWeights(Data.map(x, v -> 0.37), WeightKind.SAMPLING)).bandwidth(), 1e-6);
    }

    @ParameterizedTest
    @MethodSource(SELECTORS)
    void aLargeNormalSampleGetsNearlyTheBestBandwidth(String name) {
        Selection selection = with(DensitySelector.named(name)).fit(Data.normal(100_000, 4)).selection();
        assertEquals(name, selection.selector());
        // Cross-validation is still this variable at such a size.
        assertRelative(0.1059, selection.bandwidth(), name.matches("lscv|lcv|aic") ? 0.4 : 0.16);
        assertTrue(selection.notes().stream().noneMatch(note -> note.code() == Note.Code.SEVERAL_MINIMA));
    }

    @Test
    void aHeavyTailDoesNotEndTheScanEarly() {
        double[] x = Data.map(Data.uniform(5000, 5), u -> Math.tan(Math.PI * u));
        Selection selection = with(DensitySelector.bcv()).fit(x).selection();
        assertEquals("bcv", selection.selector());
        assertRelative(with(DensitySelector.sj()).fit(x).bandwidth(), selection.bandwidth(), 0.2);
    }

    @ParameterizedTest
    @CsvSource({"lscv, dpi, 0.1438", "aic, lcv, 0.1348"})
    void heapedGeyserDurationsFallBack(String asked, String used, double h) {
        Selection selection = with(DensitySelector.named(asked)).fit(Data.column("geyser", "duration")).selection();
        assertEquals(used, selection.selector());
        assertRelative(h, selection.bandwidth(), 1e-3);
        assertTrue(selection.notes().stream()
            .anyMatch(note -> note.code() == Note.Code.FALLBACK && note.message().contains("12.3")));
    }

    @Test
    void onlyTheLikelihoodFollowsAnOutlier() {
        double[] x = Data.append(eruptions(), 100);
        DensityFit fit = with(DensitySelector.lcv()).fit(x);
        assertRelative(9.33, fit.bandwidth(), 2e-3);
        assertNote(Note.Code.DISAGREEMENT, fit.notes());
        assertRelative(0.0998, with(DensitySelector.lscv()).fit(x).bandwidth(), 3e-3);
        assertRelative(0.203, with(DensitySelector.sj()).fit(x).bandwidth(), 3e-3);
        assertRelative(0.269, with(DensitySelector.gkk()).fit(x).bandwidth(), 3e-3);
    }

    @Test
    void bcvTakesItsFirstMinimumAndNamesTheOther() {
        Selection selection = with(DensitySelector.bcv()).fit(eruptions()).selection();
        assertRelative(1.1474, selection.curve().orElseThrow().candidates().get(1).bandwidth(), 1e-3);
        assertNote(Note.Code.SEVERAL_MINIMA, selection.notes());
        Selection none = with(DensitySelector.bcv()).fit(new double[] {-2, -1, -0.1, 0.1, 1, 2}).selection();
        assertRelative(1.144 * Math.sqrt(10.02 / 5) * Math.pow(6, -0.2), none.bandwidth(), 1e-12);
        assertNote(Note.Code.FALLBACK, none.notes());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void lscvFindsTenModesThatSheatherJonesSmoothsAway(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Data.map(Data.normal(100, seed + 10), z -> z + 10 * random.nextInt(10));
        assertTrue(with(DensitySelector.lscv()).fit(x).distribution().modes().size() >= 10);
        assertTrue(with(DensitySelector.sjIqr()).fit(x).distribution().modes().size() <= 4);
    }

    @Test
    void aSearchRangeConfinesSearchesAndRules() {
        assertRelative(1.1474, with(DensitySelector.bcv()).withSearchRange(0.8, 2).fit(eruptions()).bandwidth(), 1e-3);
        DensityFit rule = with(DensitySelector.silverman()).withSearchRange(0.8, 2).fit(eruptions());
        assertEquals(0.8, rule.bandwidth());
        assertNote(Note.Code.CLAMPED, rule.notes());
    }

    @Test
    void anInterruptStopsTheSearch() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> with(DensitySelector.lscv()).fit(eruptions()));
        } finally {
            Thread.interrupted();
        }
    }
}
