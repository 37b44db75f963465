package org.condense.cli.frame;

import org.condense.cli.table.ColumnScale;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.univariate.KernelDensity;
import picocli.CommandLine.Option;

/** Known bounds of the variable whose density is estimated. */
public final class BoundOptions {
    @Option(names = "--lower", paramLabel = "VALUE", order = 70,
        description = "A known lower bound, below which the density is 0.")
    private String lower;

    @Option(names = "--upper", paramLabel = "VALUE", order = 71, description = "A known upper bound.")
    private String upper;

    /** The estimator with these bounds, which are parsed on the scale of its variable: numbers or dates. */
    public KernelDensity appliedTo(KernelDensity density, ColumnScale scale) {
        KernelDensity bounded = lower == null ? density : density.withLowerBound(scale.parse("--lower", lower));
        return upper == null ? bounded : bounded.withUpperBound(scale.parse("--upper", upper));
    }

    /** The estimator with these bounds on its response. */
    public ConditionalDensity appliedTo(ConditionalDensity density) {
        Bounds bounds = ofResponse();
        ConditionalDensity bounded = lower == null ? density : density.withLowerBound(bounds.lower());
        return upper == null ? bounded : bounded.withUpperBound(bounds.upper());
    }

    /** The bounds as plain numbers, since a response is never a date. */
    public Bounds ofResponse() {
        Bounds bounds = lower == null ? Bounds.NONE : Bounds.NONE.withLower(ColumnScale.NUMBER.parse("--lower", lower));
        return upper == null ? bounds : bounds.withUpper(ColumnScale.NUMBER.parse("--upper", upper));
    }
}
