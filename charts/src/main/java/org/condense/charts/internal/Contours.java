package org.condense.charts.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the closed outlines of the region where a gridded function is at least some level, by marching squares. */
final class Contours {
    private final double[] x;
    private final double[] y;
    private final double[][] field;
    private final double level;
    /** Maps each grid edge that an outline crosses to the next edge on that outline. */
    private final Map<Integer, Integer> next = new LinkedHashMap<>();

    private Contours(double[] x, double[] y, double[][] field, double level) {
        this.x = x;
        this.y = y;
        this.field = field;
        this.level = level;
    }

    /** The outlines of {field ≥ level}, where {@code field[i][j]} is the value at {@code (x[i], y[j])}. */
    static Polyline above(double[] x, double[] y, double[][] field, double level) {
        Contours contours = new Contours(x, y, field, level);
        // The cells beyond the grid count as below the level, which closes every outline.
        for (int i = -1; i < x.length; i++) {
            for (int j = -1; j < y.length; j++) {
                contours.link(i, j);
            }
        }
        return contours.follow();
    }

    private void link(int i, int j) {
        int corners = (inside(i, j) ? 1 : 0) | (inside(i + 1, j) ? 2 : 0) | (inside(i + 1, j + 1) ? 4 : 0)
            | (inside(i, j + 1) ? 8 : 0);
        if (corners == 0 || corners == 15) {
            return;
        }
        // Edge k runs anticlockwise from corner k. An outline leaves the region there and joins the next entry.
        int[] edges = {edge(i, j, 0), edge(i + 1, j, 1), edge(i, j + 1, 0), edge(i, j, 1)};
        for (int k = 0; k < 4; k++) {
            if (has(corners, k) && !has(corners, k + 1)) {
                int entry = k + 1;
                while (!has(corners, entry + 1)) {
                    entry++;
                }
                next.put(edges[k], edges[entry % 4]);
            }
        }
    }

    private Polyline follow() {
        Polyline outlines = new Polyline();
        while (!next.isEmpty()) {
            Integer edge = next.keySet().iterator().next();
            double[] kept = null;
            double[] held = null;
            while (next.containsKey(edge)) {
                double[] point = crossing(edge);
                if (held != null && (kept == null || !straight(kept, held, point))) {
                    outlines.add(at(x, held[0]), at(y, held[1]));
                    kept = held;
                }
                held = point;
                edge = next.remove(edge);
            }
            outlines.add(at(x, held[0]), at(y, held[1])).endPiece();
        }
        return outlines;
    }

    /** Where the level crosses an edge, in fractional indices of the grid. */
    private double[] crossing(int edge) {
        int vertical = edge % 2;
        int i = edge / 2 / (y.length + 2) - 1;
        int j = edge / 2 % (y.length + 2) - 1;
        double from = value(i, j);
        double to = value(i + 1 - vertical, j + vertical);
        double fraction = Double.isNaN(from) ? 1 : Double.isNaN(to) ? 0 : (level - from) / (to - from);
        return new double[] {i + fraction * (1 - vertical), j + fraction * vertical};
    }

    /** Whether b is within 0.03 cells of the line from a to c. Such points are dropped to keep files small. */
    private static boolean straight(double[] a, double[] b, double[] c) {
        double twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
        double onward = (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]);
        return onward >= 0 && twiceArea <= 0.03 * Math.hypot(c[0] - a[0], c[1] - a[1]);
    }

    private static double at(double[] grid, double index) {
        int k = Math.min(grid.length - 2, (int) index);
        return grid[k] + (index - k) * (grid[k + 1] - grid[k]);
    }

    private static boolean has(int corners, int k) {
        return ((corners >> (k % 4)) & 1) == 1;
    }

    private int edge(int i, int j, int vertical) {
        return 2 * ((i + 1) * (y.length + 2) + j + 1) + vertical;
    }

    private boolean inside(int i, int j) {
        return value(i, j) >= level;
    }

    private double value(int i, int j) {
        return i < 0 || j < 0 || i >= x.length || j >= y.length ? Double.NaN : field[i][j];
    }
}
