package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Everything that a chart shows.
 *
 * @param caption a footnote on what was left out or rescaled; may be empty
 */
public record Figure(String title, String subtitle, List<Panel> panels, String caption) {
    public static Figure of(String title, String subtitle, Panel panel, String... captions) {
        return of(title, subtitle, List.of(panel), captions);
    }

    public static Figure of(String title, String subtitle, List<Panel> panels, String... captions) {
        return new Figure(title, subtitle, List.copyOf(panels),
            Arrays.stream(captions).filter(text -> !text.isEmpty()).collect(Collectors.joining(" ")));
    }
}
