package org.condense.density.conditional.internal;

import org.condense.bandwidth.Kernel;

/** Kernels of one bandwidth at the centres. The weights of a local polynomial may be negative. */
public final class Kernels {
    public final double[] centres;
    public final double[] weights;
    public final double bandwidth;

    Kernels(double[] centres, double[] weights, double bandwidth) {
        this.centres = centres;
        this.weights = weights;
        this.bandwidth = bandwidth;
    }

    /** The step of a lattice whose columns can stand in for kernels of bandwidth b. */
    static double step(Kernel kernel, double b) {
        return b / (kernel == Kernel.GAUSSIAN ? 3 : 32);
    }

    /** One for each column of the sheet, which is cleared. They are narrower than b by what binning has added. */
    static Kernels of(Sheet sheet, Kernel kernel, double b) {
        Profile profile = sheet.take(false);
        double[] centres = new double[profile.values.length];
        for (int s = 0, at = 0; s < profile.stretches.length; s += 2) {
            for (int column = profile.stretches[s]; column < profile.stretches[s + 1]; column++) {
                centres[at++] = sheet.lattice.position(column);
            }
        }
        double added = sheet.lattice.step() * sheet.lattice.step() / 3;
        return new Kernels(centres, profile.values, Math.sqrt(b * b - added / kernel.moment(2)));
    }

    public double total() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    /** The standard deviation of the centres, whose weights sum to 1. */
    double spread() {
        double mean = 0;
        for (int k = 0; k < centres.length; k++) {
            mean += weights[k] * (centres[k] - centres[0]);
        }
        double sum = 0;
        for (int k = 0; k < centres.length; k++) {
            sum += weights[k] * (centres[k] - centres[0] - mean) * (centres[k] - centres[0] - mean);
        }
        return Math.sqrt(sum);
    }

    /** The weights, binned on a lattice that covers the centres. */
    Sheet on(Lattice lattice) {
        Sheet sheet = new Sheet(lattice);
        for (int k = 0; k < centres.length; k++) {
            if (weights[k] != 0) {
                sheet.deposit(centres[k], weights[k]);
            }
        }
        return sheet;
    }
}
