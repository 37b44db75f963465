package org.condense.regression;

/** What is assumed of the variance of y about the curve, once any weights are allowed for. */
public enum ErrorVariance {
    /** It is the same at every x. The default. */
    CONSTANT,
    /**
     * It changes with x. Standard errors then use Fan and Gijbels' local estimate, and the selectors DPI, STE and
     * VAR_DPI use the integral of the variance over the range of x.
     */
    HETEROSCEDASTIC
}
