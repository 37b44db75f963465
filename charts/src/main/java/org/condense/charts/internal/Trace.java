package org.condense.charts.internal;

import java.util.Arrays;

/** A path under construction. NaN parts one piece from the next, as it does in an XChart series. */
public final class Trace {
    private double[] x = new double[64];
    private double[] y = new double[64];
    private int size;

    public static Trace of(double[] x, double[] y) {
        Trace trace = new Trace();
        for (int i = 0; i < x.length; i++) {
            trace.add(x[i], y[i]);
        }
        return trace;
    }

    public static Trace segment(double x0, double y0, double x1, double y1) {
        return new Trace().add(x0, y0).add(x1, y1);
    }

    /** The outline of the room between two curves, in as many pieces as their gaps make. */
    public static Trace between(double[] x, double[] low, double[] high) {
        Trace outline = new Trace();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i < x.length && Double.isFinite(low[i]) && Double.isFinite(high[i])) {
                outline.add(x[i], high[i]);
                continue;
            }
            for (int k = i - 1; k >= start; k--) {
                outline.add(x[k], low[k]);
            }
            outline.lift();
            start = i + 1;
        }
        return outline;
    }

    /** Adds a point; one that is not finite ends the piece. */
    public Trace add(double atX, double atY) {
        return Double.isFinite(atX) && Double.isFinite(atY) ? append(atX, atY) : lift();
    }

    /** Adds another trace as a piece of its own. */
    public Trace add(Trace other) {
        lift();
        for (int i = 0; i < other.size; i++) {
            add(other.x[i], other.y[i]);
        }
        return this;
    }

    /** Ends the piece. */
    public Trace lift() {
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

    private Trace append(double atX, double atY) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = atX;
        y[size++] = atY;
        return this;
    }
}
