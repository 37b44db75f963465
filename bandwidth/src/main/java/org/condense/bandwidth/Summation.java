package org.condense.bandwidth;

/** How kernel sums are computed. */
public enum Summation {
    /**
     * Rows are binned on a grid tied to the bandwidth wherever that is faster, so that the cost depends on the grid and
     * not on the number of rows. The default.
     */
    BINNED,
    /** Every row enters every sum, as in the definitions. Selection then costs O(n²) for each bandwidth tried. */
    EXACT
}
