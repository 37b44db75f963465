package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.condense.bandwidth.internal.Normal;
import org.condense.density.Distribution;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.KernelDensity;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

/** The conveniences for calling the library from analysis code. */
class ResearchCodeTest {
    private final ConditionalFit fixed = ConditionalDensity.kernel().withBandwidths(4, 0.3).fit(Data.geyser());

    @Test
    void arraysHoldTheAnswersOfEachPoint() {
        ConditionalDistributions all = fixed.givenEach(50, 80);
        for (int i = 0; i < 2; i++) {
            Distribution one = fixed.given(50 + 30 * i);
            assertEquals(one.mean(), all.means()[i]);
            assertEquals(one.standardDeviation(), all.standardDeviations()[i]);
            assertArrayEquals(new double[] {one.quantile(0.1), one.quantile(0.7)}, all.quantiles(0.1, 0.7)[i]);
            assertArrayEquals(new double[] {one.density(2), one.density(4)}, all.densities(2, 4)[i]);
            assertArrayEquals(new double[] {one.cdf(3)}, all.cdfs(3)[i]);
        }
        assertEquals(0, fixed.givenEach().means().length);
    }

    @Test
    void rowsArePointsAndAreCheckedAndCopiedAtOnce() {
        ConditionalFit fit = ConditionalDensity.kernel().withA(0.1, 0.1).withB(0.3).fit(Models.several(100, 2, 1));
        double[][] rows = {{0.2, 0.9}, {0.7, 0.1}};
        ConditionalDistributions all = fit.givenRows(rows);
        rows[0][1] = Double.NaN;
        assertArrayEquals(new double[] {fit.given(0.2, 0.9).mean(), fit.given(0.7, 0.1).mean()}, all.means());
        assertRefused(() -> fit.givenRows(rows), "finite");
        assertRefused(() -> fit.givenEach(0.2, 0.9), "one for each predictor");
        assertRefused(() -> all.quantiles(95), "0.95");
    }

    @Test
    void onlyTheNamedBlendSurvivesASelector() {
        ConditionalSelector lscv = ConditionalSelector.lscv();
        assertEquals(ConditionalEstimator.BLEND, ConditionalDensity.blend().withSelector(lscv).fit(Data.mcycle())
            .estimator());
        assertEquals(ConditionalEstimator.KERNEL, ConditionalDensity.withDefaults().withSelector(lscv)
            .fit(Data.mcycle()).estimator());
    }

    @Test
    void estimatorsFitsAndDistributionsDescribeThemselves() {
        assertEquals("ConditionalDensity[estimator=kernel, kernel=gaussian, selector=lcv, b=0.3, bounds=[0, Infinity]]",
            ConditionalDensity.withDefaults().withSelector(ConditionalSelector.lcv()).withB(0.3).withLowerBound(0)
            .toString());
        assertEquals("ConditionalFit[estimator=kernel, kernel=gaussian, selector=fixed, a=4, b=0.3, "
            + "Sample[rows=299, x=[waiting], y=duration]]", fixed.toString());
        KernelDensity univariate = KernelDensity.withDefaults().withBandwidth(1);
        assertEquals("KernelDensity[estimator=kernel, kernel=gaussian, selector=fixed(1)]", univariate.toString());
        DensityFit fit = univariate.fit(new double[] {10, 30});
        assertEquals("DensityFit[estimator=kernel, kernel=gaussian, selector=fixed, bandwidth=1, "
            + "Sample[rows=2, x=[x]]]", fit.toString());
        assertEquals("Distribution[mean=20, sd=10.05, modes=[10, 30]]", fit.distribution().toString());
        assertArrayEquals(new double[] {Normal.PEAK / 2, Normal.density(1) / 2}, fit.densities(10, 29), 1e-15);
    }
}
