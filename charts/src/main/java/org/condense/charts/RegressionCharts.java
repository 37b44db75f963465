package org.condense.charts;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.charts.internal.DensityPlot;
import org.condense.charts.internal.Figure;
import org.condense.charts.internal.Gaps;
import org.condense.charts.internal.Method;
import org.condense.charts.internal.Notation;
import org.condense.charts.internal.Overlay;
import org.condense.charts.internal.Panel;
import org.condense.charts.internal.Scale;
import org.condense.charts.internal.Scatter;
import org.condense.charts.internal.Theme;
import org.condense.charts.internal.Trace;
import org.condense.regression.RegressionEstimate;
import org.condense.regression.RegressionFit;

/** Charts of a fitted curve. For how its bandwidth was chosen, see {@link SelectionCharts}. */
public final class RegressionCharts {
    private static final int POINTS = 301;
    private static final int MOST_POINTS = 1501;
    private static final List<String> DEGREES = List.of("local constant", "local linear", "local quadratic",
        "local cubic");

    private RegressionCharts() { }

    /** Which pointwise confidence interval a band shows. */
    public enum Band {
        /** That of {@link RegressionEstimate#interval}, about the estimate. It covers the smoothed curve. */
        PLAIN,
        /** That of {@link RegressionEstimate#correctedInterval}, less the bias. It aims at the true curve. */
        BIAS_CORRECTED,
        /** No band is drawn. */
        NONE
    }

    /** Returns the data, the curve, and its plain 95% band. */
    public static Chart fit(RegressionFit fit) {
        return derivative(fit, 0, 0.95, Band.PLAIN);
    }

    /** Returns the data, the curve, and its band at a level such as 0.95. */
    public static Chart fit(RegressionFit fit, double level, Band band) {
        return derivative(fit, 0, level, band);
    }

    /** Returns a derivative, of an order up to the degree, with its plain 95% band. */
    public static Chart derivative(RegressionFit fit, int order) {
        return derivative(fit, order, 0.95, Band.PLAIN);
    }

    /** Returns a derivative, of an order up to the degree, with its band; order 0 is the curve with the data. */
    public static Chart derivative(RegressionFit fit, int order, double level, Band band) {
        Arguments.between("the order of the derivative", order, 0, fit.degree());
        Arguments.probability("level", level);
        Objects.requireNonNull(band, "band");
        return new Chart(notation -> curve(fit, order, level, band, notation));
    }

    /** Returns the residuals along x. A pattern means bias; a fan, a variance that changes. */
    public static Chart residuals(RegressionFit fit) {
        Objects.requireNonNull(fit, "fit");
        return new Chart(notation -> {
            Rows rows = Rows.of(fit.sample()).withResponse("residual", fit.residuals()).active();
            Panel panel = new Panel(along(fit, notation).padded(0.015),
                Scatter.extent(rows.response()).including(0).padded(0.05));
            String caption = Scatter.draw(panel, rows.predictor(), rows.response());
            panel.line("", Trace.segment(panel.across().low(), 0, panel.across().high(), 0), Theme.BLUE,
                Theme.solid(1.4));
            return Figure.of("Residuals of " + subject(fit), method(fit, notation), panel, caption);
        });
    }

    /** Returns the bandwidth along x: the selected one, and where data are thin the wider one that is used. */
    public static Chart bandwidth(RegressionFit fit) {
        Objects.requireNonNull(fit, "fit");
        return new Chart(notation -> {
            double[] x = along(fit, notation).grid(POINTS);
            double[] selected = Arrays.stream(x).map(fit::bandwidthAt).toArray();
            double[] used = Arrays.stream(x).map(fit::widenedBandwidthAt).toArray();
            Scale up = Scale.around("bandwidth h", selected, used).including(0).padded(DensityPlot.RUG_ROOM, 0.1);
            Panel panel = new Panel(along(fit, notation).padded(0.015), up);
            panel.line("selected", Trace.of(x, selected), Theme.BLUE, Theme.solid(2));
            if (IntStream.range(0, POINTS).anyMatch(k -> used[k] > 1.001 * selected[k])) {
                panel.line("used, after widening in thin data", Trace.of(x, used), Theme.ORANGE, Theme.dash(1, 1.5));
            }
            String caption = Scatter.rug(panel, rows(fit).predictor(), up.low() / 2);
            return Figure.of("Bandwidth for " + subject(fit), method(fit, notation), panel, caption,
                notation.caption());
        });
    }

    /** Returns several fits of one sample overlaid, each under its name: the curves, or the derivatives they seek. */
    public static Chart comparison(Map<String, RegressionFit> fits) {
        Map<String, RegressionFit> all = Overlay.copyOf(fits);
        RegressionFit first = all.values().iterator().next();
        int order = first.derivativeOrder();
        return new Chart(notation -> {
            double[] x = all.values().stream().map(RegressionCharts::grid)
                .max(Comparator.comparingInt(grid -> grid.length)).orElseThrow();
            Gaps gaps = gaps(first);
            Map<String, Trace> curves = new LinkedHashMap<>();
            all.forEach((name, fit) -> curves.put(name + " (" + (fit.hasVariableBandwidth() ? "h varies"
                : Method.bandwidths(fit.selection(), notation)) + ")",
                Trace.of(x, gaps.blanked(x, Arrays.stream(x).map(at -> fit.derivative(order, at)).toArray()))));
            double[] values = curves.values().stream().flatMapToDouble(curve -> Arrays.stream(curve.y())).toArray();
            Panel panel = new Panel(along(first, notation).padded(0.015), vertical(first, order, values, values));
            String caption = order > 0 ? "" : Scatter.draw(panel, rows(first).predictor(), rows(first).response());
            Overlay.draw(panel, curves);
            return Figure.of(title(first, order) + ", by selector",
                Method.of(estimator(first), first.kernel(), all.size() + " selectors", first.sample()), panel, caption,
                gaps.caption(), order > 0 ? notation.caption() : "");
        });
    }

    private static Figure curve(RegressionFit fit, int order, double level, Band band, Notation notation) {
        double[] x = grid(fit);
        List<RegressionEstimate> estimates = Arrays.stream(x).mapToObj(at -> fit.derivativeAt(order, at)).toList();
        List<Interval> intervals = estimates.stream()
            .map(estimate -> switch (band) {
                case PLAIN -> estimate.interval(level);
                case BIAS_CORRECTED -> estimate.correctedInterval(level);
                case NONE -> new Interval(estimate.value(), estimate.value());
            }).toList();
        Gaps gaps = gaps(fit);
        double[] value = gaps.blanked(x, estimates.stream().mapToDouble(RegressionEstimate::value).toArray());
        double[] low = gaps.blanked(x, intervals.stream().mapToDouble(Interval::low).toArray());
        double[] high = gaps.blanked(x, intervals.stream().mapToDouble(Interval::high).toArray());
        Panel panel = new Panel(along(fit, notation).padded(0.015),
            vertical(fit, order, value, DoubleStream.concat(Arrays.stream(low), Arrays.stream(high)).toArray()));
        String name = Text.number(100 * level, 6) + "% pointwise confidence band"
            + (band == Band.PLAIN ? "" : ", corrected for bias");
        panel.area(name, band == Band.NONE ? new Trace() : Trace.between(x, low, high), Theme.BLUES.at(0.45));
        String caption = "";
        if (order == 0) {
            caption = Scatter.draw(panel, rows(fit).predictor(), rows(fit).response());
            panel.line("", Trace.of(x, value), Theme.faded(Color.WHITE, 0.7), Theme.solid(3.6));
        } else {
            panel.level(0);
        }
        panel.line("estimate", Trace.of(x, value), Theme.BLUE, Theme.solid(2));
        return Figure.of(title(fit, order), method(fit, notation), panel, caption, gaps.caption(),
            order > 0 ? notation.caption() : "");
    }

    /** An axis for the data or the derivative. Where a band flares, as it does in thin data, it runs off the frame. */
    private static Scale vertical(RegressionFit fit, int order, double[] values, double[] band) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        String y = fit.sample().names().get(1);
        Scale core = order == 0 ? Scatter.extent(rows(fit).response())
            : Scale.linear((order == 1 ? "slope" : "derivative " + order) + " of " + y, finite[finite.length / 50],
                finite[finite.length - 1 - finite.length / 50]).including(0);
        return core.including(Arrays.stream(band).filter(core.padded(order == 0 ? 0.25 : 0.6)::contains).toArray())
            .padded(0.04);
    }

    private static String title(RegressionFit fit, int order) {
        return (order == 0 ? "Mean of " : order == 1 ? "Slope of the mean of " : order == 2
            ? "Second derivative of the mean of " : "Derivative " + order + " of the mean of ") + subject(fit);
    }

    private static String subject(RegressionFit fit) {
        return fit.sample().names().get(1) + " given " + fit.sample().names().get(0);
    }

    private static String estimator(RegressionFit fit) {
        return fit.degree() < DEGREES.size() ? DEGREES.get(fit.degree()) : "local polynomial of degree " + fit.degree();
    }

    private static String method(RegressionFit fit, Notation notation) {
        Scale h = Scale.around("", Arrays.stream(along(fit, notation).grid(POINTS)).map(fit::bandwidthAt).toArray());
        String selection = !fit.hasVariableBandwidth() ? Method.of(fit.selection(), notation) : "selector "
            + fit.selection().selector() + ": h from " + notation.width(h.low()) + " to " + notation.width(h.high());
        return Method.of(estimator(fit), fit.kernel(), selection, fit.sample());
    }

    /** Enough points to follow the turns that the bandwidth allows. */
    private static double[] grid(RegressionFit fit) {
        Scale along = along(fit, Notation.NUMBERS);
        double h = Arrays.stream(along.grid(POINTS)).map(fit::bandwidthAt).min().orElseThrow();
        return along.grid((int) Math.max(POINTS, Math.min(MOST_POINTS, 4 * (along.high() - along.low()) / h)));
    }

    private static Gaps gaps(RegressionFit fit) {
        return Gaps.of(rows(fit).predictor(), along(fit, Notation.NUMBERS));
    }

    private static Rows rows(RegressionFit fit) {
        return Rows.of(fit.sample()).active();
    }

    private static Scale along(RegressionFit fit, Notation notation) {
        return notation.applied(Scatter.extent(rows(fit).predictor()));
    }
}
