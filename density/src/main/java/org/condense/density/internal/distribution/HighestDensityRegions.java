package org.condense.density.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Interval;

/** Highest density regions, by solving for the height above which the density has the wanted mass. */
final class HighestDensityRegions {
    private static final double CLOSE = 1e-9;

    private final Density density;
    private final Extrema extrema;

    HighestDensityRegions(Density density, Extrema extrema) {
        this.density = density;
        this.extrema = extrema;
    }

    List<Interval> withMass(double p) {
        // The mass falls like a square root near the top, so the unknown is the height in normal deviates.
        double deviates = Roots.between(z -> mass(above(z)) - p, -CLOSE, 9);
        List<Interval> region = above(deviates);
        return List.copyOf(Math.abs(mass(region) - p) <= CLOSE ? region : acrossPlateau(deviates, p));
    }

    /** Where the density is flat at the height sought, takes as much of the flat parts as is needed, from the left. */
    private List<Interval> acrossPlateau(double deviates, double p) {
        List<Interval> inner = above(deviates < 1e-5 ? -1 : deviates - 1e-6);
        List<Interval> outer = above(deviates + 1e-6);
        double[] places = extrema.places();
        double cut = Roots.between(y -> mass(joined(outer, y, inner)) - p, places[0], places[places.length - 1]);
        return joined(outer, cut, inner);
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
