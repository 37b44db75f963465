package org.condense.bandwidth;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Rows;

/**
 * Observations: one or more columns x, perhaps a response y, perhaps weights. Immutable; arrays are copied on the
 * way in and on the way out. Only the factories here make samples: this interface is not for others to implement.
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

    /** Returns a sample with several predictors; {@code x[k]} is all of predictor k. See also {@link #ofRows}. */
    static Sample of(double[][] x, double[] y) {
        return Rows.copyOf(x, Objects.requireNonNull(y, "y"));
    }

    /**
     * Returns a sample from rows, as most tables and matrices hold them: {@code rows[i]} has the predictors of
     * observation i, and {@code y[i]} is its response.
     *
     * @throws IllegalArgumentException if there are no rows, they differ in length, or y has another length
     */
    static Sample ofRows(double[][] rows, double[] y) {
        return Rows.wrap(Rows.transpose(rows), Objects.requireNonNull(y, "y").clone());
    }

    /**
     * Returns a sample of the named response and predictors of a table. Notes, errors and charts use these names. The
     * table's other columns are ignored.
     *
     * @throws IllegalArgumentException if a name is not in the table, no x is named, or the columns differ in length
     */
    static Sample ofColumns(Map<String, double[]> columns, String y, String... x) {
        return Rows.copyOf(columns, y, List.of(x));
    }

    /** Returns a builder for named predictors, which may be categorical or lack values. */
    static SampleBuilder builder() {
        return SampleBuilder.EMPTY;
    }

    /** Returns a copy with a weight for each row. Estimators ignore rows of weight 0. */
    Sample withWeights(double[] weights, WeightKind kind);

    /** Returns a copy whose columns have these names in notes, errors and charts: first each x, then y. */
    Sample withNames(String... names);

    /**
     * Returns a copy in which the named column holds angles or clock times, so that values which differ by a multiple
     * of the period are the same: 360 for degrees, 24 for hours.
     */
    default Sample withPeriod(String column, double period) {
        return Rows.of(this).withDomain(column, new Domain.Circle(Arguments.spread("the period", period)));
    }

    /**
     * Returns a copy in which a value of y, or of the one variable, that equals a limit stands for any value at or
     * beyond it. Give an infinite limit for a side that has none.
     */
    default Sample withDetectionLimits(double lower, double upper) {
        return Rows.of(this).censored(lower, upper);
    }

    /**
     * Returns a copy that names the cluster of each row, such as the person measured. Rows of one cluster may be alike,
     * so they are left out together, and count as less than so many independent rows.
     */
    default Sample withClusters(List<String> clusters) {
        return Rows.of(this).inClusters(clusters);
    }

    /** Returns the number of rows. */
    int size();

    /** Returns the number of columns x. */
    int predictors();

    /** Returns the first column x. */
    default double[] x() {
        return x(0);
    }

    /**
     * Returns the column x with the given index, from 0. A missing value is NaN, and a level is its index in
     * {@link #levels}.
     */
    double[] x(int predictor);

    /** Returns the levels of the column x with the given index, or none if it holds numbers. */
    default List<String> levels(int predictor) {
        return Rows.of(this).predictor(predictor).domain() instanceof Domain.Levels levels ? levels.names() : List.of();
    }

    /** Returns whether the column x with the given index has levels that are in an order. */
    default boolean hasOrderedLevels(int predictor) {
        return Rows.of(this).predictor(predictor).domain() instanceof Domain.Levels levels && levels.ordered();
    }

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
