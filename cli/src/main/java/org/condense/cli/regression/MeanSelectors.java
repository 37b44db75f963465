package org.condense.cli.regression;

import org.condense.cli.frame.Names;
import org.condense.regression.RegressionSelector;

/** The regression selectors by name, untuned, for commands that fit a mean curve on their way. */
public final class MeanSelectors {
    private MeanSelectors() { }

    public static RegressionSelector named(String option, String text) {
        return Names.choose(option, text, Names.of(SelectorName.class)).create(new SelectorOptions());
    }
}
