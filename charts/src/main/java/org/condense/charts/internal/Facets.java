package org.condense.charts.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Joins the figures of several groups into one, as panels with common axes. */
public final class Facets {
    private Facets() { }

    /** Each figure must have one panel. The first gives the title. */
    public static Figure of(Map<String, Figure> groups) {
        List<Panel> own = groups.values().stream().flatMap(figure -> figure.panels().stream()).toList();
        if (own.size() != groups.size()) {
            throw new IllegalArgumentException("a chart that has several panels cannot be one panel among groups; give "
                + "each group its own figure");
        }
        boolean commonY = alike(own, Panel::yAxis);
        boolean commonX = alike(own, Panel::xAxis);
        double highestTick = own.stream().mapToDouble(Panel::highestTick).max().orElseThrow();
        List<Panel> panels = new ArrayList<>();
        groups.forEach((name, figure) -> {
            Panel panel = figure.panels().get(0);
            panels.add(panel.on(commonX ? union(own, Panel::xAxis) : panel.xAxis(),
                commonY ? union(own, Panel::yAxis) : panel.yAxis(), highestTick)
                .withHeading(name + (figure.subtitle().isEmpty() ? "" : " (" + figure.subtitle() + ")")));
        });
        return Figure.of(groups.values().iterator().next().title(), "", panels, Stream.concat(captions(groups),
            Stream.of(commonX && commonY ? "" : "The panels differ in their axes.")).toArray(String[]::new));
    }

    /** Whether a place on the axis means the same in every panel. It does not if they show different levels. */
    private static boolean alike(List<Panel> panels, Function<Panel, AxisScale> axis) {
        Map<Double, String> labels = new LinkedHashMap<>();
        return panels.stream().map(axis).map(AxisScale::title).distinct().count() == 1
            && panels.stream().map(axis).map(AxisScale::isLog).distinct().count() == 1
            && panels.stream().flatMap(panel -> axis.apply(panel).marks().stream())
                .allMatch(tick -> labels.computeIfAbsent(tick.value(), at -> tick.label()).equals(tick.label()));
    }

    private static AxisScale union(List<Panel> panels, Function<Panel, AxisScale> axis) {
        return panels.stream().map(axis).reduce((one, other) -> one.including(other.low(), other.high())
            .withMarks(one.marks().size() < other.marks().size() ? other.marks() : one.marks())).orElseThrow();
    }

    /** Each sentence once, after the names of its groups unless it holds for all. */
    private static Stream<String> captions(Map<String, Figure> groups) {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        groups.forEach((name, figure) -> figure.captions()
            .forEach(text -> holders.computeIfAbsent(text, key -> new ArrayList<>()).add(name)));
        return holders.entrySet().stream().map(each -> (each.getValue().size() == groups.size() ? ""
            : String.join(", ", each.getValue()) + ": ") + each.getKey());
    }
}
