package org.condense.charts;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.condense.bandwidth.internal.Arguments;
import org.condense.charts.internal.Figure;
import org.condense.charts.internal.HeatPlot;
import org.condense.charts.internal.QuantilePlot;
import org.condense.charts.internal.RegionPlot;
import org.condense.charts.internal.Silhouette;
import org.condense.charts.internal.StackPlot;
import org.condense.charts.internal.Sweep;
import org.condense.density.conditional.ConditionalFit;

/**
 * Charts of a conditional density. A fit with several predictors is drawn along the first, with the others held at
 * their medians. For how the bandwidths were chosen, see {@link SelectionCharts}.
 */
public final class ConditionalCharts {
    private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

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

    private static Chart chart(ConditionalFit fit, Function<Sweep, Figure> figure) {
        Objects.requireNonNull(fit, "fit");
        return new Chart((notation, execution) -> figure.apply(Sweep.of(fit, notation, execution)));
    }

    private static double[] finite(double[] at) {
        return Arrays.stream(at).map(x -> Arguments.finite("x", x)).toArray();
    }
}
