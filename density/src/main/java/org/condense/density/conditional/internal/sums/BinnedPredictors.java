package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/**
 * Rows for a product kernel, in bins a fifth of a bandwidth or one level wide. All rows of a bin get the weight of
 * their centroid, and a predictor that is smoothed away costs nothing. Thread-safe.
 */
final class BinnedPredictors {
    /** Bins this narrow change the kernel's variance by a third of a percent. */
    private static final double BINS_IN_BANDWIDTH = 5;
    /**
     * Bins whose weight is below exp(−this) of the largest are skipped, as rows ten bandwidths away are along one x.
     */
    private static final double CUT = 50;

    private final List<Column> columns;
    private final double[] a;
    private final double[][] centroids;
    private final double[] mass;
    /** The sum over a bin's observations of their squared weights. */
    private final double[] squares;
    /** A bin of one row keeps its y, and a bin of more keeps their binned values. */
    private final double[] singleY;
    private final GridFunction[] functions;

    BinnedPredictors(Rows rows, double[] a, YGrid yGrid) {
        this.columns = rows.predictorColumns();
        this.a = a.clone();
        double[] bins = bins(rows, a);
        int[] order = Ordering.of(bins);
        int[] starts = IntStream.rangeClosed(0, order.length)
            .filter(k -> k == 0 || k == order.length || bins[order[k]] != bins[order[k - 1]]).toArray();
        int count = starts.length - 1;
        centroids = new double[a.length][count];
        mass = new double[count];
        squares = new double[count];
        singleY = new double[count];
        functions = new GridFunction[count];
        Weights weights = rows.rowWeights();
        double[] y = rows.response().values();
        GridAccumulator accumulator = new GridAccumulator(yGrid);
        for (int c = 0; c < count; c++) {
            boolean several = starts[c + 1] - starts[c] > 1;
            for (int k = starts[c]; k < starts[c + 1]; k++) {
                int row = order[k];
                mass[c] += weights.at(row);
                squares[c] += weights.at(row) * weights.observationWeight(row);
                for (int p = 0; p < a.length; p++) {
                    centroids[p][c] += weights.at(row) / mass[c]
                        * (rows.predictorColumns().get(p).values()[row] - centroids[p][c]);
                }
                if (several) {
                    accumulator.bin(y[row], weights.at(row));
                }
            }
            singleY[c] = y[order[starts[c]]];
            functions[c] = several ? accumulator.take(false) : null;
        }
    }

    /** Adds the rows' values of y to the accumulator, in proportion to their weights at the point; returns 1/Σw². */
    double accumulate(double[] point, GridAccumulator accumulator) {
        double[] exponents = new double[mass.length];
        for (int p = 0; p < a.length; p++) {
            ProductKernel.addExponents(exponents, columns.get(p), centroids[p], point[p], a[p]);
        }
        double least = Double.MAX_VALUE;
        for (double exponent : exponents) {
            least = exponent < least ? exponent : least;
        }
        int[] near = new int[mass.length];
        int count = 0;
        for (int c = 0; c < mass.length; c++) {
            near[count] = c;
            exponents[count] = exponents[c] - least;
            count += exponents[count] < CUT ? 1 : 0;
        }
        double[] weights = Arrays.copyOf(exponents, count);
        ProductKernel.expOfNegative(weights, false);
        double total = 0;
        double squared = 0;
        for (int k = 0; k < count; k++) {
            total += weights[k] * mass[near[k]];
            squared += weights[k] * weights[k] * squares[near[k]];
        }
        for (int k = 0; k < count; k++) {
            int c = near[k];
            if (functions[c] == null) {
                accumulator.bin(singleY[c], weights[k] * mass[c] / total);
            } else {
                accumulator.add(functions[c], weights[k] / total);
            }
        }
        return total * total / squared;
    }

    /** A number for each row's bin; or for each row, if there are more bins than a double can number. */
    private static double[] bins(Rows rows, double[] a) {
        double[] bins = new double[rows.size()];
        double all = 1;
        for (int p = 0; p < a.length; p++) {
            Column column = rows.predictorColumns().get(p);
            double factor = !column.categorical() ? BINS_IN_BANDWIDTH / a[p] : a[p] < 1 ? 1 : 0;
            double along = Math.floor(column.range() * factor) + 1;
            double[] values = column.values();
            Arrays.setAll(bins, i -> bins[i] * along + Math.floor((values[i] - column.min()) * factor));
            all *= along;
        }
        return all < 0x1p53 ? bins : IntStream.range(0, bins.length).asDoubleStream().toArray();
    }
}
