package org.condense.regression;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.condense.regression.SelectorCases.error;
import static org.condense.regression.SelectorCases.estimator;
import static org.condense.regression.SelectorCases.noisy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AwkwardRegressionTest {
    private static final DoubleUnaryOperator WAVE = x -> Math.sin(6 * x);
    private static final double[] X = Data.uniform(70, 1);
    private static final double[] Y = noisy(X, WAVE, 0.2, 1);
    private static final double[] FAR = {10, 100, 1e3, 1e4, 1e5};

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @MethodSource("org.condense.regression.SelectorCases#onBothPaths")
    @interface EveryRegressionSelector { }

    @EveryRegressionSelector
    void aPointMassIsNamedWithItsFraction(String name, Summation summation) {
        double[] tied = new double[100];
        Arrays.setAll(tied, i -> i < 95 ? 968 : 900 + 7 * (i - 95));
        double[] other = Data.normal(100, 2);
        for (Sample sample : List.of(Sample.of(tied, other), Sample.of(other, tied))) {
            RegressionFit fit = estimator(name, summation).fit(sample);
            assertTrue(fit.notes().toString().contains("968 (95%"), fit.notes()::toString);
            assertTrue(Double.isFinite(fit.estimate(sample.x()[0])));
        }
    }

    @EveryRegressionSelector
    void oneRowFewerOfDiscreteDataChangesLittle(String name, Summation summation) {
        double[] x = new double[110];
        Arrays.setAll(x, i -> i < 28 ? 1 : i < 86 ? 2 : i < 104 ? 3 : 4);
        double[] y = noisy(x, v -> v * v, 1, 3);
        RegressionFit all = estimator(name, summation).fit(x, y);
        RegressionFit fewer = estimator(name, summation).fit(Arrays.copyOfRange(x, 1, 110),
            Arrays.copyOfRange(y, 1, 110));
        assertRelative(all.selection().bandwidth(), fewer.selection().bandwidth(), 0.05);
        assertNote(Note.Code.DISCRETE, all.notes());
    }

    @EveryRegressionSelector
    void anExactLineIsReturned(String name, Summation summation) {
        double[] x = Data.uniform(900, 4);
        RegressionFit fit = estimator(name, summation).fit(x, Data.map(x, v -> 3 - 2 * v));
        assertEquals(2.4, fit.estimate(0.3), 1e-12);
        assertEquals(-2, fit.derivative(1, 5), 1e-9);
        assertNote(Note.Code.NO_NOISE, fit.selection().notes());
    }

    @EveryRegressionSelector
    void noRelationAndASymmetricOneGetSensibleFits(String name, Summation summation) {
        double[] x = Data.map(X, v -> 2 * v - 1);
        for (DoubleUnaryOperator curve : List.<DoubleUnaryOperator>of(v -> 0, v -> 4 * v * v)) {
            assertTrue(error(estimator(name, summation).fit(x, noisy(x, curve, 0.3, 5)), curve, x) < 0.25);
        }
    }

    @EveryRegressionSelector
    void unitsAndOrderChangeNothing(String name, Summation summation) {
        LocalRegression estimator = estimator(name, summation);
        double[] x = Data.map(X, v -> Math.rint(3600 * v));
        RegressionFit plain = estimator.fit(x, Y);
        for (double[] change : new double[][] {{1, 1.7e9, 1e9}, {1e-9, 0, 1}, {1e9, 0, -1e-9}}) {
            RegressionFit fit = estimator.fit(Data.shuffled(Data.map(x, v -> change[0] * v + change[1]), 6),
                Data.shuffled(Data.map(Y, v -> change[2] * v), 6));
            double at = change[0] * 1000 + change[1];
            assertRelative(change[0] * plain.bandwidthAt(1000), fit.bandwidthAt(at), 1e-4);
            assertRelative(change[2] * plain.estimate(1000), fit.estimate(at), 1e-4);
        }
        // Reflection moves the cuts between blocks, and between the intervals of a variable bandwidth.
        if (!List.of("rot", "rsw_rot", "dpi", "ste").contains(name) && !name.startsWith("var_")) {
            assertRelative(plain.bandwidthAt(0), estimator.fit(Data.map(x, v -> -v), Y).bandwidthAt(0), 1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-120, 1, 0", "1e120, 1, 1", "1e30, 10, 0", "1e30, 7, 6", "1e-30, 7, 6"})
    void errorsAndBiasesSurviveExtremeUnits(double unit, int degree, int order) {
        LocalRegression estimator = LocalRegression.withDefaults().withDegree(degree);
        RegressionEstimate plain = estimator.withBandwidth(0.3).withPilotBandwidth(0.5).fit(X, Y)
            .derivativeAt(order, 0.4);
        RegressionEstimate scaled = estimator.withBandwidth(0.3 * unit).withPilotBandwidth(0.5 * unit)
            .fit(Data.map(X, v -> v * unit), Y).derivativeAt(order, 0.4 * unit);
        double factor = Math.pow(unit, order);
        assertRelative(plain.standardError(), factor * scaled.standardError(), 1e-6);
        assertRelative(plain.bias(), factor * scaled.bias(), 1e-6);
        assertRelative(plain.correctedStandardError(), factor * scaled.correctedStandardError(), 1e-6);
    }

    @Test
    void aDerivativeThatUnderflowsIsRefused() {
        RegressionFit fit = LocalRegression.withDefaults().withDegree(3).fit(Data.map(X, v -> v * 1e120), Y);
        assertRefused(() -> fit.derivative(3, 5e119), "derivative 3", "too small", "units");
    }

    @EveryRegressionSelector
    void farOutliersLeaveTheBulkAsItWas(String name, Summation summation) {
        LocalRegression estimator = estimator(name, summation);
        RegressionFit clean = estimator.fit(X, Y);
        double[] near = {0.5, 0.501, 0.502, 0.503, 0.504};
        RegressionFit inX = estimator.fit(Data.append(X, FAR), Data.append(Y, near));
        RegressionFit inY = estimator.fit(Data.append(X, near), Data.append(Y, FAR));
        for (RegressionFit fit : List.of(inX, inY)) {
            assertEquals(clean.estimate(0.5), fit.estimate(0.5), 1e-12);
            assertNote(Note.Code.OUTLIERS, fit.notes());
        }
        assertEquals(0.504, inX.estimate(1e5), 1e-3);
        assertEquals(1e5, inY.residuals()[74], 1);
    }

    @EveryRegressionSelector
    void gapsSkewAndFewValuesGetSensibleFits(String name, Summation summation) {
        LocalRegression estimator = estimator(name, summation);
        double[] withGap = Data.map(X, v -> v < 0.5 ? 0.6 * v : 0.4 + 0.6 * v);
        RegressionFit gap = estimator.fit(withGap, noisy(withGap, WAVE, 0.2, 7));
        assertTrue(error(gap, WAVE, withGap) < 0.17);
        assertTrue(Double.isFinite(gap.at(0.5).correctedInterval(0.9).high()));
        if (gap.bandwidthAt(0.5) < 0.1) {
            assertNote(Note.Code.THIN_DATA, gap.notes());
            assertNote(Note.Code.THIN_DATA, gap.notesAt(0.5));
        }
        double[] skewed = Data.map(Data.normal(100, 8), Math::exp);
        assertTrue(error(estimator.fit(skewed, noisy(skewed, Math::log, 0.3, 8)), Math::log, skewed) < 0.27);
        double[] six = Data.map(X, v -> Math.floor(6 * v));
        assertTrue(error(estimator.fit(six, noisy(six, Math::sqrt, 0.3, 9)), Math::sqrt, six) < 0.2);
    }

    @EveryRegressionSelector
    void countsAreRepeatedRows(String name, Summation summation) {
        double[] counts = Data.map(Data.uniform(X.length, 10), v -> Math.floor(4 * v));
        double[] given = counts.clone();
        int[] rows = IntStream.range(0, X.length).flatMap(i -> IntStream.range(0, (int) given[i]).map(k -> i))
            .toArray();
        RegressionFit weighted = estimator(name, summation).fit(Sample.of(X, Y).withWeights(counts, WeightKind.COUNTS));
        RegressionFit repeated = estimator(name, summation).fit(Arrays.stream(rows).mapToDouble(i -> X[i]).toArray(),
            Arrays.stream(rows).mapToDouble(i -> Y[i]).toArray());
        assertRelative(repeated.bandwidthAt(0.3), weighted.bandwidthAt(0.3), 1e-5);
        assertRelative(repeated.at(0.3).standardError(), weighted.at(0.3).standardError(), 1e-5);
        assertArrayEquals(given, counts);
    }

    @EveryRegressionSelector
    void aSelectionPassedBackGivesTheSameFit(String name, Summation summation) {
        RegressionFit fit = estimator(name, summation).fit(X, Y);
        double[] h = fit.hasVariableBandwidth()
            ? fit.selection().steps().stream().mapToDouble(Selection::bandwidth).toArray()
            : new double[] {fit.selection().bandwidth()};
        assertEquals(name, fit.selection().selector());
        assertEquals(fit.estimate(0.4),
            estimator(name, summation).withVariableBandwidth(h).fit(X, Y).estimate(0.4));
    }

    @ParameterizedTest
    @EnumSource
    void aFarQueryIsAnsweredWithANoteAndAffectsNoOther(Summation summation) {
        double[] x = Data.uniform(2000, 11);
        double[] y = noisy(x, WAVE, 0.2, 11);
        RegressionFit fit = estimator("dpi", summation).fit(x, y);
        assertTrue(Double.isFinite(fit.at(1e9).interval(0.95).high()));
        assertNote(Note.Code.EXTRAPOLATION, fit.notesAt(1e9));
        assertNote(Note.Code.WIDENED, fit.notesAt(1e9));
        assertEquals(List.of(), fit.notesAt(0.5));
        assertEquals(estimator("dpi", summation).fit(x, y).estimate(0.5), fit.estimate(0.5));
    }

    @Test
    void aCurveThatExplainsNothingSaysSo() {
        assertNote(Note.Code.UNINFORMATIVE, LocalRegression.withDefaults().fit(X, noisy(X, v -> 0, 1, 12)).notes());
        assertEquals(List.of(), LocalRegression.withDefaults().fit(X, Y).notes().stream()
            .filter(note -> note.code() == Note.Code.UNINFORMATIVE || note.code() == Note.Code.ASSUMPTION).toList());
    }

    @Test
    void aPeakThatNeighboursAgreeOnIsNoOutlier() {
        double[] x = new double[1000];
        Arrays.setAll(x, i -> i);
        RegressionFit fit = estimator("cv", Summation.BINNED).fit(x, noisy(x, v -> v > 499 && v < 508 ? 50 : 0, 1, 13));
        assertEquals(50, fit.estimate(504), 3);
    }

    @Test
    void outliersCanBeKept() {
        RegressionFit fit = LocalRegression.withDefaults().withOutliers(OutlierRule.KEEP).withDegree(0)
            .withBandwidth(1e6).fit(Data.append(X, 0.5), Data.append(Y, 7100));
        assertEquals((Arrays.stream(Y).sum() + 7100) / 71, fit.estimate(0.5), 1e-6);
    }

    @Test
    void outliersThatTheFitNeedsAreKeptWithANote() {
        double[] x = Data.append(Data.map(X, v -> Math.floor(3 * v)), 1e4);
        Sample sample = Sample.of(x, Data.append(Y, 0));
        LocalRegression estimator = LocalRegression.withDefaults().withBandwidth(1e5);
        assertEquals(estimator.withOutliers(OutlierRule.KEEP).fit(sample).estimate(1),
            estimator.fit(sample).estimate(1));
        assertNote(Note.Code.OUTLIERS, estimator.fit(sample).notes());
    }

    @Test
    void aPlugInSaysWhenItCannotTrim() {
        RegressionFit fit = estimator("dpi", Summation.BINNED).fit(Data.map(X, v -> v < 0.5 ? v : v + 30), Y);
        assertTrue(fit.selection().notes().toString().contains("without trimming"), fit.notes()::toString);
        assertTrue(fit.selection().details().get("theta") > 0);
    }

    @Test
    void gkkSaysWhenItsPilotIsClamped() {
        double[] x = Data.map(X, v -> Math.floor(8 * v));
        // The mean at each x lies on a line, so there is no curvature, and the pilot wants more than the range.
        double[] y = Data.append(Data.map(x, v -> v + 1), Data.map(x, v -> v - 1));
        Selection selection = estimator("gkk", Summation.BINNED).fit(Data.append(x, x), y).selection();
        assertEquals(7, selection.details().get("k"));
        assertNote(Note.Code.CLAMPED, selection.notes());
    }

    @Test
    void theLowDosesOfADilutionSeriesAreKeptApart() {
        double[] x = IntStream.range(0, 300).mapToDouble(i -> Math.pow(10, i % 5 - 2)).toArray();
        double[] y = Data.normal(300, 37);
        Arrays.setAll(y, i -> x[i] / (1 + x[i]) + 0.05 * y[i]);
        RegressionFit fit = LocalRegression.withDefaults().fit(x, y);
        for (double dose : new double[] {0.01, 0.1, 1, 10, 100}) {
            assertEquals(dose / (1 + dose), fit.estimate(dose), 0.02);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, largest", "9, cv chooses"})
    void aPilotThatFallsBackIsInTheNotes(int distinct, String outcome) {
        Sample sample = Sample.of(Data.map(X, v -> Math.floor(distinct * v)), Y);
        LocalRegression estimator = LocalRegression.withDefaults().withBandwidth(1);
        assertTrue(estimator.fit(sample).notes().toString().contains(outcome));
        assertTrue(estimator.withPilotBandwidth(2).fit(sample).notes().stream()
            .noneMatch(note -> note.code() == Note.Code.FALLBACK));
    }

    @ParameterizedTest
    @CsvSource({"3, 1e300", "10, 1e20"})
    void anyHugeBandwidthGivesOnePolynomial(int degree, double h) {
        RegressionFit fit = LocalRegression.withDefaults().withDegree(degree).withBandwidth(h).fit(X, Y);
        assertEquals(degree + 1, fit.degreesOfFreedom(), 1e-6);
        assertRelative(Arrays.stream(fit.residuals()).map(r -> r * r).sum() / (69 - degree), fit.variance(), 1e-6);
    }

    @Test
    void aLocalVarianceSurvivesAHighDegreeAndOneHugeWeight() {
        double[] x = Data.map(Data.normal(20, 3), z -> Math.exp(1.5 * z));
        double[] weights = Data.map(x, v -> v == x[1] ? 1e9 : 1);
        RegressionFit fit = LocalRegression.withDefaults().withDegree(10).withBandwidth(1).withPilotBandwidth(1)
            .withSummation(Summation.EXACT)
            .fit(Sample.of(x, Data.normal(20, 0)).withWeights(weights, WeightKind.PRECISION));
        // The definition in 150-digit arithmetic; doubles keep about five digits here.
        assertRelative(9.971697118501434e-9, fit.localVariance(x[8]), 1e-4);
    }

    @Test
    void constantColumnsAndTooFewRows() {
        LocalRegression estimator = LocalRegression.withDefaults();
        assertRefused(() -> estimator.fit(Sample.of(new double[70], Y).withNames("dose", "y")), "dose", "constant");
        assertRefused(() -> estimator.fit(new double[] {1, 2}, new double[] {1, 3}), "at least 3 rows");
        assertRefused(() -> estimator.fit(new double[] {1, 2, 3}, new double[] {1, 3, 2}), "at least 4 distinct");
        RegressionFit flat = estimator.fit(X, Data.map(X, v -> 7));
        assertEquals(7, flat.estimate(0.2));
        assertEquals(new Interval(7, 7), flat.at(0.2).correctedInterval(0.95));
        assertNote(Note.Code.NO_NOISE, flat.notes());
    }

    @Test
    void badSettingsAreNamed() {
        LocalRegression estimator = LocalRegression.withDefaults();
        RegressionFit fit = estimator.fit(X, Y);
        assertRefused(() -> fit.at(0.5).interval(50), "level", "50", "below 1");
        assertRefused(() -> fit.at(0.5).correctedInterval(-1), "level", "-1");
        assertRefused(() -> fit.estimate(Double.NaN), "x", "NaN");
        assertRefused(() -> fit.derivative(2, 0.5), "derivative", "degree");
        assertRefused(() -> estimator.withBandwidth(0), "bandwidth", "positive", "0");
        assertRefused(() -> estimator.withBandwidth(Double.NaN), "bandwidth", "NaN");
        assertRefused(() -> estimator.fit(X, new double[3]), "length", "3");
        assertRefused(() -> estimator.withDegree(1).withDerivative(2).fit(X, Y), "derivative", "degree");
        assertRefused(() -> estimator("cv", Summation.BINNED).withDerivative(1).fit(X, Y), "cv", "derivative");
        assertRefused(() -> estimator("gkk", Summation.BINNED).withDegree(2).fit(X, Y), "gkk", "degree 1");
    }
}
