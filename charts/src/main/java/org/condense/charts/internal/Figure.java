package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Everything that a chart shows.
 *
 * @param captions the sentences of a footnote on what was left out or rescaled
 */
public record Figure(String title, String subtitle, List<Panel> panels, List<String> captions) {
    public static Figure of(String title, String subtitle, Panel panel, String... captions) {
        return of(title, subtitle, List.of(panel), captions);
    }

    /** Lays the figure out, after passing the chart of each panel to the styling. */
    public Page page(PageSize size, Consumer<? super Plot> styling) {
        List<Plot> plots = panels.stream().map(Panel::plot).toList();
        for (Plot plot : plots) {
            plot.setTitle(title);
            styling.accept(plot);
        }
        return new Page(plots, subtitle, String.join(" ", captions), size);
    }

    public Figure withSubtitle(String text) {
        return new Figure(title, text, panels, captions);
    }

    public static Figure of(String title, String subtitle, List<Panel> panels, String... captions) {
        return new Figure(title, subtitle, List.copyOf(panels),
            Arrays.stream(captions).filter(text -> !text.isEmpty()).distinct().toList());
    }
}
