package org.condense.examples;

import org.condense.bandwidth.Sample;
import org.condense.density.Mode;
import org.condense.density.ModeHypothesis;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ModalCurves;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.KernelDensity;

/** Is the duration of an eruption bimodal, after which waits, and how sure is that? */
public final class OldFaithful {
    private OldFaithful() { }

    public static void main(String[] args) {
        Sample geyser = DataSets.geyser();
        ModeHypothesis oneMode = ModeHypothesis.atMost(1);

        DensityFit overall = KernelDensity.withDefaults().fit(geyser.y());
        System.out.printf("Over all waits: p = %.3f against one mode, and p = %.3f against two.%n%n",
            overall.modeTest(oneMode).pValue(), overall.modeTest(ModeHypothesis.atMost(2)).pValue());

        ConditionalFit fit = ConditionalDensity.withDefaults().fit(geyser);
        System.out.println("wait  p against one mode  likely durations (chance)");
        for (int wait = 50; wait <= 90; wait += 10) {
            System.out.printf("%4d  %18.3f ", wait, fit.modeTest(oneMode, wait).pValue());
            for (Mode mode : fit.given(wait).modes()) {
                System.out.printf(" %.1f min (%.0f%%)", mode.location(), 100 * mode.mass());
            }
            System.out.println();
        }

        System.out.println();
        for (ModalCurves.Change change : fit.modalCurves().changes()) {
            System.out.printf("At a wait of %.0f minutes the number of modes goes from %d to %d.%n", change.x(),
                change.before(), change.after());
        }
        fit.notes().forEach(note -> System.out.println("Note: " + note.message()));
    }
}
