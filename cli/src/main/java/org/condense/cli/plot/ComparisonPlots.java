package org.condense.cli.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Names;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.DensityCharts;
import org.condense.charts.RegressionCharts;
import org.condense.charts.SelectionCharts;
import org.condense.cli.frame.Dataset;
import org.condense.density.conditional.ConditionalComparison;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.internal.SelectorName;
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

    /** The reference rules of a conditional density are formulas; the other cases show only after the fits. */
    @Override
    void checkKind() {
        Map<String, SelectorName> known = Names.of(SelectorName.class);
        boolean formulas = given("--selector")
            && names("--selector").stream().allMatch(name -> known.containsKey(name) && known.get(name).isRule());
        requireDrawable(kind, chart -> chart == Kind.CRITERION && formulas
            ? noSearch("each of --selector is a formula", "combination or lcv") : Optional.empty());
    }

    public List<Note> drawRegressions(Dataset data, Map<String, RegressionFit> fits) {
        if (!wanted()) {
            return List.of();
        }
        return easel().save(kind == Kind.SELECTORS ? RegressionCharts.comparison(fits)
            : SelectionCharts.criteria(named(fits, RegressionFit::selection)), data);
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
            : SelectionCharts.criteria(named(fits, DensityFit::selection)), data);
    }

    /** Each selection under the name that was asked for, so that one that ran another selector is not taken for it. */
    private static <T> List<Selection> named(Map<String, T> fits, Function<T, Selection> account) {
        return fits.entrySet().stream().map(fit -> {
            Selection ran = account.apply(fit.getValue());
            return ran.selector().equals(fit.getKey()) ? ran : ran.withSelector(fit.getKey() + " by " + ran.selector());
        }).toList();
    }
}
