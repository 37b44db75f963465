package org.condense.cli.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Text;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.SelectionCharts;
import org.condense.cli.frame.Dataset;
import org.condense.cli.frame.SummaryOptions;
import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalScores;
import picocli.CommandLine.Option;

/** The charts of {@code conditional}. */
public final class ConditionalPlots extends PlotOptions {
    @Option(names = "--chart", paramLabel = "KIND", order = 81,
        description = "stacked (default), hdr, heatmap, quantiles, modes, slices, calibration (with --test); or how "
            + "the bandwidths were chosen: criterion, surface or steps.")
    private Kind kind = Kind.STACKED;

    enum Kind { STACKED, HDR, HEATMAP, QUANTILES, MODES, SLICES, CALIBRATION, CRITERION, SURFACE, STEPS }

    /** How the confidence bands of slices are made. */
    public record Bands(double level, int resamples, long seed) { }

    @Override
    void checkKind() {
        if (kind == Kind.CALIBRATION && !given("--test")) {
            throw new IllegalArgumentException("--chart calibration needs held-out rows; add --test FILE");
        }
    }

    /** Draws the chart, if one was asked for; returns notes on it. The points are those of the command's table. */
    public List<Note> draw(Dataset data, ConditionalFit fit, double[][] points, SummaryOptions summary,
            Optional<ConditionalScores> scores, Bands bands) {
        if (!wanted() || (kind == Kind.CALIBRATION && scores.isEmpty())) {
            return List.of();
        }
        double[] asked = given("--at") && fit.sample().predictors() == 1
            ? Arrays.stream(points).mapToDouble(point -> point[0]).toArray() : new double[0];
        return easel().save(switch (kind) {
            case STACKED -> ConditionalCharts.stacked(fit, asked, regions(summary));
            case HDR -> ConditionalCharts.regions(fit, regions(summary));
            case HEATMAP -> ConditionalCharts.heatMap(fit);
            case QUANTILES -> ConditionalCharts.quantiles(fit,
                given("--quantiles") ? summary.quantiles() : new double[0]);
            case MODES -> ConditionalCharts.modalCurves(fit);
            case SLICES -> ConditionalCharts.slices(fit, given("--at") ? points : new double[0][], bands.level(),
                bands.resamples(), bands.seed());
            case CALIBRATION -> ConditionalCharts.calibration(fit, scores.orElseThrow());
            case CRITERION -> SelectionCharts.criterion(account(fit));
            case SURFACE -> SelectionCharts.surface(account(fit));
            case STEPS -> SelectionCharts.steps(account(fit));
        }, data);
    }

    /** The selection; for a blend, one whose steps are those of the components, each under its estimator's name. */
    private static Selection account(ConditionalFit fit) {
        Selection whole = fit.selection();
        if (fit.estimator() != ConditionalEstimator.BLEND) {
            return whole;
        }
        String first = whole.bandwidths().keySet().iterator().next();
        Selection bare = Selection.of(whole.selector(), first, whole.bandwidth(first));
        for (Map.Entry<String, Double> bandwidth : whole.bandwidths().entrySet()) {
            bare = bare.withBandwidth(bandwidth.getKey(), bandwidth.getValue());
        }
        return bare.withSteps(fit.components().stream()
            .map(part -> part.selection().withSelector(Text.name(part.estimator()))).toList());
    }
}
