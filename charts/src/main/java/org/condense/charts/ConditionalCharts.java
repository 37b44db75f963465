package org.condense.charts;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.condense.bandwidth.internal.Arguments;
import org.condense.charts.internal.CalibrationPlot;
import org.condense.charts.internal.Figure;
import org.condense.charts.internal.HeatPlot;
import org.condense.charts.internal.ModalPlot;
import org.condense.charts.internal.Overlay;
import org.condense.charts.internal.QuantilePlot;
import org.condense.charts.internal.RegionPlot;
import org.condense.charts.internal.Silhouette;
import org.condense.charts.internal.SlicePlot;
import org.condense.charts.internal.StackPlot;
import org.condense.charts.internal.Sweep;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalScores;

/**
 * Charts of a conditional density. A fit with several predictors is drawn along the first, with the others held at
 * their medians. For how the bandwidths were chosen, see {@link SelectionCharts}.
 */
public final class ConditionalCharts {
    private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};
    private static final int USUAL_SLICES = 4;
    private static final int USUAL_RESAMPLES = 999;

    private ConditionalCharts() { }

    /**
     * Returns the densities at round values of x, stacked, with their 50%, 90% and 99% regions and their modes. Up to
     * five values of x stand out among the round ones; six or more replace them.
     */
    public static Chart stacked(ConditionalFit fit, double... at) {
        return stacked(fit, at, new double[0]);
    }

    /** Returns the stacked densities, with the highest density regions of these levels shaded. */
    public static Chart stacked(ConditionalFit fit, double[] at, double[] levels) {
        double[] places = finite(at);
        double[] shaded = Silhouette.descending(levels);
        return chart(fit, sweep -> StackPlot.figure(sweep, places, shaded)).withSize(7, 5);
    }

    /** Returns highest density regions along x, by default 50%, 90% and 99%, with the modes and the data. */
    public static Chart regions(ConditionalFit fit, double... levels) {
        double[] shaded = Silhouette.descending(levels);
        return chart(fit, sweep -> RegionPlot.figure(sweep, shaded));
    }

    /** Returns the density as a heat map, with a colour bar and the data on top. */
    public static Chart heatMap(ConditionalFit fit) {
        return chart(fit, HeatPlot::figure);
    }

    /** Returns quantiles along x, over the data: by default 5%, 25%, 50%, 75% and 95%. */
    public static Chart quantiles(ConditionalFit fit, double... probabilities) {
        double[] wanted = Arrays.stream(probabilities.length == 0 ? QUANTILES : probabilities)
            .map(p -> Arguments.probability("probability", p)).sorted().distinct().toArray();
        return chart(fit, sweep -> QuantilePlot.figure(sweep, wanted));
    }

    /** Returns the {@linkplain ConditionalFit#modalCurves() modal curves}, over the data. */
    public static Chart modalCurves(ConditionalFit fit) {
        return chart(fit, ModalPlot::figure);
    }

    /** Returns the densities at up to 24 values of x, by default four, each with its 95% confidence band. */
    public static Chart slices(ConditionalFit fit, double... at) {
        double[] places = finite(at);
        return panels(places.length,
            chart(fit, sweep -> SlicePlot.banded(sweep, points(sweep, places), 0.95, USUAL_RESAMPLES, 1)));
    }

    /**
     * Returns the densities at up to 24 points, each with its pointwise confidence band.
     *
     * @param points each with one value for every predictor; none asks for the usual four
     */
    public static Chart slices(ConditionalFit fit, double[][] points, double level, int resamples, long seed) {
        Arguments.probability("level", level);
        double[][] copies = Arrays.stream(points).map(ConditionalCharts::finite).toArray(double[][]::new);
        return panels(copies.length, chart(fit, sweep -> SlicePlot.banded(sweep,
            copies.length == 0 ? points(sweep, new double[0]) : copies, level, resamples, seed)));
    }

    /** Returns how well the fit is calibrated on the held-out rows that gave these scores. */
    public static Chart calibration(ConditionalFit fit, ConditionalScores scores) {
        Objects.requireNonNull(scores, "scores");
        return chart(fit, sweep -> CalibrationPlot.figure(sweep, scores)).withSize(7, 4);
    }

    /** Returns several fits of one sample overlaid, each under its name, at values of x: by default four. */
    public static Chart comparison(Map<String, ConditionalFit> fits, double... at) {
        Map<String, ConditionalFit> all = Overlay.copyOf(fits);
        double[] places = finite(at);
        return panels(places.length,
            chart(all.values().iterator().next(), sweep -> SlicePlot.compared(sweep, all, points(sweep, places))));
    }

    private static double[][] points(Sweep sweep, double[] at) {
        return at.length == 0 ? SlicePlot.usualPoints(sweep, USUAL_SLICES)
            : Arrays.stream(at).mapToObj(sweep::point).toArray(double[][]::new);
    }

    /** The chart, tall enough for so many slices; none means the usual number. */
    private static Chart panels(int count, Chart chart) {
        Arguments.require(count <= SlicePlot.MOST, "the number of slices", "at most " + SlicePlot.MOST, count);
        return chart.withSize(7, count == 1 || count == 2 ? 4 : Math.max(5.5, 1.2 + 0.5 * count));
    }

    private static Chart chart(ConditionalFit fit, Function<Sweep, Figure> figure) {
        Objects.requireNonNull(fit, "fit");
        return new Chart((notation, execution) -> figure.apply(Sweep.of(fit, notation, execution)));
    }

    private static double[] finite(double[] at) {
        return Arrays.stream(at).map(x -> Arguments.finite("x", x)).toArray();
    }
}
