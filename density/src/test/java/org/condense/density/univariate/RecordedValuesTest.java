package org.condense.density.univariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.Distribution;
import org.condense.density.Mode;
import org.condense.density.ModeHypothesis;
import org.condense.density.PointMass;
import org.condense.density.Recorded;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One variable with point masses, whole numbers, skew or a period. */
class RecordedValuesTest {
    private static final KernelDensity DEFAULT = KernelDensity.withDefaults();

    private static double[] draws(int size, long seed, Recorded.Model model) {
        return Recorded.of(size, 10, seed, model).y();
    }

    @Test
    void zerosGetTheirShareAndTheRestACurve() {
        double[] claims = draws(3000, 1, Recorded::claim);
        DensityFit fit = DEFAULT.fit(claims);
        assertEquals(Arrays.stream(claims).filter(y -> y == 0).count() / 3000.0, fit.distribution().probability(0));
        assertEquals(0, fit.density(-1));
        assertEquals(0.07 * Normal.PEAK / 1000, fit.density(1000), 6e-6);
        Recorded.checkLaws(fit.distribution());
        assertEquals(List.of(), DEFAULT.withSelector(DensitySelector.sj()).fit(claims).distribution().pointMasses());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void countsGetTheirProbabilities(long seed) {
        DensityFit fit = DEFAULT.fit(draws(1000, seed, (x, r) -> Recorded.poisson(4, r)));
        IntStream.range(0, 12).forEach(k -> assertEquals(new PoissonDistribution(4).probability(k),
            fit.distribution().probability(k), 0.035));
        assertFalse(fit.modeTest(ModeHypothesis.atMost(1)).rejected());
        Recorded.checkLaws(fit.distribution());
    }

    @Test
    void aFrequencyTableIsDiscrete() {
        Distribution stars = DEFAULT.fit(Sample.of(new double[] {1, 2, 3, 4, 5})
            .withWeights(new double[] {2000, 500, 1000, 2500, 4000}, WeightKind.COUNTS)).distribution();
        assertArrayEquals(new double[] {0.2, 0.05, 0.1, 0.25, 0.4},
            stars.pointMasses().stream().mapToDouble(PointMass::probability).toArray(), 0.003);
        assertEquals(List.of(1.0, 5.0), stars.modes().stream().map(Mode::location).toList());
    }

    @Test
    void oneRareValueIsEnough() {
        assertEquals(List.of(new PointMass(0, 0.99), new PointMass(1, 0.01)),
            DEFAULT.fit(Data.indexed(100, i -> i == 7 ? 1 : 0)).distribution().pointMasses());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void roundingAndHeapingAreNoMasses(long seed) {
        for (int size : new int[] {50, 400, 5000}) {
            for (double[] values : List.of(draws(size, seed, (x, r) -> Math.rint(170 + 8 * r.nextGaussian())),
                    draws(size, seed, (x, r) -> Math.rint(10 * r.nextExponential() * 5) / 10),
                    draws(size, seed, (x, r) -> {
                        double step = new double[] {10, 5, 5, 1, 1}[r.nextInt(5)];
                        return step * Math.rint((75 + 12 * r.nextGaussian()) / step);
                    }))) {
                assertEquals(List.of(), DEFAULT.fit(values).distribution().pointMasses());
            }
        }
    }

    @Test
    void aHeapAtAVeryRoundNumberIsNoMassEither() {
        for (int seed = 0; seed < 60; seed++) {
            assertEquals(List.of(), DEFAULT.fit(draws(300, seed, (x, r) -> {
                double step = r.nextBoolean() ? 1 : r.nextBoolean() ? 5 : 10;
                return step * Math.rint((60 + 2 * x + 10 * r.nextGaussian()) / step);
            })).distribution().pointMasses());
        }
    }

    @Test
    void aSpikeThatDwarfsTheHeapsIsAMass() {
        assertEquals(List.of(40.0), Recorded.locations(DEFAULT.fit(draws(3000, 1, (x, r) -> x < 4 ? 40
            : x < 5 ? 5 * Math.rint(8 + 2 * r.nextGaussian()) : 40 + 10 * r.nextGaussian())).distribution()));
    }

    @Test
    void skewedValuesAreSmoothedOnALogScale() {
        Distribution amounts = DEFAULT.fit(draws(2000, 1, (x, r) -> Math.exp(2 * r.nextGaussian()))).distribution();
        assertEquals(-2 * 1.645, Math.log(amounts.quantile(0.05)), 0.3);
        assertEquals(Math.log(Normal.density(2) / 2) - 4, amounts.logDensity(Math.exp(4)), 0.3);
        assertEquals(1, amounts.modes().size());
    }

    @Test
    void clockTimesWrapAtMidnight() {
        Distribution times = DEFAULT.fit(Sample.of(draws(800, 1, (x, r) -> (47.5 + r.nextGaussian()) % 24))
            .withPeriod("x", 24)).distribution();
        assertEquals(23.5, times.mean(), 0.12);
        assertEquals(1, times.modes().size());
        assertEquals(25.2, times.highestDensityRegion(0.9).get(0).high(), 0.2);
    }

    @Test
    void theSupportOfACompactKernelEndsWithIt() {
        RealDistribution view = DEFAULT.withKernel(Kernel.EPANECHNIKOV).withBandwidth(2).fit(new double[] {1, 2, 4})
            .distribution().asRealDistribution(1);
        assertEquals(-1, view.getSupportLowerBound(), 1e-8);
        assertEquals(6, view.getSupportUpperBound(), 1e-8);
        assertEquals(Double.NEGATIVE_INFINITY, DEFAULT.withBandwidth(2).fit(new double[] {1, 2, 4}).distribution()
            .asRealDistribution(1).getSupportLowerBound());
    }
}
