package org.condense.density.univariate;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Criterion;
import org.condense.bandwidth.internal.Scan;
import org.condense.density.internal.distribution.TabulatedDensity;

/**
 * The selectors that put an estimate of the density's roughness into the formula for the best bandwidth. Their
 * constants are those of the papers that {@link DensitySelector} cites.
 */
final class DensityPlugIn {
    /** For speed, a scan is exhaustive only while at most this many bandwidths cover the data. */
    private static final int AFFORDABLE = 128;
    /** Of the pilot kernel of Hall, Sheather, Jones and Marron, in powers of u². */
    private static final double[] HSJM_PILOT = {756, -29_700, 200_200, -491_400, 504_900, -184_756};

    private final DensityProblem problem;
    private final Functionals psi;

    DensityPlugIn(DensityProblem problem) {
        this.problem = problem;
        this.psi = new Functionals(problem);
    }

    /** Two stages from a normal start; for an estimate of higher order, those of the fourth-order estimate. */
    Selection direct() {
        boolean higher = problem.estimator().higherOrder();
        int order = higher ? 12 : 8;
        double estimate = CombinatoricsUtils.factorialDouble(order)
            / (Math.pow(2, order + 1) * CombinatoricsUtils.factorialDouble(order / 2) * Functionals.ROOT_PI);
        double g = 0;
        for (int stage = 0; stage < 2; stage++) {
            order -= 2;
            g = Math.pow(Math.abs(2 * Functionals.derivative(order, 0) / (psi.size() * estimate)), 1.0 / (order + 3));
            estimate = Math.abs(psi.withDiagonal(order, g, g / 2));
        }
        double h = higher ? psi.sigma() * fourthOrderFactor(problem.kernel())
            * Math.pow(27 / (4 * Functionals.ROOT_PI * psi.size() * estimate), 1.0 / 9)
            : psi.unit() * psi.best(estimate);
        return Selection.of("dpi", h).withDetail("pilot", g * psi.sigma());
    }

    /** Sheather and Jones's pilot g as a function of h, with the scale of R's bw.SJ. */
    DoubleUnaryOperator sheatherJonesPilot() {
        return sheatherJonesPilot(1.24, 1.23);
    }

    /** The same with the scale of the paper. */
    DoubleUnaryOperator sheatherJonesIqrPilot() {
        return sheatherJonesPilot(0.920 * psi.iqr(), 0.912 * psi.iqr());
    }

    DoubleUnaryOperator gkkPilot() {
        return h -> Math.sqrt(2) * psi.size(0.1) * h;
    }

    Optional<Selection> solve(String name, DoubleUnaryOperator pilot) {
        return solve(name, pilot, (g, binningBandwidth) -> psi.sheatherJones(4, g, binningBandwidth));
    }

    /** Whether Sheather and Jones's equation calls for less than the bandwidth h. */
    boolean wantsLessThan(double h) {
        double g = sheatherJonesPilot().applyAsDouble(h / psi.unit());
        return psi.unit() * psi.best(psi.sheatherJones(4, g, g)) < h;
    }

    Optional<Selection> parkMarron() {
        double scale = 1.2537 * Math.pow(psi.iqr() / Functionals.NORMAL_IQR, 3.0 / 13);
        return solve("park_marron", h -> scale * Math.pow(h, 10.0 / 13),
            (g, binningBandwidth) -> psi.withoutDiagonal(4, g, binningBandwidth));
    }

    Optional<Selection> sheatherJonesDirect() {
        double g = Math.pow(2.394 / (psi.size() * thirdDerivative(1.23)), 1.0 / 7);
        return choice("sj_direct", psi.best(psi.sheatherJones(4, g, g / 2)))
            .map(selection -> selection.withDetail("pilot", g * psi.sigma()));
    }

    Optional<Selection> hsjm() {
        double a = 4.29 * psi.iqr() * psi.size(-1.0 / 11);
        // The pilot kernel swings by thousands and ends in a kink, so it needs far finer nodes than a Gaussian.
        double second = psi.pairs(DensityPlugIn::hsjmPilot, 1, a, a / 128) / Math.pow(a, 5) * psi.size() / (psi.size()
            - 1);
        double h = psi.best(second);
        return choice("hsjm", h + 3 * thirdDerivative(0.91 * psi.iqr()) * h * h * h / (20 * second));
    }

    private Optional<Selection> choice(String name, double h) {
        return h > 0 && Double.isFinite(h) ? Optional.of(Selection.of(name, psi.unit() * h)) : Optional.empty();
    }

    /** An estimate of ∫ f‴², which with its diagonal is positive but for rounding. */
    private double thirdDerivative(double scale) {
        double b = scale * psi.size(-1.0 / 9);
        return Math.abs(psi.sheatherJones(6, b, b / 2));
    }

    private DoubleUnaryOperator sheatherJonesPilot(double secondScale, double thirdScale) {
        double a = secondScale * psi.size(-1.0 / 7);
        double c = 1.357 * Math.pow(Math.abs(psi.sheatherJones(4, a, a / 2)) / thirdDerivative(thirdScale), 1.0 / 7);
        return h -> c * Math.pow(h, 5.0 / 7);
    }

    /** The largest h at which the best bandwidth for the roughness at the pilot of h falls through h. */
    private Optional<Selection> solve(String name, DoubleUnaryOperator pilot, Criterion roughness) {
        double unit = psi.unit();
        DoubleUnaryOperator g = h -> pilot.applyAsDouble(h / unit);
        Scan scan = problem.search(name, problem.range(problem.data().bulkSd()), AFFORDABLE).roots(
            (h, binningBandwidth) -> unit * psi.best(roughness.value(g.applyAsDouble(h),
            g.applyAsDouble(binningBandwidth))) - h);
        return scan.candidates().stream().filter(root -> root.kind() == Candidate.Kind.FALLING_ROOT)
            .max(Comparator.comparingDouble(Candidate::bandwidth))
            .map(root -> Selection.of(name, root.bandwidth()).withCurve(scan.curve("h", "plug-in bandwidth minus h"))
                .withDetail("pilot", psi.sigma() * g.applyAsDouble(root.bandwidth()))
                .withNotes(scan.notes(root, "h", name)));
    }

    private static double hsjmPilot(double u) {
        double sum = 0;
        for (int k = HSJM_PILOT.length - 1; k >= 0; k--) {
            sum = sum * u * u + HSJM_PILOT[k];
        }
        return sum * 135_135 / 16_384;
    }

    /** As {@link Kernel#canonicalFactor}, for the fourth-order kernel made from this one. */
    private static double fourthOrderFactor(Kernel kernel) {
        return Math.pow(fourthOrderConstant(kernel) / fourthOrderConstant(Kernel.GAUSSIAN), 1.0 / 9);
    }

    private static double fourthOrderConstant(Kernel kernel) {
        DoubleUnaryOperator profile = KernelEstimate.fourthOrderKernel(kernel);
        double step = kernel.reach() / 32;
        double square = 0;
        double moment = 0;
        for (int k = 0; k < 32; k++) {
            square += TabulatedDensity.integrate(u -> Math.pow(profile.applyAsDouble(u), 2), k * step, (k + 1) * step);
            moment += TabulatedDensity.integrate(u -> Math.pow(u, 4) * profile.applyAsDouble(u), k * step,
                (k + 1) * step);
        }
        return square / (moment * moment);
    }
}
