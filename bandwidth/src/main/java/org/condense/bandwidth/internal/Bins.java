package org.condense.bandwidth.internal;

/** Linearly binned amounts: the total at each knot, and Σ amount · t(1 − t) over the rows at t between two knots. */
public final class Bins {
    private final double[] totals;
    private final double[] cross;

    Bins(double[] totals, double[] cross) {
        this.totals = totals;
        this.cross = cross;
    }

    public double[] totals() {
        return totals;
    }

    public double[] cross() {
        return cross;
    }

    /** Merges the bins of two disjoint sets of rows on the same knots. */
    public Bins plus(Bins other) {
        Bins sum = new Bins(totals.clone(), cross.clone());
        for (int k = 0; k < totals.length; k++) {
            sum.totals[k] += other.totals[k];
            sum.cross[k] += other.cross[k];
        }
        return sum;
    }
}
