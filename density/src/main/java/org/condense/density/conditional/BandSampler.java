package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.internal.Poisson;
import org.condense.density.internal.Shape;

/** Finds a {@link ConfidenceBand} by the percentile bootstrap. */
final class BandSampler {
    /** With this local sample size in each, the estimates of random groups average to that of the whole. */
    private static final int GROUP_SIZE = 20;
    private static final int LEAST_GROUPS = 50;
    private static final int MOST_GROUPS = 400;

    private final ConditionalFit fit;
    private final double[] x;
    private final double[] y;
    private final long seed;

    BandSampler(ConditionalFit fit, double[] x, double[] y, long seed) {
        this.fit = fit;
        this.x = x.clone();
        this.y = y.clone();
        this.seed = seed;
    }

    ConfidenceBand band(double level, int resamples) {
        ConditionalDistribution slice = fit.given(x);
        double[] estimate = Arrays.stream(y).map(slice::density).toArray();
        double[] widest = IntStream.range(0, x.length).mapToDouble(k -> fit.parts().stream()
            .mapToDouble(part -> Bandwidths.a(part.selection(), x.length)[k]).max().orElseThrow()).toArray();
        Rows near = Vicinity.of(fit.rows(), x, widest, fit.kernel());
        double size = fit.parts().stream().mapToDouble(part -> part.at(x).size()).min().orElseThrow();
        int groups = (int) Math.min(MOST_GROUPS, size / GROUP_SIZE);
        List<double[]> curves = groups >= LEAST_GROUPS && !fit.execution().exact()
            ? byGroups(near, groups, resamples, estimate) : byRows(near, resamples);
        if (curves.size() < resamples / 2) {
            throw new UnusableDataException("too few rows lie near " + fit.place(x) + " to resample them; ask for the "
                + "band where there are more");
        }
        List<Note> notes = new ArrayList<>(slice.notes());
        notes.add(new Note(Note.Code.INTERPRETATION, "The " + Text.percent(level) + " band holds for each y by itself, "
            + "and covers the expectation of the estimate: it allows for noise, not for the bias of smoothing."));
        if (curves.size() < resamples) {
            notes.add(new Note(Note.Code.DROPPED, (resamples - curves.size()) + " of the " + resamples
                + " resamples at " + fit.place(x) + " had too few rows for an estimate, and were skipped."));
        }
        double[] lower = new double[y.length];
        double[] upper = new double[y.length];
        fit.execution().forEach(y.length, j -> {
            Column values = Column.of(curves.stream().mapToDouble(curve -> curve[j]).toArray());
            lower[j] = Math.max(0, Math.min(estimate[j], values.quantile((1 - level) / 2)));
            upper[j] = Math.max(estimate[j], values.quantile((1 + level) / 2));
        });
        return new ConfidenceBand(y, estimate, lower, upper, level, notes);
    }

    /** Each observation is drawn a Poisson number of times, as it is when n are drawn from all rows, near or not. */
    private List<double[]> byRows(Rows near, int resamples) {
        Weights weights = near.rowWeights();
        double[][] curves = new double[resamples][];
        fit.execution().forEach("confidence band", resamples, r -> {
            SplittableRandom random = Execution.random(seed, r);
            double[] drawn = new double[near.size()];
            Arrays.setAll(drawn,
                i -> weights.unit(i) * Math.rint(Poisson.draw(weights.at(i) / weights.unit(i), random)));
            try {
                curves[r] = curve(near.withWeights(Weights.of(drawn, weights.counts() ? WeightKind.COUNTS
                    : WeightKind.SAMPLING)).active());
            } catch (UnusableDataException degenerate) {
                curves[r] = null;
            }
        });
        return Arrays.stream(curves).filter(Objects::nonNull).toList();
    }

    /** Resamples random groups of rows in place of rows, so that the rows are read once in all. */
    private List<double[]> byGroups(Rows near, int groups, int resamples, double[] estimate) {
        Deal deal = new Deal(near, groups, Execution.random(seed, -1));
        List<double[]> own = fit.execution().map(groups, g -> curve(deal.hand(g)));
        double[] offset = estimate.clone();
        own.forEach(curve -> Arrays.setAll(offset, j -> offset[j] - curve[j] / groups));
        return fit.execution().map(resamples, r -> {
            SplittableRandom random = Execution.random(seed, r);
            double[] sum = offset.clone();
            for (int g = 0; g < groups; g++) {
                double[] curve = own.get(random.nextInt(groups));
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += curve[j] / groups;
                }
            }
            return sum;
        });
    }

    private double[] curve(Rows rows) {
        double[] sum = new double[y.length];
        for (int k = 0; k < fit.parts().size(); k++) {
            Shape shape = fit.parts().get(k).on(rows).at(x).shape();
            double share = fit.share(k);
            Arrays.setAll(sum, j -> sum[j] + share * shape.density(y[j]));
        }
        return sum;
    }
}
