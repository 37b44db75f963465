package org.condense.density.univariate;

import static org.condense.density.univariate.Estimators.eruptions;
import static org.condense.density.univariate.Estimators.exact;
import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of an independent prototype, on the 107 eruptions of Loader (1999). */
class DensityDiagnosticsTest {
    private final DensityDiagnostics diagnostics = exact().fit(eruptions()).diagnostics();

    @ParameterizedTest
    @CsvSource({"KERNEL, 0.06489, 217.18", "LOG_QUADRATIC, 0.36963, 211.39"})
    void aicComparesEstimators(DensityEstimator kind, double h, double aic) {
        CriterionProfile.Point best = diagnostics.profile(DensityCriterion.AIC, kind).minima().stream()
            .min(Comparator.comparingDouble(CriterionProfile.Point::value)).orElseThrow();
        assertRelative(h, best.bandwidth(), 1e-4);
        assertEquals(aic, best.value(), 0.005);
        assertEquals(exact().withEstimator(kind).withBandwidth(best.bandwidth()).fit(eruptions()).degreesOfFreedom(),
            best.degreesOfFreedom());
    }

    @ParameterizedTest
    @CsvSource({"0.206, 6.226, 77.901, 1.16", "0.101, 12.607, 57.040, 0.47"})
    void residualsShowTheFlattenedPeak(double h, double freedom, double deviance, double height) {
        DensityFit fit = exact().withBandwidth(h).fit(eruptions());
        assertEquals(freedom, fit.degreesOfFreedom(), 5e-4);
        DevianceResiduals residuals = fit.diagnostics().residuals(1.05, 0.05, 99);
        assertEquals(deviance, residuals.deviance(), 5e-4);
        DevianceResiduals.Bin peak = residuals.bins().stream().filter(bin -> bin.centre() < 2.5)
            .max(Comparator.comparingDouble(DevianceResiduals.Bin::smooth)).orElseThrow();
        assertEquals(1.85, peak.centre(), 1e-9);
        assertEquals(height, peak.smooth(), 0.005);
    }

    @Test
    void defaultBinsHoldTheBulkAndSkipALongGap() {
        DevianceResiduals residuals = exact().fit(Data.append(eruptions(), 1e6)).diagnostics().residuals();
        assertEquals(107, residuals.bins().stream().mapToDouble(DevianceResiduals.Bin::count).sum(), 1e-9);
        assertTrue(residuals.bins().size() < 200);
        assertNote(Note.Code.DROPPED, residuals.notes());
    }

    @Test
    void binsDoNotBeatAgainstRounding() {
        double[] x = Data.map(Data.normal(20_000, 1), z -> Math.rint(20 * z));
        List<DevianceResiduals.Bin> central = KernelDensity.withDefaults().withBandwidth(5.5).fit(x).diagnostics()
            .residuals().bins().stream().filter(bin -> Math.abs(bin.centre()) < 30).toList();
        assertTrue(central.stream().mapToDouble(bin -> bin.residual() * bin.residual()).average().orElseThrow() < 2);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.05457", "0.1, 0.09328", "0.2, 0.16147", "0.4, 0.25715", "0.7, 0.39599"})
    void thePilotLargelyDecidesThePlugInBandwidth(double pilot, double h) {
        PilotPlot plot = exact().withSearchRange(pilot, 1).fit(eruptions()).diagnostics().pilotPlot();
        assertEquals(h, plot.actual().get(0).bandwidth(), 5e-6);
    }

    @Test
    void eachSelectorIsACrossing() {
        for (PilotPlot.Assumption assumption : diagnostics.pilotPlot().assumed()) {
            PilotPlot.Point crossing = assumption.crossings().get(0);
            assertRelative(exact().withSelector(DensitySelector.named(assumption.selector())).fit(eruptions())
                .bandwidth(), crossing.bandwidth(), 1e-8);
            assertRelative(crossing.bandwidth(), exact().withSearchRange(crossing.pilot(), 1).fit(eruptions())
                .diagnostics().pilotPlot().actual().get(0).bandwidth(), 1e-6);
        }
    }

    @Test
    void modesVanishAtTheCriticalBandwidths() {
        List<DensityDiagnostics.ModeStep> steps = diagnostics.modeCounts();
        for (DensityDiagnostics.ModeStep step : steps) {
            double h = step.bandwidth();
            assertEquals(h > 0.6982 ? 1 : h > 0.1626 ? 2 : h > 0.1332 ? 3 : 4, Math.min(4, step.modes()));
        }
        assertEquals(1, steps.get(steps.size() - 1).modes());
        assertTrue(steps.get(0).modes() > 4);
    }
}
