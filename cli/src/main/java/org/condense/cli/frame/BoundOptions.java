package org.condense.cli.frame;

import java.util.OptionalDouble;
import org.condense.cli.table.Scale;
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

    public OptionalDouble upper(Scale scale) {
        return parse("--upper", upper, scale);
    }

    private static OptionalDouble parse(String option, String text, Scale scale) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(scale.parse(option, text));
    }
}
