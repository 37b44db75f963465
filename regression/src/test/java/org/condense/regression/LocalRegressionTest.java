package org.condense.regression;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.condense.regression.SelectorCases.error;
import static org.condense.regression.SelectorCases.estimator;
import static org.condense.regression.SelectorCases.noisy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalRegressionTest {
    private static final LocalRegression DEFAULT = LocalRegression.withDefaults();
    private static final DoubleUnaryOperator WAVE = x -> Math.sin(10 * x);

    static Stream<String> names() {
        return RegressionSelector.names().stream();
    }

    @ParameterizedTest
    @EnumSource
    void theSelectorsInnerLoopAgreesWithTheFinalFit(Kernel kernel) {
        double[] x = Data.map(Data.normal(60, 1), Math::exp);
        Rows rows = Rows.of(Sample.of(x, noisy(x, Math::log, 0.3, 1))
            .withWeights(Data.uniform(60, 2), WeightKind.PRECISION)).active();
        RegressionData data = new RegressionData(rows, Execution.DEFAULT.withSummation(Summation.EXACT));
        for (int degree = 0; degree <= 5; degree++) {
            Smoother smoother = new Smoother(data, kernel, degree);
            for (double at : new double[] {data.x().min(), 1, 4, data.x().max()}) {
                LocalPolynomialFit fast = smoother.workspace().at(data.exact(), at, 0.3);
                PointFit qr = new PointFit(smoother, data.exact(), at, 0.3);
                assertEquals(qr.derivative(0), fast.coefficient(0) + data.centre(), 1e-8 * qr.errorFactor(0));
                assertRelative(qr.errorFactor(0), Math.sqrt(fast.varianceFactor(0)), 1e-7);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void crossValidationIsLeavingEachRowOut(int degree) {
        double[] x = Data.map(Data.uniform(40, 3), v -> Math.rint(25 * v) / 25);
        Rows rows = Rows.of(Sample.of(x, noisy(x, WAVE, 0.3, 3)).withWeights(Data.uniform(40, 4), WeightKind.PRECISION))
            .active();
        LocalRegression estimator = DEFAULT.withDegree(degree).withBandwidth(0.15);
        double sum = IntStream.range(0, 40).mapToDouble(i -> rows.weights()[i]
            * Math.pow(rows.y()[i] - estimator.fit(rows.filter(j -> j != i)).estimate(x[i]), 2)).sum();
        assertRelative(sum / 40, estimator.fit(rows).crossValidationScore(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "1, 1", "2, 1", "3, 2"})
    void theBiasIsExactForTwoMoreDegrees(int degree, int order) {
        double[] x = Data.uniform(80, 5);
        int power = degree + 2;
        RegressionEstimate estimate = DEFAULT.withDegree(degree).withBandwidth(0.2).withPilotBandwidth(0.3)
            .fit(x, Data.map(x, v -> Math.pow(v, power))).derivativeAt(order, 0.9);
        double factor = IntStream.range(0, order).map(k -> power - k).reduce(1, (a, b) -> a * b);
        assertEquals(factor * Math.pow(0.9, power - order), estimate.value() - estimate.bias(), 1e-9);
    }

    @Test
    void atAHugeBandwidthTheIntervalIsThatOfALine() {
        // R 4.2.2: predict(lm(accel ~ times, MASS::mcycle), data.frame(times = 20), interval = "confidence")
        Interval interval = DEFAULT.withBandwidth(1e7).fit(Data.mcycle()).at(20).interval(0.95);
        assertEquals(-39.7410185567, interval.low(), 1e-6);
        assertEquals(-22.6478105397, interval.high(), 1e-6);
    }

    @Test
    void heteroscedasticErrorsFollowTheSpread() {
        double[] x = Data.uniform(4000, 6);
        double[] y = noisy(x, v -> 0, 1, 6);
        Arrays.setAll(y, i -> WAVE.applyAsDouble(x[i]) + (x[i] < 0.5 ? 0.1 : 0.5) * y[i]);
        RegressionFit fit = DEFAULT.withErrorVariance(ErrorVariance.HETEROSCEDASTIC).fit(x, y);
        assertRelative(0.25, fit.localVariance(0.8), 0.15);
        assertEquals(List.of(), fit.notes());
        assertNote(Note.Code.ASSUMPTION, DEFAULT.fit(x, y).notes());
        assertRelative(5, fit.at(0.85).standardError() / fit.at(0.15).standardError(), 0.15);
    }

    @ParameterizedTest
    @MethodSource("names")
    void binnedBandwidthsAreWithinTwoPercentOnAnyNumberOfThreads(String name) {
        double[] x = Data.uniform(250, 7);
        double[] y = noisy(x, WAVE, 0.3, 7);
        double binned = estimator(name, Summation.BINNED).withThreads(3).fit(x, y).bandwidthAt(0.4);
        assertRelative(estimator(name, Summation.EXACT).fit(x, y).bandwidthAt(0.4), binned, 0.02);
        assertEquals(binned, estimator(name, Summation.BINNED).withThreads(1).fit(x, y).bandwidthAt(0.4));
    }

    @ParameterizedTest
    @EnumSource
    void gkkIgnoresSpuriousRoots(Summation summation) {
        double[] x = Data.normal(600, 1);
        double h = estimator("gkk", summation).withKernel(Kernel.UNIFORM)
            .fit(x, noisy(x, v -> Math.sin(2 * v), 0.4, 1)).bandwidth();
        assertRelative(0.212, h, 0.02); // the smallest root is 0.0103
    }

    @ParameterizedTest
    @CsvSource({"var_rsc, EPANECHNIKOV, 4", "var_mse, GAUSSIAN, 5", "var_mse, EPANECHNIKOV, 1"})
    void eachIntervalOfAVariableBandwidthIsNearExact(String name, Kernel kernel, long seed) {
        double[] x = Data.map(Data.normal(600, seed), Math::exp);
        double[] y = noisy(x, v -> Math.sin(2 * v), 0.4, seed);
        List<Selection> exact = estimator(name, Summation.EXACT).withKernel(kernel).fit(x, y).selection().steps();
        List<Selection> binned = estimator(name, Summation.BINNED).withKernel(kernel).fit(x, y).selection().steps();
        for (int k = 0; k < exact.size(); k++) {
            assertRelative(exact.get(k).bandwidth(), binned.get(k).bandwidth(), 0.02);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PRECISION", "SAMPLING"})
    void binnedCrossValidationAllowsForUnequalWeightsAmongTies(WeightKind kind) {
        Sample sample = Data.geyser().withWeights(Data.geyser().y(), kind);
        assertRelative(estimator("cv", Summation.EXACT).fit(sample).selection().bandwidth(),
            estimator("cv", Summation.BINNED).fit(sample).selection().bandwidth(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cv", "rsc", "mse", "dpi"})
    void aSteepLineAddedToYChangesNoBandwidth(String name) {
        double[] x = Data.uniform(41_000, 8);
        double[] y = noisy(x, WAVE, 0.3, 8);
        double[] tilted = noisy(x, v -> WAVE.applyAsDouble(v) + 1e6 * v, 0.3, 8);
        assertRelative(estimator(name, Summation.BINNED).fit(x, y).selection().bandwidth(),
            estimator(name, Summation.BINNED).fit(x, tilted).selection().bandwidth(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3})
    void largeSamplesGetTheAsymptoticBandwidthAndTheTrueVariance(double sd) {
        double[] x = Data.uniform(100_000, 9);
        double[] y = noisy(x, v -> Math.sin(4 * Math.PI * v), sd, 9);
        double best = 0.776388 * Math.pow(sd * sd / (1e5 * Math.pow(4 * Math.PI, 4) / 2), 0.2);
        RegressionFit fit = estimator("cv", Summation.BINNED).fit(x, y);
        assertRelative(best, fit.selection().bandwidth(), 0.15);
        assertRelative(sd * sd, fit.variance(), 0.015);
        assertRelative(fit.variance() * fit.residualDegreesOfFreedom(),
            Arrays.stream(fit.residuals()).map(r -> r * r).sum(), 1e-6);
        assertRelative(best, DEFAULT.fit(x, y).selection().bandwidth(), 0.1);
    }

    @Test
    void fineDetailOnALongAxisIsFoundOrPointedOut() {
        DoubleUnaryOperator ripple = v -> Math.sin(1000 * v);
        double[] x = Data.uniform(12_000, 10);
        double[] y = noisy(x, ripple, 0.5, 10);
        assertTrue(error(estimator("cv", Summation.BINNED).fit(x, y), ripple, Data.uniform(200, 11)) < 0.15);
        assertNote(Note.Code.ASSUMPTION, DEFAULT.fit(x, y).notes());
        assertTrue(error(DEFAULT.withSelector(RegressionSelector.dpi(250)).fit(x, y), ripple, Data.uniform(200, 11))
            < 0.15);
    }

    // With these seeds, the pilot's criterion in the first interval has a second, higher minimum at a larger bandwidth.
    @ParameterizedTest
    @ValueSource(longs = {-1000, -993})
    void aVariableBandwidthFollowsTheDopplerCurve(long seed) {
        DoubleUnaryOperator doppler = v -> 24 * Math.sqrt(v * (1 - v)) * Math.sin(2.1 * Math.PI / (v + 0.05));
        double[] x = new double[2048];
        Arrays.setAll(x, i -> (i + 1) / 2048.0);
        RegressionFit fit = estimator("var_mse", Summation.BINNED).fit(x, noisy(x, doppler, 1, seed));
        assertTrue(Math.pow(error(fit, doppler, x), 2) < 0.1);
        assertTrue(fit.bandwidthAt(0.9) > 5 * fit.bandwidthAt(0.05));
        assertRelative(DEFAULT.withSelector(problem -> fit.selection()).withSummation(Summation.EXACT)
            .fit(fit.sample()).degreesOfFreedom(), fit.degreesOfFreedom(), 0.005);
    }

    @Test
    void anEvenOrderUsesTheNextDegreeAndFewValuesFallBack() {
        Selection constant = DEFAULT.withDegree(0).fit(Data.mcycle()).selection();
        assertEquals(DEFAULT.fit(Data.mcycle()).selection().bandwidth(), constant.bandwidth());
        assertNote(Note.Code.FALLBACK, constant.notes());
        Selection few = DEFAULT.fit(new double[] {1, 2, 3, 4, 5, 6, 7}, Data.normal(7, 13)).selection();
        assertEquals("cv", few.selector());
        assertNote(Note.Code.FALLBACK, few.notes());
    }

    @Test
    void aParabolaWithoutNoiseGetsTheSmallestBandwidth() {
        double[] x = new double[101];
        Arrays.setAll(x, i -> i);
        Selection selection = DEFAULT.fit(x, Data.map(x, v -> v * v)).selection();
        assertEquals(1, selection.bandwidth());
        assertNote(Note.Code.NO_NOISE, selection.notes());
    }

    @Test
    void theEarlyStopEndsThreeStepsPastTheMinimum() {
        Selection selection = DEFAULT.withSelector(RegressionSelector.rsc(RscSearch.withDefaults().withEarlyStop()))
            .fit(Data.mcycle()).selection();
        assertRelative(1.365438285, selection.bandwidth(), 0.05);
        var points = selection.curve().orElseThrow().points();
        assertRelative(selection.bandwidth() * 1.331, points.get(points.size() - 1).bandwidth(), 1e-9);
    }

    @Test
    void aSelectorOfOnesOwnCanTryFits() {
        RegressionSelector own = problem -> Selection.of("own", Stream.of(0.5, 1.5, 5.0).min((a, b) ->
            Double.compare(problem.fit(a).crossValidationScore(), problem.fit(b).crossValidationScore())).get());
        assertEquals(1.5, DEFAULT.withSelector(own).fit(Data.mcycle()).bandwidthAt(0));
    }

    @Test
    void estimatesAtManyPointsEqualThoseAtEach() {
        double[] x = Data.uniform(2000, 14);
        double[] y = noisy(x, WAVE, 0.3, 14);
        double[] at = Data.normal(300, 15);
        RegressionFit fit = DEFAULT.withThreads(3).fit(x, y);
        RegressionFit other = DEFAULT.withThreads(1).fit(x, y);
        assertArrayEquals(Data.map(at, other::estimate), fit.estimates(at));
        assertArrayEquals(Data.map(at, v -> other.derivative(1, v)), fit.derivatives(1, at));
        assertEquals(0, fit.estimates().length);
        assertRefused(() -> fit.estimates(0.5, Double.NaN), "x", "NaN");
        assertRefused(() -> fit.derivatives(2, new double[0]), "derivative", "degree");
    }

    @Test
    void selectorsPrintTheirNamesAndOptions() {
        assertEquals(RegressionSelector.names(), names().map(RegressionSelector::named).map(Object::toString).toList());
        RscSearch early = RscSearch.withDefaults().withEarlyStop();
        assertEquals("[dpi(maxBlocks=9), irot(depth=2), t(pointwise), rsc(earlyStop), var_mse(grid=101, earlyStop)]",
            List.of(RegressionSelector.dpi(9), RegressionSelector.irot(2), RegressionSelector.pointwise(Penalty.T),
                RegressionSelector.rsc(early), RegressionSelector.varMse(early.withGrid(101))).toString());
    }

    @Test
    void estimatorsAndFitsPrintTheirSettings() {
        assertEquals("LocalRegression[degree=1, kernel=gaussian, selector=default]", DEFAULT.toString());
        assertEquals("LocalRegression[degree=2, kernel=tricube, selector=fixed(1.5, 4), derivative=1, "
            + "pilotBandwidth=6, variance=heteroscedastic, outliers=keep, summation=exact]",
            DEFAULT.withDerivative(1).withKernel(Kernel.TRICUBE).withVariableBandwidth(1.5, 4).withPilotBandwidth(6)
                .withErrorVariance(ErrorVariance.HETEROSCEDASTIC).withOutliers(OutlierRule.KEEP)
                .withSummation(Summation.EXACT).toString());
        assertTrue(DEFAULT.withSelector(problem -> Selection.of("own", 1)).toString().contains("selector=custom"));
        assertEquals("RegressionFit[degree=1, kernel=gaussian, selector=dpi, bandwidth=1.629, "
            + "Sample[rows=133, x=[times], y=accel]]", DEFAULT.fit(Data.mcycle()).toString());
        assertTrue(DEFAULT.withVariableBandwidth(1, 3).fit(Data.mcycle()).toString().contains("median bandwidth=2,"));
    }

    @Test
    void anInterruptStopsTheSearch() {
        LocalRegression estimator = estimator("cv", Summation.EXACT)
            .withProgress((stage, fraction) -> Thread.currentThread().interrupt());
        assertThrows(CancellationException.class, () -> estimator.fit(Data.mcycle()));
        assertTrue(Thread.interrupted());
    }

    @Test
    void theSearchRangeEndsAtTheRangeOfX() {
        RegressionSelector widest = problem -> Selection.of("widest", problem.searchRange().high());
        assertEquals(57.6 - 2.4, DEFAULT.withSelector(widest).fit(Data.mcycle()).bandwidth());
    }

    @Test
    void aFitThatNearlyInterpolatesStillHasAnInterval() {
        for (Kernel kernel : Kernel.values()) {
            RegressionEstimate estimate = DEFAULT.withKernel(kernel).withBandwidth(1e-9)
                .fit(new double[] {0, 1e-7, 1}, new double[] {1, 3, 2}).at(0.5);
            assertTrue(estimate.interval(0.95).contains(estimate.value()), kernel::name);
        }
    }
}
