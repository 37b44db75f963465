package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.conditional.internal.data.Folds;
import org.condense.density.conditional.internal.data.Subsample;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.internal.distribution.Poisson;
import org.condense.density.internal.modes.AssessedMode;
import org.condense.density.internal.response.MassEstimate;

/**
 * A pointwise confidence band for the density at one x. Components with a kernel across x get the percentile bootstrap
 * of the rows, or the whole clusters, near x. The others depend on every row and are expensive to refit, so they get
 * a normal margin.
 */
public final class BootstrapBand {
    /** With this effective sample size in each, the estimates of random groups average to that of the whole. */
    private static final int GROUP_SIZE = 20;
    /** Fewer groups would make the percentiles coarse, and more would cost time for no gain; by judgement. */
    private static final int LEAST_GROUPS = 50;
    private static final int MOST_GROUPS = 400;
    /** This many refits give a standard error to about 11%. */
    private static final int REFITS = 40;
    /** The refits use this many rows, for speed, and their standard error is scaled by the root of the sample size. */
    private static final int REFITTED_ROWS = 2000;

    private final ConditionalEstimate fit;
    private final double[] x;
    private final MassEstimate masses;
    private final double[] y;
    private final long seed;
    private final List<ConditionalModel.Weighted> local;
    private final List<ConditionalModel.Weighted> global;

    /** Each array has an entry for each y. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Limits(double[] y, double[] estimate, double[] lower, double[] upper, double level,
        List<Note> notes) { }

    public BootstrapBand(ConditionalEstimate fit, double[] x, double[] y, long seed) {
        this.fit = fit;
        this.x = fit.withinPeriods(x);
        masses = fit.masses().at(this.x);
        this.y = y.clone();
        this.seed = seed;
        Map<Boolean, List<ConditionalModel.Weighted>> hasKernel = fit.model().components().stream()
            .filter(part -> part.weight() > 0)
            .collect(Collectors.partitioningBy(part -> part.model().kernelWidths().isPresent()));
        local = hasKernel.get(true);
        global = hasKernel.get(false);
    }

    public Limits limits(double level, int resamples) {
        ConditionalEstimate.AtPoint slice = fit.given(x);
        double[] estimate = Arrays.stream(y).map(slice.distribution()::density).toArray();
        List<double[]> changes = local.isEmpty() ? Collections.nCopies(resamples, new double[y.length])
            : localChanges(resamples);
        if (changes.size() < resamples / 2) {
            throw new UnusableDataException("too few rows lie near " + fit.describe(x)
                + " to resample them; ask for the "
                + "band where there are more");
        }
        List<Note> notes = new ArrayList<>(slice.notes());
        notes.add(new Note(Note.Code.INTERPRETATION, "The " + Text.percent(level) + " band holds for each y by itself, "
            + "and covers the expectation of the estimate: it allows for noise, not for the bias of smoothing."));
        if (changes.size() < resamples) {
            notes.add(new Note(Note.Code.DROPPED, (resamples - changes.size()) + " of the " + resamples
                + " resamples at " + fit.describe(x) + " had too few rows for an estimate, and were skipped."));
        }
        double[] lower = new double[y.length];
        double[] upper = new double[y.length];
        double[] error = global.isEmpty() ? new double[y.length] : globalStandardErrors();
        double z = new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + level) / 2);
        // Rows that depend on each other, but are resampled one by one, vary too little.
        double inflation = fit.curve().rows().clusters().isPresent() ? 1 : Math.sqrt(slice.designEffect());
        // Adding the margins is exact if the errors are perfectly correlated, and conservative otherwise.
        fit.execution().forEach(y.length, j -> {
            Column values = column(changes, j);
            double part = fit.response().probabilityOfPart(y[j], masses);
            Interval ofPart = AssessedMode.wilson(part, masses.effectiveSize(), z);
            lower[j] = Math.max(0, estimate[j] * (ofPart.low() / part)
                + inflation * (Math.min(0, values.quantile((1 - level) / 2)) - z * error[j]));
            upper[j] = estimate[j] * (ofPart.high() / part)
                + inflation * (Math.max(0, values.quantile((1 + level) / 2)) + z * error[j]);
        });
        return new Limits(y, estimate, lower, upper, level, List.copyOf(notes));
    }

    private List<double[]> localChanges(int resamples) {
        double[] widest = IntStream.range(0, x.length)
            .mapToDouble(k -> fit.kernelWidths().mapToDouble(widths -> widths[k]).max().orElseThrow()).toArray();
        Rows near = KernelSupport.of(fit.curve().rows(), x, widest);
        double size = fit.model().components().stream()
            .mapToDouble(part -> part.model().at(x, fit.response().curveBounds()).effectiveSampleSize()).min()
            .orElseThrow();
        int groups = (int) Math.min(MOST_GROUPS, size / GROUP_SIZE);
        return groups >= LEAST_GROUPS && !fit.execution().exact() && near.clusters().isEmpty()
            ? byGroups(near, groups, resamples) : byRows(local, near, resamples);
    }

    private double[] globalStandardErrors() {
        Rows rows = fit.curve().rows();
        int size = rows.size();
        Rows few = rows.clusters().map(this::someClusters)
            .orElseGet(() -> rows.pick(Subsample.of(size, REFITTED_ROWS)));
        double factor = Math.sqrt((double) few.size()
            / global.stream().mapToInt(part -> part.model().rowsUsed(size)).min().orElseThrow());
        List<double[]> changes = byRows(global, few, REFITS);
        return IntStream.range(0, y.length).mapToDouble(j -> factor * column(changes, j).sd()).toArray();
    }

    /** Whole clusters with about as many rows as a refit uses, but enough of them to resample. */
    private Rows someClusters(int[] clusters) {
        int[] distinct = Arrays.stream(clusters).distinct().sorted().toArray();
        int oneIn = Math.max(1, Math.min(clusters.length / REFITTED_ROWS, distinct.length / LEAST_GROUPS));
        return fit.curve().rows().filter(i -> Arrays.binarySearch(distinct, clusters[i]) % oneIn == 0);
    }

    /** How resamples change the components' sum. Poisson counts let some of the rows be resampled without the rest. */
    private List<double[]> byRows(List<ConditionalModel.Weighted> parts, Rows rows, int resamples) {
        Weights weights = rows.rowWeights();
        double[] whole = densities(parts, rows);
        double[][] changes = new double[resamples][];
        fit.execution().forEach("confidence band", resamples, r -> {
            SplittableRandom random = Execution.random(seed, r);
            double[] drawn = new double[rows.size()];
            if (rows.clusters().isPresent()) {
                int[] clusters = rows.clusters().get();
                Map<Integer, Double> times = new HashMap<>();
                Arrays.setAll(drawn, i -> weights.at(i)
                    * times.computeIfAbsent(clusters[i], cluster -> Math.rint(Poisson.draw(1, random))));
            } else {
                Arrays.setAll(drawn, i -> weights.observationWeight(i)
                    * Math.rint(Poisson.draw(weights.observations(i), random)));
            }
            try {
                double[] change = densities(parts, rows.withWeights(Weights.of(drawn, weights.kind())).active());
                Arrays.setAll(change, j -> change[j] - whole[j]);
                changes[r] = Arrays.stream(change).allMatch(Double::isFinite) ? change : null;
            } catch (UnusableDataException degenerate) {
                changes[r] = null;
            }
        });
        return Arrays.stream(changes).filter(Objects::nonNull).toList();
    }

    /** Resamples random groups of rows in place of rows, so that each row is read only once. */
    private List<double[]> byGroups(Rows near, int groups, int resamples) {
        Folds folds = new Folds(near, groups, Execution.random(seed, -1));
        List<double[]> own = fit.execution().map(groups, g -> densities(local, folds.fold(g)));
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

    /** The weighted sum of the components, refitted to these rows, at each y. */
    private double[] densities(List<ConditionalModel.Weighted> parts, Rows rows) {
        double[] sum = new double[y.length];
        for (ConditionalModel.Weighted part : parts) {
            DoubleUnaryOperator height = fit.response()
                .heights(part.model().refit(rows).at(x, fit.response().curveBounds()).density());
            Arrays.setAll(sum, j -> sum[j] + masses.rest() * part.weight() * height.applyAsDouble(y[j]));
        }
        return sum;
    }

    private static Column column(List<double[]> curves, int j) {
        return Column.of(curves.stream().mapToDouble(curve -> curve[j]).toArray());
    }
}
