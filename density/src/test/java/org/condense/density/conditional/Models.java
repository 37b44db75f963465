package org.condense.density.conditional;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.density.Distribution;
import org.condense.fixtures.Data;

/** Simulated samples with known densities, and the selectors by name. */
final class Models {
    private Models() { }

    static ConditionalSelector selector(String name) {
        return switch (name) {
            case "uniform" -> ConditionalSelector.uniform();
            case "uniform_linear_sd" -> ConditionalSelector.uniformLinearSd();
            case "normal" -> ConditionalSelector.normal();
            case "normal_published" -> ConditionalSelector.normalPublished();
            case "regression" -> ConditionalSelector.regression();
            case "bootstrap" -> ConditionalSelector.bootstrap();
            case "mixture" -> ConditionalSelector.bootstrap().withPilot(BootstrapSelector.Pilot.MIXTURE);
            case "heteroscedastic" ->
                ConditionalSelector.bootstrap().withPilot(BootstrapSelector.Pilot.HETEROSCEDASTIC);
            case "combination" -> ConditionalSelector.combination();
            case "lcv" -> ConditionalSelector.lcv();
            case "lscv" -> ConditionalSelector.lscv();
            default -> throw new AssertionError(name);
        };
    }

    /** The kernel estimator with the named selector, or the blend. */
    static ConditionalDensity method(String name) {
        return name.equals("blend") ? ConditionalDensity.withDefaults()
            : ConditionalDensity.kernel().withSelector(selector(name));
    }

    /** y as a function of each x and a standard normal error. */
    static Sample of(double[] x, long seed, DoubleBinaryOperator response) {
        double[] y = Data.normal(x.length, seed + 1000);
        Arrays.setAll(y, i -> response.applyAsDouble(x[i], y[i]));
        return Sample.of(x, y);
    }

    /** Bashtannyk and Hyndman's second example: a sine wave that forks. */
    static Sample fork(int size, long seed) {
        SplittableRandom coin = new SplittableRandom(-seed);
        return of(Data.map(Data.uniform(size, seed), u -> 2 * u), seed,
            (x, z) -> 2 * Math.sin(Math.PI * x) + (coin.nextBoolean() ? x : 0) + 0.3 * z);
    }

    /** y depends on the first two of the predictors. */
    static Sample several(int size, int predictors, long seed) {
        double[][] x = IntStream.range(0, predictors).mapToObj(k -> Data.uniform(size, 10 * seed + k))
            .toArray(double[][]::new);
        double[] y = Data.normal(size, seed);
        Arrays.setAll(y, i -> Math.sin(5 * x[0][i]) + 2 * x[1][i] + 0.3 * y[i]);
        return Sample.of(x, y);
    }

    static double forkError(ConditionalFit fit, double x) {
        double mean = 2 * Math.sin(Math.PI * x);
        return error(fit.given(x), y -> (normal(y, mean, 0.3) + normal(y, mean + x, 0.3)) / 2);
    }

    static double normal(double y, double mean, double sd) {
        return Kernel.GAUSSIAN.density((y - mean) / sd) / sd;
    }

    /** The integrated squared error over [−8, 8]. */
    static double error(Distribution estimate, DoubleUnaryOperator truth) {
        return IntStream.range(-400, 400).mapToDouble(k -> k / 50.0)
            .map(y -> Math.pow(estimate.density(y) - truth.applyAsDouble(y), 2) / 50).sum();
    }
}
