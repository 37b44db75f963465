package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.Subsample;
import org.condense.density.internal.Poisson;
import org.condense.density.internal.Shape;

/** Finds a {@link ConfidenceBand} by the percentile bootstrap. */
final class BandSampler {
    /** With this local sample size in each, the estimates of random groups average to that of the whole. */
    private static final int GROUP_SIZE = 20;
    private static final int LEAST_GROUPS = 50;
    private static final int MOST_GROUPS = 400;
    private static final int REFITS = 40;
    private static final int REFITTED_ROWS = 2000;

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
            ? byGroups(near, groups, resamples) : byRows(near, resamples, true);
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
        double[] error = modelError();
        double z = new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + level) / 2);
        // Adding the two margins is right if the parts err together, and on the safe side if they do not.
        fit.execution().forEach(y.length, j -> {
            Column values = Column.of(curves.stream().mapToDouble(curve -> curve[j]).toArray());
            lower[j] = Math.max(0, estimate[j] + Math.min(0, values.quantile((1 - level) / 2)) - z * error[j]);
            upper[j] = estimate[j] + Math.max(0, values.quantile((1 + level) / 2)) + z * error[j];
        });
        return new ConfidenceBand(y, estimate, lower, upper, level, notes);
    }

    /**
     * The standard error that comes from parts which are models of all rows. Refitting those is dear, so it is taken
     * from a few refits on few rows, and scaled to the number that the model is fitted to.
     */
    private double[] modelError() {
        double[] error = new double[y.length];
        if (fit.parts().stream().allMatch(BandSampler::local)) {
            return error;
        }
        Rows few = fit.rows().pick(Subsample.of(fit.rows().size(), REFITTED_ROWS));
        double factor = Math.sqrt((double) few.size() / Math.min(fit.rows().size(),
            MixturePart.fittedRows(fit.rows().size())));
        List<double[]> changes = byRows(few, REFITS, false);
        Arrays.setAll(error, j -> factor * Column.of(changes.stream().mapToDouble(change -> change[j]).toArray()).sd());
        return error;
    }

    /**
     * How resamples change the local parts, or the others. Each observation is drawn a Poisson number of times, as it
     * is when n are drawn from all rows, near or not.
     */
    private List<double[]> byRows(Rows rows, int resamples, boolean local) {
        Weights weights = rows.rowWeights();
        double[] whole = curve(rows, local);
        double[][] changes = new double[resamples][];
        fit.execution().forEach("confidence band", resamples, r -> {
            SplittableRandom random = Execution.random(seed, r);
            double[] drawn = new double[rows.size()];
            Arrays.setAll(drawn,
                i -> weights.observationWeight(i) * Math.rint(Poisson.draw(weights.at(i) / weights.observationWeight(i),
                random)));
            try {
                double[] curve = curve(rows.withWeights(Weights.of(drawn, weights.kind())).active(), local);
                Arrays.setAll(curve, j -> curve[j] - whole[j]);
                changes[r] = Arrays.stream(curve).allMatch(Double::isFinite) ? curve : null;
            } catch (UnusableDataException degenerate) {
                changes[r] = null;
            }
        });
        return Arrays.stream(changes).filter(Objects::nonNull).toList();
    }

    /** Resamples random groups of rows in place of rows, so that the rows are read once in all. */
    private List<double[]> byGroups(Rows near, int groups, int resamples) {
        Deal deal = new Deal(near, groups, Execution.random(seed, -1));
        List<double[]> own = fit.execution().map(groups, g -> curve(deal.hand(g), true));
        double[] offset = new double[y.length];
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

    /** The sum of the local parts, or of the others, on these rows. */
    private double[] curve(Rows rows, boolean local) {
        double[] sum = new double[y.length];
        for (int k = 0; k < fit.parts().size(); k++) {
            if (local(fit.parts().get(k)) == local) {
                Shape shape = fit.parts().get(k).on(rows).at(x).shape();
                double share = fit.share(k);
                Arrays.setAll(sum, j -> sum[j] + share * shape.density(y[j]));
            }
        }
        return sum;
    }

    /** Whether only rows near x have a say in the part. */
    private static boolean local(Part part) {
        return part.estimator() != ConditionalEstimator.MIXTURE;
    }
}
