package org.condense.cli.frame;

import java.util.OptionalDouble;
import org.condense.cli.table.Scale;
import org.condense.density.conditional.ConditionalDensity;
import picocli.CommandLine.Option;

/** Known bounds of the variable whose density is estimated. */
public final class BoundOptions {
    @Option(names = "--lower", paramLabel = "VALUE", order = 70,
        description = "A known lower bound, below which the density is 0.")
    private String lower;

    @Option(names = "--upper", paramLabel = "VALUE", order = 71, description = "A known upper bound.")
    private String upper;

    /** The scale is that of the bounded variable; a response is always {@link Scale#NUMBER}. */
    public OptionalDouble lower(Scale scale) {
        return parse("--lower", lower, scale);
    }

    /** The estimator with these bounds on its response. */
    public ConditionalDensity appliedTo(ConditionalDensity density) {
        OptionalDouble least = lower(Scale.NUMBER);
        OptionalDouble most = upper(Scale.NUMBER);
        ConditionalDensity bounded = least.isPresent() ? density.withLowerBound(least.getAsDouble()) : density;
        return most.isPresent() ? bounded.withUpperBound(most.getAsDouble()) : bounded;
    }

    public OptionalDouble upper(Scale scale) {
        return parse("--upper", upper, scale);
    }

    private static OptionalDouble parse(String option, String text, Scale scale) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(scale.parse(option, text));
    }
}
