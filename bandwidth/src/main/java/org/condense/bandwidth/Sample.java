package org.condense.bandwidth;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.condense.bandwidth.internal.Rows;

/**
 * Finite observations: one or more columns x, perhaps a response y, perhaps weights. Immutable; arrays are copied on
 * the way in and on the way out. Only the factories here make samples: this interface is not for others to implement.
 */
public interface Sample {
    /** Returns a sample of one variable. */
    static Sample of(double[] x) {
        return Rows.copyOf(new double[][] {x}, null);
    }

    /** Returns a sample of pairs. */
    static Sample of(double[] x, double[] y) {
        return of(new double[][] {x}, y);
    }

    /** Returns a sample with several predictors; {@code x[k]} is the whole column of predictor k. */
    static Sample of(double[][] x, double[] y) {
        return Rows.copyOf(x, Objects.requireNonNull(y, "y"));
    }

    /** Returns a copy with a weight for each row. Estimators ignore rows of weight 0. */
    Sample withWeights(double[] weights, WeightKind kind);

    /** Returns a copy whose columns have these names in notes, errors and charts: first each x, then y. */
    Sample withNames(String... names);

    /** Returns the number of rows. */
    int size();

    /** Returns the number of columns x. */
    int predictors();

    /** Returns the first column x. */
    default double[] x() {
        return x(0);
    }

    /** Returns the column x with the given index, from 0. */
    double[] x(int predictor);

    /**
     * Returns the response.
     *
     * @throws IllegalArgumentException if this is a sample of one variable
     */
    double[] y();

    /** Returns the weights, all 1 if none were given. */
    double[] weights();

    /** Returns what the weights mean, if any were given. */
    Optional<WeightKind> weightKind();

    /** Returns the names of the columns: first each x, then y if there is one. */
    List<String> names();
}
