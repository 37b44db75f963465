package org.condense.density.conditional.internal.means;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.density.conditional.internal.features.FeatureTable;
import org.condense.density.conditional.internal.features.GroupedRows;

/**
 * The cross products of a basis and y, kept for each fold, so that one pass over the rows serves every fold and every
 * penalty. The row and column after those of the basis are y's.
 */
final class NormalEquations {
    /** Stands for no fold. */
    static final int ALL = -1;
    private static final int BLOCK = 32;

    private final FeatureTable table;
    private final Basis basis;
    private final Execution execution;
    private final int size;
    private final List<int[]> members;
    private final List<double[][]> folds;
    private final double[][] total;

    NormalEquations(FeatureTable table, Basis basis, double[] y, Execution execution) {
        this.table = table;
        this.basis = basis;
        this.execution = execution;
        size = basis.size();
        members = execution.map(GroupedRows.FOLDS,
            fold -> IntStream.range(0, y.length).filter(i -> table.rows().fold(i) == fold).toArray());
        folds = execution.map(GroupedRows.FOLDS, fold -> products(members.get(fold), y));
        total = new double[size + 1][size + 1];
        for (double[][] fold : folds) {
            for (int i = 0; i <= size; i++) {
                for (int j = i; j <= size; j++) {
                    total[i][j] += fold[i][j];
                }
            }
        }
    }

    /** A cross product without a fold, for i ≤ j. */
    double product(int without, int i, int j) {
        return total[i][j] - (without == ALL ? 0 : folds.get(without)[i][j]);
    }

    /** A new upper triangle with the cross products of the basis without a fold. */
    double[][] matrix(int without) {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = Arrays.copyOf(total[i], size);
            if (without != ALL) {
                double[] fold = folds.get(without)[i];
                for (int j = i; j < size; j++) {
                    matrix[i][j] -= fold[j];
                }
            }
        }
        return matrix;
    }

    double[] rightSide(int without) {
        return IntStream.range(0, size).mapToDouble(i -> product(without, i, size)).toArray();
    }

    /** The sum of squared errors of these coefficients in a fold, or in all. */
    double error(int fold, double[] coefficients) {
        double[][] products = fold == ALL ? total : folds.get(fold);
        double sum = products[size][size];
        for (int i = 0; i < size; i++) {
            double row = 0.5 * products[i][i] * coefficients[i] - products[i][size];
            for (int j = i + 1; j < size; j++) {
                row += products[i][j] * coefficients[j];
            }
            sum += 2 * coefficients[i] * row;
        }
        return sum;
    }

    /** Fits all the rows, and all but each fold, by a solver that is given the fold to leave out. */
    Regressor.Validated validate(IntFunction<double[]> solver, double tuned) {
        double[] heldOut = new double[table.size()];
        List<Regressor> models = execution.map(GroupedRows.FOLDS + 1, task -> {
            Regressor model = new BasisRegression(basis, solver.apply(task - 1));
            for (int i : task == 0 ? new int[0] : members.get(task - 1)) {
                heldOut[i] = model.predict(table.row(i));
            }
            return model;
        });
        return new Regressor.Validated(models.get(0), heldOut, tuned);
    }

    private double[][] products(int[] rows, double[] y) {
        double[][] sums = new double[size + 1][size + 1];
        double[][] block = new double[BLOCK][size + 1];
        for (int from = 0; from < rows.length; from += BLOCK) {
            Execution.checkInterrupt();
            int count = Math.min(BLOCK, rows.length - from);
            for (int k = 0; k < count; k++) {
                int row = rows[from + k];
                basis.evaluate(table.row(row), block[k]);
                block[k][size] = y[row];
                double root = Math.sqrt(table.rows().weights()[row]);
                for (int j = 0; j <= size; j++) {
                    block[k][j] *= root;
                }
            }
            Cholesky.addOuterProducts(sums, block, count);
        }
        return sums;
    }
}
