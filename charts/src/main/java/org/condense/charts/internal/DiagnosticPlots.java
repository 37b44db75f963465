package org.condense.charts.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Text;
import org.condense.density.univariate.CriterionProfile;
import org.condense.density.univariate.DensityCriterion;
import org.condense.density.univariate.DensityDiagnostics;
import org.condense.density.univariate.DensityEstimator;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.DevianceResiduals;
import org.condense.density.univariate.PilotPlot;

/** The panels that diagnose the bandwidth of a univariate density. */
public final class DiagnosticPlots {
    /** Tiny bandwidths give very many modes; the axis stops here so that the small counts stay readable. */
    private static final int MAX_MODES = 12;
    /** The number of minima whose bandwidths fit into a legend entry. */
    private static final int MAX_NAMED = 3;

    private DiagnosticPlots() { }

    /** Plots the criterion for the fit's estimator and for one other: kernel, or else log-quadratic. */
    public static Panel profile(DensityFit fit, DensityCriterion criterion) {
        DensityEstimator other = fit.estimator() == DensityEstimator.KERNEL ? DensityEstimator.LOG_QUADRATIC
            : DensityEstimator.KERNEL;
        List<CriterionProfile> profiles = List.of(fit.diagnostics().profile(criterion),
            fit.diagnostics().profile(criterion, other));
        List<CriterionProfile.Point> minima = profiles.stream().flatMap(p -> p.minima().stream()).toList();
        List<CriterionProfile.Point> points = profiles.stream().flatMap(p -> p.points().stream()).toList();
        double[] degrees = of(points, CriterionProfile.Point::degreesOfFreedom);
        Panel panel = new Panel(AxisScale.logAround("degrees of freedom", degrees).padded(0.03),
            CriterionPlot.axisNearMinima(criterion.name(), of(points, CriterionProfile.Point::value),
                of(minima, CriterionProfile.Point::value)));
        for (int k = 0; k < profiles.size(); k++) {
            CriterionProfile profile = profiles.get(k);
            List<CriterionProfile.Point> line = Stream.concat(profile.points().stream(), profile.minima().stream())
                .sorted(Comparator.comparingDouble(CriterionProfile.Point::bandwidth)).toList();
            String where = profile.minima().stream().limit(MAX_NAMED).map(point -> Notation.number(point.bandwidth()))
                .collect(Collectors.joining(", "));
            panel.line(Text.name(profile.estimator()) + (where.isEmpty() ? "" : " (h = " + where + ")"), against(line),
                Theme.hue(k), Theme.dash(k, 1.7));
        }
        return panel.minima("local minimum", against(minima));
    }

    public static Panel pilot(PilotPlot plot) {
        double[] pilots = of(plot.actual(), PilotPlot.Point::pilot);
        Panel panel = new Panel(AxisScale.logAround("pilot bandwidth k", pilots),
            AxisScale.logAround("bandwidth h", of(plot.actual(), PilotPlot.Point::bandwidth)).padded(0.04));
        panel.line("actual", relation(plot.actual()), Theme.INK, Theme.solid(2.2));
        Polyline crossings = new Polyline();
        for (int k = 0; k < plot.assumed().size(); k++) {
            PilotPlot.Assumption assumed = plot.assumed().get(k);
            panel.line(assumed.selector(), relation(assumed.points()),
                Theme.hue(k), Theme.dash(k + 1, 1.5));
            crossings.add(relation(assumed.crossings()));
        }
        return panel.dots("crossing", crossings, Theme.INK, new PointMarker(PointMarker.Symbol.DIAMOND, 8));
    }

    public static Panel residuals(DevianceResiduals residuals, String name, Notation notation) {
        double[] x = of(residuals.bins(), DevianceResiduals.Bin::centre);
        double[] r = of(residuals.bins(), DevianceResiduals.Bin::residual);
        double[] smooth = of(residuals.bins(), DevianceResiduals.Bin::smooth);
        return new Panel(notation.applied(AxisScale.around(name, x).padded(0.02)),
                AxisScale.around("deviance residual", r, smooth).including(-2, 2).padded(0.05)).level(0)
            .dots("residual of a bin", Polyline.of(x, r), Theme.faded(Theme.INK, 0.55),
                new PointMarker(PointMarker.Symbol.PLAIN, x.length > 500 ? 2 : 3.6))
            .line("smooth", Polyline.of(x, smooth), Theme.RUST, Theme.solid(2.2));
    }

    public static Panel modeCounts(List<DensityDiagnostics.ModeStep> steps, double chosen) {
        double[] h = of(steps, DensityDiagnostics.ModeStep::bandwidth);
        int max = steps.stream().mapToInt(DensityDiagnostics.ModeStep::modes).max().orElse(1);
        int atChosen = steps.stream().filter(step -> step.bandwidth() >= chosen)
            .mapToInt(DensityDiagnostics.ModeStep::modes).max().orElse(1);
        double top = Math.min(max, Math.max(MAX_MODES, 1.5 * atChosen)) + 0.5;
        Panel panel = new Panel(AxisScale.logAround("bandwidth h", h, new double[] {chosen}).padded(0.02),
            new AxisScale("number of modes", 0, top, AxisScale.Type.WHOLE));
        return panel.line("chosen", Polyline.segment(chosen, 0, chosen, top), Theme.ORANGE, Theme.dash(4, 1))
            .line("all modes", stairs(h, of(steps, DensityDiagnostics.ModeStep::modes)), Theme.hue(6), Theme.solid(3))
            .line("in the central 90%", stairs(h, of(steps, DensityDiagnostics.ModeStep::centralModes)),
                Theme.NAVY, Theme.solid(1.1));
    }

    /** The count changes somewhere between two bandwidths, so each step is drawn halfway. */
    private static Polyline stairs(double[] h, double[] counts) {
        Polyline trace = new Polyline();
        for (int k = 0; k < h.length; k++) {
            trace.add(h[k] * Math.sqrt(h[Math.max(0, k - 1)] / h[k]), counts[k])
                .add(h[k] * Math.sqrt(h[Math.min(h.length - 1, k + 1)] / h[k]), counts[k]);
        }
        return trace;
    }

    private static Polyline against(List<CriterionProfile.Point> points) {
        return Polyline.of(of(points, CriterionProfile.Point::degreesOfFreedom),
            of(points, CriterionProfile.Point::value));
    }

    private static Polyline relation(List<PilotPlot.Point> points) {
        return Polyline.of(of(points, PilotPlot.Point::pilot), of(points, PilotPlot.Point::bandwidth));
    }

    private static <T> double[] of(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
