package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.internal.ShapeDistribution;

/** Finds the {@link ConditionalScores} of one sample. */
final class Scorer extends Sweep<Scorer.Knot> {
    private static final double[] LANDMARKS = {0.5, 0.1, 0.9};
    /** A row whose log density differs by more between two knots is scored directly. */
    private static final double STEEP = 0.25;
    /** So is one below this share of the typical density, where single rows shape the tail. */
    private static final double FAINT = 1e-4;

    private final ConditionalFit fit;
    private final Rows test;
    private final double[] y;
    private final double[] levels;
    private final double[] logDensities;
    private final double[] losses;
    private final double[] cdfValues;
    private final boolean[][] covered;

    /** The roughness is ∫ f². */
    record Knot(ConditionalDistribution slice, Prediction summary, double median, double roughness) { }

    Scorer(ConditionalFit fit, Rows test, double[] levels) {
        super(fit, test.predictorColumns().stream().map(Column::values).toArray(double[][]::new));
        this.fit = fit;
        this.test = test;
        this.levels = levels.clone();
        y = test.response().values();
        logDensities = new double[y.length];
        losses = new double[y.length];
        cdfValues = new double[y.length];
        covered = new boolean[levels.length][y.length];
    }

    ConditionalScores scores() {
        run("scoring");
        Weights weights = test.rowWeights();
        List<ConditionalScores.Coverage> coverage = IntStream.range(0, levels.length)
            .mapToObj(k -> new ConditionalScores.Coverage(levels[k],
                ConditionalScores.mean(weights, y.length, i -> covered[k][i] ? 1 : 0))).toList();
        return new ConditionalScores(weights, logDensities, losses, cdfValues, coverage, notes());
    }

    @Override
    void direct(ConditionalDistribution slice, int[] rows) {
        double roughness = roughness(slice);
        List<List<Interval>> regions = IntStream.range(0, levels.length)
            .mapToObj(k -> slice.highestDensityRegion(levels[k])).toList();
        for (int row : rows) {
            enter(row, slice.logDensity(y[row]), slice.cdf(y[row]), roughness, regions);
        }
    }

    @Override
    Knot knot(double at) {
        ConditionalDistribution slice = fit.given(at);
        Prediction summary = Prediction.of(slice, LANDMARKS, levels, List.of(), new double[0]);
        return new Knot(slice, summary, summary.quantiles()[0], roughness(slice));
    }

    @Override
    boolean agree(Knot left, Knot middle, Knot right) {
        return middle.summary().liesBetween(left.summary(), right.summary())
            && Math.abs(left.roughness() + right.roughness() - 2 * middle.roughness()) < 0.004 * middle.roughness();
    }

    /** Mixes the two nearest slices, each slid along y so that their medians meet. */
    @Override
    void between(Knot left, Knot middle, Knot right, double t, int row) {
        Knot side = t < 0 ? left : right;
        double share = Math.abs(t);
        Prediction summary = middle.summary().towards(left.summary(), right.summary(), t, middle.slice().bounds());
        double offset = y[row] - summary.quantiles()[0];
        double near = middle.slice().logDensity(middle.median() + offset);
        double far = side.slice().logDensity(side.median() + offset);
        double roughness = middle.roughness() + share * (side.roughness() - middle.roughness());
        if (Math.abs(near - far) < STEEP && near > Math.log(FAINT * roughness)) {
            enter(row, near + share * (far - near), (1 - share) * middle.slice().cdf(middle.median() + offset)
                + share * side.slice().cdf(side.median() + offset), roughness, summary.regions());
        } else {
            ConditionalDistribution slice = fit.given(point(row));
            enter(row, slice.logDensity(y[row]), slice.cdf(y[row]), roughness, summary.regions());
        }
    }

    private void enter(int row, double logDensity, double cdf, double roughness, List<List<Interval>> regions) {
        logDensities[row] = logDensity;
        losses[row] = roughness - 2 * Math.exp(logDensity);
        cdfValues[row] = cdf;
        for (int k = 0; k < levels.length; k++) {
            for (Interval interval : regions.get(k)) {
                covered[k][row] |= interval.contains(y[row]);
            }
        }
    }

    private static double roughness(ConditionalDistribution slice) {
        return ((ShapeDistribution) slice).shape().roughness();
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
