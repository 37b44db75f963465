package org.condense.density.internal;

import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.density.Distribution;
import org.condense.density.DistributionLaws;
import org.condense.density.Mode;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.KernelMixture;
import org.condense.density.internal.distribution.Mixture;
import org.condense.density.internal.distribution.TabulatedDensity;
import org.condense.density.internal.modes.Evidence;
import org.condense.density.internal.modes.Rounding;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DensityDistributionTest {
    private static DensityDistribution peaksOf(Density density) {
        return new DensityDistribution(density, new Evidence(List.of(), () -> new Rounding(Column.of(new double[1])), 1,
            1), false);
    }

    private final Density standard = gaussian(new double[] {0}, new double[] {1}, Bounds.NONE);
    private final Distribution normal = peaksOf(standard);

    private static Density gaussian(double[] centres, double[] weights, Bounds bounds) {
        return new KernelMixture(Kernel.GAUSSIAN, 1, centres, weights, bounds);
    }

    // R 4.2.2: qnorm(c(0.975, 1e-100)), dnorm(40, log = TRUE), pnorm(-20)
    @Test
    void oneKernelIsTheNormalDistribution() {
        assertRelative(1.959963984540054, normal.quantile(0.975), 1e-11);
        assertRelative(-21.27345356096532, normal.quantile(1e-100), 1e-9);
        assertRelative(-800.9189385332047, normal.logDensity(40), 1e-14);
        assertRelative(2.753624118606233e-89, normal.survival(20), 1e-11);
        assertRelative(1.959963984540054, normal.highestDensityRegion(0.95).get(0).high(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void everyKernelObeysTheLaws(Kernel kernel) {
        for (Bounds bounds : List.of(Bounds.NONE, Bounds.NONE.withLower(0), new Bounds(0, 1))) {
            for (double h : new double[] {0.07, 1.5}) {
                DistributionLaws.check(peaksOf(new KernelMixture(kernel, h, Data.uniform(12, 1),
                    Data.uniform(12, 2), bounds)), kernel == Kernel.UNIFORM ? 2e-3 : 1e-5);
            }
        }
    }

    @Test
    void mixturesAndClippedFunctionsObeyTheLaws() {
        Density clipped = new TabulatedDensity(y -> (3 - y * y) * standard.density(y), standard.mesh(), Bounds.NONE);
        DistributionLaws.check(peaksOf(clipped), 1e-5);
        DistributionLaws.check(peaksOf(new Mixture(List.of(clipped,
            gaussian(new double[] {4}, new double[] {1}, Bounds.NONE)), new double[] {0.7, 0.3})), 1e-5);
    }

    @Test
    void modesCarryTheirMassAndFaintOnesAreLeftOut() {
        Distribution three = peaksOf(gaussian(new double[] {0, 30, 1e6},
            new double[] {0.69, 0.3, 0.01}, Bounds.NONE));
        List<Mode> modes = three.modes();
        assertEquals(2, modes.size());
        assertEquals(30, modes.get(1).location(), 1e-6);
        assertEquals(0.31, modes.get(1).mass(), 1e-12);
        assertEquals(3, three.modes(0).size());
    }

    @Test
    void aDensityHighestAtItsBoundHasItsModeAndRegionThere() {
        Distribution half = peaksOf(gaussian(new double[] {0}, new double[] {1},
            Bounds.NONE.withLower(0)));
        assertEquals(0, half.modes().get(0).location());
        Interval region = half.highestDensityRegion(0.95).get(0);
        assertEquals(0, region.low());
        assertRelative(1.959963984540054, region.high(), 1e-9);
        assertRelative(Math.sqrt(2 / Math.PI), half.mean(), 1e-10);
    }

    @Test
    void servesCommonsMath() {
        RealDistribution view = normal.asRealDistribution(1);
        assertTrue(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(view, view.sample(2000)) < 0.04);
        assertEquals(Double.POSITIVE_INFINITY, view.inverseCumulativeProbability(1));
        assertTrue(view.isSupportConnected());
    }

    @Test
    void refusesAPercentageForAProbability() {
        assertRefused(() -> normal.quantile(50), "p", "50", "0.5");
        assertRefused(() -> normal.highestDensityRegion(-1), "-1", "above 0 and below 1");
    }
}
