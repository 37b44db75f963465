package org.condense.examples.studies;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;

/** Samples whose y is noise with mean 0 that is shared between rows, and whose x runs from 0 to 1. */
final class DependentNoise {
    private DependentNoise() { }

    static Sample series(SplittableRandom random, int size, double correlation) {
        double[] noise = values(size, i -> random.nextGaussian());
        for (int i = 1; i < size; i++) {
            noise[i] = correlation * noise[i - 1] + Math.sqrt(1 - correlation * correlation) * noise[i];
        }
        return Sample.of(values(size, i -> i / (size - 1.0)), noise);
    }

    static Sample panel(SplittableRandom random) {
        double[] x = random.doubles(100).toArray();
        double[] level = values(100, i -> random.nextGaussian());
        return Sample.of(values(1500, i -> x[i / 15]), values(1500, i -> level[i / 15] + 0.3 * random.nextGaussian()));
    }

    static Sample followed(SplittableRandom random) {
        double[] x = random.doubles(400).toArray();
        double[] effects = values(40, i -> random.nextGaussian());
        return named(Sample.of(x,
            values(400, i -> effects[i / 20] + 2 * effects[20 + i / 20] * x[i] + 0.3 * random.nextGaussian())), 20);
    }

    static Sample named(Sample sample, int rowsEach) {
        return sample.withClusters(IntStream.range(0, sample.size()).mapToObj(i -> "p" + i / rowsEach).toList());
    }

    static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
