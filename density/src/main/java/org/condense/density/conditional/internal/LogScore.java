package org.condense.density.conditional.internal;

/** Adds up the log densities of left-out rows, and keeps the densities if asked. For one thread. */
final class LogScore {
    private final Targets targets;
    private final float[] kept;
    private final boolean weighted;
    private final double floor;
    private final double unit;
    private double product = 1;
    private double sum;

    LogScore(Targets targets, float[] kept) {
        this.targets = targets;
        this.kept = kept;
        this.weighted = targets.y().weights().given();
        this.floor = targets.floor();
        this.unit = targets.unit();
    }

    /** Counts the density of a row's standardised value. */
    void add(int row, double standardDensity) {
        double density = unit * (standardDensity / targets.scale(row) + floor);
        if (kept != null) {
            kept[row] = (float) density;
        }
        if (weighted) {
            sum += targets.y().weights().at(row) * Math.log(density);
        } else {
            // One logarithm serves many rows.
            product *= density;
            if (!(product > 1e-200 && product < 1e200)) {
                sum += Math.log(product);
                product = 1;
            }
        }
    }

    double total() {
        return sum + Math.log(product);
    }
}
