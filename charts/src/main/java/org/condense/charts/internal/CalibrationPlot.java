package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.condense.density.conditional.ConditionalScores;

/** The PIT histogram of held-out rows and the coverage of central intervals, each with a binomial band. */
public final class CalibrationPlot {
    /** The coverage curve has a point at every percent. */
    private static final int LEVELS = 100;
    private static final String BAND_NAME = "95% of calibrated fits, pointwise";
    private static final Color PALE = new Color(0xe2e5e9);

    private CalibrationPlot() { }

    public static Figure figure(FitAlongX alongX, ConditionalScores scores) {
        double[] weights = scores.weights();
        double total = Arrays.stream(weights).sum();
        boolean counts = alongX.fit().sample().weightKind().isEmpty() || alongX.x().weights().counts();
        // With sampling weights, the bands use the effective sample size.
        int rows = (int) Math.max(1, Math.min(1e9, Math.rint(counts ? total
            : total * total / Arrays.stream(weights).map(w -> w * w).sum())));
        return Figure.of("Calibration of " + alongX.labels().yGivenPredictors(), Subtitle.rows(alongX.fit().sample()),
            List.of(histogram(scores, rows), coverage(scores, rows)), Notation.count(scores.size())
            + " held-out rows. A hump on the left panel means densities too wide; a U, too narrow.");
    }

    private static Panel histogram(ConditionalScores scores, int rows) {
        int bins = rows < 100 ? 5 : rows < 1000 ? 10 : 20;
        double[] heights = Arrays.stream(scores.cdfHistogram(bins)).map(fraction -> fraction * bins).toArray();
        double low = bins * binomialQuantile(rows, 1.0 / bins, 0.025);
        double high = bins * binomialQuantile(rows, 1.0 / bins, 0.975);
        Polyline band = Polyline.between(new double[] {0, 1}, new double[] {low, low}, new double[] {high, high});
        Polyline steps = new Polyline();
        for (int k = 0; k < bins; k++) {
            steps.add((double) k / bins, heights[k]).add((k + 1.0) / bins, heights[k]);
        }
        return new Panel(AxisScale.linear("PIT value (cdf at the held-out y)", 0, 1),
                AxisScale.around("density", heights).including(0, high, 1.5).padded(0, 0.05))
            .withHeading("PIT histogram")
            .area(BAND_NAME, band, PALE)
            .line("ideal", Polyline.segment(0, 1, 1, 1), Theme.INK, Theme.dash(4, 1))
            .line("held-out rows", steps, Theme.BLUE, Theme.solid(2));
    }

    private static Panel coverage(ConditionalScores scores, int rows) {
        double[] fractions = scores.cdfHistogram(2 * LEVELS);
        double[] level = AxisScale.linear("", 0, 1).grid(LEVELS + 1);
        double[] covered = IntStream.rangeClosed(0, LEVELS)
            .mapToDouble(k -> Arrays.stream(fractions, LEVELS - k, LEVELS + k).sum()).toArray();
        double[] low = Arrays.stream(level).map(p -> binomialQuantile(rows, p, 0.025)).toArray();
        double[] high = Arrays.stream(level).map(p -> binomialQuantile(rows, p, 0.975)).toArray();
        return new Panel(AxisScale.linear("nominal coverage", 0, 1), AxisScale.linear("observed coverage", 0, 1.02))
            .withHeading("Coverage of central intervals")
            .area(BAND_NAME, Polyline.between(level, low, high), PALE)
            .line("ideal", Polyline.segment(0, 0, 1, 1), Theme.INK, Theme.dash(4, 1))
            .line("held-out rows", Polyline.of(level, covered), Theme.BLUE, Theme.solid(2));
    }

    /** A quantile of the binomial proportion with this number of rows and probability p. */
    private static double binomialQuantile(int rows, double p, double quantile) {
        return p == 0 || p == 1 ? p
            : (double) new BinomialDistribution(null, rows, p).inverseCumulativeProbability(quantile) / rows;
    }
}
