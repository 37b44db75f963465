package org.condense.density.conditional.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.internal.distribution.Poisson;

/**
 * A random partition of the observations into folds. A cluster stays together. Without clusters, the observations of a
 * row with a count may be separated.
 */
public final class Folds {
    private final Rows rows;
    private final List<int[]> members = new ArrayList<>();
    /** For rows with counts, how many of each member's observations the fold holds. */
    private final List<double[]> held = new ArrayList<>();

    public Folds(Rows rows, int folds, SplittableRandom random) {
        this.rows = rows;
        List<IntStream.Builder> indices = Stream.generate(IntStream::builder).limit(folds).toList();
        if (rows.rowWeights().given() && rows.rowWeights().counts() && rows.clusters().isEmpty()) {
            splitCounts(indices, random);
        } else {
            int[] units = rows.clusters().orElseGet(() -> IntStream.range(0, rows.size()).toArray());
            int[] foldOf = new int[Arrays.stream(units).max().orElseThrow() + 1];
            for (int i = 0; i < foldOf.length; i++) {
                int j = random.nextInt(i + 1);
                foldOf[i] = foldOf[j];
                foldOf[j] = i % folds;
            }
            IntStream.range(0, units.length).forEach(i -> indices.get(foldOf[units[i]]).add(i));
        }
        indices.forEach(each -> members.add(each.build().toArray()));
    }

    public boolean isEmpty(int fold) {
        return members.get(fold).length == 0;
    }

    /** The rows of a fold that is not empty, in their order. */
    public Rows fold(int fold) {
        Rows picked = rows.pick(members.get(fold));
        return held.isEmpty() ? picked : picked.withWeights(Weights.of(held.get(fold), rows.rowWeights().kind()));
    }

    /** The rows of all other folds. */
    public Rows complement(int fold) {
        double[] left = rows.weights();
        int[] own = members.get(fold);
        for (int k = 0; k < own.length; k++) {
            left[own[k]] = held.isEmpty() ? 0 : left[own[k]] - held.get(fold)[k];
        }
        return (held.isEmpty() ? rows : rows.withWeights(Weights.of(left, rows.rowWeights().kind())))
            .filter(i -> left[i] > 0);
    }

    private void splitCounts(List<IntStream.Builder> indices, SplittableRandom random) {
        int folds = indices.size();
        List<DoubleStream.Builder> counts = Stream.generate(DoubleStream::builder).limit(folds).toList();
        double[] assigned = new double[folds];
        for (int i = 0; i < rows.size(); i++) {
            double left = rows.rowWeights().at(i);
            Arrays.fill(assigned, 0);
            // For speed, most of a large count is assigned in Poisson batches, and only the rest one by one.
            while (left > 100.0 * folds) {
                double batch = left / (2 * folds);
                for (int h = 0; h < folds; h++) {
                    double taken = Math.min(left, Math.rint(Poisson.draw(batch, random)));
                    assigned[h] += taken;
                    left -= taken;
                }
            }
            for (; left > 0; left--) {
                assigned[random.nextInt(folds)]++;
            }
            for (int h = 0; h < folds; h++) {
                if (assigned[h] > 0) {
                    indices.get(h).add(i);
                    counts.get(h).add(assigned[h]);
                }
            }
        }
        counts.forEach(each -> held.add(each.build().toArray()));
    }
}
