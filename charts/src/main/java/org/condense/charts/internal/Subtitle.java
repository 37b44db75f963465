package org.condense.charts.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Text;

/** Builds the subtitle, which names the estimator, the selector and the bandwidths. */
public final class Subtitle {
    private static final String SEPARATOR = " · ";

    private Subtitle() { }

    /** The selector and its bandwidths. */
    public static String of(Selection selection, Notation notation) {
        return (selection.selector().equals("fixed") ? "fixed" : "selector " + selection.selector()) + ": "
            + bandwidths(selection, notation);
    }

    /** The estimator, the kernel unless it is Gaussian, the selection, and the number of rows. */
    public static String of(String estimator, Kernel kernel, String selection, Sample sample) {
        return estimator + (kernel == Kernel.GAUSSIAN ? "" : ", " + Text.name(kernel) + " kernel") + SEPARATOR
            + selection + SEPARATOR + "n\u00a0=\u00a0" + Notation.count(sample.size())
            + (sample.weightKind().isPresent() ? ", weighted" : "");
    }

    /** The bandwidths by name. No-break spaces keep each on one line. */
    public static String bandwidths(Selection selection, Notation notation) {
        return selection.bandwidths().entrySet().stream()
            .map(entry -> entry.getKey() + "\u00a0=\u00a0" + value(entry, notation)).collect(Collectors.joining(", "));
    }

    /** The bandwidths without their names. */
    public static String values(Selection selection, Notation notation) {
        return selection.bandwidths().entrySet().stream().map(entry -> value(entry, notation))
            .collect(Collectors.joining(",\u00a0"));
    }

    private static String value(Map.Entry<String, Double> bandwidth, Notation notation) {
        String name = bandwidth.getKey();
        Notation own = name.equals("h") || name.equals("a") ? notation
            : name.matches("a[1-9]\\d?") ? notation.of(Integer.parseInt(name.substring(1)) - 1) : Notation.NUMBERS;
        return own.width(bandwidth.getValue());
    }
}
