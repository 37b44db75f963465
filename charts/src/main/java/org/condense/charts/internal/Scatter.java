package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Weights;

/** Draws the data as a scatter plot or a rug, and chooses the range of a column to show. */
public final class Scatter {
    /** Larger data are sampled: more marks would only overlap, and make SVG and PDF files large. */
    public static final int MAX_DOTS = 3000;
    private static final int MAX_RUG_MARKS = 600;
    private static final int WEIGHT_CLASSES = 4;
    /** The fraction of the rows at each end that may be left outside the frame when the tail is long. */
    private static final double TAIL = 0.002;

    private Scatter() { }

    /** The range of a column, without far outliers and without the end of a tail that would take up the frame. */
    public static AxisScale extent(Column column) {
        Bulk bulk = Bulk.of(column);
        double low = column.quantile(TAIL);
        double high = column.quantile(1 - TAIL);
        double slack = high > low ? 0.25 * (high - low) : Double.POSITIVE_INFINITY;
        boolean many = column.size() * TAIL >= 2;
        return AxisScale.linear(column.name(), many && bulk.low() < low - slack ? low : bulk.low(),
            many && bulk.high() > high + slack ? high : bulk.high());
    }

    /** Draws the rows as dots, and returns a caption on those left out. */
    public static String draw(Panel panel, Column x, Column y) {
        return draw(panel, x, y, MAX_DOTS, PointMarker.Symbol.PLAIN);
    }

    public static String draw(Panel panel, Column x, Column y, int max, PointMarker.Symbol symbol) {
        int[] rows = pick(x.weights(), x.size(), max);
        double size = Math.max(1.7, Math.min(4.2, 14 / Math.pow(rows.length, 0.26)));
        size = x.size() > max ? Math.min(size, 2.2) : size;
        double opacity = symbol == PointMarker.Symbol.HALOED ? 0.9 : rows.length > 1000 ? 0.33 : 0.55;
        Color colour = Theme.faded(Theme.INK, opacity);
        boolean sized = x.weights().given() && x.size() <= max;
        double heaviest = Arrays.stream(rows).mapToDouble(x.weights()::at).max().orElse(1);
        Polyline[] classes = Stream.generate(Polyline::new).limit(WEIGHT_CLASSES).toArray(Polyline[]::new);
        for (int row : rows) {
            if (panel.xAxis().contains(x.values()[row]) && panel.yAxis().contains(y.values()[row])) {
                int k = sized ? (int) Math.ceil(WEIGHT_CLASSES * Math.sqrt(x.weights().at(row) / heaviest)) : 1;
                classes[Math.max(1, k) - 1].add(x.values()[row], y.values()[row]);
            }
        }
        for (int k = 0; k < WEIGHT_CLASSES; k++) {
            panel.dots("data", classes[k], colour, new PointMarker(symbol, sized ? size * (0.6 + 0.35 * k) : size));
        }
        long outside = countOutside(panel.xAxis(), x, panel.yAxis(), y);
        return ((sized ? "Larger dots weigh more. " : "") + caption("Dots are", x, max, outside)).strip();
    }

    /** Draws the values as a rug at the given height, and returns a caption on those left out. */
    public static String rug(Panel panel, Column x, double height) {
        Polyline marks = new Polyline();
        Arrays.stream(pick(x.weights(), x.size(), MAX_RUG_MARKS)).mapToDouble(row -> x.values()[row])
            .filter(panel.xAxis()::contains).forEach(value -> marks.add(value, height));
        panel.dots("data", marks, Theme.faded(Theme.INK, 0.45), new PointMarker(PointMarker.Symbol.RUG, 8));
        long outside = Arrays.stream(x.values()).filter(value -> !panel.xAxis().contains(value)).count();
        return caption("The rug is", x, MAX_RUG_MARKS, outside);
    }

    static long countOutside(AxisScale ofX, Column x, AxisScale ofY, Column y) {
        return IntStream.range(0, x.size()).filter(i -> !ofX.contains(x.values()[i]) || !ofY.contains(y.values()[i]))
            .count();
    }

    /** Says how many rows lie outside the frame, if any do. */
    public static String outside(long count) {
        return count == 0 ? "" : Notation.count(count) + (count == 1 ? " row lies" : " rows lie")
            + " outside the frame.";
    }

    private static String caption(String subject, Column x, int max, long outside) {
        String thinned = x.size() <= max ? "" : subject + " a sample of " + Notation.count(max) + " of the "
            + Notation.count(x.size()) + " rows" + (x.weights().given() ? ", drawn by weight. " : ". ");
        return (thinned + outside(outside)).strip();
    }

    /** Returns all rows if they are few, or else a sample stratified by cumulative weight, with a fixed seed. */
    private static int[] pick(Weights weights, int size, int max) {
        if (size <= max) {
            return IntStream.range(0, size).toArray();
        }
        SplittableRandom random = Execution.random(1, 0);
        int[] rows = new int[max];
        int row = 0;
        double passed = weights.at(0);
        for (int k = 0; k < max; k++) {
            double target = (k + random.nextDouble()) * weights.total() / max;
            while (passed < target && row < size - 1) {
                passed += weights.at(++row);
            }
            rows[k] = row;
        }
        return rows;
    }
}
