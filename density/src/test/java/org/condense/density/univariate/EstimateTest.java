package org.condense.density.univariate;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.DistributionLaws;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EstimateTest {
    private static final double[] UNIT = Data.map(Data.uniform(25, 1), u -> u * u);

    /** Every kind with a smooth and a compact kernel, free and between 0 and 1, at a bandwidth that suits it. */
    static Stream<Named<KernelDensity>> variants() {
        return Arrays.stream(DensityEstimator.values()).flatMap(kind -> Stream.of(Kernel.GAUSSIAN, Kernel.BIWEIGHT)
            .flatMap(kernel -> {
                KernelDensity free = Estimators.exact().withEstimator(kind).withKernel(kernel)
                    .withBandwidth(0.3 * kernel.canonicalFactor());
                return Stream.of(Named.of(kind + " " + kernel, free),
                    Named.of(kind + " " + kernel + " bounded", free.withLowerBound(0).withUpperBound(1)));
            }));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void givesADistribution(KernelDensity estimator) {
        DistributionLaws.check(estimator.fit(UNIT).distribution(), 2e-3);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void criteriaEqualThoseOfRefittingWithoutEachRow(KernelDensity configured) {
        Sample sample = Sample.of(UNIT).withWeights(Data.map(Data.uniform(25, 2), u -> 1 + u), WeightKind.SAMPLING);
        DensityFit first = configured.fit(sample);
        // A kernel estimate is judged with the Gaussian kernel.
        KernelDensity estimator = first.estimator() == DensityEstimator.KERNEL
            ? configured.withKernel(Kernel.GAUSSIAN).withBandwidth(0.3) : configured;
        double total = Arrays.stream(sample.weights()).sum();
        double size = 1 / Arrays.stream(sample.weights()).map(w -> w * w / total / total).sum();
        double mean = 0;
        double meanLog = 0;
        for (int i = 0; i < UNIT.length; i++) {
            double[] weights = sample.weights();
            double share = weights[i] / total;
            weights[i] = 0;
            double leftOut = estimator.fit(sample.withWeights(weights, WeightKind.SAMPLING)).density(UNIT[i]);
            mean += share * leftOut;
            meanLog += share * Math.log(leftOut);
        }
        DensityFit fit = estimator.fit(sample);
        double square = integrate(x -> Math.pow(fit.density(x), 2));
        assertEquals(-2 * size * meanLog, criterion(configured, sample, DensityCriterion.LCV, first.bandwidth()), 1e-7);
        assertEquals(square - 2 * mean, criterion(configured, sample, DensityCriterion.LSCV, first.bandwidth()), 2e-3);
    }

    @Test
    void anIsolatedValueKeepsItsLogLikelihood() {
        // Each of two points at distance 100 has the other's kernel alone; the bound doubles what the left one has.
        Sample pair = Sample.of(new double[] {0, 100});
        double expected = -4 * (Math.log(Normal.PEAK) - 5000);
        assertRelative(expected, criterion(Estimators.exact(), pair, DensityCriterion.LCV, 1), 1e-12);
        assertRelative(expected - 4 * Math.log(2),
            criterion(Estimators.exact().withLowerBound(0), pair, DensityCriterion.LCV, 1), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOG_LINEAR", "LOG_QUADRATIC"})
    void aLogPolynomialFitFollowsAnExponentialUpToItsBound(DensityEstimator kind) {
        double[] x = IntStream.range(0, 1500).mapToDouble(i -> -Math.log((i + 0.5) / 1500)).toArray();
        DensityFit fit = KernelDensity.withDefaults().withEstimator(kind).withLowerBound(0).withBandwidth(0.5).fit(x);
        for (double at : new double[] {0, 0.2, 1, 3}) {
            assertRelative(Math.exp(-at), fit.density(at), 3e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"LOG_LINEAR, 0.05", "LOG_LINEAR, 1", "LOG_QUADRATIC, 0.05", "LOG_QUADRATIC, 1", "LOG_QUADRATIC, 10"})
    void valuesOnABoundMakeNoUnboundedSpike(DensityEstimator kind, double h) {
        double[] x = Data.append(new double[50], Data.map(Data.normal(30, 4), Math::abs));
        DensityFit fit = Estimators.exact().withEstimator(kind).withLowerBound(0).withBandwidth(h).fit(x);
        assertEquals(1, fit.mass(), 0.5);
        assertEquals(0, fit.distribution().modes().get(0).location());
    }

    @ParameterizedTest
    @CsvSource({"LOG_LINEAR, 0.859", "LOG_QUADRATIC, 1.018"})
    void theMassOfALogPolynomialFitIsReported(DensityEstimator kind, double mass) {
        DensityFit fit = Estimators.exact().withEstimator(kind).withBandwidth(0.37).fit(Estimators.eruptions());
        assertEquals(mass, fit.mass(), 5e-4);
        assertRelative(fit.density(2) / fit.mass(), fit.distribution().density(2), 1e-12);
        assertNote(Note.Code.RENORMALISED, fit.notes());
    }

    @Test
    void theFourthOrderEstimateIsClippedInItsDistributionOnly() {
        DensityFit fit = Estimators.exact().withEstimator(DensityEstimator.FOURTH_ORDER).withBandwidth(1)
            .fit(new double[] {0});
        assertRelative(-Normal.density(2) / 2, fit.density(2), 1e-14);
        assertEquals(0, fit.distribution().density(2));
        assertTrue(fit.mass() > 1);
    }

    @ParameterizedTest
    @EnumSource
    void aLargeBinnedFitIsPracticallyExact(DensityEstimator kind) {
        double[] x = Data.map(Data.normal(40_000, 3), Math::exp);
        KernelDensity estimator = KernelDensity.withDefaults().withEstimator(kind).withBandwidth(0.1);
        DensityFit binned = estimator.fit(x);
        DensityFit exact = Estimators.exact().withEstimator(kind).withBandwidth(0.1).fit(x);
        for (double at : new double[] {0.1, 1, 6}) {
            assertRelative(exact.density(at), binned.density(at), 2e-4);
        }
    }

    /** Through a selector of one's own, as a user would get it. */
    private static double criterion(KernelDensity estimator, Sample sample, DensityCriterion criterion, double h) {
        return estimator.withSelector(problem -> Selection.of("own", h).withDetail("value",
            problem.criterion(criterion, h))).fit(sample).selection().details().get("value");
    }

    private static double integrate(DoubleUnaryOperator function) {
        return IntStream.range(-800, 1200).mapToDouble(k -> function.applyAsDouble((k + 0.5) / 400)).sum() / 400;
    }
}
