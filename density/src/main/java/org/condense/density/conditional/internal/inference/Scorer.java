package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.Distribution;
import org.condense.density.internal.DensityDistribution;

/** Scores an estimate on new rows. */
public final class Scorer extends BatchEvaluator<Scorer.Knot> {
    /** Knots are aligned at the first of these, and must agree in all three. */
    private static final double[] QUANTILES = {0.5, 0.1, 0.9};
    /** A row whose log density differs by more than this between two knots is scored directly. */
    private static final double STEEP = 0.25;
    /** So is a row below this fraction of the typical density, where single training rows shape the tail. */
    private static final double TAIL = 1e-4;

    private final ConditionalEstimate fit;
    private final Rows test;
    private final double[] y;
    private final double[] levels;
    private final double[] logDensities;
    private final double[] losses;
    private final double[] pitValues;
    private final boolean[][] covered;

    /** The roughness is ∫ f². */
    record Knot(DensityDistribution distribution, DistributionSummary summary, double median, double roughness) { }

    public Scorer(ConditionalEstimate fit, Rows test, double[] levels) {
        super(fit, test.predictorColumns().stream().map(Column::values).toArray(double[][]::new));
        this.fit = fit;
        this.test = test;
        this.levels = levels.clone();
        y = test.response().values();
        logDensities = new double[y.length];
        losses = new double[y.length];
        pitValues = new double[y.length];
        covered = new boolean[levels.length][y.length];
    }

    /** Each array has an entry for each row, but {@code covered[k][i]} says whether region k held row i. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Scores(double[] logDensities, double[] cdeLosses, double[] pitValues, boolean[][] covered,
        List<Note> notes) { }

    public Scores scores() {
        run("scoring");
        return new Scores(logDensities, losses, pitValues, covered, List.copyOf(notes()));
    }

    @Override
    void direct(ConditionalEstimate.AtPoint at, int[] rows) {
        DensityDistribution slice = at.distribution();
        double roughness = slice.function().roughness();
        List<List<Interval>> regions = IntStream.range(0, levels.length)
            .mapToObj(k -> slice.highestDensityRegion(levels[k])).toList();
        for (int row : rows) {
            enter(row, slice.logDensity(y[row]), slice.cdf(y[row]), roughness, regions);
        }
    }

    @Override
    Knot knot(double at) {
        ConditionalEstimate.AtPoint slice = fit.given(at);
        DistributionSummary summary = DistributionSummary.of(slice, new DistributionSummary.Request(QUANTILES, levels,
            false, new double[0]));
        return new Knot(slice.distribution(), summary, summary.quantiles()[0], slice.distribution().function()
            .roughness());
    }

    @Override
    boolean agree(Knot left, Knot middle, Knot right) {
        return middle.summary().liesBetween(left.summary(), right.summary())
            && Math.abs(left.roughness() + right.roughness() - 2 * middle.roughness()) < 0.004 * middle.roughness();
    }

    /** Mixes the two nearest distributions, each shifted along y so that their medians meet. */
    @Override
    void between(Knot left, Knot middle, Knot right, double t, int row) {
        Knot side = t < 0 ? left : right;
        double fraction = Math.abs(t);
        DistributionSummary summary = middle.summary().interpolate(left.summary(), right.summary(), t, fit.bounds());
        double offset = y[row] - summary.quantiles()[0];
        double near = middle.distribution().logDensity(middle.median() + offset);
        double far = side.distribution().logDensity(side.median() + offset);
        double roughness = middle.roughness() + fraction * (side.roughness() - middle.roughness());
        if (Math.abs(near - far) < STEEP && near > Math.log(TAIL * roughness)) {
            enter(row, near + fraction * (far - near), (1 - fraction) * middle.distribution()
                .cdf(middle.median() + offset)
                + fraction * side.distribution().cdf(side.median() + offset), roughness, summary.regions());
        } else {
            Distribution slice = fit.given(point(row)).distribution();
            enter(row, slice.logDensity(y[row]), slice.cdf(y[row]), roughness, summary.regions());
        }
    }

    private void enter(int row, double logDensity, double pit, double roughness, List<List<Interval>> regions) {
        logDensities[row] = logDensity;
        losses[row] = roughness - 2 * Math.exp(logDensity);
        pitValues[row] = pit;
        for (int k = 0; k < levels.length; k++) {
            for (Interval interval : regions.get(k)) {
                covered[k][row] |= interval.contains(y[row]);
            }
        }
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        List<Column> known = fit.rows().predictorColumns();
        long outside = IntStream.range(0, y.length).filter(i -> IntStream.range(0, known.size()).anyMatch(k -> {
            double value = test.predictorColumns().get(k).values()[i];
            return value < known.get(k).min() || value > known.get(k).max();
        })).count();
        if (outside > 0) {
            notes.add(new Note(Note.Code.EXTRAPOLATION, "In " + outside + " of the " + y.length
                + " new rows, x lies outside the data that were fitted."));
        }
        long impossible = IntStream.range(0, y.length)
            .filter(i -> Double.isInfinite(logDensities[i]) && test.rowWeights().at(i) > 0).count();
        if (impossible > 0) {
            notes.add(new Note(Note.Code.INTERPRETATION, "The density is 0 at " + impossible + " of the new rows, so "
                + "the mean log density is minus infinity; judge by the CDE loss, or use the Gaussian kernel."));
        }
        return notes;
    }
}
