package org.condense.density.univariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.regression.internal.LocalPolynomial;

/** Equal bins, centred at first, first + width, …, and the residuals of a fit to their counts. */
record ResidualBins(double first, double width, int count) {
    static final int LEAST = 5;
    static final int MOST = 4000;
    /** The fraction of the bins in each local fit of the residuals. */
    private static final double SPAN = 0.15;

    /**
     * Bins that reach 4 bandwidths beyond the data without their far outliers, or to the bounds; and of a tail too
     * long for that, as many as are allowed about the median.
     */
    static ResidualBins around(DensityProblem problem, double h) {
        double gaussian = h / problem.factor();
        double gap = problem.data().ties().medianGap();
        // On rounded data every bin must hold equally many of the possible values, or the counts would oscillate.
        boolean rounded = problem.data().ties().many() && gap > gaussian / 100;
        double width = rounded ? gap * Math.max(1, Math.rint(gaussian / 4 / gap)) : Math.max(gaussian / 4, gap);
        double median = problem.column().quantile(0.5);
        double from = problem.settings().bounds().clamp(problem.data().bulk().low() - 4 * gaussian);
        double to = problem.settings().bounds().clamp(problem.data().bulk().high() + 4 * gaussian);
        double length = Math.min(to - from, MOST * width);
        from = Math.max(from, Math.min(to - length, median - length / 2));
        if (rounded && length > 2 * LEAST * width) {
            Nodes values = problem.column().axis().exact();
            double edge = values.positions()[Math.min(values.size() - 1, values.from(median))] - gap / 2;
            double start = edge - width * Math.rint((edge - from) / width);
            return new ResidualBins(start + width / 2, width, Math.min(MOST, (int) Math.ceil(length / width) + 1));
        }
        int count = Math.max(LEAST, (int) (length / width));
        return new ResidualBins(from + length / count / 2, length / count, count);
    }

    DevianceResiduals residuals(DensityProblem problem, double h) {
        Column column = problem.column();
        double[] counts = new double[count];
        double scale = problem.data().size() / column.weights().total();
        int outside = 0;
        for (int i = 0; i < column.size(); i++) {
            double place = (column.values()[i] - first) / width + 0.5;
            if (place > -1e-9 && place < count + 1e-9) {
                counts[Math.min(count - 1, (int) place)] += scale * column.weights().at(i);
            } else {
                outside++;
            }
        }
        double[] fitted = localMeans(counts, problem.kernel(), h / width);
        double[] residuals = new double[count];
        Arrays.setAll(residuals, k -> residual(counts[k], fitted[k]));
        LocalPolynomial smoother = new LocalPolynomial(
            Column.of(IntStream.range(0, count).asDoubleStream().toArray()).axis().exact(), Kernel.TRICUBE, 2);
        int neighbours = Math.max(LEAST, (int) (SPAN * count));
        List<DevianceResiduals.Bin> bins = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            smoother.at(k, Math.max(neighbours / 2, neighbours - 1 - Math.min(k, count - 1 - k)));
            bins.add(new DevianceResiduals.Bin(first + k * width, counts[k], fitted[k], residuals[k],
                smoother.apply(residuals)));
        }
        return new DevianceResiduals(width, bins, outside == 0 ? List.of() : List.of(new Note(Note.Code.DROPPED,
            "The residuals leave out " + outside + (outside == 1 ? " row" : " rows") + " beyond their bins, which run"
            + " from " + column.describe(first - width / 2) + " to "
            + column.describe(first + (count - 0.5) * width) + ".")));
    }

    private double[] localMeans(double[] counts, Kernel kernel, double h) {
        double[] weights = new double[count];
        Arrays.setAll(weights, lag -> kernel.density(lag / h));
        double[] means = new double[count];
        for (int k = 0; k < count; k++) {
            double total = 0;
            for (int j = 0; j < count; j++) {
                total += weights[Math.abs(j - k)];
                means[k] += weights[Math.abs(j - k)] * counts[j];
            }
            means[k] /= total;
        }
        return means;
    }

    private static double residual(double count, double mean) {
        double deviance = 2 * ((count > 0 ? count * Math.log(count / mean) : 0) - count + mean);
        return Math.copySign(Math.sqrt(Math.max(0, deviance)), count - mean);
    }
}
