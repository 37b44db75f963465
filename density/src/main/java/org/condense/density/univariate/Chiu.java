package org.condense.density.univariate;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;

/**
 * Chiu's (1991) stabilised selector: least squares cross-validation on the frequencies below the first at which the
 * sample's characteristic function falls to its noise level. Lengths are in standard deviations.
 */
final class Chiu {
    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(20);
    /** The criterion is integrated by the Gauss–Legendre rule on this many panels. */
    private static final int PANELS = 10;
    /** The cut-off is sought in steps of this frequency, a block of them for each pass over the nodes. */
    private static final double STEP = 0.01;
    private static final int MOST_STEPS = 100_000;
    private static final int BLOCK = 200;
    /** A binned scan gives up after this many terms, a few seconds' work; only point masses keep it going that long. */
    private static final double MOST_TERMS = 5e8;

    private final DensityProblem problem;
    private final double sd;
    private final double size;

    Chiu(DensityProblem problem) {
        this.problem = problem;
        this.sd = problem.data().bulkSd();
        this.size = problem.data().size();
    }

    Optional<Selection> select() {
        OptionalDouble found = cutOff();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        double cutOff = found.getAsDouble();
        Nodes nodes = nodes(cutOff);
        int count = LEGENDRE.getNumberOfPoints();
        double half = cutOff / PANELS / 2;
        double[] at = new double[PANELS * count];
        Arrays.setAll(at, k -> half * (2 * Math.floorDiv(k, count) + 1 + LEGENDRE.getPoint(k % count)));
        double[] weight = new double[at.length];
        problem.execution().forEach(at.length,
            k -> weight[k] = half * LEGENDRE.getWeight(k % count) * (power(nodes, at[k], 0, 1)[0] - 1 / size));
        return DensityCrossValidation.lowest("chiu", new DensityCrossValidation(problem)
            .scan("chiu", sd, (bandwidth, binningBandwidth) -> {
            double h = bandwidth / (problem.factor() * sd);
            double sum = 0;
            for (int k = 0; k < at.length; k++) {
                double transform = Math.exp(-0.5 * h * h * at[k] * at[k]);
                sum += weight[k] * transform * (transform - 2);
            }
            return (1 / (2 * Functionals.ROOT_PI * size * h) + sum / Math.PI) / sd;
        })).map(selection -> selection.withDetail("cut_off", cutOff / sd));
    }

    private OptionalDouble cutOff() {
        double terms = 0;
        for (int done = 0; done < MOST_STEPS && (terms < MOST_TERMS || problem.execution().exact()); done += BLOCK) {
            Execution.checkInterrupt();
            Nodes nodes = nodes((done + BLOCK) * STEP);
            double[] power = power(nodes, (done + 1) * STEP, STEP, BLOCK);
            for (int k = 0; k < BLOCK; k++) {
                if (power[k] <= 3 / size) {
                    return OptionalDouble.of(bisect(nodes, (done + k) * STEP));
                }
            }
            terms += (double) BLOCK * nodes.size();
        }
        return OptionalDouble.empty();
    }

    private double bisect(Nodes nodes, double from) {
        double low = from;
        for (double width = STEP / 2; width > 1e-9; width /= 2) {
            low += power(nodes, low + width, 0, 1)[0] > 3 / size ? width : 0;
        }
        return low;
    }

    private Nodes nodes(double frequency) {
        return problem.nodes(sd / frequency);
    }

    /**
     * |Σ p exp(itx)|² at evenly spaced frequencies t. Each term is rotated from one to the next, which needs no sines.
     */
    private double[] power(Nodes nodes, double first, double step, int count) {
        double[] real = new double[count];
        double[] imaginary = new double[count];
        double centre = nodes.positions()[nodes.size() / 2];
        for (int g = 0; g < nodes.size(); g++) {
            double x = (nodes.positions()[g] - centre) / sd;
            double weight = nodes.mass()[g] / problem.column().weights().total();
            double re = weight * Math.cos(first * x);
            double im = weight * Math.sin(first * x);
            double cos = Math.cos(step * x);
            double sin = Math.sin(step * x);
            for (int k = 0; k < count; k++) {
                real[k] += re;
                imaginary[k] += im;
                double rotated = re * cos - im * sin;
                im = re * sin + im * cos;
                re = rotated;
            }
        }
        Arrays.setAll(real, k -> real[k] * real[k] + imaginary[k] * imaginary[k]);
        return real;
    }
}
