package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.learners.KernelLearner;
import org.condense.density.conditional.internal.selection.ConditionalCrossValidation;
import org.condense.density.conditional.internal.selection.FixedBandwidths;
import org.condense.density.conditional.internal.selection.Safeguard;
import org.condense.density.internal.distribution.Bounds;
import org.condense.fixtures.Data;
import org.condense.regression.RegressionSelector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlendTest {
    private final ConditionalDensity blend = ConditionalDensity.withDefaults();

    private static double weight(ConditionalFit fit, ConditionalEstimator estimator) {
        return fit.components().stream().filter(c -> c.estimator() == estimator).findFirst().orElseThrow().share();
    }

    private static double bowlError(ConditionalFit fit) {
        return IntStream.rangeClosed(-6, 6).mapToDouble(k -> k / 4.0)
            .map(x -> Models.error(fit.given(x), y -> Models.normal(y, x * x, 0.3))).sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1e6})
    void aSteepMeanAtTheCrowdedEndOfXIsNotTakenForSpread(double unit) {
        double[] logs = Data.map(Data.normal(1000, 31), z -> 2 * z);
        double[] y = Data.normal(1000, 32);
        Arrays.setAll(y, i -> logs[i] + 0.2 * y[i]);
        ConditionalFit fit = blend.fit(Data.map(logs, log -> unit * (5 + Math.exp(log))), y);
        for (double x : new double[] {0.05, 0.2, 1, 10}) {
            assertEquals(Math.log(x), fit.given(unit * (5 + x)).mean(), 0.05);
            assertEquals(0.2, Math.sqrt(fit.given(unit * (5 + x)).variance()), 0.03);
        }
        assertTrue(Double.isFinite(fit.given(0).logDensity(0)), "beyond the origin of the logarithm");
    }

    @Test
    void aSpreadThatGrowsWithASkewedXIsFollowed() {
        double[] x = Data.map(Data.normal(2000, 33), z -> Math.exp(1.5 * z));
        double[] y = Data.normal(2000, 34);
        Arrays.setAll(y, i -> Math.sqrt(x[i]) * (1 + 0.2 * y[i]));
        ConditionalFit fit = blend.fit(x, y);
        for (double at : new double[] {0.1, 1, 10}) {
            assertRelative(0.2 * Math.sqrt(at), Math.sqrt(fit.given(at).variance()), 0.15);
        }
    }

    @Test
    void aMeanThatTurnsAtTheCrowdedMiddleOfXIsFollowed() {
        double[] x = Data.map(Data.uniform(1000, 35), u -> Math.tan(Math.PI * (0.01 + 0.98 * u - 0.5)));
        double[] y = Data.normal(1000, 36);
        Arrays.setAll(y, i -> Math.atan(3 * x[i]) + 0.1 * y[i]);
        ConditionalFit fit = blend.fit(x, y);
        for (double at : new double[] {-8, -0.4, 0.4, 8}) {
            assertEquals(Math.atan(3 * at), fit.given(at).mean(), 0.03);
            assertEquals(0.1, Math.sqrt(fit.given(at).variance()), 0.015);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void theLowDosesOfADilutionSeriesAreKeptApart(int doses) {
        double[] x = IntStream.range(0, 300).mapToDouble(i -> Math.pow(100, i % doses - 1)).toArray();
        double[] y = Data.normal(300, 37);
        Arrays.setAll(y, i -> x[i] / (1 + x[i]) + 0.05 * y[i]);
        ConditionalFit fit = blend.fit(x, y);
        for (double dose : new double[] {0.01, 1, 100}) {
            double[] own = IntStream.range(0, 300).filter(i -> x[i] == dose).mapToDouble(i -> y[i]).toArray();
            assertEquals(StatUtils.mean(own), fit.given(dose).mean(), 0.01);
            assertEquals(Math.sqrt(StatUtils.variance(own)), Math.sqrt(fit.given(dose).variance()), 0.01);
        }
        assertEquals(0.75, fit.given(30).mean(), 0.25, "between the means of the doses on either side");
    }

    @Test
    void smallCountsGiveNoComb() {
        double[] x = Data.uniform(600, 21);
        SplittableRandom random = new SplittableRandom(21);
        double[] successes = Data.map(x, u -> random.doubles(4).filter(draw -> draw < 0.1 + 0.3 * u).count());
        ConditionalFit fit = blend.fit(x, successes);
        for (double at : new double[] {0.1, 0.5, 0.9}) {
            assertEquals(1, fit.given(at).modes().size());
            assertEquals(0.4 + 1.2 * at, fit.given(at).mean(), 0.15);
        }
    }

    @Test
    void geyserHasOneModeAtFiftyAndTwoAtEightyDespiteHeaping() {
        ConditionalFit fit = blend.fit(Data.geyser());
        assertEquals(1, fit.given(50).modes().size());
        assertEquals(2, fit.given(80).modes().size());
        assertNote(Note.Code.HEAPED, fit.notes());
    }

    @Test
    void beatsThePlainEstimatorOnACurvedMean() {
        Sample bowl = Models.of(Data.map(Data.uniform(500, 1), u -> 4 * u - 2), 1, (x, z) -> x * x + 0.3 * z);
        ConditionalFit fit = blend.fit(bowl);
        assertTrue(weight(fit, ConditionalEstimator.KERNEL) < 0.2);
        assertTrue(bowlError(fit) < 0.5 * bowlError(Models.method("lcv").fit(bowl)));
        // Four straight branches would fit the parabola nearly as well, and predict new rows worse.
        assertEquals(1, fit.components().get(3).selection().details().get("normals"));
    }

    @Test
    void theMixtureFindsCrossingLines() {
        double[] x = Data.map(Data.uniform(600, 2), u -> 2 * u - 1);
        double[] y = Data.normal(600, 3);
        Arrays.setAll(y, i -> (i % 2 == 0 ? 2 : -2) * x[i] + 0.4 * y[i]);
        ConditionalFit fit = blend.fit(x, y);
        assertTrue(weight(fit, ConditionalEstimator.MIXTURE) > 0.5);
        assertEquals(2, fit.components().get(3).selection().details().get("normals"));
        assertEquals(1.6, fit.given(0.8).modes().get(1).location(), 0.1);
    }

    @Test
    void aTinyNoiseOnASteepCurveIsResolved() {
        ConditionalFit fit = blend.fit(Models.of(Data.uniform(3000, 4), 4, (x, z) -> 1000 * Math.exp(x) + 0.5 * z));
        assertRelative(0.5, (fit.given(0.5).quantile(0.8413) - fit.given(0.5).quantile(0.1587)) / 2, 0.15);
    }

    @Test
    void duplicateRowsDoNotCollapseTheBandwidths() {
        Sample once = Models.fork(150, 9);
        ConditionalFit twice = blend.fit(Data.append(once.x(), once.x()), Data.append(once.y(), once.y()));
        assertNote(Note.Code.TIES, twice.notes());
        assertRelative(blend.fit(once).selection().bandwidth("b"), twice.selection().bandwidth("b"), 1e-3);
        double[] threes = new double[150];
        Arrays.fill(threes, 3);
        assertRelative(twice.given(1).density(1), blend.fit(once.withWeights(threes,
            WeightKind.COUNTS)).given(1).density(1), 1e-3);
    }

    @Test
    void rowsThatRoundingMadeEqualAreNoDuplicates() {
        Sample fine = Models.fork(3000, 9);
        assertTrue(blend.fit(Data.map(fine.x(), x -> Math.rint(20 * x)), Data.map(fine.y(), y -> Math.rint(10 * y)))
            .notes().stream().noneMatch(note -> note.code() == Note.Code.TIES));
    }

    @Test
    void theRightMixtureKeepsItsWeightWhenOnlySomeRowsAreScored() {
        ConditionalFit fit = blend.fit(Models.fork(250_000, 1));
        assertTrue(weight(fit, ConditionalEstimator.MIXTURE) > 0.7);
        assertNote(Note.Code.APPROXIMATE, fit.notes());
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, 1_000_000})
    void withSeveralPredictorsEveryKernelPartIsScoredOnTwoThousandRows(int size) {
        double[] x = IntStream.range(0, size).asDoubleStream().toArray();
        TrainingData data = TrainingData.of(Rows.wrap(new double[][] {x, Data.uniform(size, 1)}, Data.normal(size, 2)),
            Bounds.NONE, Execution.DEFAULT);
        float[] densities = new KernelLearner(ConditionalCrossValidation.LCV, FixedBandwidths.NONE.withA(size, 1)
            .withB(0.1),
            Kernel.GAUSSIAN, 0, Safeguard.ROBUST).fit(data).leaveOneOut().get();
        assertEquals(2000, densities.length);
        // Minus the entropy of a standard normal, within three standard errors.
        assertEquals(-1.419, IntStream.range(0, 2000).mapToDouble(k -> Math.log(densities[k])).average().orElseThrow(),
            0.05);
    }

    @Test
    void noiseFarBelowTheGapsOfASteepTrendIsResolved() {
        ConditionalFit fit = blend.fit(Models.of(Data.uniform(500, 10), 10, (x, z) -> 1000 * x + 0.01 * z));
        assertRelative(0.01, fit.given(0.3).standardDeviation(), 0.15);
    }

    @Test
    void aLargePointMassDoesNotInflateB() {
        double[] coin = Data.uniform(1000, 11);
        double[] x = Data.uniform(1000, 12);
        double[] y = Data.normal(1000, 13);
        Arrays.setAll(y, i -> coin[i] < x[i] ? Math.exp(1 + 0.5 * y[i]) : 0);
        assertEquals(0.9, blend.withLowerBound(0).fit(x, y).given(0.1).cdf(1), 0.06);
    }

    @Test
    void aBroadThinStretchIsNotShownAsACombOfModes() {
        double[] x = Data.map(Data.uniform(5000, 14), u -> u < 0.95 ? u : 20 * u - 18);
        double[] coin = Data.uniform(5000, 15);
        double[] y = Data.normal(5000, 16);
        Arrays.setAll(y, i -> x[i] < 1 ? (coin[i] < 0.5 ? -1 : 1) + 0.1 * y[i] : 3 * y[i]);
        ConditionalDistribution broad = blend.fit(x, y).given(1.6);
        assertTrue(broad.modes().size() <= 3, () -> broad.modes().toString());
        assertRelative(3, broad.standardDeviation(), 0.25);
    }

    @Test
    void aSpikeDoesNotBreakTheBroadPartBesideItIntoModes() {
        double[] x = Data.uniform(4000, 14);
        double[] coin = Data.uniform(4000, 15);
        double[] y = Data.normal(4000, 16);
        // A machine's output: now and then off, and otherwise noisy until it reaches its limit.
        Arrays.setAll(y, i -> coin[i] < 0.05 ? 0.3 * y[i]
            : Math.min(99.7 + 0.6 * coin[i], 225 * x[i] * x[i] + 20 * x[i] * y[i]));
        ConditionalFit fit = blend.fit(x, y);
        for (double at : new double[] {0.25, 0.3, 0.35}) {
            ConditionalDistribution slice = fit.given(at);
            assertEquals(2, slice.modes().size(), () -> at + ": " + slice.modes());
            assertEquals(0, slice.modes().get(0).location(), 0.3);
            assertEquals(225 * at * at, slice.modes().get(1).location(), 10 * at);
        }
    }

    @Test
    void theMeanCurveTakesAnyRegressionSelector() {
        ConditionalDensity adjusted = blend.withEstimator(ConditionalEstimator.MEAN_ADJUSTED);
        assertRelative(1.628540503, adjusted.withMeanSelector(RegressionSelector.dpi()).fit(Data.mcycle()).selection()
            .details().get("mean_bandwidth"), 0.02);
        assertEquals(-113, adjusted.withMeanSelector(RegressionSelector.varMse()).fit(Data.mcycle()).given(21).mean(),
            10);
        assertRefused(() -> ConditionalDensity.kernel().withMeanSelector(RegressionSelector.dpi()).fit(Data.mcycle()),
            "no mean curve");
    }

    @Test
    void aRelevantPredictorRaisesTheScoreAndAnIrrelevantOneIsSmoothedAway() {
        Sample train = Models.several(400, 3, 5);
        Sample test = Models.several(200, 3, 6);
        ConditionalFit one = blend.fit(train.x(), train.y());
        ConditionalFit three = blend.fit(train);
        double gain = IntStream.range(0, 200).mapToDouble(i -> three.given(test.x(0)[i], test.x(1)[i], test.x(2)[i])
            .logDensity(test.y()[i]) - one.given(test.x(0)[i]).logDensity(test.y()[i])).average().orElseThrow();
        assertEquals(0.75, gain, 0.15); // ln(0.65/0.3), the ratio of the standard deviations
        assertEquals(0, three.importance().get(2).value(), 0.05);
        assertEquals(three.given(0.5, 0.5, 0.1).mean(), three.given(0.5, 0.5, 0.9).mean(), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lcv", "lscv", "regression"})
    void eachPredictorGetsItsOwnBandwidth(String name) {
        Selection selection = Models.method(name).fit(Models.several(300, 3, 7)).selection();
        assertTrue(selection.bandwidth("a1") < 0.2 && selection.bandwidth("a2") < 0.2, selection::toString);
        assertTrue(selection.bandwidth("a3") > 0.3, selection::toString);
    }

    @Test
    void severalPredictorsAreRefusedWhereTheyMakeNoSense() {
        Sample two = Models.several(50, 2, 8);
        assertRefused(() -> Models.method("normal").fit(two), "one predictor", "lcv, lscv or regression");
        assertRefused(() -> blend.withEstimator(ConditionalEstimator.LOCAL_LINEAR).fit(two), "one predictor", "blend");
        assertRefused(() -> blend.withBandwidths(1, 1).fit(two), "each of the 2 predictors");
        assertRefused(() -> blend.withA(1, 1).withB(1).fit(two).given(0.5), "2", "1");
    }
}
