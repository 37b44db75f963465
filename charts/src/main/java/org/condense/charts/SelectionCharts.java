package org.condense.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.condense.bandwidth.Selection;
import org.condense.charts.internal.AxisScale;
import org.condense.charts.internal.CriterionPlot;
import org.condense.charts.internal.Figure;
import org.condense.charts.internal.Notation;
import org.condense.charts.internal.Panel;
import org.condense.charts.internal.Subtitle;
import org.condense.charts.internal.SurfacePlot;

/** Charts of how bandwidths were chosen. They take the selection of any fit. */
public final class SelectionCharts {
    /** A variable bandwidth has a search for each interval of x; more panels than this would be too small. */
    private static final int MAX_PANELS = 8;
    /** The detail of a selection that gives the x at which a local bandwidth applies. */
    private static final String X_DETAIL = "x";

    private SelectionCharts() { }

    /**
     * Returns the criterion against the bandwidth, with every local minimum and the chosen one marked. A selection made
     * in steps gets a panel for each step that searched, and a joint search gets its surface.
     *
     * @throws IllegalArgumentException if the bandwidths came from a formula or were fixed
     */
    public static Chart criterion(Selection selection) {
        List<Selection> found = searches(selection, SelectionCharts::searched);
        require(!found.isEmpty(), selection, "kept no criterion",
            "one that searches, such as cross-validation, and use one predictor");
        return chart("Choice of bandwidth", selection, found, SelectionCharts::searchPanel);
    }

    /**
     * Returns the criteria of several selections side by side. A selection without a criterion is left out.
     *
     * @throws IllegalArgumentException if none searched a criterion
     */
    public static Chart criteria(List<Selection> selections) {
        List<Selection> found = selections.stream().map(each -> searches(each, SelectionCharts::searched).stream()
            .reduce((earlier, later) -> later).map(last -> last.selector().equals(each.selector()) ? last
                : last.withSelector(each.selector() + ", its step " + last.selector())))
            .flatMap(Optional::stream).toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("none of the selectors searches a criterion, so there is none to draw; "
                + "add one that does, such as cross-validation");
        }
        return tallEnough(new Chart(notation -> Figure.of("Choice of bandwidth, by selector", "",
            found.stream().map(step -> searchPanel(step).withHeading(heading(step, found, notation))).toList(),
            caption(found, notation))), found.size());
    }

    /**
     * Returns the criterion over the bandwidths a and b, with every local minimum and the chosen one marked.
     *
     * @throws IllegalArgumentException if a and b were not searched for jointly
     */
    public static Chart surface(Selection selection) {
        List<Selection> found = searches(selection, step -> step.surface().filter(SurfacePlot::canDraw).isPresent());
        require(!found.isEmpty(), selection, "does not search a and b jointly", "bootstrap, lcv or lscv");
        return chart("Error surface of the bandwidths", selection, found,
            step -> SurfacePlot.panel(step, step.surface().orElseThrow()));
    }

    /**
     * Returns the steps of a selection, in order, each with its criterion and the bandwidths that result.
     *
     * @throws IllegalArgumentException if no step searched a criterion
     */
    public static Chart steps(Selection selection) {
        List<Selection> steps = selection.steps();
        require(steps.stream().anyMatch(SelectionCharts::searched), selection, "has no steps that search",
            "combination");
        return tallEnough(new Chart(notation -> {
            List<Panel> panels = new ArrayList<>();
            List<String> formulas = new ArrayList<>();
            for (int k = 0; k < steps.size(); k++) {
                Selection step = steps.get(k);
                String result = heading(step, steps, notation);
                if (searched(step)) {
                    panels.add(searchPanel(step).withHeading((k + 1) + ". " + result));
                } else {
                    formulas.add("Step " + (k + 1) + " needs no search; " + result + ".");
                }
            }
            formulas.add(caption(steps, notation));
            return Figure.of("Steps to the bandwidths", Subtitle.of(selection, notation), panels,
                formulas.toArray(String[]::new));
        }), steps.stream().filter(SelectionCharts::searched).count());
    }

    private static Chart chart(String title, Selection selection, List<Selection> found,
            Function<Selection, Panel> draw) {
        int count = Math.min(found.size(), MAX_PANELS);
        List<Selection> shown = IntStream.range(0, count).mapToObj(k -> found.get(k * found.size() / count)).toList();
        return tallEnough(new Chart(notation -> Figure.of(title, Subtitle.of(selection, notation),
            shown.stream().map(step -> draw.apply(step).withHeading(count == 1 ? "" : heading(step, found, notation)))
                .toList(),
            count == found.size() ? "" : count + " of the " + found.size() + " searches are shown.",
            caption(shown, notation))), count);
    }

    /** Makes the chart tall enough for its panels, at two in each row. */
    private static Chart tallEnough(Chart chart, long panels) {
        return panels <= 2 ? chart : chart.withSize(7, Math.min(50, 1.2 + 2.2 * Math.ceil(panels / 2.0)));
    }

    /** Names the selector and its bandwidths and, for a local bandwidth, the x at which it applies. */
    private static String heading(Selection step, List<Selection> among, Notation notation) {
        AxisScale range = AxisScale.around("", among.stream()
            .mapToDouble(each -> each.details().getOrDefault(X_DETAIL, Double.NaN)).toArray());
        String where = step.details().containsKey(X_DETAIL)
            ? " near x\u00a0=\u00a0" + notation.value(step.details().get(X_DETAIL), range) : "";
        return step.selector() + where + ": " + Subtitle.bandwidths(step, notation);
    }

    private static String caption(List<Selection> shown, Notation notation) {
        return (SurfacePlot.caption(shown.stream().flatMap(step -> step.surface().stream())) + " "
            + notation.caption()).strip();
    }

    private static Panel searchPanel(Selection selection) {
        return selection.curve().filter(curve -> !curve.points().isEmpty())
            .map(curve -> CriterionPlot.panel(selection, curve))
            .orElseGet(() -> SurfacePlot.panel(selection, selection.surface().orElseThrow()));
    }

    private static boolean searched(Selection selection) {
        return selection.curve().filter(curve -> !curve.points().isEmpty()).isPresent()
            || selection.surface().filter(SurfacePlot::canDraw).isPresent();
    }

    private static List<Selection> searches(Selection selection, Predicate<Selection> wanted) {
        return wanted.test(selection) ? List.of(selection)
            : selection.steps().stream().flatMap(step -> searches(step, wanted).stream()).toList();
    }

    private static void require(boolean met, Selection selection, String fault, String remedy) {
        if (!met) {
            throw new IllegalArgumentException("the selector " + selection.selector() + " " + fault
                + ", so there is none to draw; choose " + remedy);
        }
    }
}
