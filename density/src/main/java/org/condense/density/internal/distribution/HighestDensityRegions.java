package org.condense.density.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Interval;

/** Highest density regions, by solving for the height above which the density has the wanted mass. */
public final class HighestDensityRegions {
    private static final double CLOSE = 1e-9;
    /** Heights this many normal deviates to either side of a flat part surely lie above and below it. */
    private static final double STEP = 1e-6;

    private final Density density;
    private final Extrema extrema;

    public HighestDensityRegions(Extrema extrema) {
        this.density = extrema.density();
        this.extrema = extrema;
    }

    public List<Interval> withMass(double p) {
        return density instanceof IsotonicDensity flattened ? amongPlateaus(flattened.plateauHeights(), p)
            : between(-CLOSE, 9, p);
    }

    /**
     * The mass jumps at the height of each plateau, so those are searched first. A region that ends on a plateau takes
     * it from the side of its mode, and so gains no piece.
     */
    private List<Interval> amongPlateaus(double[] heights, double p) {
        double from = -CLOSE;
        double to = 9;
        for (int low = 0, high = heights.length; low < high;) {
            int middle = (low + high) / 2;
            double deviates = Math.sqrt(2 * Math.max(0, Math.log(extrema.top() / heights[middle])));
            List<Interval> inner = above(deviates - STEP);
            List<Interval> outer = above(deviates + STEP);
            if (mass(inner) > p) {
                high = middle;
                to = deviates - STEP;
            } else if (mass(outer) < p || inner.isEmpty()) {
                low = middle + 1;
                from = inner.isEmpty() ? from : deviates + STEP;
            } else {
                return widened(inner, outer, Roots.between(t -> mass(widened(inner, outer, t)) - p, 0, 1));
            }
        }
        return between(from, to, p);
    }

    private List<Interval> between(double from, double to, double p) {
        // The mass falls like a square root near the top, so the unknown is the height in normal deviates.
        double deviates = Roots.between(z -> mass(above(z)) - p, from, to);
        List<Interval> region = above(deviates);
        return List.copyOf(Math.abs(mass(region) - p) <= CLOSE ? region : acrossPlateau(deviates, p));
    }

    /** Where the density is flat at the height sought, takes as much of the flat parts as is needed, from the left. */
    private List<Interval> acrossPlateau(double deviates, double p) {
        List<Interval> inner = above(deviates < 1e-5 ? -1 : deviates - STEP);
        List<Interval> outer = above(deviates + STEP);
        double[] places = extrema.places();
        double cut = Roots.between(y -> mass(joined(outer, y, inner)) - p, places[0], places[places.length - 1]);
        return joined(outer, cut, inner);
    }

    /** Each inner interval, widened by the fraction t of the way to the ends of the outer one that holds it. */
    private static List<Interval> widened(List<Interval> inner, List<Interval> outer, double t) {
        return inner.stream().map(each -> {
            Interval around = outer.stream().filter(other -> other.contains((each.low() + each.high()) / 2)).findFirst()
                .orElse(each);
            return new Interval(each.low() + t * (around.low() - each.low()), each.high()
                + t * (around.high() - each.high()));
        }).toList();
    }

    /** The outer region up to the cut, and the inner one beyond it. */
    private static List<Interval> joined(List<Interval> outer, double cut, List<Interval> inner) {
        List<Interval> region = new ArrayList<>();
        outer.stream().filter(i -> i.low() < cut)
            .forEach(i -> region.add(new Interval(i.low(), Math.min(cut, i.high()))));
        for (Interval interval : inner) {
            int last = region.size() - 1;
            if (interval.low() < cut && interval.high() > cut && last >= 0) {
                region.set(last, new Interval(region.get(last).low(), interval.high()));
            } else if (interval.high() > cut) {
                region.add(interval);
            }
        }
        return region;
    }

    /** The set where the density exceeds exp(−z²/2) of its top: empty for z ≤ 0. */
    private List<Interval> above(double deviates) {
        double height = extrema.top() * Math.exp(-0.5 * deviates * Math.abs(deviates));
        double[] places = extrema.places();
        double[] heights = extrema.heights();
        List<Interval> region = new ArrayList<>();
        double start = places[0];
        for (int k = 1; k < places.length; k++) {
            if ((heights[k] > height) != (heights[k - 1] > height)) {
                double crossing = Roots.between(y -> density.density(y) - height, places[k - 1], places[k]);
                if (heights[k] > height) {
                    start = crossing;
                } else if (crossing > start) {
                    region.add(new Interval(start, crossing));
                }
            }
        }
        if (heights[places.length - 1] > height) {
            region.add(new Interval(start, places[places.length - 1]));
        }
        return region;
    }

    private double mass(List<Interval> region) {
        double mass = 0;
        for (Interval interval : region) {
            mass += density.cdf(interval.high()) - density.cdf(interval.low());
        }
        return mass;
    }
}
