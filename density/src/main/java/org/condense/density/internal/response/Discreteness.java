package org.condense.density.internal.response;

import java.util.Arrays;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Ties;
import org.condense.density.internal.distribution.Bounds;

/**
 * Decides whether a variable is discrete, and which values it can take. The thresholds were chosen by judgement; near
 * them, the two treatments give much the same probabilities.
 */
final class Discreteness {
    /** Each distribution holds a probability for every value, so their number is limited. */
    private static final int MOST_LISTED = 10_000;
    private static final int MOST_STEPS = 100_000;
    /** The chance that two rows are equal, above which whole numbers are coarse: that of a normal with sd 4.7. */
    private static final double COARSE = 0.06;
    /** The same for counts that reach down to single figures: sd 11. */
    private static final double COARSE_NEAR_ZERO = 0.025;
    /** Whole numbers are counts if 1, 2 and 3 make up this fraction of those above 0. */
    private static final double SMALL_COUNTS = 0.05;
    /** An end closes the scale if, at the rate at which rows fall off there, so many more should have followed. */
    private static final double MISSED_ROWS = 5;

    private final Column y;
    private final Ties ties;
    private final double[] values;
    private final boolean whole;

    Discreteness(Column y) {
        this.y = y;
        ties = y.ties();
        values = ties.values();
        whole = ties.complete() && y.range() <= MOST_STEPS && Math.abs(y.min()) < 1e15
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    boolean discrete() {
        long single = Arrays.stream(values).filter(value -> ties.count(value) < 2).count();
        return countLike() || (ties.discrete() && (values.length == 2 || 3 * single <= values.length));
    }

    DiscreteValues values() {
        if (whole) {
            DiscreteValues lattice = DiscreteValues.through(values);
            if (countLike() || !ties.discrete() || 2 * values.length > y.range() / lattice.step()) {
                return lattice.within(new Bounds(closes(0, 1) ? y.min() : y.min() >= 0 ? 0 : Double.NEGATIVE_INFINITY,
                    closes(values.length - 1, values.length - 2) ? y.max() : Double.POSITIVE_INFINITY));
            }
        }
        if (!ties.complete() || values.length > MOST_LISTED || 2 * values.length > y.weights().observations()) {
            throw new UnusableDataException(y.name() + " cannot be discrete, since it has "
                + (ties.complete() ? "" : "over ") + values.length + " distinct values in "
                + Text.number(y.weights().observations()) + " rows; treat it as continuous, or round it first");
        }
        return DiscreteValues.of(values);
    }

    /** Whole numbers that are coarse beside their spread. Zeros are left aside, since a point mass explains those. */
    private boolean countLike() {
        double[] counts = Arrays.stream(values).filter(value -> value != 0).map(ties::count).toArray();
        double total = Arrays.stream(counts).sum();
        if (!whole || y.weights().observations() < 2 * values.length || total < 2) {
            return false;
        }
        double small = Arrays.stream(values).filter(value -> value >= 1 && value <= 3).map(ties::count).sum();
        double atSpikes = ties.pointMasses().stream().filter(mass -> mass.value() != 0)
            .mapToDouble(mass -> mass.count() * (mass.count() - 1)).sum();
        double pairs = Arrays.stream(counts).map(count -> count * (count - 1)).sum() - atSpikes;
        // Two standard errors are taken off, so that a small sample of measurements does not pass by chance.
        double equal = (pairs - 2 * Math.sqrt(2 * pairs)) / total / (total - 1);
        return (y.min() >= 0 && small >= Math.max(3, SMALL_COUNTS * total))
            || (ties.medianGap() == 1 && equal >= (y.min() >= 0 && y.quantile(0.05) < 10 ? COARSE_NEAR_ZERO : COARSE));
    }

    /** A scale that has few values and no 0 is a rating, which ends where it is seen to end. */
    private boolean closes(int end, int next) {
        double count = ties.count(values[end]);
        return values.length == 2 || count * count >= MISSED_ROWS * ties.count(values[next])
            || (y.min() >= 1 && (values[end] == 1 || (ties.discrete() && count >= MISSED_ROWS)));
    }
}
