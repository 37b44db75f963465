package org.condense.cli.plot;

import java.util.List;
import java.util.Map;
import org.condense.bandwidth.Note;
import org.condense.charts.DensityCharts;
import org.condense.charts.RegressionCharts;
import org.condense.charts.SelectionCharts;
import org.condense.cli.frame.Dataset;
import org.condense.density.univariate.DensityFit;
import org.condense.regression.RegressionFit;
import picocli.CommandLine.Option;

/** The chart of the {@code compare} commands. Each method draws it if it was asked for, and returns notes on it. */
public final class ComparisonPlots extends PlotOptions {
    @Option(names = "--chart", paramLabel = "KIND", order = 81,
        description = "selectors (default): the estimates overlaid; criterion: what each selector searched.")
    private Kind kind = Kind.SELECTORS;

    enum Kind { SELECTORS, CRITERION }

    public List<Note> drawRegressions(Dataset data, Map<String, RegressionFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return easel().save(kind == Kind.SELECTORS ? RegressionCharts.comparison(fits)
            : SelectionCharts.criteria(fits.values().stream().map(RegressionFit::selection).toList()), data);
    }

    public List<Note> drawDensities(Dataset data, Map<String, DensityFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return easel().save(kind == Kind.SELECTORS ? DensityCharts.comparison(fits)
            : SelectionCharts.criteria(fits.values().stream().map(DensityFit::selection).toList()), data);
    }
}
