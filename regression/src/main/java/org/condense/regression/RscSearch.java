package org.condense.regression;

import org.condense.bandwidth.internal.Arguments;

/** Where the selectors of Fan and Gijbels evaluate their criteria, and how they search. Immutable. */
public final class RscSearch {
    private static final int MAX_POINTS = 1_000_000;
    private static final RscSearch DEFAULT = new RscSearch(0, false);

    private final int gridPoints;
    private final boolean stopsEarly;

    private RscSearch(int gridPoints, boolean stopsEarly) {
        this.gridPoints = gridPoints;
        this.stopsEarly = stopsEarly;
    }

    /**
     * Returns the search of all bandwidths, with the criterion averaged over the observed x or, for a variable
     * bandwidth, over 20 points in each interval.
     */
    public static RscSearch withDefaults() {
        return DEFAULT;
    }

    /** Returns a copy that averages over this many evenly spaced points. Fan and Gijbels use 101. */
    public RscSearch withGrid(int points) {
        return new RscSearch(Arguments.between("the number of grid points", points, 2, MAX_POINTS), stopsEarly);
    }

    /**
     * Returns a copy with Fan and Gijbels' own search: upwards in steps of 10%, until the criterion has risen three
     * times in a row or the bandwidth is beyond half the range of x.
     */
    public RscSearch withEarlyStop() {
        return new RscSearch(gridPoints, true);
    }

    /** The number of grid points, or 0 for the default. */
    int gridPoints() {
        return gridPoints;
    }

    boolean stopsEarly() {
        return stopsEarly;
    }

    /** The settings that differ from the defaults, as a selector prints them. */
    String options() {
        String grid = gridPoints == 0 ? "" : "grid=" + gridPoints;
        return !stopsEarly ? grid : grid.isEmpty() ? "earlyStop" : grid + ", earlyStop";
    }
}
