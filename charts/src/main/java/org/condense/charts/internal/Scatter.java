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

/** The data behind a fit: how much of each column to frame, and which rows to draw. */
public final class Scatter {
    public static final int MOST_DOTS = 3000;
    private static final int MOST_RUG_MARKS = 600;
    private static final int WEIGHT_CLASSES = 4;
    /** The share of rows at each end that a long tail may lose. */
    private static final double TAIL = 0.002;

    private Scatter() { }

    /** The range of a column without its far outliers, and without the thin end of a tail that would fill the frame. */
    public static Scale extent(Column column) {
        Bulk bulk = Bulk.of(column);
        double low = column.quantile(TAIL);
        double high = column.quantile(1 - TAIL);
        double slack = high > low ? 0.25 * (high - low) : Double.POSITIVE_INFINITY;
        boolean many = column.size() * TAIL >= 2;
        return Scale.linear(column.name(), many && bulk.low() < low - slack ? low : bulk.low(),
            many && bulk.high() > high + slack ? high : bulk.high());
    }

    /** Draws the rows as dots, and returns a caption on those left out. */
    public static String draw(Panel panel, Column x, Column y) {
        return draw(panel, x, y, MOST_DOTS, Dot.Form.PLAIN);
    }

    public static String draw(Panel panel, Column x, Column y, int most, Dot.Form form) {
        int[] rows = pick(x.weights(), x.size(), most);
        double size = Math.max(1.7, Math.min(4.2, 14 / Math.pow(rows.length, 0.26)));
        size = x.size() > most ? Math.min(size, 2.2) : size;
        Color colour = Theme.faded(Theme.INK, form == Dot.Form.HALOED ? 0.9 : rows.length > 1000 ? 0.33 : 0.55);
        boolean sized = x.weights().given() && x.size() <= most;
        double heaviest = Arrays.stream(rows).mapToDouble(x.weights()::at).max().orElse(1);
        Trace[] classes = Stream.generate(Trace::new).limit(WEIGHT_CLASSES).toArray(Trace[]::new);
        for (int row : rows) {
            if (panel.across().contains(x.values()[row]) && panel.up().contains(y.values()[row])) {
                int k = sized ? (int) Math.ceil(WEIGHT_CLASSES * Math.sqrt(x.weights().at(row) / heaviest)) : 1;
                classes[Math.max(1, k) - 1].add(x.values()[row], y.values()[row]);
            }
        }
        for (int k = 0; k < WEIGHT_CLASSES; k++) {
            panel.dots("data", classes[k], colour, new Dot(form, sized ? size * (0.6 + 0.35 * k) : size));
        }
        long outside = countOutside(panel.across(), x, panel.up(), y);
        return ((sized ? "Larger dots weigh more. " : "") + caption("Dots are", x, most, outside)).strip();
    }

    /** Draws the values as a rug at the given height, and returns a caption on those left out. */
    public static String rug(Panel panel, Column x, double height) {
        Trace marks = new Trace();
        Arrays.stream(pick(x.weights(), x.size(), MOST_RUG_MARKS)).mapToDouble(row -> x.values()[row])
            .filter(panel.across()::contains).forEach(value -> marks.add(value, height));
        panel.dots("data", marks, Theme.faded(Theme.INK, 0.45), new Dot(Dot.Form.RUG, 8));
        long outside = Arrays.stream(x.values()).filter(value -> !panel.across().contains(value)).count();
        return caption("The rug is", x, MOST_RUG_MARKS, outside);
    }

    static long countOutside(Scale ofX, Column x, Scale ofY, Column y) {
        return IntStream.range(0, x.size()).filter(i -> !ofX.contains(x.values()[i]) || !ofY.contains(y.values()[i]))
            .count();
    }

    /** Says how many rows lie outside the frame, if any do. */
    public static String outside(long count) {
        return count == 0 ? "" : Notation.count(count) + (count == 1 ? " row lies" : " rows lie")
            + " outside the frame.";
    }

    private static String caption(String subject, Column x, int most, long outside) {
        String thinned = x.size() <= most ? "" : subject + " a sample of " + Notation.count(most) + " of the "
            + Notation.count(x.size()) + " rows" + (x.weights().given() ? ", drawn by weight. " : ". ");
        return (thinned + outside(outside)).strip();
    }

    /** All rows, or one at random from each of so many stretches of equal weight; the same in every run. */
    private static int[] pick(Weights weights, int size, int most) {
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        SplittableRandom random = Execution.random(1, 0);
        int[] rows = new int[most];
        int row = 0;
        double passed = weights.at(0);
        for (int k = 0; k < most; k++) {
            double target = (k + random.nextDouble()) * weights.total() / most;
            while (passed < target && row < size - 1) {
                passed += weights.at(++row);
            }
            rows[k] = row;
        }
        return rows;
    }
}
