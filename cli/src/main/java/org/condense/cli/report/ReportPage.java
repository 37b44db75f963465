package org.condense.cli.report;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Execution;
import org.condense.charts.Chart;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.DensityCharts;
import org.condense.charts.internal.AxisScale;
import org.condense.charts.internal.FitAlongX;
import org.condense.charts.internal.Notation;
import org.condense.cli.frame.Dataset;
import org.condense.cli.plot.AxisUnits;
import org.condense.density.conditional.ConditionalFit;

/** Fills the report's template from a fit. */
final class ReportPage {
    /** The size in inches of a chart for a phone, at which its text needs no zooming. */
    private static final double NARROW_WIDTH = 3.7;
    private static final double NARROW_HEIGHT = 4.6;

    private final Dataset data;
    private final ConditionalFit fit;
    private final FitAlongX alongX;
    private final long seed;

    ReportPage(Dataset data, ConditionalFit fit, Execution execution, long seed) {
        this.data = data;
        this.fit = fit;
        this.seed = seed;
        alongX = FitAlongX.of(fit, data.scale().dates() ? Notation.NUMBERS.dated(0, AxisScale.Type.DAYS)
            : Notation.NUMBERS, execution);
    }

    FitAlongX alongX() {
        return alongX;
    }

    /** The whole page. A null title stands for the default. */
    Html html(String title, Html method, List<Note> notes, List<String> arguments) {
        Slider slider = new Slider(alongX);
        Html script = Html.resource("report.js");
        String heading = title != null ? title : "How " + alongX.y().name() + " depends on " + alongX.x().name();
        Map<String, Html> slots = new HashMap<>(slider.attributes());
        slots.put("title", Html.text(heading + data.group().map(group -> " (" + group + ")").orElse("")));
        slots.put("source", Html.text(Notation.count(fit.sample().size()) + " rows of " + data.file()
            + (data.dropped() == 0 ? "" : "; " + Notation.count(data.dropped()) + " left out for missing values")
            + ". Made by Condense."));
        slots.put("x", Html.text(alongX.x().name()));
        slots.put("y", Html.text(alongX.y().name()));
        slots.put("findings", findings(slider));
        slots.put("still", figure(DensityCharts.distribution(slider.slice(slider.start()), alongX.y().name())
            .withTitle("Density of " + alongX.y().name() + " at " + alongX.xLabel(slider.stop(slider.start())))
            .withSize(7, 3.4), 3.2, "With scripts on, a slider here moves along " + alongX.x().name() + "."));
        slots.put("reading", Html.text(slider.reading(slider.start())));
        slots.put("slices", slider.json());
        slots.put("charts", charts());
        slots.put("method", method);
        slots.put("notes", notes.isEmpty() ? Html.element("p", "There is nothing to note on these data or this fit.")
            : Html.element("ul", Html.join(notes.stream().map(note -> Html.element("li", note.message())))));
        slots.put("command", Html.text(ReportText.command(arguments)));
        slots.put("style", Html.resource("report.css"));
        slots.put("script", script);
        slots.put("hash", script.hash());
        return Html.resource("report.html").filled(slots);
    }

    private Html findings(Slider slider) {
        TrendFindings trends = new TrendFindings(alongX, slider);
        return Html.element("dl", Html.join(finding("Modes", new ModeFindings(alongX, slider, seed).paragraphs()),
            finding("Centre", List.of(trends.centre())), finding("Spread", List.of(trends.spread())),
            finding("Thin data", trends.sparseRanges().stream().toList())));
    }

    private static Html finding(String topic, List<String> paragraphs) {
        return paragraphs.isEmpty() ? Html.text("")
            : Html.join(Html.element("dt", topic), Html.join(paragraphs.stream().map(p -> Html.element("dd", p))));
    }

    private Html charts() {
        String x = alongX.x().name();
        String y = alongX.y().name();
        return Html.join(
            alongX(ConditionalCharts.stacked(fit), "Each curve is the density of " + y + " at the value of " + x
                + " that it stands on. A mode is a peak."),
            alongX(ConditionalCharts.regions(fit), "At each " + x + ", the 90% region is the shortest set of values "
                + "that holds " + y + " nine times in ten. Where it splits, values in between are rare."),
            alongX(ConditionalCharts.modalCurves(fit), "The peaks that stand out from the noise, followed along " + x
                + "."),
            alongX(ConditionalCharts.quantiles(fit), "At each " + x + ", " + y + " lies below a curve with the "
                + "probability that the legend gives."));
    }

    private Html alongX(Chart chart, String caption) {
        Chart dated = alongX.notation().dates() ? chart.withXAsDates(ChronoUnit.DAYS) : chart;
        return figure(dated.withThreads(alongX.execution().threads()), NARROW_HEIGHT, caption);
    }

    /** Includes the chart twice, for wide and for narrow screens; the style sheet shows one of them. */
    private Html figure(Chart plain, double narrowHeight, String caption) {
        Chart chart = AxisUnits.addTo(plain, data);
        return Html.element("figure", Html.join(Html.element("div class=\"wide\"", new Html(chart.toSvg())),
            Html.element("div class=\"narrow\"", new Html(chart.withSize(NARROW_WIDTH, narrowHeight).toSvg())),
            Html.element("figcaption", caption)));
    }
}
