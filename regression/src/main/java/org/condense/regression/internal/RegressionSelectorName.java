package org.condense.regression.internal;

import java.util.EnumSet;
import org.condense.regression.RegressionSelector;

/** The selectors as users name them, in the library and on the command line. */
public enum RegressionSelectorName {
    DPI, STE, ROT, RSW_ROT, FG_ROT, IROT, GKK,
    CV, GCV, SHI, AIC, FPE, T, CP, AICC,
    RSC, MSE, VAR_RSC, VAR_MSE, VAR_DPI;

    /** The selector with its default settings. */
    public RegressionSelector untuned() {
        return switch (this) {
            case DPI -> RegressionSelector.dpi();
            case STE -> RegressionSelector.ste();
            case ROT -> RegressionSelector.rot();
            case RSW_ROT -> RegressionSelector.rswRot();
            case FG_ROT -> RegressionSelector.fgRot();
            case IROT -> RegressionSelector.irot();
            case GKK -> RegressionSelector.gkk();
            case CV -> RegressionSelector.cv();
            case GCV -> RegressionSelector.gcv();
            case SHI -> RegressionSelector.shi();
            case AIC -> RegressionSelector.aic();
            case FPE -> RegressionSelector.fpe();
            case T -> RegressionSelector.t();
            case CP -> RegressionSelector.cp();
            case AICC -> RegressionSelector.aicc();
            case RSC -> RegressionSelector.rsc();
            case MSE -> RegressionSelector.mse();
            case VAR_RSC -> RegressionSelector.varRsc();
            case VAR_MSE -> RegressionSelector.varMse();
            case VAR_DPI -> RegressionSelector.varDpi();
        };
    }

    /** Whether it is defined for this degree and derivative. */
    public boolean suits(int degree, int derivative) {
        if (this == RSW_ROT || this == GKK) {
            return degree == 1 && derivative == 0;
        }
        return derivative == 0 || !minimisesPredictionError();
    }

    public boolean minimisesPredictionError() {
        return EnumSet.of(CV, GCV, SHI, AIC, FPE, T, CP, AICC).contains(this);
    }

    public boolean variable() {
        return EnumSet.of(VAR_RSC, VAR_MSE, VAR_DPI).contains(this);
    }

    /** A rough count of the passes that exact sums make over all pairs of rows, for predicting the running time. */
    public double exactSweeps() {
        return switch (this) {
            case ROT, RSW_ROT, FG_ROT, VAR_DPI -> 1;
            case DPI, IROT -> 3;
            case STE -> 15;
            case MSE -> 300;
            default -> 100;
        };
    }
}
