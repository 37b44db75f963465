package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.ModeHypothesis;
import org.condense.density.conditional.internal.data.Folds;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modal curves, the mode test and confidence bands. */
class QuestionsTest {
    private static final ModeHypothesis ONE = ModeHypothesis.atMost(1).withResamples(199);

    @Test
    void aForkHasTwoBranchesThatPartWhereTheSecondModeIsListed() {
        ConditionalFit fit = ConditionalDensity.kernel().withBandwidths(0.02, 0.12).fit(Models.fork(40_000, 1));
        ModalCurves curves = fit.modalCurves();
        assertEquals(1, curves.changes().size());
        ModalCurves.Change change = curves.changes().get(0);
        assertEquals(List.of(1, 2, 1, 2), List.of(change.before(), change.after(), curves.countAt(0.3),
            curves.countAt(1.5)));
        assertEquals(1, fit.given(change.x() - 1e-4).modes().size());
        assertEquals(2, fit.given(change.x() + 1e-4).modes().size());
        // Equal normals x apart dip by 5% from x = 2.35 sd on, and here the sd is about 0.33.
        assertEquals(0.78, change.x(), 0.08);
        for (ModalCurves.Branch branch : curves.branches()) {
            double[] offsets = branch.points().stream().filter(point -> point.x() > 1.2 && point.x() < 1.9)
                .mapToDouble(point -> (point.mode().location() - 2 * Math.sin(Math.PI * point.x())) / point.x())
                .toArray();
            Arrays.stream(offsets).forEach(offset -> assertEquals(Math.rint(offsets[0]), offset, 0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noiseDoesNotMakeTheCountFlicker(long seed) {
        ConditionalFit fit = ConditionalDensity.kernel().withBandwidths(0.05, 0.25)
            .fit(Data.uniform(400, seed), Data.normal(400, seed + 10));
        ModalCurves curves = fit.modalCurves();
        assertEquals(List.of(), curves.changes());
        assertEquals(1, curves.countAt(0.5));
        assertNote(Note.Code.INTERPRETATION, curves.notes());
    }

    @Test
    void geyserGainsOneModeOnTheWayFrom50To80() {
        ModalCurves curves = ConditionalDensity.withDefaults().fit(Data.geyser()).modalCurves();
        assertEquals(List.of(2), curves.changes().stream().filter(change -> change.x() < 80)
            .map(ModalCurves.Change::after).toList());
    }

    @Test
    void aSteepNarrowRidgeIsOneBranch() {
        double[] x = Data.uniform(500, 1);
        double[] y = Data.normal(500, 2);
        Arrays.setAll(y, i -> y[i] + 3000 * x[i]);
        assertEquals(1, ConditionalDensity.kernel().withEstimator(ConditionalEstimator.MEAN_ADJUSTED)
            .withBandwidths(1, 0.6).fit(x, y).modalCurves(new Interval(0, 1), 21).branches().size());
    }

    @ParameterizedTest
    @EnumSource(names = {"BLEND", "KERNEL", "MEAN_ADJUSTED"})
    void geyserNeedsTwoModesAt80AndNotAt50(ConditionalEstimator estimator) {
        ConditionalFit fit = ConditionalDensity.withDefaults().withEstimator(estimator).fit(Data.geyser());
        assertTrue(fit.modeTest(ONE, 80).rejected());
        assertFalse(fit.modeTest(ONE, 50).rejected());
    }

    @Test
    void theModeTestTakesCountsAsRepeatedRows() {
        ConditionalDensity density = ConditionalDensity.kernel().withBandwidths(4, 0.4);
        Sample geyser = Data.geyser();
        ConditionalFit counted = density.fit(geyser.withWeights(Data.map(geyser.x(), x -> 2), WeightKind.COUNTS));
        ConditionalFit repeated = density.fit(Data.append(geyser.x(), geyser.x()), Data.append(geyser.y(), geyser.y()));
        assertEquals(repeated.modeTest(ONE, 50).pValue(), counted.modeTest(ONE, 50).pValue(), 0.01);
        assertRefused(() -> counted.modeTest(ONE, 1e6), "distinct values");
    }

    /** The band from rows at 2,000 and from groups at 100,000, against the sd of a weighted mean of kernels. */
    @ParameterizedTest
    @ValueSource(ints = {2000, 100_000})
    void aBandIsAsWideAsTheNoise(int size) {
        double b = 0.3;
        ConditionalFit fit = ConditionalDensity.kernel().withBandwidths(0.05, b)
            .fit(Data.uniform(size, 1), Data.normal(size, 2));
        double[] y = {-1, 0, 1};
        ConfidenceBand band = fit.confidenceBand(new double[] {0.5}, y, 0.9, 1);
        for (int j = 0; j < y.length; j++) {
            double mean = Models.normal(y[j], 0, Math.hypot(1, b));
            double square = Models.normal(y[j], 0, Math.sqrt(1 + b * b / 2)) / (2 * Math.sqrt(Math.PI) * b);
            double sd = Math.sqrt((square - mean * mean) / fit.given(0.5).localSampleSize());
            assertEquals(1.645 * sd, (band.upper()[j] - band.lower()[j]) / 2, 0.25 * sd);
            assertEquals(band.estimate()[j], (band.upper()[j] + band.lower()[j]) / 2, 0.3 * sd);
        }
        assertNote(Note.Code.INTERPRETATION, band.notes());
    }

    /** One normal at its mean: the error is that of its standard deviation, f/√(2n), from all rows. */
    @Test
    void theBandOfAMixtureComesFromAllRows() {
        ConfidenceBand band = ConditionalDensity.withDefaults().withEstimator(ConditionalEstimator.MIXTURE)
            .fit(Data.uniform(800, 1), Data.normal(800, 2)).confidenceBand(new double[] {0.5}, new double[1], 0.9, 1);
        double margin = 1.645 * band.estimate()[0] / 40;
        // Three standard errors of a standard deviation from 40 refits.
        assertEquals(margin, band.upper()[0] - band.estimate()[0], 0.35 * margin);
    }

    @Test
    void bandsCoverTheExpectedEstimate() {
        int covered = 0;
        for (int seed = 0; seed < 150; seed++) {
            ConfidenceBand band = ConditionalDensity.kernel().withBandwidths(0.2, 0.4).withThreads(1)
                .fit(Data.uniform(200, seed), Data.normal(200, 1000 + seed))
                .confidenceBand(new double[] {0.5}, new double[] {0}, 0.8, 59, seed);
            covered += new Interval(band.lower()[0], band.upper()[0])
                .contains(Models.normal(0, 0, Math.hypot(1, 0.4))) ? 1 : 0;
        }
        // Three standard errors of a share of 150.
        assertEquals(0.8, covered / 150.0, 0.1);
    }

    @Test
    void aBandDependsOnTheSeedAndNotOnThreads() {
        ConditionalDensity density = ConditionalDensity.kernel().withBandwidths(4, 0.4);
        double[] x = {80};
        double[] y = {2, 4};
        ConditionalFit fit = density.withThreads(1).fit(Data.geyser());
        double[] upper = fit.confidenceBand(x, y, 0.9, 50, 1).upper();
        assertArrayEquals(upper, density.withThreads(3).fit(Data.geyser()).confidenceBand(x, y, 0.9, 50, 1).upper());
        assertFalse(Arrays.equals(upper, fit.confidenceBand(x, y, 0.9, 50, 2).upper()));
        assertRefused(() -> fit.confidenceBand(x, y, 95, 1), "level", "95");
        assertRefused(() -> fit.confidenceBand(x, y, 0.99, 20, 1), "resamples", "200");
    }

    @Test
    void foldsSplitCountsAndLoseNone() {
        double[] counts = {1, 7, 1e6};
        Folds folds = new Folds(Rows.of(Sample.of(new double[] {1, 2, 3}, new double[] {4, 5, 6})
            .withWeights(counts, WeightKind.COUNTS)), 4, new SplittableRandom(1));
        double total = 0;
        for (int k = 0; k < 4; k++) {
            double held = folds.fold(k).rowWeights().total();
            assertEquals(250_000, held, 2000);
            assertEquals(1_000_008, held + folds.complement(k).rowWeights().total());
            total += held;
        }
        assertEquals(1_000_008, total);
    }

    @Test
    void aFitGivesTheNotesOnAPoint() {
        ConditionalFit fit = ConditionalDensity.kernel().withBandwidths(4, 0.4).fit(Data.geyser());
        assertEquals(List.of(), fit.notesAt(80));
        assertEquals(Note.Code.EXTRAPOLATION, fit.notesAt(200).get(0).code());
    }
}
