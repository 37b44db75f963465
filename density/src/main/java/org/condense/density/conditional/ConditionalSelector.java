package org.condense.density.conditional;

import java.util.List;
import java.util.Objects;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Names;
import org.condense.density.conditional.internal.selection.Combination;
import org.condense.density.conditional.internal.selection.ConditionalCrossValidation;
import org.condense.density.conditional.internal.selection.PenalisedRegression;
import org.condense.density.conditional.internal.selection.ReferenceRule;

/**
 * Chooses the bandwidths of a conditional density. BH is Bashtannyk and Hyndman (2001). With one predictor, each
 * selector here costs a few passes over the rows and then work that depends on the grid alone, but for
 * {@link #lcv()}, which reads every row for each pair of bandwidths that it tries.
 */
@FunctionalInterface
public interface ConditionalSelector {
    /**
     * Returns bandwidths for the Gaussian kernel, as from {@link Selection#of(String, double, double)}. A bandwidth
     * that the problem fixes stays as it is, whatever is returned for it.
     */
    Selection select(ConditionalProblem problem);

    /** Returns this selector with its b multiplied by the factor. BH suggest 0.85 for multimodal data. */
    default ConditionalSelector withBFactor(double factor) {
        Arguments.positive("the factor for b", factor);
        return problem -> {
            if (problem.fixedB().isPresent()) {
                throw new IllegalArgumentException("a factor cannot change a b that is given; leave out one of them");
            }
            Selection selection = select(problem);
            return selection.withBandwidth("b", factor * selection.bandwidth("b")).withDetail("b_factor", factor);
        };
    }

    /** Returns the names that {@link #named} knows. Later releases may add more. */
    static List<String> names() {
        return List.copyOf(SelectorAdapter.NAMED.keySet());
    }

    /** Returns the selector of this name, in any letter case and with - or _, with its default settings. */
    static ConditionalSelector named(String name) {
        return Names.choose("selector", name, SelectorAdapter.NAMED);
    }

    /**
     * Returns BH's reference rule for a uniform x and a normal y whose mean is linear in x. Like each reference rule it
     * minimises the asymptotic error c₁/(nab) + c₃a⁴ + c₄b⁴ + c₅a²b² under its model.
     */
    static ConditionalSelector uniform() {
        return new SelectorAdapter("uniform", ReferenceRule.UNIFORM);
    }

    /** Returns the rule {@link #uniform()} with a standard deviation that is linear in x too. */
    static ConditionalSelector uniformLinearSd() {
        return new SelectorAdapter("uniform_linear_sd", ReferenceRule.UNIFORM_LINEAR_SD);
    }

    /** Returns the reference rule for a normal x, cut at 3 standard deviations. */
    static ConditionalSelector normal() {
        return normal(3);
    }

    /** Returns the reference rule for a normal x, cut at k = 2 or 3 standard deviations. */
    static ConditionalSelector normal(int k) {
        return new SelectorAdapter("normal", ReferenceRule.normal(k));
    }

    /** Returns {@link #normalPublished(int)} with k = 3. */
    static ConditionalSelector normalPublished() {
        return normalPublished(3);
    }

    /**
     * Returns the normal rule as BH tabulate it and R's hdrcde computes it. Its answer depends on the units and sign of
     * x, so use it only to match those sources.
     */
    static ConditionalSelector normalPublished(int k) {
        return new SelectorAdapter("normal_published", ReferenceRule.published(k));
    }

    /** Returns {@link #regression(Penalty, ConditionalSelector)} with FPE and b from {@link #normal()}. */
    static ConditionalSelector regression() {
        return regression(Penalty.FPE);
    }

    /** Returns the regression selector with b from {@link #normal()}, or with several predictors from lcv. */
    static ConditionalSelector regression(Penalty penalty) {
        return new SelectorAdapter("regression", PenalisedRegression.of(Objects.requireNonNull(penalty, "penalty")));
    }

    /**
     * Returns BH's regression selector, which takes b from the rule and chooses a to minimise Q<sub>b</sub>(a), the
     * mean over rows of P(h<sub>i</sub>) ∫ (K<sub>b</sub>(y − Y<sub>i</sub>) − f(y | X<sub>i</sub>))² dy, where
     * h<sub>i</sub> is the row's own weight.
     */
    static ConditionalSelector regression(Penalty penalty, ConditionalSelector rule) {
        return new SelectorAdapter("regression", new PenalisedRegression(Objects.requireNonNull(penalty, "penalty"),
            SelectorAdapter.internal(Objects.requireNonNull(rule, "rule"))));
    }

    /** Returns BH's parametric bootstrap, in closed form and with the polynomial pilot. */
    static BootstrapSelector bootstrap() {
        return BootstrapSelector.DEFAULT;
    }

    /** Returns BH's combination of {@link #normal()}, {@link #regression()} and {@link #bootstrap()}. */
    static CombinationSelector combination() {
        return new CombinationSelector(Combination.DEFAULT);
    }

    /**
     * Returns likelihood cross-validation, which minimises −(1/n) Σ ln(f<sub>−i</sub>(Y<sub>i</sub> | X<sub>i</sub>) +
     * ε). With ε = 0.001/(n · scale of y), one outlier cannot set b. A minimum at the smallest b, which ties can
     * cause, does not count.
     */
    static ConditionalSelector lcv() {
        return new SelectorAdapter("lcv", ConditionalCrossValidation.LCV);
    }

    /**
     * Returns least squares cross-validation, which minimises the mean of ∫ f<sub>−i</sub>(y | X<sub>i</sub>)² dy −
     * 2 f<sub>−i</sub>(Y<sub>i</sub> | X<sub>i</sub>) (Fan and Yim 2004). A minimum at the smallest b does not count.
     */
    static ConditionalSelector lscv() {
        return new SelectorAdapter("lscv", ConditionalCrossValidation.LSCV);
    }
}
