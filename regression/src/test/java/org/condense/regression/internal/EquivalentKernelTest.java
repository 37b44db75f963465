package org.condense.regression.internal;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.condense.bandwidth.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquivalentKernelTest {
    // From an independent prototype, to six decimals.
    @ParameterizedTest
    @CsvSource({
        "GAUSSIAN, .776388 .801008 .913030 1.055508 .959736 .884384 1.160180 1.006269 1 .840490 .829131",
        "EPANECHNIKOV, 1.718772 2.274582 2.592687 2.342937 1.544858 2.274582 3.243132 2.892546 .894113 .764321 .777559",
        "BIWEIGHT, 2.036168 2.524918 2.878034 2.772132 1.519379 2.585900 3.633345 3.207987 .922108 .780327 .786129",
        "TRIWEIGHT, 2.312167 2.760946 3.147071 3.146766 1.517205 2.868809 3.986646 3.503321 .938295 .790991 .792606",
        "TRICUBE, 2.026206 2.599850 2.963445 2.761704 1.569960 2.654820 3.688919 3.304004 .901531 .780869 .788028",
        "TRIANGULAR, 1.888175 2.340631 2.667974 2.570771 1.486483 2.357727 3.417947 2.974927 .931150 .764853 .778855",
        "UNIFORM, 1.350960 2.060142 2.348258 1.862737 1.661809 1.963459 2.812893 2.604386 .832553 .744671 .773196"})
    void constantsOfEveryKernel(Kernel kernel, String expected) {
        EquivalentKernel line = EquivalentKernel.of(kernel, 0, 1);
        EquivalentKernel slope = EquivalentKernel.of(kernel, 1, 2);
        EquivalentKernel bend = EquivalentKernel.of(kernel, 2, 3);
        assertArrayEquals(numbers(expected), new double[] {line.plugInConstant(), line.pilotConstant(-1),
            line.pilotConstant(1), line.varianceConstant(), line.equationConstant(-1), slope.plugInConstant(),
            EquivalentKernel.of(kernel, 0, 3).plugInConstant(), bend.plugInConstant(), line.adjustment(),
            slope.adjustment(), bend.adjustment()}, 1e-6);
    }

    @Test
    void closedForms() {
        assertRelative(4 * (0.5 + 2 * Math.sqrt(2) - 4 / Math.sqrt(3)) / Math.sqrt(2 * Math.PI),
            Math.pow(EquivalentKernel.of(Kernel.GAUSSIAN, 0, 1).varianceConstant(), 9), 1e-10);
        assertRelative(5241875.0 / 2464, Math.pow(EquivalentKernel.of(Kernel.EPANECHNIKOV, 0, 1).varianceConstant(), 9),
            1e-10);
        assertRelative(8505.0 / 13, Math.pow(EquivalentKernel.of(Kernel.BIWEIGHT, 0, 1).pilotConstant(-1), 7), 1e-10);
        assertEquals(1.402201, EquivalentKernel.of(Kernel.GAUSSIAN, 0, 3).varianceConstant(), 1e-6);
    }

    // Fan and Gijbels (1995), Table 1. Their Gaussian integrals stop at ±5; the row here has the true values.
    @ParameterizedTest
    @CsvSource({"EPANECHNIKOV, 1, .8941 .7643 .7776 .7639 .7827 .7835 .7989",
        "EPANECHNIKOV, 3, .8718 .8324 .8384 .8297 .8392", "EPANECHNIKOV, 5, .8819 .8639 .8679",
        "EPANECHNIKOV, 7, .8932", "GAUSSIAN, 1, 1 .8405 .8291 .8103 .8186 .8174 .8269"})
    void adjustmentsOfFanAndGijbels(Kernel kernel, int difference, String expected) {
        double[] found = new double[8 - difference];
        Arrays.setAll(found, order -> EquivalentKernel.of(kernel, order, order + difference).adjustment());
        assertArrayEquals(numbers(expected), found, 6e-5);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
