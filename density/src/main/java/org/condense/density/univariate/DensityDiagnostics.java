package org.condense.density.univariate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Search;
import org.condense.density.internal.modes.ModeCount;
import org.condense.density.internal.modes.Silverman;

/**
 * Data for plots that show how well the sample determines the bandwidth (Loader 1999). Immutable and thread-safe. Each
 * method does its work anew, at about the cost of a selector, and refuses a constant.
 */
public final class DensityDiagnostics {
    /** Curves start this many times below a plug-in bandwidth, as the searches do. */
    private static final double BELOW = 8;

    private final DensityProblem problem;
    private final double h;

    DensityDiagnostics(DensityProblem problem, double h) {
        this.problem = problem;
        this.h = h;
    }

    /** Returns a criterion against the degrees of freedom, for the fit's estimator. */
    public CriterionProfile profile(DensityCriterion criterion) {
        return profile(criterion, problem.estimator());
    }

    /** Returns a criterion against the degrees of freedom, for any estimator with the fit's kernel and bounds. */
    public CriterionProfile profile(DensityCriterion criterion, DensityEstimator estimator) {
        DensityProblem other = problem.with(problem.settings().with(estimator));
        Scan scan = new DensityCrossValidation(other).scan(Objects.requireNonNull(criterion, "criterion"));
        return new CriterionProfile(estimator, criterion, withDegreesOfFreedom(other, scan.points()),
            withDegreesOfFreedom(other,
            scan.candidates().stream().filter(candidate -> candidate.kind() == Candidate.Kind.INTERIOR)
                .map(minimum -> new Curve.Point(minimum.bandwidth(), minimum.value())).toList()));
    }

    /** Returns the actual and the assumed relations between a plug-in bandwidth and its pilot. */
    public PilotPlot pilotPlot() {
        DensityProblem plain = plain();
        Functionals psi = new Functionals(plain);
        DensityPlugIn plugIn = new DensityPlugIn(plain);
        double[] grid = grid();
        List<PilotPlot.Point> actual = problem.execution().map(grid.length, i -> {
            double g = Math.sqrt(2) * grid[i] / psi.sigma();
            return new PilotPlot.Point(grid[i], psi.sigma() * psi.best(psi.sheatherJones(4, g, g)));
        }).stream().filter(point -> Double.isFinite(point.bandwidth())).toList();
        return new PilotPlot(actual, List.of(assumption("sj", plugIn.sheatherJonesPilot(), grid),
            assumption("sj_iqr", plugIn.sheatherJonesIqrPilot(), grid), assumption("gkk", plugIn.gkkPilot(), grid)));
    }

    /** Returns the residuals at the fit's bandwidth, in bins about a quarter of a Gaussian bandwidth wide. */
    public DevianceResiduals residuals() {
        problem.column().requireSpread();
        return ResidualBins.around(problem, h).residuals(problem, h);
    }

    /** Returns the residuals at the fit's bandwidth, in 5 to 4,000 bins centred at first, first + width, …. */
    public DevianceResiduals residuals(double first, double width, int bins) {
        return new ResidualBins(Arguments.finite("first", first), Arguments.positive("width", width),
            Arguments.between("bins", bins, ResidualBins.LEAST, ResidualBins.MOST)).residuals(problem, h);
    }

    /** Returns the number of modes of the Gaussian kernel estimate without bounds, by increasing bandwidth. */
    public List<ModeStep> modeCounts() {
        Silverman silverman = new Silverman(problem.column(), problem.execution());
        Interval centre = silverman.centre();
        double[] grid = grid();
        return List.copyOf(problem.execution().map(grid.length, i -> new ModeStep(grid[i] * problem.factor(),
            silverman.modes(grid[i], ModeCount.WHOLE_LINE), silverman.modes(grid[i], centre))));
    }

    private DensityProblem plain() {
        problem.column().requireSpread();
        return problem.with(problem.settings().plain());
    }

    /** Gaussian bandwidths, from well below the fit's and the plug-in one up to where all detail is gone. */
    private double[] grid() {
        double own = h / problem.factor();
        double plugIn = NamedDensitySelector.DPI.select(plain()).bandwidth();
        Interval range = problem.settings().range()
            .map(given -> new Interval(given.low() / problem.factor(), given.high() / problem.factor()))
            .orElseGet(() -> new Interval(Math.min(own / 2, Math.max(plain().searchRange().low(), plugIn / BELOW)),
                Math.max(2 * own, 1.25 * problem.data().bulkSd())));
        return Search.over("diagnostics", range.low(), range.high(), problem.execution()).grid();
    }

    private PilotPlot.Assumption assumption(String selector, DoubleUnaryOperator pilot, double[] grid) {
        double sigma = problem.column().robustScale();
        DoubleUnaryOperator k = bandwidth -> sigma * pilot.applyAsDouble(bandwidth / sigma) / Math.sqrt(2);
        List<Curve.Point> roots = new DensityPlugIn(plain()).solve(selector, pilot).flatMap(Selection::curve)
            .map(Curve::candidates).orElse(List.of());
        return new PilotPlot.Assumption(selector,
            Arrays.stream(grid).mapToObj(at -> new PilotPlot.Point(k.applyAsDouble(at), at)).toList(),
            roots.stream().map(root -> new PilotPlot.Point(k.applyAsDouble(root.bandwidth()), root.bandwidth()))
                .toList());
    }

    private static List<CriterionProfile.Point> withDegreesOfFreedom(DensityProblem problem, List<Curve.Point> points) {
        return problem.execution().map(points.size(), i -> {
            double at = points.get(i).bandwidth();
            return new CriterionProfile.Point(at, problem.forCriteria(at, at).criterionSums().degreesOfFreedom(),
                points.get(i).value());
        });
    }

    /**
     * The number of modes at one bandwidth, however faint they are.
     *
     * @param bandwidth in the units of the fit's kernel
     * @param modes those on the whole line
     * @param centralModes those between the 5% and 95% quantiles, which the mode test counts
     */
    public record ModeStep(double bandwidth, int modes, int centralModes) { }
}
