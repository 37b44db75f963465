package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.density.Distribution;
import org.condense.density.DistributionLaws;
import org.condense.fixtures.Data;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every estimator. */
class EstimatorContractTest {
    private final Sample fork = Models.fork(120, 1);

    private static ConditionalDensity of(ConditionalEstimator estimator) {
        return ConditionalDensity.withDefaults().withEstimator(estimator);
    }

    private static double[] densities(Distribution slice, double shift, double scale) {
        return IntStream.range(-6, 8).mapToDouble(k -> scale * slice.density(shift + scale * k / 2)).toArray();
    }

    private static double[] densities(ConditionalFit fit) {
        return densities(fit.given(1.2), 0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void givesProperDistributions(ConditionalEstimator estimator) {
        ConditionalFit fit = of(estimator).fit(fork);
        DistributionLaws.check(fit.given(0.02), 1e-4);
        DistributionLaws.check(fit.given(1.5), 1e-4);
        assertEquals(1, fit.components().stream().mapToDouble(ConditionalFit.Component::share).sum(), 1e-12);
        DistributionLaws.check(of(estimator).withKernel(Kernel.BIWEIGHT).fit(fork).given(1), 1e-3);
    }

    @ParameterizedTest
    @EnumSource
    void comesNearTheTruth(ConditionalEstimator estimator) {
        // The true density at 1.5 has ∫f² = 0.47, and one normal in its place would err by 0.2.
        assertTrue(Models.forkError(of(estimator).fit(Models.fork(3000, 2)), 1.5) < 0.05);
    }

    @ParameterizedTest
    @EnumSource
    void unitsDirectionAndOrderChangeNothing(ConditionalEstimator estimator) {
        double[] expected = densities(of(estimator).fit(fork));
        ConditionalFit moved = of(estimator).fit(Data.shuffled(Data.map(fork.x(), x -> 1.7e9 - 1e3 * x), 3),
            Data.shuffled(Data.map(fork.y(), y -> 1e-9 * (y + 5)), 3));
        assertArrayEquals(expected, densities(moved.given(1.7e9 - 1200), 5e-9, 1e-9), 1e-4);
        ConditionalFit stretched = of(estimator).fit(Data.map(fork.x(), x -> 1e-9 * x),
            Data.map(fork.y(), y -> 1e9 * y));
        assertArrayEquals(expected, densities(stretched.given(1.2e-9), 0, 1e9), 1e-4);
    }

    @ParameterizedTest
    @EnumSource
    void binnedSumsAgreeWithExactOnes(ConditionalEstimator estimator) {
        Sample sample = Models.fork(320, 4);
        ConditionalFit exact = of(estimator).withSummation(Summation.EXACT).fit(sample);
        ConditionalFit binned = of(estimator).fit(sample);
        // At 1.2 the blend's second mode has a p-value near 0.05, where the two may decide differently.
        for (double x : estimator == ConditionalEstimator.BLEND ? new double[] {0.4, 1.6} : new double[] {1.2}) {
            assertArrayEquals(densities(exact.given(x), 0, 1), densities(binned.given(x), 0, 1), 0.01); // 2% of a peak
        }
    }

    @ParameterizedTest
    @EnumSource
    void threadsChangeNothing(ConditionalEstimator estimator) {
        assertArrayEquals(densities(of(estimator).withThreads(1).fit(fork)),
            densities(of(estimator).withThreads(4).fit(fork)));
    }

    @ParameterizedTest
    @EnumSource
    void countsActAsRepeatedRows(ConditionalEstimator estimator) {
        double[] counts = IntStream.range(0, 120).mapToDouble(i -> i % 10 == 0 ? 2 : i % 10 == 1 ? 0 : 1).toArray();
        double[] before = counts.clone();
        double[] x = fork.x();
        double[] y = fork.y();
        int[] rows = IntStream.range(0, 120).flatMap(i -> IntStream.range(0, (int) counts[i]).map(k -> i)).toArray();
        assertArrayEquals(densities(of(estimator).fit(Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(rows).mapToDouble(i -> y[i]).toArray())),
            densities(of(estimator).fit(fork.withWeights(counts, WeightKind.COUNTS))), 1e-4);
        assertArrayEquals(before, counts);
    }

    @ParameterizedTest
    @EnumSource
    void samplingWeightsCountOnlyByTheirRatios(ConditionalEstimator estimator) {
        double[] weights = Data.map(fork.y(), y -> y > 0 ? 3 : 1);
        ConditionalFit fit = of(estimator).fit(fork.withWeights(weights, WeightKind.SAMPLING));
        assertArrayEquals(densities(fit), densities(of(estimator)
            .fit(fork.withWeights(Data.map(weights, w -> w * 1e-6), WeightKind.SAMPLING))), 1e-4);
        assertTrue(fit.given(1.1).survival(0) > of(estimator).fit(fork).given(1.1).survival(0) + 0.02);
    }

    @ParameterizedTest
    @EnumSource
    void staysWithinKnownBounds(ConditionalEstimator estimator) {
        double[] x = Data.uniform(400, 5);
        double[] beta = Data.map(Data.uniform(400, 6), u -> 1 - Math.sqrt(u));
        ConditionalDensity bounded = of(estimator).withLowerBound(0).withUpperBound(1);
        Distribution slice = bounded.fit(x, beta).given(0.5);
        DistributionLaws.check(slice, 1e-4);
        assertEquals(0, slice.highestDensityRegion(0.9).get(0).low());
        assertEquals(0, slice.density(-1e-9));
        // Folding doubles the density at the bound. Kernels then come near the true 2; one normal cannot.
        // The blend would find the bound at 0 by itself, so the unfolded fit is to shifted values.
        assertRelative(2 * of(estimator).fit(x, Data.map(beta, y -> y - 1)).given(0.5).density(-1), slice.density(0),
            0.3);
        assertTrue(estimator == ConditionalEstimator.MIXTURE || Math.abs(slice.density(0) - 2) < 0.6);
        beta[6] = -0.25;
        assertRefused(() -> bounded.fit(x, beta), "row 7", "-0.25", "lower bound");
    }

    @ParameterizedTest
    @EnumSource
    void answersFarFromTheData(ConditionalEstimator estimator) {
        ConditionalFit fit = of(estimator).fit(fork);
        ConditionalDistribution far = fit.given(1e6);
        assertNote(Note.Code.EXTRAPOLATION, far.notes());
        assertEquals(0.5, far.cdf(far.quantile(0.5)), 1e-6);
        assertEquals(List.of(), fit.given(1).notes());
        assertTrue(Double.isFinite(fit.given(1).logDensity(500)));
    }

    @ParameterizedTest
    @EnumSource(names = {"BLEND", "MIXTURE"}, mode = EnumSource.Mode.EXCLUDE)
    void selectedBandwidthsGiveTheSameFitWhenPassedBack(ConditionalEstimator estimator) {
        ConditionalDensity density = of(estimator).withKernel(Kernel.EPANECHNIKOV);
        ConditionalFit fit = density.fit(fork);
        assertArrayEquals(densities(fit), densities(density.withBandwidths(fit.selection().bandwidth("a"),
            fit.selection().bandwidth("b")).fit(fork)));
    }
}
