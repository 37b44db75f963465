package org.condense.charts.internal;

import java.util.Arrays;

/** A growing list of points, in one or more pieces. A NaN separates the pieces, as in an XChart series. */
public final class Polyline {
    private double[] x = new double[64];
    private double[] y = new double[64];
    private int size;

    public static Polyline of(double[] x, double[] y) {
        Polyline trace = new Polyline();
        for (int i = 0; i < x.length; i++) {
            trace.add(x[i], y[i]);
        }
        return trace;
    }

    public static Polyline segment(double x0, double y0, double x1, double y1) {
        return new Polyline().add(x0, y0).add(x1, y1);
    }

    /** The outline of the area between two curves, with a new piece after each gap in them. */
    public static Polyline between(double[] x, double[] low, double[] high) {
        Polyline outline = new Polyline();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i < x.length && Double.isFinite(low[i]) && Double.isFinite(high[i])) {
                outline.add(x[i], high[i]);
                continue;
            }
            for (int k = i - 1; k >= start; k--) {
                outline.add(x[k], low[k]);
            }
            outline.endPiece();
            start = i + 1;
        }
        return outline;
    }

    /** Adds a point; one that is not finite ends the piece. */
    public Polyline add(double atX, double atY) {
        return Double.isFinite(atX) && Double.isFinite(atY) ? append(atX, atY) : endPiece();
    }

    /** Adds another polyline as a separate piece. */
    public Polyline add(Polyline other) {
        endPiece();
        for (int i = 0; i < other.size; i++) {
            add(other.x[i], other.y[i]);
        }
        return this;
    }

    public Polyline endPiece() {
        return size == 0 || Double.isNaN(y[size - 1]) ? this : append(x[size - 1], Double.NaN);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double[] x() {
        return Arrays.copyOf(x, size);
    }

    public double[] y() {
        return Arrays.copyOf(y, size);
    }

    private Polyline append(double atX, double atY) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = atX;
        y[size++] = atY;
        return this;
    }
}
