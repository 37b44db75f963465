package org.condense.density.univariate;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Ties;

/** The rows of positive weight, with what has been found out about them so far. Selectors on the same data share it. */
final class Observations {
    private final Rows rows;
    private final Lazy<Bulk> bulk = new Lazy<>(() -> Bulk.of(column()));
    private final Lazy<Observations> unheaped = new Lazy<>(this::dropAtoms);

    Observations(Rows rows) {
        this.rows = rows.active();
    }

    Rows rows() {
        return rows;
    }

    Column column() {
        return rows.predictor();
    }

    /** The effective size N. */
    double size() {
        return column().weights().effectiveSize();
    }

    Ties ties() {
        return column().ties();
    }

    Bulk bulk() {
        return bulk.get();
    }

    /** The standard deviation, but no more than the values could have without their far outliers. */
    double bulkSd() {
        return bulk().outliers() == 0 ? column().sd() : Math.min(column().sd(), (bulk().high() - bulk().low()) / 2);
    }

    Observations withoutOutliers() {
        return bulk().outliers() == 0 ? this : where(bulk()::contains);
    }

    /** There must be other values than the atoms. */
    Observations withoutAtoms() {
        return unheaped.get();
    }

    private Observations dropAtoms() {
        double[] atoms = ties().pointMasses().stream().mapToDouble(Ties.PointMass::value).sorted().toArray();
        return where(x -> Arrays.binarySearch(atoms, x + 0.0) < 0);
    }

    private Observations where(DoublePredicate keep) {
        double[] values = column().values();
        return new Observations(rows.filter(i -> keep.test(values[i])));
    }
}
