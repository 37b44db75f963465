package org.condense.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;

/** Cross-validation that leaves out whole blocks of rows: one at a time if they are few, and otherwise in folds. */
final class BlockedCrossValidation {
    /** Each fold costs a copy of the rows and a pass over the nodes, so a large sample has fewer. */
    private static final int MAX_FOLDS = 20;
    private static final int FOLDS_OF_LARGE_SAMPLE = 5;
    private static final int LARGE_SAMPLE = 20_000;

    private final RegressionData data;
    private final List<Fold> folds;
    private final RegressionData sparsest;

    private record Fold(RegressionData kept, RegressionData heldOut) { }

    /** Takes the block of each row, numbered from 0 without gaps. */
    BlockedCrossValidation(RegressionData data, int[] blocks) {
        this.data = data;
        Rows rows = data.rows();
        int count = Arrays.stream(blocks).max().orElseThrow() + 1;
        int size = Math.min(count, data.size() > LARGE_SAMPLE ? FOLDS_OF_LARGE_SAMPLE : MAX_FOLDS);
        // Blocks are dealt out in the order of their least x, so that no fold leaves a hole.
        double[] least = new double[count];
        Arrays.fill(least, Double.MAX_VALUE);
        for (int i = 0; i < blocks.length; i++) {
            least[blocks[i]] = Math.min(least[blocks[i]], data.x().values()[i]);
        }
        int[] dealt = Ordering.of(least);
        int[] fold = new int[count];
        for (int k = 0; k < count; k++) {
            fold[dealt[k]] = k % size;
        }
        folds = IntStream.range(0, size).mapToObj(k -> new Fold(data.with(rows.filter(i -> fold[blocks[i]] != k)),
            data.with(rows.filter(i -> fold[blocks[i]] == k)))).toList();
        sparsest = folds.stream().map(Fold::kept).min(Comparator.comparingInt(RegressionData::distinct)).orElseThrow();
    }

    /** Whether every fold leaves enough distinct x for this degree. */
    boolean suits(int degree) {
        return sparsest.distinct() >= degree + 2;
    }

    Selection select(String name, RegressionProblem problem) {
        SearchRange range = SearchRange.ofCorrelated(problem.smoother());
        return range.selection(name, range.search(name).withRatio(SearchRange.CORRELATED_RATIO).withTolerance(1e-3)
            .minima((h, binningBandwidth) -> score(problem.smoother(), x -> h, binningBandwidth)));
    }

    /** The mean squared error in predicting the rows that are left out. */
    double score(Smoother smoother, DoubleUnaryOperator bandwidth, double binningBandwidth) {
        sparsest.requireDistinct(smoother.degree() + 2, "cross-validation without a cluster", smoother.degree());
        double sum = 0;
        for (Fold fold : folds) {
            Smoother kept = new Smoother(fold.kept, smoother.kernel(), smoother.degree());
            NodeResponse on = kept.coarse(binningBandwidth);
            NodeResponse heldOut = fold.heldOut.at(smoother.step(binningBandwidth));
            double[] x = heldOut.nodes().positions();
            double[] errors = new double[x.length];
            double shift = fold.heldOut.centre() - fold.kept.centre();
            kept.sum(x.length, (fit, g) -> errors[g] = heldOut.values()[g] + shift
                - fit.at(on, x[g], bandwidth.applyAsDouble(x[g])).coefficient(0));
            sum += Residuals.total(heldOut.squares(errors));
        }
        return Math.max(0, sum) / data.size();
    }
}
