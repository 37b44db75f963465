package org.condense.examples.studies;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Normal;

/** An equal mixture of normal distributions, for which the error of a Gaussian kernel estimate is known exactly. */
record NormalMixture(List<Gaussian> components) {
    static NormalMixture around(double[] means, double sd) {
        return new NormalMixture(Arrays.stream(means).mapToObj(mean -> new Gaussian(mean, sd)).toList());
    }

    /** Marron and Wand's claw: half a standard normal, and five narrow peaks. */
    static NormalMixture claw() {
        return new NormalMixture(IntStream.range(0, 5).boxed()
            .flatMap(k -> Stream.of(new Gaussian(0, 1), new Gaussian(k / 2.0 - 1, 0.1))).toList());
    }

    double[] sample(int size, SplittableRandom random) {
        return Stream.generate(() -> components.get(random.nextInt(components.size()))).limit(size)
            .mapToDouble(component -> component.mean() + component.sd() * random.nextGaussian()).toArray();
    }

    /** The mean integrated squared error at the bandwidth h (Marron and Wand 1992). */
    double error(int size, double h) {
        return 1 / (2 * Math.sqrt(Math.PI) * size * h) + (1 - 1.0 / size) * overlap(2 * h * h) - 2 * overlap(h * h)
            + overlap(0);
    }

    private double overlap(double variance) {
        double sum = 0;
        for (Gaussian a : components) {
            for (Gaussian b : components) {
                sum += Normal.density(a.mean() - b.mean(), Math.sqrt(variance + a.sd() * a.sd() + b.sd() * b.sd()));
            }
        }
        return sum / components.size() / components.size();
    }

    record Gaussian(double mean, double sd) { }
}
