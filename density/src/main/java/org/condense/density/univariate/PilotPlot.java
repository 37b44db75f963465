package org.condense.density.univariate;

import java.util.List;

/**
 * How far a plug-in bandwidth depends on its pilot. Each selector assumes a relation between the pilot bandwidth k and
 * the bandwidth h, and chooses the point where that crosses the actual one. Both are Gaussian bandwidths. Immutable.
 */
public final class PilotPlot {
    private final List<Point> actual;
    private final List<Assumption> assumed;

    PilotPlot(List<Point> actual, List<Assumption> assumed) {
        this.actual = List.copyOf(actual);
        this.assumed = List.copyOf(assumed);
    }

    /** Returns the best h for the curvature of the estimate at bandwidth k, by increasing k. */
    public List<Point> actual() {
        return actual;
    }

    /** Returns the relations of {@code sj}, {@code sj_iqr} and {@code gkk}. */
    public List<Assumption> assumed() {
        return assumed;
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
