package org.condense.cli.frame;

import java.util.Locale;
import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalSelector;

/** The conditional selectors, with what the options need to know about each. */
public enum SelectorName {
    UNIFORM, UNIFORM_LINEAR_SD, NORMAL, NORMAL_PUBLISHED, REGRESSION, BOOTSTRAP, COMBINATION, LCV, LSCV;

    /** The selector that an estimator has unless it is given another. */
    public static SelectorName defaultFor(ConditionalEstimator estimator, int predictors) {
        return valueOf(estimator.defaultSelector(predictors).toUpperCase(Locale.ROOT));
    }

    /** The selector with its default settings. */
    public ConditionalSelector untuned() {
        return ConditionalSelector.named(name());
    }

    /** Whether it is a formula, which needs no search. */
    public boolean isRule() {
        return this == UNIFORM || this == UNIFORM_LINEAR_SD || this == NORMAL || this == NORMAL_PUBLISHED;
    }

    /** Whether it starts from the b of a rule. */
    public boolean takesRule() {
        return this == REGRESSION || this == COMBINATION;
    }

    public boolean takesSeveralPredictors() {
        return this == REGRESSION || this == LCV || this == LSCV;
    }
}
