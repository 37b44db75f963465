package org.condense.bandwidth;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KernelTest {
    @ParameterizedTest
    @CsvSource({"GAUSSIAN, 1, 1, 0.28209479177387814, 1, 1", "EPANECHNIKOV, 1, 5, 3, 5, 2.213804",
        "BIWEIGHT, 1, 7, 5, 7, 2.622615", "TRIWEIGHT, 1, 9, 350, 429, 2.978106", "TRICUBE, 35, 243, 175, 247, 2.609784",
        "TRIANGULAR, 1, 6, 2, 3, 2.431998", "UNIFORM, 1, 3, 1, 2, 1.740057"})
    void constantsMatchTheClosedForms(Kernel kernel, double m, double mOver, double r, double rOver, double factor) {
        assertRelative(m / mOver, kernel.moment(2), 1e-13);
        assertRelative(r / rOver, kernel.roughness(), 1e-13);
        assertEquals(factor, kernel.canonicalFactor(), 5e-7);
    }

    @ParameterizedTest
    @EnumSource
    void cdfIsTheIntegralOfTheDensity(Kernel kernel) {
        double sum = 0;
        double step = kernel.reach() / 20_000;
        for (int k = -20_000; k < 20_000; k++) {
            sum += step * kernel.density((k + 0.5) * step);
            assertEquals(sum, kernel.cdf((k + 1) * step), 1e-8);
        }
        assertEquals(1, sum, 1e-8);
    }

    @Test
    void gaussianTailMatchesCommonsMath() {
        for (double z = -37; z < 6; z += 0.0137) {
            assertRelative(0.5 * Erf.erfc(-z / Math.sqrt(2)), Kernel.GAUSSIAN.cdf(z), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"GCV, 1.5625", "SHI, 1.4", "AIC, 1.4918246976412703", "FPE, 1.5", "T, 1.6666666666666667"})
    void penaltiesAtOneFifth(Penalty penalty, double expected) {
        assertRelative(expected, penalty.factor(0.2), 1e-15);
    }
}
