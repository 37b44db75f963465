package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.condense.density.conditional.ConditionalScores;

/** Whether held-out rows fall where a fit says they should. */
public final class CalibrationPlot {
    private static final int LEVELS = 100;
    private static final String CHANCE = "95% of calibrated fits, pointwise";
    private static final Color PALE = new Color(0xe2e5e9);

    private CalibrationPlot() { }

    public static Figure figure(Sweep sweep, ConditionalScores scores) {
        double[] weights = scores.weights();
        double total = Arrays.stream(weights).sum();
        boolean counts = sweep.fit().sample().weightKind().isEmpty() || sweep.x().weights().counts();
        int rows = (int) Math.max(1, Math.min(1e9, Math.rint(counts ? total
            : total * total / Arrays.stream(weights).map(w -> w * w).sum())));
        return Figure.of("Calibration of " + sweep.y().name() + " given " + sweep.predictors(), sweep.method(),
            List.of(histogram(scores, rows), coverage(scores, rows)), Notation.count(scores.size())
            + " held-out rows. A hump on the left panel means densities too wide; a U, too narrow.");
    }

    private static Panel histogram(ConditionalScores scores, int rows) {
        int bins = rows < 100 ? 5 : rows < 1000 ? 10 : 20;
        double[] heights = Arrays.stream(scores.cdfHistogram(bins)).map(share -> share * bins).toArray();
        double low = bins * chance(rows, 1.0 / bins, 0.025);
        double high = bins * chance(rows, 1.0 / bins, 0.975);
        Trace steps = new Trace();
        for (int k = 0; k < bins; k++) {
            steps.add((double) k / bins, heights[k]).add((k + 1.0) / bins, heights[k]);
        }
        return new Panel(Scale.linear("estimated cdf at the held-out value", 0, 1),
                Scale.around("density", heights).including(0, high, 1.5).padded(0, 0.05))
            .headed("Where the rows fall")
            .area(CHANCE, Trace.between(new double[] {0, 1}, new double[] {low, low}, new double[] {high, high}), PALE)
            .line("ideal", Trace.segment(0, 1, 1, 1), Theme.INK, Theme.dash(4, 1))
            .line("held-out rows", steps, Theme.BLUE, Theme.solid(2));
    }

    private static Panel coverage(ConditionalScores scores, int rows) {
        double[] shares = scores.cdfHistogram(2 * LEVELS);
        double[] level = Scale.linear("", 0, 1).grid(LEVELS + 1);
        double[] covered = IntStream.rangeClosed(0, LEVELS)
            .mapToDouble(k -> Arrays.stream(shares, LEVELS - k, LEVELS + k).sum()).toArray();
        return new Panel(Scale.linear("probability of the central interval", 0, 1),
                Scale.linear("share of the rows inside", 0, 1.02))
            .headed("What intervals cover")
            .area(CHANCE, Trace.between(level, Arrays.stream(level).map(p -> chance(rows, p, 0.025)).toArray(),
                Arrays.stream(level).map(p -> chance(rows, p, 0.975)).toArray()), PALE)
            .line("ideal", Trace.segment(0, 0, 1, 1), Theme.INK, Theme.dash(4, 1))
            .line("held-out rows", Trace.of(level, covered), Theme.BLUE, Theme.solid(2));
    }

    /** A quantile of the share of so many rows that fall in a set of probability p. */
    private static double chance(int rows, double p, double quantile) {
        return p == 0 || p == 1 ? p
            : (double) new BinomialDistribution(null, rows, p).inverseCumulativeProbability(quantile) / rows;
    }
}
