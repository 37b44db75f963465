package org.condense.examples.studies;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Sample;
import org.condense.regression.RegressionFit;

/** A known curve, observed with normal noise. */
record RegressionDesign(String name, DoubleUnaryOperator curve, double noise) {
    Sample observe(double[] x, SplittableRandom random) {
        return Sample.of(x,
            Arrays.stream(x).map(v -> curve.applyAsDouble(v) + noise * random.nextGaussian()).toArray());
    }

    /** A sample with x uniform between the ends. */
    Sample draw(int size, double low, double high, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return observe(random.doubles(size, low, high).toArray(), random);
    }

    double meanSquaredError(RegressionFit fit, double[] points) {
        return Arrays.stream(points).map(x -> Math.pow(fit.estimate(x) - curve.applyAsDouble(x), 2)).average()
            .orElseThrow();
    }
}
