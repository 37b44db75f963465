package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.density.Distribution;
import org.condense.density.ResponseKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Data that break other tools, for the blend and each selector, on both paths. */
@ParameterizedClass
@MethodSource("methods")
class AwkwardDataTest {
    private static final double[] FAR = {10, 100, 1e3, 1e4, 1e5};

    private final boolean rule;
    private final ConditionalDensity method;

    AwkwardDataTest(String name, Summation summation) {
        rule = name.startsWith("uniform") || name.equals("normal");
        method = Models.method(name).withSummation(summation);
    }

    static Stream<Arguments> methods() {
        return Stream.concat(Stream.of("blend", "combination", "lcv").map(name -> Arguments.of(name, Summation.EXACT)),
            Stream.of("blend", "uniform", "uniform_linear_sd", "normal", "regression", "bootstrap", "mixture",
                "heteroscedastic", "combination", "lcv", "lscv").map(name -> Arguments.of(name, Summation.BINNED)));
    }

    private static void assertProper(Distribution slice) {
        assertEquals(0.3, slice.cdf(slice.quantile(0.3)), 1e-6);
        assertTrue(Double.isFinite(slice.mean()) && slice.variance() > 0 && !slice.modes().isEmpty());
    }

    @Test
    void anAtomInEitherColumnIsNamed() {
        double[] atom = IntStream.range(0, 100).mapToDouble(i -> i < 5 ? 900 + 11 * i : 968).toArray();
        for (Sample sample : List.of(Sample.of(Data.normal(100, 1), atom), Sample.of(atom, Data.normal(100, 1)))) {
            ConditionalFit fit = method.fit(sample);
            assertTrue(fit.notes().stream().anyMatch(n -> n.message().contains("968") && n.message().contains("95%")));
            assertProper(method.withResponse(ResponseKind.CONTINUOUS).fit(sample).given(sample.x()[50]));
        }
    }

    @Test
    void aSmallHeapIsNamedInYAlone() {
        double[] heaped = Data.normal(300, 1);
        Arrays.fill(heaped, 0, 15, 0.5);
        assertNote(Note.Code.HEAPED, method.withResponse(ResponseKind.CONTINUOUS).fit(Data.normal(300, 2), heaped)
            .notes());
        assertEquals(List.of(), method.fit(heaped, Data.normal(300, 2)).notes().stream()
            .filter(note -> note.code() == Note.Code.HEAPED).toList());
    }

    @Test
    void theMeanDoesNotSwingBesideTightClustersOfX() {
        for (int seed = 0; seed < 10; seed++) {
            double[] x = Data.normal(60, seed);
            double[] y = Data.normal(60, 100 + seed);
            Arrays.setAll(x, i -> 10 * (i % 2) + 0.01 * x[i]);
            Arrays.setAll(y, i -> x[i] / 10 + 0.3 * y[i]);
            ConditionalFit fit = method.fit(x, y);
            for (double at : new double[] {-3, 2, 5, 8, 13}) {
                // The rows have the means 0 and 1, and say nothing of what lies between or beyond.
                assertEquals(0.5, fit.given(at).mean(), 1.5);
                assertTrue(fit.given(at).variance() < 1);
                assertNote(at < 0 || at > 10 ? Note.Code.EXTRAPOLATION : Note.Code.THIN_DATA, fit.notesAt(at));
            }
        }
    }

    @Test
    void aWeightThatDwarfsTheRestIsPointedOut() {
        double[] weights = IntStream.range(0, 100).mapToDouble(i -> i == 0 ? 1e6 : 1).toArray();
        ConditionalFit fit = method.fit(Sample.of(Data.normal(100, 1), Data.normal(100, 2))
            .withWeights(weights, WeightKind.SAMPLING));
        assertTrue(fit.notes().stream().anyMatch(note -> note.message().contains("count as only 1,")));
    }

    @Test
    void aBandwidthWhoseSquareWouldOverflowIsRefused() {
        assertRefused(() -> method.withB(1e300), "bandwidth b", "at most 1e150");
    }

    @Test
    void discreteValuesGiveASteadyBandwidth() {
        double[] y = Data.shuffled(IntStream.range(0, 110).mapToDouble(i -> i < 28 ? 1 : i < 86 ? 2 : i < 104 ? 3 : 4)
            .toArray(), 2);
        double[] x = Data.normal(110, 2);
        Arrays.setAll(x, i -> x[i] + y[i]);
        Selection all = method.fit(x, y).selection();
        assertNote(Note.Code.DISCRETE, all.notes());
        assertRelative(all.bandwidth("b"),
            method.fit(Arrays.copyOf(x, 109), Arrays.copyOf(y, 109)).selection().bandwidth("b"), 0.1);
    }

    @Test
    void unusableDataAreRefusedWithTheCause() {
        double[] x = Data.uniform(50, 3);
        assertRefused(() -> method.fit(Sample.of(x, new double[50]).withNames("dose", "yield")), "yield", "constant");
        assertRefused(() -> method.fit(Sample.of(new double[50], x).withNames("dose", "yield")), "dose", "constant");
        assertRefused(() -> method.fit(new double[] {1, 2, 3}, new double[] {3, 1, 2}), "at least 5 rows", "3");
        assertRefused(() -> method.fit(x, Data.map(x, u -> 3 * u + 1e3)), "straight line", "no spread");
    }

    @Test
    void fiveRowsAreEnough() {
        assertProper(method.fit(new double[] {1, 2, 3, 4, 6}, new double[] {3, 1, 2, 5, 4}).given(3));
    }

    @Test
    void noSlopeStillGivesBandwidths() {
        double[] x = IntStream.range(0, 80).mapToDouble(i -> (i - 39.5) / 20).toArray();
        double[] mirrored = Data.normal(40, 4);
        double[] bowl = IntStream.range(0, 80).mapToDouble(i -> x[i] * x[i] + 0.3 * mirrored[Math.min(i, 79 - i)])
            .toArray();
        for (double[] y : List.of(Data.normal(80, 5), bowl)) {
            ConditionalFit fit = method.fit(x, y);
            assertProper(fit.given(0));
            assertFalse(rule && fit.notes().isEmpty());
        }
    }

    @Test
    void aChangeOfUnitsChangesNothing() {
        Sample sample = Models.fork(80, 6);
        Selection plain = method.fit(sample).selection();
        Selection moved = method.fit(Data.shuffled(Data.map(sample.x(), x -> 1.7e9 - 60 * x), 6),
            Data.shuffled(Data.map(sample.y(), y -> 1e-9 * y), 6)).selection();
        assertRelative(60 * plain.bandwidth("a"), moved.bandwidth("a"), 1e-4);
        assertRelative(1e-9 * plain.bandwidth("b"), moved.bandwidth("b"), 1e-4);
    }

    @Test
    void farOutliersLeaveTheBulkAlone() {
        Sample bulk = Models.of(Data.normal(95, 7), 7, (x, z) -> 0.6 * x + 0.8 * z);
        double[] ordinary = Data.normal(5, 8);
        Distribution clean = method.fit(bulk).given(0);
        for (Sample sample : List.of(Sample.of(Data.append(bulk.x(), FAR), Data.append(bulk.y(), ordinary)),
                Sample.of(Data.append(bulk.x(), ordinary), Data.append(bulk.y(), FAR)))) {
            ConditionalFit fit = method.fit(sample);
            assertNote(Note.Code.OUTLIERS, fit.notes());
            assertTrue(Models.error(fit.given(0), clean::density) < 0.004); // the outliers take their share of the mass
            assertProper(fit.given(1e3));
        }
    }

    @Test
    void copiesOfEveryRowDoNotCollapseTheBandwidth() {
        Sample once = Models.of(Data.uniform(60, 11), 11, (x, z) -> 2 * x + 0.5 * z);
        Sample twice = Sample.of(Data.append(once.x(), once.x()), Data.append(once.y(), once.y()));
        assertRelative(method.fit(once).selection().bandwidth("a"), method.fit(twice).selection().bandwidth("a"), 0.3);
    }

    @Test
    void thinStretchesOfXAreAnsweredWithANote() {
        double[] gap = Data.map(Data.uniform(100, 9), u -> u < 0.5 ? u : u + 6);
        ConditionalFit parted = method.fit(Models.of(gap, 9, (x, z) -> 4 * x + 0.3 * z));
        assertProper(parted.given(3.5));
        assertNote(Note.Code.THIN_DATA, parted.given(3.5).notes());
        double[] skewed = Data.map(Data.normal(100, 10), Math::exp);
        ConditionalFit tail = method.fit(Models.of(skewed, 10, (x, z) -> x + 0.3 * z));
        double largest = Arrays.stream(skewed).max().orElseThrow();
        assertProper(tail.given(largest));
        assertNote(Note.Code.THIN_DATA, tail.given(largest).notes());
    }

    @Test
    void aFewValuesOfXAreKeptApart() {
        for (int levels : new int[] {2, 6}) {
            double[] x = IntStream.range(0, 120).mapToDouble(i -> i % levels).toArray();
            ConditionalFit fit = method.fit(Models.of(x, 11, (level, z) -> 5 * level + z));
            assertEquals(0, fit.given(0).quantile(0.5), 0.6);
            assertProper(fit.given(0.5));
        }
    }
}
