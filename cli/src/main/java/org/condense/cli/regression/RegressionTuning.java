package org.condense.cli.regression;

import java.util.List;
import org.condense.bandwidth.Penalty;
import org.condense.regression.RegressionSelector;
import org.condense.regression.RscSearch;
import org.condense.regression.internal.RegressionSelectorName;
import picocli.CommandLine.Option;

/** The options that tune the selectors of a regression. */
final class RegressionTuning {
    static final List<String> NAMES = List.of("--form", "--max-blocks", "--depth", "--grid-points", "--early-stop");

    @Option(names = "--form", paramLabel = "FORM", order = 50,
        description = "For gcv, shi, aic, fpe and t: penalise by the trace (default) or pointwise.")
    private PenaltyForm form = PenaltyForm.TRACE;

    @Option(names = "--max-blocks", paramLabel = "N", order = 51,
        description = "For dpi, ste and rot: the maximum number of blocks in the pilot fit (default: 5). Raise it "
            + "for a very wiggly curve.")
    private Integer maxBlocks;

    @Option(names = "--depth", paramLabel = "N", order = 52,
        description = "For irot: the number of pilot fits, 1 (default) to 3.")
    private int depth = 1;

    @Option(names = "--grid-points", paramLabel = "N", order = 53,
        description = "For rsc, mse, var_rsc and var_mse: average the criterion over N evenly spaced points.")
    private Integer gridPoints;

    @Option(names = "--early-stop", order = 54,
        description = "For the same selectors: search upwards, and stop after three rises, as Fan and Gijbels do.")
    private boolean earlyStop;

    /** The options that have an effect on this selector. */
    static List<String> effective(RegressionSelectorName name) {
        return switch (name) {
            case DPI, STE, ROT -> List.of("--max-blocks");
            case IROT -> List.of("--depth");
            case GCV, SHI, AIC, FPE, T -> List.of("--form");
            case RSC, MSE, VAR_RSC, VAR_MSE -> List.of("--grid-points", "--early-stop");
            default -> List.of();
        };
    }

    static boolean usesVariance(RegressionSelectorName name) {
        return name == RegressionSelectorName.DPI || name == RegressionSelectorName.STE
            || name == RegressionSelectorName.VAR_DPI;
    }

    RegressionSelector create(RegressionSelectorName name) {
        RscSearch search = search();
        return switch (name) {
            case DPI -> maxBlocks == null ? name.untuned() : RegressionSelector.dpi(maxBlocks);
            case STE -> maxBlocks == null ? name.untuned() : RegressionSelector.ste(maxBlocks);
            case ROT -> maxBlocks == null ? name.untuned() : RegressionSelector.rot(maxBlocks);
            case IROT -> RegressionSelector.irot(depth);
            case GCV, SHI, AIC, FPE, T -> form == PenaltyForm.TRACE ? name.untuned()
                : RegressionSelector.pointwise(Penalty.valueOf(name.name()));
            case RSC -> RegressionSelector.rsc(search);
            case MSE -> RegressionSelector.mse(search);
            case VAR_RSC -> RegressionSelector.varRsc(search);
            case VAR_MSE -> RegressionSelector.varMse(search);
            default -> name.untuned();
        };
    }

    private RscSearch search() {
        RscSearch search = earlyStop ? RscSearch.withDefaults().withEarlyStop() : RscSearch.withDefaults();
        return gridPoints == null ? search : search.withGrid(gridPoints);
    }

    enum PenaltyForm { TRACE, POINTWISE }
}
