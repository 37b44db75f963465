package org.condense.density.conditional.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * A model of y given x as a mixture of normals.
 *
 * @param narrowest no standard deviation is below this
 * @param widest no standard deviation is above this
 */
public record NormalMixtureModel(List<Part> parts, double narrowest, double widest) {
    /** One normal, with its constant share. */
    public record Part(double share, DoubleUnaryOperator mean, DoubleUnaryOperator sd) { }

    double draw(double x, SplittableRandom random) {
        double left = random.nextDouble();
        int k = 0;
        while (k + 1 < parts.size() && left >= parts.get(k).share()) {
            left -= parts.get(k++).share();
        }
        return parts.get(k).mean().applyAsDouble(x) + parts.get(k).sd().applyAsDouble(x) * random.nextGaussian();
    }

    /** The means of all parts at all the points. */
    double[] means(double[] x) {
        double[] means = new double[x.length * parts.size()];
        for (int i = 0; i < means.length; i++) {
            means[i] = parts.get(i / x.length).mean().applyAsDouble(x[i % x.length]);
        }
        return means;
    }

    /** Adds the density at x, convolved with a Gaussian of bandwidth b, times a weight. */
    void addTo(Sheet sheet, double x, double b, double weight, double reach) {
        for (Part part : parts) {
            double sd = part.sd().applyAsDouble(x);
            sheet.addNormal(part.mean().applyAsDouble(x), Math.sqrt(sd * sd + b * b), weight * part.share(), reach);
        }
    }
}
