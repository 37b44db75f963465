package org.condense.density.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;

/** Highest density regions, by solving for the height above which the density has the wanted mass. */
public final class HighestDensityRegions {
    private static final double CLOSE = 1e-9;
    /** Heights this many normal deviates to either side of a flat part surely lie above and below it. */
    private static final double STEP = 1e-6;

    private final Density density;
    private final Extrema extrema;
    private final boolean aroundPeaks;

    /** With {@code aroundPeaks}, each piece of a region holds one of the peaks, also where the density is flat. */
    public HighestDensityRegions(Extrema extrema, boolean aroundPeaks) {
        this.aroundPeaks = aroundPeaks;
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
            } else if (mass(outer) < p) {
                low = middle + 1;
                from = deviates + STEP;
            } else {
                return widened(inner, outer, p);
            }
        }
        return between(from, to, p);
    }

    private List<Interval> between(double from, double to, double p) {
        // The mass falls like a square root near the top, so the unknown is the height in normal deviates.
        double deviates = Roots.between(z -> mass(above(z)) - p, from, to);
        List<Interval> region = above(deviates);
        // Far from 0, the ends of a region cannot be placed more finely than the doubles there.
        double rounding = region.stream().mapToDouble(each -> Math.ulp(each.low()) + Math.ulp(each.high()))
            .sum() * extrema.top();
        return List.copyOf(Math.abs(mass(region) - p) <= CLOSE + rounding ? region : acrossPlateau(deviates, p));
    }

    /**
     * Where the density is flat at the height sought, takes as much of the flat parts as is needed: from the left, or
     * else from around the peaks.
     */
    private List<Interval> acrossPlateau(double deviates, double p) {
        List<Interval> inner = above(deviates < 1e-5 ? -1 : deviates - STEP);
        List<Interval> outer = above(deviates + STEP);
        if (aroundPeaks) {
            return widened(inner, outer, p);
        }
        double[] places = extrema.places();
        double cut = Roots.between(y -> mass(joined(outer, y, inner)) - p, places[0], places[places.length - 1]);
        return joined(outer, cut, inner);
    }

    /**
     * Widens the inner intervals, or else the peaks, in step towards the outer intervals until they have the mass p.
     */
    private List<Interval> widened(List<Interval> inner, List<Interval> outer, double p) {
        List<Interval> held = new ArrayList<>();
        List<Interval> cores = new ArrayList<>();
        for (Interval around : outer) {
            List<Interval> within = extrema.peaks().stream().map(k -> extrema.places()[k]).filter(around::contains)
                .map(peak -> inner.stream().filter(each -> each.contains(peak)).findFirst()
                .orElse(new Interval(peak, peak)))
                .distinct().toList();
            // Pieces on the two sides of a flat dip grow towards its middle.
            for (int k = 0; k < within.size(); k++) {
                held.add(new Interval(k == 0 ? around.low() : (within.get(k - 1).high() + within.get(k).low()) / 2,
                    k + 1 == within.size() ? around.high() : (within.get(k).high() + within.get(k + 1).low()) / 2));
            }
            cores.addAll(within);
        }
        DoubleFunction<List<Interval>> region = t -> IntStream.range(0, cores.size()).mapToObj(k -> new Interval(
            cores.get(k).low() + t * (held.get(k).low() - cores.get(k).low()),
            cores.get(k).high() + t * (held.get(k).high() - cores.get(k).high()))).toList();
        return region.apply(Roots.between(t -> mass(region.apply(t)) - p, 0, 1));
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
