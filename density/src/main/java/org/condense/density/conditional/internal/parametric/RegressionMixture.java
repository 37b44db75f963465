package org.condense.density.conditional.internal.parametric;

import java.util.List;
import java.util.SplittableRandom;
import org.condense.density.internal.distribution.Mixture;

/**
 * A mixture of normals with constant weights, whose means and standard deviations are polynomials in standardised x.
 */
public record RegressionMixture(int degree, List<NormalRegression> components) {
    /** One component. The degree of the mixture is that of the means. */
    public record NormalRegression(double weight, Polynomial mean, Polynomial sd) { }

    public double draw(double u, SplittableRandom random) {
        NormalRegression normal = components.get(Mixture.drawComponent(k -> components.get(k).weight(),
            components.size(),
            random));
        return normal.mean().applyAsDouble(u) + normal.sd().applyAsDouble(u) * random.nextGaussian();
    }
}
