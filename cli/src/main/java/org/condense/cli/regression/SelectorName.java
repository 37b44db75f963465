package org.condense.cli.regression;

import java.util.List;
import org.condense.bandwidth.Penalty;
import org.condense.regression.RegressionSelector;
import org.condense.regression.RscSearch;

/** The selectors as users name them, each with the options that tune it. */
enum SelectorName {
    DPI, STE, ROT, RSW_ROT, FG_ROT, IROT, GKK,
    CV, GCV, SHI, AIC, FPE, T, CP, AICC,
    RSC, MSE, VAR_RSC, VAR_MSE, VAR_DPI;

    List<String> options() {
        return switch (this) {
            case DPI, STE, ROT -> List.of("--max-blocks");
            case IROT -> List.of("--depth");
            case GCV, SHI, AIC, FPE, T -> List.of("--form");
            case RSC, MSE, VAR_RSC, VAR_MSE -> List.of("--grid-points", "--early-stop");
            default -> List.of();
        };
    }

    /** Whether it is defined for this degree and derivative. */
    boolean suits(int degree, int derivative) {
        return switch (this) {
            case RSW_ROT, GKK -> degree == 1 && derivative == 0;
            case CV, GCV, SHI, AIC, FPE, T, CP, AICC -> derivative == 0;
            default -> true;
        };
    }

    /** About how many times exact sums visit every pair of rows, with the fit itself. */
    double exactSweeps() {
        return switch (this) {
            case ROT, RSW_ROT, FG_ROT, VAR_DPI -> 1;
            case DPI, IROT -> 3;
            case STE -> 15;
            case MSE -> 300;
            default -> 100;
        };
    }

    RegressionSelector create(SelectorOptions options) {
        RscSearch search = options.search();
        return switch (this) {
            case DPI -> options.maxBlocks().map(RegressionSelector::dpi).orElseGet(RegressionSelector::dpi);
            case STE -> options.maxBlocks().map(RegressionSelector::ste).orElseGet(RegressionSelector::ste);
            case ROT -> options.maxBlocks().map(RegressionSelector::rot).orElseGet(RegressionSelector::rot);
            case RSW_ROT -> RegressionSelector.rswRot();
            case FG_ROT -> RegressionSelector.fgRot();
            case IROT -> RegressionSelector.irot(options.depth());
            case GKK -> RegressionSelector.gkk();
            case CV -> RegressionSelector.cv();
            case GCV -> inForm(options, RegressionSelector.gcv());
            case SHI -> inForm(options, RegressionSelector.shi());
            case AIC -> inForm(options, RegressionSelector.aic());
            case FPE -> inForm(options, RegressionSelector.fpe());
            case T -> inForm(options, RegressionSelector.t());
            case CP -> RegressionSelector.cp();
            case AICC -> RegressionSelector.aicc();
            case RSC -> RegressionSelector.rsc(search);
            case MSE -> RegressionSelector.mse(search);
            case VAR_RSC -> RegressionSelector.varRsc(search);
            case VAR_MSE -> RegressionSelector.varMse(search);
            case VAR_DPI -> RegressionSelector.varDpi();
        };
    }

    private RegressionSelector inForm(SelectorOptions options, RegressionSelector trace) {
        return options.pointwise() ? RegressionSelector.pointwise(Penalty.valueOf(name())) : trace;
    }
}
