package org.condense.cli.conditional;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Text;
import org.condense.cli.frame.SelectorName;
import org.condense.density.conditional.BootstrapSelector;
import org.condense.density.conditional.ConditionalSelector;
import picocli.CommandLine.Option;

/** The options that tune the selectors of a conditional density. */
final class ConditionalTuning {
    static final List<String> NAMES =
        List.of("--k", "--pilot", "--penalty", "--replicates", "--passes", "--rule", "--b-factor");

    @Option(names = "--k", paramLabel = "K", order = 50,
        description = "For the normal rules, also as --rule: truncates x at 2 or 3 (default) standard deviations.")
    private int k = 3;

    @Option(names = "--pilot", paramLabel = "MODEL", order = 51,
        description = "For bootstrap and combination: polynomial (default), heteroscedastic or mixture.")
    private BootstrapSelector.Pilot pilot = BootstrapSelector.Pilot.POLYNOMIAL;

    @Option(names = "--replicates", paramLabel = "N", order = 52,
        description = "For bootstrap and combination: simulates N samples in place of the closed form.")
    private Integer replicates;

    @Option(names = "--penalty", paramLabel = "NAME", order = 53,
        description = "For regression and combination: gcv, shi, aic, fpe (default) or t.")
    private Penalty penalty = Penalty.FPE;

    @Option(names = "--rule", paramLabel = "NAME", order = 54,
        description = "For regression and combination: the selector that gives the initial b (default: normal).")
    private SelectorName rule;

    @Option(names = "--passes", paramLabel = "N", order = 55,
        description = "For combination: how many times to alternate between a and b (default: 2).")
    private int passes = 2;

    @Option(names = "--b-factor", paramLabel = "F", order = 56,
        description = "Multiplies the selected b; 0.85 suits data with several modes.")
    private Double factor;

    /** The options that affect this selector. With a or b fixed, the combination runs only its other selector. */
    Set<String> effective(SelectorName name, int predictors, boolean fixedA, boolean fixedB) {
        SelectorName running = name != SelectorName.COMBINATION ? name
            : fixedA ? SelectorName.BOOTSTRAP : fixedB ? SelectorName.REGRESSION : name;
        Set<String> options = new HashSet<>(options(running));
        if (fixedB) {
            options.remove("--rule");
            return options;
        }
        if (running.takesRule()) {
            options.addAll(options(rule(predictors)));
        }
        options.add("--b-factor");
        return options;
    }

    ConditionalSelector create(SelectorName name, int predictors, long seed) {
        ConditionalSelector selector = plain(name, predictors, seed);
        return factor == null ? selector : selector.withBFactor(Arguments.positive("--b-factor", factor));
    }

    private ConditionalSelector plain(SelectorName name, int predictors, long seed) {
        Arguments.require(k == 2 || k == 3, "--k", "2 or 3", k);
        return switch (name) {
            case NORMAL -> ConditionalSelector.normal(k);
            case NORMAL_PUBLISHED -> ConditionalSelector.normalPublished(k);
            case REGRESSION -> ConditionalSelector.regression(penalty, plain(rule(predictors), predictors, seed));
            case BOOTSTRAP -> replicates == null ? ConditionalSelector.bootstrap().withPilot(pilot)
                : ConditionalSelector.bootstrap().withPilot(pilot).withReplicates(replicates, seed);
            case COMBINATION -> ConditionalSelector.combination().withRule(plain(rule(predictors), predictors, seed))
                .withSelectorForA(ConditionalSelector.regression(penalty))
                .withSelectorForB(plain(SelectorName.BOOTSTRAP, predictors, seed)).withPasses(passes);
            default -> name.untuned();
        };
    }

    private SelectorName rule(int predictors) {
        if (rule != null && rule.takesRule()) {
            throw new IllegalArgumentException("--rule cannot be " + Text.name(rule) + ", which needs a rule itself; "
                + "choose one of uniform, uniform_linear_sd, normal, normal_published, bootstrap, lcv, lscv");
        }
        return rule != null ? rule : predictors > 1 ? SelectorName.LCV : SelectorName.NORMAL;
    }

    /** The options that tune a selector, apart from those of its rule. */
    private static List<String> options(SelectorName name) {
        return switch (name) {
            case NORMAL, NORMAL_PUBLISHED -> List.of("--k");
            case REGRESSION -> List.of("--penalty", "--rule");
            case BOOTSTRAP -> List.of("--pilot", "--replicates");
            case COMBINATION -> List.of("--penalty", "--rule", "--pilot", "--replicates", "--passes");
            default -> List.of();
        };
    }
}
