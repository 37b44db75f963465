package org.condense.density.conditional.internal.response;

import java.util.stream.IntStream;

/**
 * Local logistic regression at one bandwidth (Tibshirani and Hastie 1987), with its leave-one-out log likelihood. That
 * is exact for a local constant, and uses the same formula with each row's influence for a local line.
 */
final class LocalLogistic {
    /** So much of a yes and of a no is added at each point, which keeps a stretch that has only one of them finite. */
    private static final double PRIOR = 0.02;
    /** The precision of a normal prior on the change in log odds over one bandwidth, for the same reason. */
    private static final double SLOPE_PRECISION = 0.01;
    /** No row is scored below this fraction of one row's probability, so that no stray row decides the bandwidth. */
    private static final double FLOOR = 0.01;
    private static final double REACH = 4;
    /** A Newton step changes the log odds by at most this much, since a longer one can overshoot. */
    private static final double LONGEST_STEP = 3;
    private static final int MOST_STEPS = 30;

    final double[] logOdds;
    final double[] effectiveSizes;
    private final double relativeBandwidth;
    private final double bandwidth;
    private final BinnedOutcomes bins;
    private final double[] distances;
    private final double[] kernel;
    private double leaveOneOut;
    private double slope;

    /** The bandwidth is a fraction of the span. The period is infinite on a line. */
    LocalLogistic(BinnedOutcomes bins, double span, double relativeBandwidth, double period, boolean linear) {
        this.bins = bins;
        this.relativeBandwidth = relativeBandwidth;
        bandwidth = relativeBandwidth * span;
        logOdds = new double[bins.size()];
        effectiveSizes = new double[bins.size()];
        distances = new double[bins.size()];
        kernel = new double[bins.size()];
        double floor = FLOOR / bins.total();
        for (int g = 0; g < bins.size(); g++) {
            int[] near = window(g, period);
            double variance = fit(g, near, linear);
            double p = probability(logOdds[g]);
            double influence = bins.units()[g] * variance;
            double withoutYes = logOdds[g] + Math.log(Math.max(1e-9, 1 - influence * (1 - p)));
            double withoutNo = logOdds[g] - Math.log(Math.max(1e-9, 1 - influence * p));
            leaveOneOut += bins.yes()[g] * Math.log(floor + probability(withoutYes))
                + (bins.totals()[g] - bins.yes()[g]) * Math.log(floor + probability(-withoutNo));
        }
    }

    static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    double relativeBandwidth() {
        return relativeBandwidth;
    }

    double leaveOneOut() {
        return leaveOneOut;
    }

    /** Fills in the distances and kernel weights around a bin, and returns the bins within reach. */
    private int[] window(int g, double period) {
        double sum = 0;
        double squares = 0;
        for (int j = 0; j < kernel.length; j++) {
            double distance = bins.positions()[j] - bins.positions()[g];
            distances[j] = (Double.isFinite(period) ? Math.IEEEremainder(distance, period) : distance) / bandwidth;
            kernel[j] = Math.abs(distances[j]) < REACH ? Math.exp(-distances[j] * distances[j] / 2) : 0;
            sum += kernel[j] * bins.totals()[j];
            squares += kernel[j] * kernel[j] * bins.totals()[j] * bins.units()[j];
        }
        effectiveSizes[g] = sum * sum / squares;
        return IntStream.range(0, kernel.length).filter(j -> kernel[j] > 0).toArray();
    }

    /** Fits the log odds at a bin, starting from those before it. Returns the inverse of their information. */
    private double fit(int g, int[] near, boolean linear) {
        double level = g == 0 ? 0 : logOdds[g - 1];
        double variance = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double centre = probability(level);
            double[] score = {PRIOR * (1 - 2 * centre), -SLOPE_PRECISION * slope};
            double[] information = {2 * PRIOR * centre * (1 - centre), 0, SLOPE_PRECISION};
            for (int j : near) {
                double u = linear ? distances[j] : 0;
                double p = linear ? probability(level + slope * u) : centre;
                double error = kernel[j] * (bins.yes()[j] - bins.totals()[j] * p);
                double weight = kernel[j] * bins.totals()[j] * p * (1 - p);
                score[0] += error;
                score[1] += error * u;
                information[0] += weight;
                information[1] += weight * u;
                information[2] += weight * u * u;
            }
            double determinant = information[0] * information[2] - information[1] * information[1];
            variance = information[2] / determinant;
            double up = (information[2] * score[0] - information[1] * score[1]) / determinant;
            double turn = (information[0] * score[1] - information[1] * score[0]) / determinant;
            double length = Math.abs(up) + Math.abs(turn);
            double damping = Math.min(1, LONGEST_STEP / (1 + step / 4.0) / length);
            level += damping * up;
            slope += damping * turn;
            // Newton's method converges quadratically, so the error left is about the square of this.
            if (length < 0.01) {
                break;
            }
        }
        logOdds[g] = level;
        return variance;
    }
}
