package org.condense.charts.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.ConditionalFit;

/** Words for a subtitle or a legend: the number of rows, a selector, and bandwidths. */
public final class Subtitle {
    private Subtitle() { }

    /** The selector and its bandwidths. */
    public static String of(Selection selection, Notation notation) {
        return (selection.selector().equals("fixed") ? "fixed" : "selector " + selection.selector()) + ": "
            + bandwidths(selection, notation);
    }

    /** The default subtitle. */
    public static String rows(Sample sample) {
        return Notation.count(sample.size()) + (sample.weightKind().isPresent() ? " weighted rows" : " rows");
    }

    /** The name of a component, which tells it from those of the same estimator. */
    public static String name(ConditionalFit.Component part) {
        Map<String, Double> details = part.selection().details();
        return Text.name(part.estimator()) + (details.containsKey("trees") ? " by a forest" : "")
            + (details.containsKey("asinh_width") ? " on a transformed scale" : "");
    }

    /** The bandwidths by name. No-break spaces keep each on one line. */
    public static String bandwidths(Selection selection, Notation notation) {
        return selection.bandwidths().entrySet().stream()
            .map(entry -> entry.getKey() + "\u00a0=\u00a0" + value(entry, notation)).collect(Collectors.joining(", "));
    }

    private static String value(Map.Entry<String, Double> bandwidth, Notation notation) {
        String name = bandwidth.getKey();
        Notation own = name.equals("h") || name.equals("a") ? notation
            : name.matches("a[1-9]\\d?") ? notation.of(Integer.parseInt(name.substring(1)) - 1) : Notation.NUMBERS;
        return own.width(bandwidth.getValue());
    }
}
