package org.condense.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.charts.internal.AxisScale;
import org.condense.charts.internal.DensityCurve;
import org.condense.charts.internal.Notation;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** Formats numbers and lists for the report's sentences. */
final class ReportText {
    private static final List<String> COUNTS = List.of("no", "one", "two", "three", "four", "five", "six");

    private ReportText() { }

    static String percent(double share) {
        return share > 0 && share < 0.005 ? "under 1%" : Math.round(100 * share) + "%";
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1 ? String.join("", items) : String.join(", ", items.subList(0, last)) + " and "
            + items.get(last);
    }

    static String modes(int count) {
        return (count < COUNTS.size() ? COUNTS.get(count) : Integer.toString(count))
            + (count == 1 ? " mode" : " modes");
    }

    /** A value of y, with the digits that matter within this distribution. */
    static String y(double value, Distribution slice) {
        AxisScale middle = AxisScale.linear("", slice.quantile(0.25), slice.quantile(0.75));
        boolean zero = Math.abs(value) < (middle.high() - middle.low()) / 200;
        return Notation.NUMBERS.value(zero ? 0 : value, middle.padded(2));
    }

    /** Such as "two modes, near 1.96 (53% of the probability) and 4.06 (47%)". */
    static String modesOf(Distribution slice) {
        int count = slice.modes().size();
        int listed = DensityCurve.prominentModes(slice).size();
        return modes(count) + (count > listed ? ", the most prominent " : ", ") + places(slice, listed);
    }

    /** Lists the locations of the {@code count} most prominent modes and, if those are all, their probabilities. */
    static String places(Distribution slice, int count) {
        List<Mode> prominent = DensityCurve.prominentModes(slice).stream().limit(count)
            .sorted(Comparator.comparingDouble(Mode::location)).toList();
        boolean masses = count > 1 && count == slice.modes().size();
        return "near " + list(IntStream.range(0, prominent.size()).mapToObj(k -> y(prominent.get(k).location(), slice)
            + (masses ? " (" + percent(prominent.get(k).mass()) + (k == 0 ? " of the probability)" : ")") : ""))
            .toList());
    }

    /** The command line, quoted for a POSIX shell. */
    static String command(List<String> arguments) {
        return Stream.concat(Stream.of("condense"), arguments.stream())
            .map(word -> word.matches("[\\w./:,=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    }
}
