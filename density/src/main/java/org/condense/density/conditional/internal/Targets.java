package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Bounds;

/**
 * The values at which left-out rows are scored. Row i has density g((y<sub>i</sub> − m<sub>i</sub>)/s<sub>i</sub>) /
 * s<sub>i</sub>, where g is the estimate for the residuals, and the location m and scale s leave the row out too.
 */
public final class Targets {
    private static final int LEAST_SCORED = 5;

    private final Column y;
    private final double[] standardised;
    private final float[] scales;
    private final Bounds bounds;
    private final BitSet skipped;
    private final double unit;

    /** No scales means 1. */
    private Targets(Column y, double[] standardised, float[] scales, Bounds bounds, BitSet skipped, double unit) {
        this.y = y;
        this.standardised = standardised;
        this.scales = scales;
        this.bounds = bounds;
        this.skipped = skipped;
        this.unit = unit;
    }

    /** Every row, at its own y. */
    public static Targets of(Column y, Bounds bounds) {
        return new Targets(y, y.values(), null, bounds, new BitSet(), y.robustScale());
    }

    public Targets adjusted(double[] newStandardised, float[] newScales) {
        return new Targets(y, newStandardised, newScales, bounds, skipped, unit);
    }

    /**
     * Leaves unscored the values that occur far more often than their neighbours, as codes and habits of rounding make
     * them. Scoring those would reward a comb of spikes.
     */
    public Targets withoutHeaps() {
        if (y.ties().discrete()) {
            return this;
        }
        double[] heaps = y.ties().pointMasses().stream().mapToDouble(atom -> atom.value() + 0.0).sorted().toArray();
        BitSet rows = new BitSet();
        for (int i = 0; i < y.size() && heaps.length > 0; i++) {
            rows.set(i, Arrays.binarySearch(heaps, y.values()[i] + 0.0) >= 0);
        }
        Targets fewer = new Targets(y, standardised, scales, bounds, rows, unit);
        // Bandwidths must still be chosen from something.
        return fewer.scoredWeight() < LEAST_SCORED ? this : fewer;
    }

    /** Scores none but these rows. */
    public Targets only(int[] rows) {
        BitSet others = new BitSet();
        others.set(0, y.size());
        Arrays.stream(rows).forEach(others::clear);
        others.or(skipped);
        return new Targets(y, standardised, scales, bounds, others, unit);
    }

    public boolean scores(int row) {
        return !skipped.get(row);
    }

    /** Scores every row, heaped or not. */
    public Targets all() {
        return new Targets(y, standardised, scales, bounds, new BitSet(), unit);
    }

    public boolean skipsAny() {
        return !skipped.isEmpty();
    }

    /** The targets of some of the rows, in the same unit, so that densities on them can be compared. */
    public Targets pick(int[] rows) {
        Column pickedY = Column.of(y.name(), Ordering.pick(y.values(), rows), y.weights().pick(rows));
        float[] pickedScales = scales == null ? null : new float[rows.length];
        BitSet pickedSkipped = new BitSet();
        for (int k = 0; k < rows.length; k++) {
            pickedSkipped.set(k, skipped.get(rows[k]));
            if (scales != null) {
                pickedScales[k] = scales[rows[k]];
            }
        }
        return new Targets(pickedY, Ordering.pick(standardised, rows), pickedScales, bounds, pickedSkipped, unit);
    }

    /** The rows with the standardised values for their response. */
    public Rows asResponseOf(Rows rows) {
        return rows.withResponse(y.name(), standardised);
    }

    /** The observed y. */
    public Column y() {
        return y;
    }

    /** The total weight of the rows that are scored. */
    public double scoredWeight() {
        return y.weights().total() - skipped.stream().mapToDouble(y.weights()::at).sum();
    }

    /** The length of y that densities are measured in, which keeps them near 1. */
    public double unit() {
        return unit;
    }

    BitSet skipped() {
        return skipped;
    }

    /** What is added to every density, so that one stray value cannot decide a bandwidth. */
    double floor() {
        return 0.001 / (y.weights().effectiveSize() * unit);
    }

    boolean bounded() {
        return bounds.any();
    }

    double standardised(int row) {
        return standardised[row];
    }

    double scale(int row) {
        return scales == null ? 1 : scales[row];
    }

    /** The sum of g over the row's value and those of its images in the bounds that are within the radius. */
    double folded(int row, double radius, DoubleUnaryOperator g) {
        double[] sum = {0};
        double value = y.values()[row];
        bounds.forEachImage(value, Math.min(radius * scale(row), 20 * (bounds.upper() - bounds.lower())),
            image -> sum[0] += g.applyAsDouble(standardised[row] + (image - value) / scale(row)));
        return sum[0];
    }
}
