package org.condense.density.conditional.internal;

import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalSelector;

/** The selectors as users name them, in the library and on the command line. */
public enum SelectorName {
    UNIFORM, UNIFORM_LINEAR_SD, NORMAL, NORMAL_PUBLISHED, REGRESSION, BOOTSTRAP, COMBINATION, LCV, LSCV;

    /** The selector that an estimator has unless it is given another. */
    public static SelectorName defaultFor(ConditionalEstimator estimator, int predictors) {
        return switch (estimator) {
            case KERNEL, LOCAL_LINEAR, LOCAL_QUADRATIC, LOG_LINEAR -> predictors > 1 ? LCV : COMBINATION;
            case BLEND, MIXTURE, MEAN_ADJUSTED, LOCATION_SCALE -> LCV;
        };
    }

    /** The selector with its default settings. */
    public ConditionalSelector untuned() {
        return switch (this) {
            case UNIFORM -> ConditionalSelector.uniform();
            case UNIFORM_LINEAR_SD -> ConditionalSelector.uniformLinearSd();
            case NORMAL -> ConditionalSelector.normal();
            case NORMAL_PUBLISHED -> ConditionalSelector.normalPublished();
            case REGRESSION -> ConditionalSelector.regression();
            case BOOTSTRAP -> ConditionalSelector.bootstrap();
            case COMBINATION -> ConditionalSelector.combination();
            case LCV -> ConditionalSelector.lcv();
            case LSCV -> ConditionalSelector.lscv();
        };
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
