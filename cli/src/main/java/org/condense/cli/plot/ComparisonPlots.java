package org.condense.cli.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.condense.bandwidth.Note;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.DensityCharts;
import org.condense.charts.RegressionCharts;
import org.condense.charts.SelectionCharts;
import org.condense.cli.frame.Dataset;
import org.condense.density.conditional.ConditionalComparison;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.univariate.DensityFit;
import org.condense.regression.RegressionFit;
import picocli.CommandLine.Option;

/** The chart of the {@code compare} commands. Each method draws it if it was asked for, and returns notes on it. */
public final class ComparisonPlots extends PlotOptions {
    private static final int MOST_CONDITIONALS = 5;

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

    /** Only the best few are overlaid, for which they are fitted again. */
    public List<Note> drawConditionals(Dataset data, ConditionalComparison comparison,
            Map<String, ConditionalDensity> methods) {
        if (!wanted()) {
            return List.of();
        }
        List<ConditionalComparison.Entry> ranked = comparison.entries().stream()
            .filter(entry -> entry.score().isPresent() && entry.selection().isPresent())
            .sorted(Comparator.comparingDouble(entry -> -entry.score().orElseThrow().meanLogDensity())).toList();
        if (kind == Kind.CRITERION) {
            return easel().save(SelectionCharts.criteria(ranked.stream()
                .map(entry -> entry.selection().orElseThrow().withSelector(entry.name())).toList()), data);
        }
        Map<String, ConditionalFit> fits = new LinkedHashMap<>();
        ranked.stream().limit(MOST_CONDITIONALS)
            .forEach(entry -> fits.put(entry.name(), methods.get(entry.name()).fit(data.sample())));
        return easel().save(ConditionalCharts.comparison(fits), data);
    }

    public List<Note> drawDensities(Dataset data, Map<String, DensityFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return easel().save(kind == Kind.SELECTORS ? DensityCharts.comparison(fits)
            : SelectionCharts.criteria(fits.values().stream().map(DensityFit::selection).toList()), data);
    }
}
