package org.condense.bandwidth;

import java.util.List;

/**
 * What a search saw: a criterion, or the two sides' difference in an equation, against one bandwidth.
 *
 * @param bandwidth the name of the bandwidth that varies, as in {@link Selection#bandwidths()}
 * @param criterion the name of the quantity
 * @param points the finite values of the scan, by increasing bandwidth
 * @param candidates every local minimum or root, refined, by increasing bandwidth
 */
public record Curve(String bandwidth, String criterion, List<Point> points, List<Point> candidates) {
    /** Copies the lists. */
    public Curve {
        points = List.copyOf(points);
        candidates = List.copyOf(candidates);
    }

    /**
     * One evaluation.
     *
     * @param bandwidth where it was made
     * @param value what it gave
     */
    public record Point(double bandwidth, double value) { }
}
