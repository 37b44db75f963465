package org.condense.density.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.condense.bandwidth.internal.Knots;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.Mode;

/** The local maxima and minima of a density: its values on the mesh, with each extremum moved to its exact place. */
public final class Extrema {
    /** Differences below this fraction of the height are rounding. */
    private static final double FLAT = 1e-12;
    /** Peaks and dips below this fraction of the highest peak stay where the mesh has them. */
    private static final double FAINT = 1e-7;

    private final Density density;
    private final double[] places;
    private final double[] heights;
    private final List<Integer> peaks = new ArrayList<>();
    /** The index of the highest place. */
    private final int top;

    public Extrema(Density density) {
        this.density = density;
        places = spaced(density.mesh());
        heights = Arrays.stream(places).map(density::density).toArray();
        double faint = FAINT * Arrays.stream(heights).max().orElseThrow();
        // The density beyond the ends counts as lower, so a density that is highest at its bound has a mode there.
        boolean rising = true;
        int level = 0;
        for (int k = 1; k <= places.length; k++) {
            double change = k == places.length ? Double.NEGATIVE_INFINITY : heights[k] - heights[k - 1];
            if (Math.abs(change) <= FLAT * heights[k - 1]) {
                continue;
            }
            if ((change > 0) != rising) {
                int turn = (level + k - 1) / 2;
                // The ends stay where they are, since regions close at them.
                if (heights[turn] > faint && turn > 0 && turn + 1 < places.length) {
                    refine(turn, level, k - 1, rising);
                }
                if (rising && heights[turn] > 0) {
                    peaks.add(turn);
                }
                rising = !rising;
            }
            level = k;
        }
        top = Ordering.argMax(heights.length, k -> heights[k]);
    }

    /** Extrema that are already known. */
    Extrema(Density density, double[] places, double[] heights, List<Integer> peaks) {
        this.density = density;
        this.places = places;
        this.heights = heights;
        this.peaks.addAll(peaks);
        top = Ordering.argMax(heights.length, k -> heights[k]);
    }

    public Density density() {
        return density;
    }

    /**
     * The indices of the peaks among the places, from left to right, without those both too low and too narrow to
     * matter.
     */
    public List<Integer> peaks() {
        return peaks.stream().filter(k -> heights[k] > FAINT * top()
            || heights[k] * (places[Math.min(places.length - 1, k + 1)] - places[Math.max(0, k - 1)]) > FAINT).toList();
    }

    /** The cdf by the trapezoid rule, interpolated linearly: rough, and much faster than the exact one. */
    public DoubleUnaryOperator roughCdf() {
        double[] below = new double[places.length];
        for (int k = 1; k < places.length; k++) {
            below[k] = below[k - 1] + (places[k] - places[k - 1]) * (heights[k] + heights[k - 1]) / 2;
        }
        Knots knots = new Knots(places);
        return y -> knots.interpolate(below, Math.max(places[0], Math.min(places[places.length - 1], y)));
    }

    public Extrema withoutFaintPeaks() {
        return new Extrema(density, places, heights, peaks());
    }

    public double[] places() {
        return places;
    }

    public double[] heights() {
        return heights;
    }

    public double top() {
        return heights[top];
    }

    /** The place of the top. */
    public double highest() {
        return places[top];
    }

    public List<Mode> modes(double leastProminence) {
        List<Integer> listed = peaks.stream().filter(k -> prominence(k) >= leastProminence * top()).toList();
        List<Mode> modes = new ArrayList<>();
        double passed = 0;
        for (int m = 0; m < listed.size(); m++) {
            int peak = listed.get(m);
            double reached = m + 1 == listed.size() ? 1 : density.cdf(places[deepest(peak, listed.get(m + 1))]);
            modes.add(new Mode(places[peak], heights[peak], prominence(peak), Math.max(0, reached - passed)));
            passed = reached;
        }
        return List.copyOf(modes);
    }

    private double prominence(int peak) {
        return heights[peak] - Math.max(saddle(peak, -1), saddle(peak, 1));
    }

    /**
     * The lowest density on the way to a higher point, or 0 if there is none. Of equal peaks the left counts as higher.
     */
    private double saddle(int peak, int direction) {
        double lowest = heights[peak];
        for (int k = peak + direction; k >= 0 && k < heights.length; k += direction) {
            boolean dipped = lowest < heights[peak] * (1 - FLAT);
            if (dipped && (heights[k] > heights[peak] || (heights[k] == heights[peak] && direction < 0))) {
                return lowest;
            }
            lowest = Math.min(lowest, heights[k]);
        }
        return 0;
    }

    /** The index of the lowest place between two, in either order. */
    public int deepest(int one, int other) {
        int deepest = Math.min(one, other);
        for (int k = deepest; k <= Math.max(one, other); k++) {
            deepest = heights[k] < heights[deepest] ? k : deepest;
        }
        return deepest;
    }

    /** Moves the point of an extremum, which is flat from first to last, to where the density really turns. */
    private void refine(int turn, int first, int last, boolean peak) {
        double from = places[Math.max(0, turn - 1)];
        double width = places[Math.min(places.length - 1, turn + 1)] - from;
        double place = first == last ? places[turn] : (places[first] + places[last]) / 2;
        if (last - first <= 1 && width > 0) {
            place = from + width * new BrentOptimizer(1e-14, 1e-8).optimize(new MaxEval(500),
                new UnivariateObjectiveFunction(t -> density.density(from + t * width)),
                peak ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                new SearchInterval(0, 1, (places[turn] - from) / width)).getPoint();
            double height = density.density(place);
            if ((peak ? height - heights[turn] : heights[turn] - height) > FLAT * height) {
                places[turn] = place;
                heights[turn] = height;
            }
        } else if (place > from && place < from + width) {
            places[turn] = place;
        }
    }

    /** Drops points so near their neighbour that rounding could fake a rise between them. */
    private static double[] spaced(double[] mesh) {
        double[] kept = new double[mesh.length];
        int count = 0;
        for (int k = 0; k < mesh.length; k++) {
            if (k == 0 || k + 1 == mesh.length || mesh[k] - mesh[k - 1] > 1e-11 * (mesh[k + 1] - mesh[k])) {
                kept[count++] = mesh[k];
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
