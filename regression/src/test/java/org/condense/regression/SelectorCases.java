package org.condense.regression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.condense.bandwidth.Summation;
import org.condense.fixtures.Data;
import org.junit.jupiter.params.provider.Arguments;

/** Every built-in selector, by its name, and samples to try them on. */
final class SelectorCases {
    private SelectorCases() { }

    /** Each selector's name with each kind of sums. */
    static Stream<Arguments> onBothPaths() {
        return RegressionSelector.names().stream()
            .flatMap(name -> Stream.of(Summation.values()).map(s -> Arguments.of(name, s)));
    }

    static LocalRegression estimator(String name, Summation summation) {
        return LocalRegression.withDefaults().withSelector(RegressionSelector.named(name)).withSummation(summation);
    }

    /** The curve at each x, plus seeded normal noise. */
    static double[] noisy(double[] x, DoubleUnaryOperator curve, double sd, long seed) {
        double[] y = Data.normal(x.length, seed + 1000);
        Arrays.setAll(y, i -> curve.applyAsDouble(x[i]) + sd * y[i]);
        return y;
    }

    /** The root mean squared error of a fit at the given points. */
    static double error(RegressionFit fit, DoubleUnaryOperator curve, double[] points) {
        return Math.sqrt(Arrays.stream(points).map(x -> Math.pow(fit.estimate(x) - curve.applyAsDouble(x), 2))
            .average().orElseThrow());
    }
}
