package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.SelectorName;
import org.condense.density.internal.Bounds;
import org.condense.regression.RegressionSelector;

/** What a {@link ConditionalDensity} was told. Null means left to the default. */
record Settings(Method method, Given given, Kernel kernel, Bounds bounds, Execution execution) {
    static final Settings DEFAULT = new Settings(new Method(null, null, null), new Given(null, null), Kernel.GAUSSIAN,
        Bounds.NONE, Execution.DEFAULT);

    record Method(ConditionalEstimator estimator, ConditionalSelector selector, RegressionSelector meanSelector) { }

    /** Bandwidths that are not to be selected. */
    record Given(List<Double> a, Double b) {
        boolean any() {
            return a != null || b != null;
        }

        boolean all() {
            return a != null && b != null;
        }

        /** The array (a₁, …, b) with these bandwidths put in. */
        double[] putInto(double[] h) {
            double[] result = h.clone();
            for (int k = 0; a != null && k < a.size(); k++) {
                result[k] = a.get(k);
            }
            result[h.length - 1] = b == null ? h[h.length - 1] : b;
            return result;
        }

        Given times(double factor) {
            return new Given(a == null ? null : a.stream().map(h -> h * factor).toList(),
                b == null ? null : Double.valueOf(b * factor));
        }
    }

    ConditionalEstimator estimator() {
        if (method.estimator() != null) {
            return method.estimator();
        }
        return method.selector() != null || given.any() ? ConditionalEstimator.KERNEL : ConditionalEstimator.BLEND;
    }

    ConditionalSelector selector(int predictors) {
        return method.selector() != null ? method.selector()
            : SelectorName.defaultFor(estimator(), predictors).untuned();
    }

    /** Refuses settings that contradict each other, or that would have no effect. */
    void check(int predictors) {
        ConditionalEstimator estimator = estimator();
        String name = Text.name(estimator);
        refuse(estimator.composite() && given.any(), name + " chooses bandwidths for several estimators, so"
            + " none can be given; give them to kernel, mean_adjusted or location_scale");
        refuse(given.all() && method.selector() != null,
            "with both a and b given a selector has nothing to choose; leave out the selector or a bandwidth");
        refuse(method.meanSelector() != null && !estimator.adjusted() && !estimator.composite(),
            name + " fits no mean curve to select a bandwidth for; use mean_adjusted, location_scale or blend");
        refuse(predictors > 1 && estimator.degree() > 0, name + " takes one predictor, but got " + predictors
            + "; use blend, kernel, mean_adjusted or location_scale");
        refuse(given.a() != null && given.a().size() != predictors, "a needs one bandwidth for each of the "
            + predictors + " predictors, but was " + given.a());
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalArgumentException(message);
        }
    }
}
