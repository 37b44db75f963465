package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.condense.density.Distribution;
import org.condense.density.Recorded;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Skewed and heavy-tailed responses. */
class SkewTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void logNormalQuantilesAreRightAndNeverNegative(long seed) {
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(Recorded.of(2000, 10, seed,
            (x, r) -> Math.exp(0.5 * x + 1.5 * r.nextGaussian())));
        for (double x : new double[] {2, 8}) {
            Distribution amount = fit.given(x);
            assertEquals(0.5 * x - 1.5 * 1.645, Math.log(amount.quantile(0.05)), 0.3);
            assertEquals(0.5 * x, Math.log(amount.quantile(0.5)), 0.2);
            assertEquals(0.5 * x + 1.125, Math.log(amount.mean()), 0.3);
            assertEquals(0, amount.cdf(0));
        }
        // The true log density is −37.
        assertEquals(-37, fit.given(2).logDensity(1e5), 10);
    }

    @Test
    void aFarRowOfHeavyTailsGetsASensibleLogDensity() {
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(Recorded.of(1000, 1, 1,
            (x, r) -> x + Math.tan(Math.PI * (r.nextDouble() - 0.5))));
        Distribution cauchy = fit.given(0.5);
        assertEquals(-Math.log(Math.PI * 901), cauchy.logDensity(30.5), 1.5);
        assertTrue(cauchy.logDensity(1e6) > -45);
        assertEquals(6.8, cauchy.quantile(0.95), 2);
    }

    @Test
    void valuesNearZeroDoNotBlowUpTheMean() {
        Distribution gamma = ConditionalDensity.withDefaults().fit(Recorded.of(500, 1, 1,
            (x, r) -> Math.pow(r.nextGaussian(), 2))).given(0.5);
        assertEquals(1, gamma.mean(), 0.25);
        assertEquals(Math.sqrt(2), gamma.standardDeviation(), 0.5);
    }

    /** A variable bandwidth, or a trend in the spread on an asinh scale, would give wild moments where rows are few. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void momentsStayTameAtTheSparseEndOfX(long seed) {
        double[] x = Data.map(Data.normal(800, seed), z -> Math.exp(0.6 * z));
        double[] noise = Data.normal(800, seed + 10);
        double[] y = Data.indexed(800, i -> Math.pow(Math.min(x[i], 3), 1.7) * Math.exp(0.25 * noise[i]));
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(x, y);
        double plateau = Math.pow(3, 1.7);
        for (double at : new double[] {4, 6, 9}) {
            assertEquals(plateau, fit.given(at).mean(), plateau);
            assertTrue(fit.given(at).standardDeviation() < plateau);
        }
        assertEquals(0.26, fit.given(1).standardDeviation(), 0.06);
    }
}
