package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/**
 * Rows with several predictors, pooled in boxes a fifth of a bandwidth wide. All rows of a box get the Gaussian weight
 * of their centroid, and a predictor that is smoothed away costs nothing. Thread-safe.
 */
final class Boxes {
    private static final double BOXES_IN_BANDWIDTH = 5;
    /** Boxes whose weight is below exp(−this) of the largest are passed over, as ten bandwidths are along one x. */
    private static final double CUT = 50;

    private final double[] a;
    private final double[][] centroids;
    private final double[] mass;
    /** The sum over a box's observations of their squared weights. */
    private final double[] squares;
    /** A box of one row has its y, and a box of more has their profile. */
    private final double[] lone;
    private final Profile[] profiles;

    Boxes(Rows rows, double[] a, Lattice lattice) {
        this.a = a.clone();
        double[] boxes = boxes(rows, a);
        int[] order = Ordering.of(boxes);
        int[] starts = IntStream.rangeClosed(0, order.length)
            .filter(k -> k == 0 || k == order.length || boxes[order[k]] != boxes[order[k - 1]]).toArray();
        int count = starts.length - 1;
        centroids = new double[a.length][count];
        mass = new double[count];
        squares = new double[count];
        lone = new double[count];
        profiles = new Profile[count];
        Weights weights = rows.rowWeights();
        double[] y = rows.response().values();
        Sheet sheet = new Sheet(lattice);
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
                    sheet.deposit(y[row], weights.at(row));
                }
            }
            lone[c] = y[order[starts[c]]];
            profiles[c] = several ? sheet.take(false) : null;
        }
    }

    /** Adds the rows' values of y to the sheet, in proportion to their weights at the point; returns 1/Σw². */
    double gather(double[] point, Sheet sheet) {
        double[] exponents = new double[mass.length];
        for (int p = 0; p < a.length; p++) {
            ProductWeights.addSquares(exponents, centroids[p], point[p], a[p]);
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
        ProductWeights.decay(weights, false);
        double total = 0;
        double squared = 0;
        for (int k = 0; k < count; k++) {
            total += weights[k] * mass[near[k]];
            squared += weights[k] * weights[k] * squares[near[k]];
        }
        for (int k = 0; k < count; k++) {
            int c = near[k];
            if (profiles[c] == null) {
                sheet.deposit(lone[c], weights[k] * mass[c] / total);
            } else {
                sheet.add(profiles[c], weights[k] / total);
            }
        }
        return total * total / squared;
    }

    /** A number for each row's box; or for each row, if there are more boxes than a double can number. */
    private static double[] boxes(Rows rows, double[] a) {
        double[] boxes = new double[rows.size()];
        double all = 1;
        for (int p = 0; p < a.length; p++) {
            Column column = rows.predictorColumns().get(p);
            double factor = BOXES_IN_BANDWIDTH / a[p];
            double along = Math.floor(column.range() * factor) + 1;
            double[] values = column.values();
            Arrays.setAll(boxes, i -> boxes[i] * along + Math.floor((values[i] - column.min()) * factor));
            all *= along;
        }
        return all < 0x1p53 ? boxes : IntStream.range(0, boxes.length).asDoubleStream().toArray();
    }
}
