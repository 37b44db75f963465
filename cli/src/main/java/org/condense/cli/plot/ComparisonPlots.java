package org.condense.cli.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Names;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.DensityCharts;
import org.condense.charts.RegressionCharts;
import org.condense.charts.SelectionCharts;
import org.condense.cli.frame.Dataset;
import org.condense.cli.frame.SelectorName;
import org.condense.density.conditional.ConditionalComparison;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.univariate.DensityFit;
import org.condense.regression.RegressionFit;
import picocli.CommandLine.Option;

/** The chart of the {@code compare} commands. Each method draws it if it was asked for, and returns notes on it. */
public final class ComparisonPlots extends PlotOptions {
    /** More curves than this could not be told apart in a small panel. */
    private static final int MAX_CONDITIONALS = 5;

    @Option(names = "--chart", paramLabel = "KIND", order = 81,
        description = "selectors (default): the estimates overlaid; criterion: what each selector searched.")
    private ComparisonKind kind = ComparisonKind.SELECTORS;

    enum ComparisonKind { SELECTORS, CRITERION }

    /** Rejects a criterion chart of reference rules only. Other selectors without a search show up after fitting. */
    @Override
    void checkKind() {
        Map<String, SelectorName> known = Names.of(SelectorName.class);
        boolean formulas = given("--selector")
            && names("--selector").stream().allMatch(name -> known.containsKey(name) && known.get(name).isRule());
        requireDrawable(kind, chart -> chart == ComparisonKind.CRITERION && formulas
            ? noSearch("each of --selector is a formula", "combination or lcv")
            : layoutObstacle("", chart == ComparisonKind.SELECTORS && !commandName().equals("conditional")));
    }

    public List<Note> drawRegressions(Dataset data, Map<String, RegressionFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return writer().save(kind == ComparisonKind.SELECTORS ? RegressionCharts.comparison(fits)
            : SelectionCharts.criteria(named(fits, RegressionFit::selection)), data);
    }

    /** Overlays the methods with the best scores, which are refitted to all the data. */
    public List<Note> drawConditionals(Dataset data, ConditionalComparison comparison,
            Map<String, ConditionalDensity> methods) {
        if (!wanted()) {
            return List.of();
        }
        List<ConditionalComparison.Entry> ranked = comparison.entries().stream()
            .filter(entry -> entry.score().isPresent() && entry.selection().isPresent())
            .sorted(Comparator.comparingDouble(entry -> -entry.score().orElseThrow().meanLogDensity())).toList();
        if (kind == ComparisonKind.CRITERION) {
            return writer().save(SelectionCharts.criteria(ranked.stream()
                .map(entry -> entry.selection().orElseThrow().withSelector(entry.name())).toList()), data);
        }
        Map<String, ConditionalFit> fits = new LinkedHashMap<>();
        ranked.stream().limit(MAX_CONDITIONALS)
            .forEach(entry -> fits.put(entry.name(), methods.get(entry.name()).fit(data.sample())));
        return writer().save(ConditionalCharts.comparison(fits), data);
    }

    public List<Note> drawDensities(Dataset data, Map<String, DensityFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return writer().save(kind == ComparisonKind.SELECTORS ? DensityCharts.comparison(fits)
            : SelectionCharts.criteria(named(fits, DensityFit::selection)), data);
    }

    /** Labels each selection with the requested selector and, if it fell back on another, with that one too. */
    private static <T> List<Selection> named(Map<String, T> fits, Function<T, Selection> selectionOf) {
        return fits.entrySet().stream().map(fit -> {
            Selection ran = selectionOf.apply(fit.getValue());
            return ran.selector().equals(fit.getKey()) ? ran : ran.withSelector(fit.getKey() + " by " + ran.selector());
        }).toList();
    }
}
