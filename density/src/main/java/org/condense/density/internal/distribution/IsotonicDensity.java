package org.condense.density.internal.distribution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;

/**
 * A density with some of its peaks flattened, by isotonic regression between each peak that stays and the deepest dips
 * beside it. Each bump is poured into the dip before it until both are level, so the density and the cdf change only
 * there. Among densities that rise and fall so, it is the nearest in squared error and in Kullback–Leibler divergence.
 */
public final class IsotonicDensity implements Density {
    private static final int MOST_ITERATIONS = 60;
    private static final double TOLERANCE = 1e-9;

    private final Density base;
    private final Extrema original;
    private final List<Plateau> plateaus = new ArrayList<>();
    private final double[] starts;
    private final Extrema extrema;
    /** What flattening adds to ∫ (y − mean) f, ∫ (y − mean)² f and ∫ f², with the mean of the base. */
    private final Lazy<double[]> changes = new Lazy<>(this::integrateChanges);

    private record Plateau(double from, double to, double height) { }

    /** A plateau with the index of the peak on whose flank it begins. */
    private record Pooled(Plateau plateau, int flank) { }

    /** Keeps these of the peaks, which are given from left to right. Each is the highest between its dips. */
    public IsotonicDensity(Extrema original, List<Integer> kept) {
        this.original = original;
        base = original.density();
        for (int m = 0; m < kept.size(); m++) {
            int peak = kept.get(m);
            flatten(peak, m == 0 ? 0 : original.deepest(kept.get(m - 1), peak));
            flatten(peak, m + 1 == kept.size() ? original.places().length - 1
                : original.deepest(peak, kept.get(m + 1)));
        }
        plateaus.sort(Comparator.comparingDouble(Plateau::from));
        starts = plateaus.stream().mapToDouble(Plateau::from).toArray();
        double[] old = original.places();
        double[] places = Meshes.union(Arrays.stream(old).filter(y -> plateauAt(y) == null).toArray(), starts,
            plateaus.stream().mapToDouble(Plateau::to).toArray(), kept.stream().mapToDouble(peak -> old[peak])
            .toArray());
        double[] heights = Arrays.stream(places).map(y -> {
            Plateau plateau = plateauAt(y);
            return plateau != null ? plateau.height() : original.heights()[Ordering.countBelow(old, y)];
        }).toArray();
        extrema = new Extrema(this, places, heights, kept.stream().map(peak -> Ordering.countBelow(places, old[peak]))
            .toList());
    }

    public Extrema extrema() {
        return extrema;
    }

    /** The heights of the plateaus, from the highest down. */
    double[] plateauHeights() {
        return plateaus.stream().map(Plateau::height).sorted(Comparator.reverseOrder()).mapToDouble(Double::doubleValue)
            .toArray();
    }

    @Override
    public double density(double y) {
        Plateau plateau = plateauAt(y);
        return plateau == null ? base.density(y) : plateau.height();
    }

    @Override
    public double logDensity(double y) {
        Plateau plateau = plateauAt(y);
        return plateau == null ? base.logDensity(y) : Math.log(plateau.height());
    }

    @Override
    public double cdf(double y) {
        Plateau plateau = plateauAt(y);
        return plateau == null ? base.cdf(y)
            : Math.min(1, base.cdf(plateau.from()) + plateau.height() * (y - plateau.from()));
    }

    @Override
    public double survival(double y) {
        Plateau plateau = plateauAt(y);
        return plateau == null ? base.survival(y) : Math.min(1, base.survival(plateau.to()) + plateau.height()
            * (plateau.to() - y));
    }

    @Override
    public Bounds bounds() {
        return base.bounds();
    }

    @Override
    public double[] mesh() {
        return extrema.places();
    }

    @Override
    public double mean() {
        return base.mean() + changes.get()[0];
    }

    @Override
    public double variance() {
        return base.variance() + changes.get()[1] - changes.get()[0] * changes.get()[0];
    }

    @Override
    public double roughness() {
        return base.roughness() + changes.get()[2];
    }

    @Override
    public double draw(SplittableRandom random) {
        double y = base.draw(random);
        Plateau plateau = plateauAt(y);
        return plateau == null ? y : plateau.from() + random.nextDouble() * (plateau.to() - plateau.from());
    }

    private Plateau plateauAt(double y) {
        int k = Ordering.countUpTo(starts, y) - 1;
        return k >= 0 && y <= plateaus.get(k).to() ? plateaus.get(k) : null;
    }

    /** Makes the density fall all the way from a peak to an end, by pooling adjacent violators. */
    private void flatten(int peak, int end) {
        List<Integer> bumps = original.peaks().stream().filter(k -> k != peak && k >= Math.min(peak, end)
            && k <= Math.max(peak, end))
            .sorted(Comparator.comparingInt(k -> Math.abs(k - peak))).toList();
        Deque<Pooled> pooled = new ArrayDeque<>();
        for (int b = 0; b < bumps.size(); b++) {
            int bump = bumps.get(b);
            int limit = b + 1 == bumps.size() ? end : original.deepest(bump, bumps.get(b + 1));
            int flank = b == 0 ? peak : bumps.get(b - 1);
            Plateau plateau = level(flank, bump, limit);
            while (!pooled.isEmpty() && plateau.height() >= pooled.peek().plateau().height()) {
                flank = pooled.pop().flank();
                plateau = level(flank, bump, limit);
            }
            pooled.push(new Pooled(plateau, flank));
        }
        pooled.forEach(each -> plateaus.add(each.plateau()));
    }

    /** Finds, by Newton's method, the height at which what is cut off the bumps fills the dips. */
    private Plateau level(int flank, int bump, int limit) {
        double[] heights = original.heights();
        int dip = original.deepest(flank, bump);
        double low = heights[dip];
        double high = heights[bump];
        double height = (low + high) / 2;
        for (int iteration = 1; ; iteration++) {
            double near = crossing(flank, dip, height);
            double far = crossing(bump, limit, height);
            double from = Math.min(near, far);
            double to = Math.max(near, far);
            double mean = (bump < flank ? base.cdf(to) - base.cdf(from) : base.survival(from) - base.survival(to))
                / (to - from);
            if (Math.abs(mean - height) <= TOLERANCE * height || high - low <= TOLERANCE * high
                    || iteration == MOST_ITERATIONS) {
                return new Plateau(from, to, mean > 0 ? mean : height);
            }
            low = mean > height ? height : low;
            high = mean > height ? high : height;
            height = mean > low && mean < high ? mean : (low + high) / 2;
        }
    }

    /** The first place on the way from start to end at which the density falls to the height. */
    private double crossing(int start, int end, double height) {
        double[] places = original.places();
        int step = Integer.signum(end - start);
        for (int k = start; k != end; k += step) {
            if (original.heights()[k + step] <= height) {
                return Roots.between(y -> base.density(y) - height, places[k], places[k + step]);
            }
        }
        return places[end];
    }

    private double[] integrateChanges() {
        double[] places = original.places();
        double mean = base.mean();
        double[] sums = new double[3];
        for (Plateau plateau : plateaus) {
            double from = plateau.from();
            for (int k = Ordering.countUpTo(places, from); from < plateau.to(); k++) {
                double to = Math.min(places[k], plateau.to());
                double half = (to - from) / 2;
                // The two-point Gauss rule is exact for the plateau itself, however long a gap it spans.
                for (double y : new double[] {from + half * (1 - Math.sqrt(1.0 / 3)),
                        from + half * (1 + Math.sqrt(1.0 / 3))}) {
                    double density = base.density(y);
                    double change = half * (plateau.height() - density);
                    sums[0] += change * (y - mean);
                    sums[1] += change * (y - mean) * (y - mean);
                    sums[2] += change * (plateau.height() + density);
                }
                from = to;
            }
        }
        return sums;
    }
}
