package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.internal.Ordering;

/** Points at which to look at a density. */
public final class Meshes {
    /** A point is dropped if a finer mesh has points around it at most this many of its own steps apart. */
    private static final double SLACK = 1.1;

    private Meshes() { }

    /** Takes the points of a quadrature rule. */
    @FunctionalInterface
    public interface Quadrature {
        void add(double y, double weight);
    }

    /** Visits, in order, the points of the two-point Gauss rule on each stretch of so many steps of the mesh. */
    public static void forEachGaussPoint(double[] mesh, int stride, Quadrature rule) {
        double inset = 0.5 - Math.sqrt(1.0 / 12);
        for (int k = 0; k + 1 < mesh.length; k += stride) {
            double width = mesh[Math.min(k + stride, mesh.length - 1)] - mesh[k];
            rule.add(mesh[k] + inset * width, width / 2);
            rule.add(mesh[k] + (1 - inset) * width, width / 2);
        }
    }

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
        double[] all = Ordering.sorted(parts.length == 1 ? parts[0].clone()
            : Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray());
        int count = 0;
        for (double point : all) {
            if (count == 0 || point > all[count - 1]) {
                all[count++] = point;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Points that are everywhere as close as those of the finest mesh there, but no closer than need be. */
    static double[] finest(double[][] meshes) {
        double[][] fineFirst = meshes.clone();
        Arrays.sort(fineFirst, Comparator.comparingDouble(mesh -> spacing(mesh, mesh.length / 2)));
        double[] kept = fineFirst[0];
        for (int m = 1; m < fineFirst.length; m++) {
            double[] mesh = fineFirst[m];
            double[] merged = new double[kept.length + mesh.length];
            int count = 0;
            int next = 0;
            for (int k = 0; k < mesh.length; k++) {
                while (next < kept.length && kept[next] <= mesh[k]) {
                    merged[count++] = kept[next++];
                }
                boolean covered = next > 0 && (kept[next - 1] == mesh[k]
                    || (next < kept.length && kept[next] - kept[next - 1] <= SLACK * spacing(mesh, k)));
                if (!covered) {
                    merged[count++] = mesh[k];
                }
            }
            System.arraycopy(kept, next, merged, count, kept.length - next);
            kept = Arrays.copyOf(merged, count + kept.length - next);
        }
        return kept;
    }

    /** The distance from a point to its nearer neighbour. */
    private static double spacing(double[] mesh, int k) {
        return Math.min(k > 0 ? mesh[k] - mesh[k - 1] : Double.MAX_VALUE,
            k + 1 < mesh.length ? mesh[k + 1] - mesh[k] : Double.MAX_VALUE);
    }

    /** The points where compact kernels of half-width h are not smooth, with one on either side of each jump. */
    static double[] kinks(double[] centres, double h, Bounds bounds) {
        double hair = 1e-9 * h;
        return Arrays.stream(centres)
            .flatMap(c -> DoubleStream.of(c - h - hair, c - h + hair, c, c + h - hair, c + h + hair))
            .map(bounds::clamp).toArray();
    }
}
