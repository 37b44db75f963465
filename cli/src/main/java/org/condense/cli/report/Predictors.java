package org.condense.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.Importance;

/**
 * The predictors that the report shows.
 *
 * @param mattering the indices of those that matter, the most important first; all that vary, if that is not measured
 * @param main the one that the findings and charts follow: the first, unless it does not matter
 */
record Predictors(List<String> names, List<Importance> importance, List<Integer> mattering, int main) {
    /** By judgement, a predictor matters if it is worth this many nats per row, and this fraction of the best. */
    private static final double LEAST_IMPORTANCE = 0.01;
    private static final double LEAST_FRACTION = 0.05;
    private static final int MAX_CONTROLS = 12;

    static Predictors of(ConditionalFit fit) {
        Rows rows = Rows.of(fit.sample()).active();
        List<Importance> importance = fit.importance();
        List<Integer> ranked = IntStream.range(0, rows.predictors()).filter(k -> rows.predictor(k).range() > 0).boxed()
            .sorted(Comparator.comparingDouble(k -> importance.isEmpty() ? 0 : -importance.get(k).value())).toList();
        double least = Math.max(LEAST_IMPORTANCE,
            LEAST_FRACTION * importance.stream().mapToDouble(Importance::value).max().orElse(0));
        List<Integer> mattering = ranked.stream()
            .filter(k -> importance.isEmpty() || importance.get(k).value() >= least).toList();
        return new Predictors(rows.names().subList(0, rows.predictors()), importance, mattering,
            mattering.contains(0) || ranked.isEmpty() ? 0 : ranked.get(0));
    }

    /** Those that get a control, beside the main one. */
    Stream<Integer> others() {
        return mattering.stream().filter(k -> k != main).limit(MAX_CONTROLS - 1);
    }

    /** All of them, for a heading. */
    String summary() {
        return names.size() > 3 ? names.size() + " predictors" : ReportText.list(names);
    }

    /** Which of them matter, or nothing if that is not measured. */
    Stream<String> finding(String y) {
        if (importance.isEmpty()) {
            return Stream.empty();
        } else if (mattering.isEmpty()) {
            return Stream.of("No predictor by itself adds much to what the others say of " + y + ".");
        }
        List<String> rest = IntStream.range(0, names.size()).filter(k -> !mattering.contains(k)).mapToObj(names::get)
            .toList();
        List<String> next = mattering.stream().skip(1).map(names::get).toList();
        return Stream.of("The predictor that matters most for " + y + " is " + names.get(mattering.get(0))
            + (next.isEmpty() ? "" : ", followed by " + listed(next)) + "."
            + (rest.isEmpty() ? "" : " Little is added by " + listed(rest) + "."));
    }

    private static String listed(List<String> items) {
        return ReportText.list(items.size() <= 6 ? items
            : Stream.concat(items.stream().limit(5), Stream.of(items.size() - 5 + " more")).toList());
    }
}
