package org.condense.density.univariate;

import java.util.List;

/**
 * How far a plug-in bandwidth depends on its pilot. Each selector assumes a relation between the pilot bandwidth k and
 * the bandwidth h, and chooses the point where that crosses the actual one. Both are Gaussian bandwidths.
 *
 * @param actual the best h for the curvature of the estimate at bandwidth k, by increasing k
 * @param assumed the relations of {@code sj}, {@code sj_iqr} and {@code gkk}
 */
public record PilotPlot(List<Point> actual, List<Assumption> assumed) {
    /** Copies the lists. */
    public PilotPlot {
        actual = List.copyOf(actual);
        assumed = List.copyOf(assumed);
    }

    /**
     * A point of a relation.
     *
     * @param pilot k
     * @param bandwidth h
     */
    public record Point(double pilot, double bandwidth) { }

    /**
     * What one selector assumes.
     *
     * @param selector its name
     * @param points the relation, by increasing k
     * @param crossings where it meets the actual relation, by increasing k
     */
    public record Assumption(String selector, List<Point> points, List<Point> crossings) {
        /** Copies the lists. */
        public Assumption {
            points = List.copyOf(points);
            crossings = List.copyOf(crossings);
        }
    }
}
