package org.condense.density.univariate;

import static org.condense.density.univariate.Estimators.eruptions;
import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.internal.modes.ModeCount;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

class ModeTestTest {
    private static final KernelDensity ANY = KernelDensity.withDefaults().withBandwidth(1);
    private static final ModeHypothesis ONE = ModeHypothesis.atMost(1).withResamples(199);

    @Test
    void oldFaithfulHasTwoModes() {
        DensityFit fit = ANY.fit(eruptions());
        assertTrue(fit.modeTest(ONE).pValue() <= 0.01);
        ModeTest two = fit.modeTest(ModeHypothesis.atMost(2).withInterval(ModeCount.WHOLE_LINE));
        assertEquals(0.60, two.pValue(), 0.06); // an independent prototype, with 4,000 resamples
        assertTrue(two.calibratedPValue().isEmpty());
        assertFalse(two.rejected());
    }

    @Test
    void dependsOnTheSeedAlone() {
        double[] x = Data.normal(100, 1);
        double p = ANY.withThreads(1).fit(x).modeTest(ONE).pValue();
        assertEquals(p, ANY.withThreads(3).fit(x).modeTest(ONE).pValue());
        assertNotEquals(p, ANY.fit(x).modeTest(ONE.withSeed(2)).pValue());
    }

    @Test
    void calibrationBringsTheLevelUpToNominal() {
        ModeHypothesis hypothesis = ONE.withResamples(39).withLevel(0.1);
        long rejected = IntStream.range(0, 200)
            .filter(run -> ANY.fit(Data.normal(60, run)).modeTest(hypothesis.withSeed(run)).rejected()).count();
        assertEquals(20, rejected, 11); // 2.5 standard errors; without calibration about 4 are rejected
    }

    @Test
    void theLatticeAgreesWithRedrawingRows() {
        double[] x = Data.append(Data.normal(600, 2), Data.map(Data.normal(600, 3), z -> z + 2.3));
        ModeTest rows = ANY.withSummation(Summation.EXACT).fit(x).modeTest(ONE.withResamples(499));
        ModeTest lattice = ANY.fit(x).modeTest(ONE.withResamples(499));
        assertEquals(rows.criticalBandwidth(), lattice.criticalBandwidth(), 2e-3 * rows.criticalBandwidth());
        assertEquals(rows.pValue(), lattice.pValue(), 0.08); // 2.5 standard errors at most
        assertTrue(rows.pValue() > 0.02 && rows.pValue() < 0.98, () -> "uninformative at " + rows.pValue());
    }

    @Test
    void aLargeSampleShowsAShallowDip() {
        double[] x = Data.append(Data.normal(100_000, 4), Data.map(Data.normal(100_000, 5), z -> z + 2.4));
        assertTrue(ANY.fit(x).modeTest(ONE).rejected());
    }

    @Test
    void anOutlierIsAModeOnTheWholeLineOnly() {
        DensityFit fit = ANY.fit(Data.append(Data.normal(100, 6), 1e9));
        assertTrue(fit.criticalBandwidth(1) > 1e8);
        assertTrue(fit.modeTest(ONE).criticalBandwidth() < 1);
        assertEquals(ANY.fit(Data.normal(100, 6)).criticalBandwidth(1), fit.criticalBandwidth(2), 1e-3);
    }

    @Test
    void tiesAndTinySamplesAreDealtWith() {
        DensityFit five = ANY.fit(new double[] {1, 1, 2, 2, 3, 3, 4, 4, 5, 5});
        assertEquals(0, five.criticalBandwidth(5));
        assertEquals(1, five.modeTest(ModeHypothesis.atMost(5)).pValue());
        assertNote(Note.Code.TIES, five.modeTest(ONE).notes());
        assertRefused(() -> ANY.fit(new double[] {1, 2, 3, 4, 4}).modeTest(ONE), "at least 5 distinct");
        assertRefused(() -> ANY.fit(Sample.of(eruptions()).withWeights(eruptions(), WeightKind.SAMPLING))
            .modeTest(ONE), "sampling weights");
    }
}
