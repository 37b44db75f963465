package org.condense.density.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.internal.Column;

/** Points at which to look at a density. */
public final class Meshes {
    private Meshes() { }

    /** Points at most a step apart that cover everything within the radius of the increasing centres, and no gap. */
    public static double[] around(double[] centres, double radius, double step, Bounds bounds) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int first = 0, last; first < centres.length; first = last + 1) {
            last = first;
            while (last + 1 < centres.length && centres[last + 1] - centres[last] <= 2 * radius + step) {
                last++;
            }
            double from = bounds.clamp(Math.nextDown(centres[first] - radius));
            double to = bounds.clamp(Math.nextUp(centres[last] + radius));
            // Far from 0, doubles may be sparser than the step.
            int steps = (int) Math.max(2, Math.ceil((to - from) / Math.max(step, Math.ulp(to))));
            for (int k = 0; k <= steps; k++) {
                points.add(k == steps ? to : from + (to - from) * k / steps);
            }
        }
        return union(points.build().toArray());
    }

    /** The points of all the arrays, in increasing order and once each. */
    public static double[] union(double[]... parts) {
        return Column.of(Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray()).distinct();
    }

    /** The points where compact kernels of half-width h are not smooth, with one on either side of each jump. */
    static double[] kinks(double[] centres, double h, Bounds bounds) {
        double hair = 1e-9 * h;
        return Arrays.stream(centres)
            .flatMap(c -> DoubleStream.of(c - h - hair, c - h + hair, c, c + h - hair, c + h + hair))
            .map(bounds::clamp).toArray();
    }
}
