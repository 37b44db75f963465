package org.condense.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Text;

/**
 * Finds values such as −9999 that probably stand for a missing one. They are only pointed out and never dropped
 * unasked, because they may be real.
 */
final class Sentinels {
    /** A file hardly uses more codes than this on one side of its data. */
    private static final int MOST_CODES = 3;
    /** A code that recurs is suspect beyond this fraction of the others' range; a single value, beyond all of it. */
    private static final double GAP_IF_REPEATED = 0.25;
    /**
     * Runs of one digit; the null of well logs; the limits of 16-bit and 32-bit integers; and the huge fill values of
     * floating-point formats.
     */
    private static final Pattern CODE = Pattern.compile("-9|-?(?=.*9.*9)9+(\\.9+)?|-?([78])\\2{2,}(\\.\\2+)?"
        + "|-?9{2,}[78]|-999\\.25|-?3276[78]|65535|-?214748364[78]|-?[\\d.]+e([2-9]\\d)");

    private Sentinels() { }

    /** A phrase to follow the file's name, if the column has such values. A limit such as &gt;999 is none. */
    static Optional<String> remark(String name, TableLayout layout, int field, double[] values, LimitCells limits) {
        List<Double> codes = in(values).stream().filter(code -> !limits.has(code, values)).toList();
        if (codes.isEmpty()) {
            return Optional.empty();
        }
        long count = Arrays.stream(values).filter(value -> codes.contains(value)).count();
        List<String> written = codes.stream().map(code -> asWritten(layout, field, code)).toList();
        // A comma would split the option's value, so such a code is given there with a point.
        String option = IntStream.range(0, codes.size())
            .mapToObj(i -> written.get(i).contains(",") ? Text.exact(codes.get(i)) : written.get(i))
            .collect(Collectors.joining(","));
        return Optional.of("has " + String.join(" or ", written) + " in " + count + (count == 1 ? " row" : " rows")
            + " of column " + name + ", far from the other values; if that means a missing value, give --missing "
            + option);
    }

    /** A value as the file writes it, such as 99.00, if it occurs in the first rows. */
    private static String asWritten(TableLayout layout, int field, double value) {
        ParsedCell parsed = new ParsedCell();
        for (PreviewRow row : layout.rows()) {
            String cell = row.cell(field);
            if (NumberParser.read(cell.toCharArray(), 0, cell.length(), parsed)
                    && (parsed.first == value || parsed.second == value)) {
                return cell;
            }
        }
        return Text.exact(value);
    }

    /** The values that look like codes and lie far outside all the other values. */
    static List<Double> in(double[] values) {
        // Set aside the extremes while they look like codes, then judge each by its distance from what is left.
        List<Double> suspects = new ArrayList<>();
        double[] range = range(values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_CODES && range[0] < range[1]; round++) {
            int before = suspects.size();
            if (looksLikeCode(range[0])) {
                below = range[0];
                suspects.add(below);
            }
            if (looksLikeCode(range[1])) {
                above = range[1];
                suspects.add(above);
            }
            if (suspects.size() == before) {
                break;
            }
            range = range(values, below, above);
        }
        double low = range[0];
        double high = range[1];
        suspects.removeIf(code -> !(low < high) || !standsApart(code, low, high, values));
        return suspects;
    }

    private static boolean standsApart(double code, double low, double high, double[] values) {
        int count = 0;
        for (double value : values) {
            count += value == code ? 1 : 0;
        }
        double gap = code < low ? low - code : code - high;
        return gap > (count > 1 ? GAP_IF_REPEATED : 1) * (high - low) || (code < 0 && low >= 0);
    }

    private static boolean looksLikeCode(double value) {
        return CODE.matcher(Text.exact(value)).matches();
    }

    /** The least and the greatest of the values strictly between the bounds. */
    private static double[] range(double[] values, double below, double above) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value > below && value < above) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return new double[] {low, high};
    }
}
