package org.condense.cli.conditional;

import java.util.List;
import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalSelector;

/** The selectors as users name them. */
public enum SelectorName {
    UNIFORM, UNIFORM_LINEAR_SD, NORMAL, NORMAL_PUBLISHED, REGRESSION, BOOTSTRAP, COMBINATION, LCV, LSCV;

    /** The selector that an estimator has unless it is given another. */
    static SelectorName usualFor(ConditionalEstimator estimator, int predictors) {
        return switch (estimator) {
            case KERNEL, LOCAL_LINEAR, LOCAL_QUADRATIC, LOG_LINEAR -> predictors > 1 ? LCV : COMBINATION;
            default -> LCV;
        };
    }

    /** The selector with its default settings. */
    public ConditionalSelector untuned() {
        return new SelectorOptions().create(this, 1, 1);
    }

    /** Whether it is a formula, which needs no search. */
    boolean isRule() {
        return this == UNIFORM || this == UNIFORM_LINEAR_SD || this == NORMAL || this == NORMAL_PUBLISHED;
    }

    /** Whether it starts from the b of a rule. */
    boolean takesRule() {
        return this == REGRESSION || this == COMBINATION;
    }

    boolean takesSeveralPredictors() {
        return this == REGRESSION || this == LCV || this == LSCV;
    }

    /** The options that tune it, apart from those of its rule. */
    List<String> options() {
        return switch (this) {
            case NORMAL, NORMAL_PUBLISHED -> List.of("--k");
            case REGRESSION -> List.of("--penalty", "--rule");
            case BOOTSTRAP -> List.of("--pilot", "--replicates");
            case COMBINATION -> List.of("--penalty", "--rule", "--pilot", "--replicates", "--passes");
            default -> List.of();
        };
    }
}
