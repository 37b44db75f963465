package org.condense.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Knots;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.LocalBandwidth;

/**
 * A fitted curve. Immutable and thread-safe; whatever costs time is computed once, when it is first asked for.
 * Degrees of freedom, variances and scores refer to the rows in use, without any that were set aside as outliers.
 */
public final class RegressionFit {
    private static final int MAX_CACHED_LEVELS = 16;

    private final Sample sample;
    private final Outliers outliers;
    private final RegressionProblem problem;
    private final Selection selection;
    private final LocalBandwidth bandwidths;
    private final Lazy<Smoother> withFarX;
    private final Lazy<Residuals> residuals;
    private final PilotBandwidth pilot;
    private final Lazy<List<Note>> notes = new Lazy<>(this::collectNotes);
    private final Map<Double, Double> tQuantiles = new ConcurrentHashMap<>();

    /** The pilot is null if it is to be selected. */
    RegressionFit(Sample sample, Outliers outliers, RegressionProblem problem, Selection selection, Selection pilot) {
        this.sample = sample;
        this.outliers = outliers;
        this.problem = problem;
        this.selection = selection;
        bandwidths = LocalBandwidth.of(selection);
        withFarX = new Lazy<>(
            () -> problem.on(new RegressionData(outliers.withFarX(), problem.execution())).smoother());
        residuals = new Lazy<>(() -> Residuals.withDegreesOfFreedom(problem.smoother(), bandwidths));
        this.pilot = new PilotBandwidth(problem, pilot, bandwidths.variable());
    }

    /** Returns the sample as it was given. */
    public Sample sample() {
        return sample;
    }

    /** Returns the kernel. */
    public Kernel kernel() {
        return problem.kernel();
    }

    /** Returns the degree of the local polynomial. */
    public int degree() {
        return problem.degree();
    }

    /** Returns the order of the derivative that the bandwidth was chosen for; 0 is the curve itself. */
    public int derivativeOrder() {
        return problem.derivativeOrder();
    }

    /** Returns what the standard errors assume of the variance about the curve. */
    public ErrorVariance errorVariance() {
        return problem.errorVariance();
    }

    /** Returns the bandwidth, with the report of how it was chosen. */
    public Selection selection() {
        return selection;
    }

    /** Returns the warnings and remarks on the fit, including those of the selection. */
    public List<Note> notes() {
        return notes.get();
    }

    /** Returns the warnings for one point: whether it is outside the data, or where they are sparse. */
    public List<Note> notesAt(double x) {
        return new SparseRegions(smootherAt(x), bandwidths).notesAt(x);
    }

    /** Returns the bandwidth h, or the median of a variable one; see {@link Kernel} for its scale. */
    public double bandwidth() {
        return selection.bandwidth();
    }

    /** Returns whether the selected bandwidth changes with x. */
    public boolean hasVariableBandwidth() {
        return bandwidths.variable();
    }

    /** Returns the selected bandwidth at x, before any widening. */
    public double bandwidthAt(double x) {
        return bandwidths.at(Arguments.finite("x", x));
    }

    /** Returns the bandwidth that the fit at x uses, which is wider than the selected one where data are sparse. */
    public double widenedBandwidthAt(double x) {
        return new SparseRegions(smootherAt(x), bandwidths).bandwidthAt(x);
    }

    /** Returns the estimate of the mean of y at x. */
    public double estimate(double x) {
        return derivative(0, x);
    }

    /** Returns the estimate of the derivative of the given order, from 0 to the degree, at x. */
    public double derivative(int order, double x) {
        return pointFit(x).derivative(checkOrder(order));
    }

    /** Returns the estimate of the mean of y at each x. The points are shared among the estimator's threads. */
    public double[] estimates(double... x) {
        return derivatives(0, x);
    }

    /** Returns the estimate of the derivative of the given order, from 0 to the degree, at each x. */
    public double[] derivatives(int order, double[] x) {
        checkOrder(order);
        double[] values = new double[x.length];
        problem.execution().forEach(x.length, i -> values[i] = derivative(order, x[i]));
        return values;
    }

    /** Returns the estimate of the mean of y at x, with its standard error, bias and intervals. */
    public RegressionEstimate at(double x) {
        return derivativeAt(0, x);
    }

    /** Returns the estimate of a derivative at x, with its standard error, bias and intervals. */
    public RegressionEstimate derivativeAt(int order, double x) {
        return new RegressionEstimate(this, checkOrder(order), x);
    }

    /** Returns the residual, y minus the estimate, of every row of the sample, in its order. */
    public double[] residuals() {
        Rows rows = Rows.of(sample);
        double[] x = rows.predictor().values();
        double[] result = rows.y();
        double[] fitted = residuals.get().fitted();
        double[] cross = residuals.get().nodes().cross();
        Knots knots = residuals.get().nodes().knots();
        double[] positions = knots.positions();
        for (int i = 0; i < x.length; i++) {
            // Rows that were not used may lie in a gap between the nodes, or beyond them.
            int knot = x[i] >= positions[0] && x[i] <= positions[positions.length - 1] ? knots.locate(x[i]) : -1;
            boolean covered = knot >= 0 && (positions[knot] == x[i] || cross[knot] > 0);
            result[i] -= covered ? problem.data().centre() + knots.interpolate(fitted, x[i]) : estimate(x[i]);
        }
        return result;
    }

    /** Returns ν₁ = tr H, the effective number of parameters; H is the hat matrix. */
    public double degreesOfFreedom() {
        return residuals.get().trace();
    }

    /** Returns the ν₁ that a constant bandwidth would give on these data, a good axis for plotting a criterion. */
    public double degreesOfFreedom(double bandwidth) {
        Smoother smoother = problem.smoother();
        Arguments.positive("bandwidth", bandwidth);
        return Residuals.of(smoother, smoother.coarse(bandwidth), bandwidth).trace();
    }

    /** Returns n − 2 tr H + tr H′H, the degrees of freedom of {@link #variance()}. */
    public double residualDegreesOfFreedom() {
        return residuals.get().degreesOfFreedom();
    }

    /** Returns the error variance at the mean weight, estimated by RSS over its degrees of freedom. */
    public double variance() {
        return residuals.get().variance();
    }

    /** Returns Fan and Gijbels' estimate of the variance about the curve near x, from the pilot fit. */
    public double localVariance(double x) {
        double g = pilot.at(x);
        Smoother smoother = smootherAt(x).withDegree(degree() + 2);
        // Beyond the data, the variance is taken to be that at their end.
        double inside = Math.max(smoother.data().x().min(), Math.min(smoother.data().x().max(), x));
        return smoother.workspace().at(smoother.fine(g), inside, g).localVariance();
    }

    /** Returns the leave-one-out mean squared prediction error at this bandwidth. */
    public double crossValidationScore() {
        return residuals.get().pointwise(Penalty.GCV);
    }

    /** Returns a summary for people, which computes nothing. Its wording may change between releases. */
    @Override
    public String toString() {
        return "RegressionFit[degree=" + degree() + ", kernel=" + Text.name(kernel()) + ", selector="
            + selection.selector() + (hasVariableBandwidth() ? ", median bandwidth=" : ", bandwidth=")
            + Text.number(bandwidth()) + ", " + sample + "]";
    }

    PointFit pointFit(double x) {
        Smoother smoother = smootherAt(x);
        double h = bandwidths.at(x);
        return new PointFit(smoother, smoother.fine(h), x, h);
    }

    PointFit.Correction correction(int order, double x) {
        Smoother smoother = smootherAt(x);
        double h = bandwidths.at(x);
        double g = pilot.at(x);
        NodeResponse on = smoother.fine(Math.min(h, g));
        return new PointFit(smoother, on, x, h)
            .correction(order, degree(), new PointFit(smoother.withDegree(degree() + 2), on, x, g));
    }

    double tQuantile(double level) {
        Arguments.probability("level", level);
        if (tQuantiles.size() > MAX_CACHED_LEVELS) {
            tQuantiles.clear();
        }
        // Below one degree of freedom the quantile is huge, so 1 is used; a note says that the fit interpolates.
        return tQuantiles.computeIfAbsent(level, key -> -new TDistribution(null,
            Math.max(1, residualDegreesOfFreedom())).inverseCumulativeProbability((1 - level) / 2));
    }

    private Smoother smootherAt(double x) {
        return Arguments.finite("x", x) < outliers.low() || x > outliers.high() ? withFarX.get() : problem.smoother();
    }

    private int checkOrder(int order) {
        Arguments.require(order >= 0 && order <= degree(), "derivative", "from 0 to the degree, " + degree(), order);
        return order;
    }

    private List<Note> collectNotes() {
        List<Note> all = new ArrayList<>(outliers.notes());
        all.addAll(selection.notes());
        pilot.fallbackNote().ifPresent(all::add);
        all.addAll(FitDiagnostics.of(problem, residuals.get()));
        all.addAll(new SparseRegions(problem.smoother(), bandwidths).notes());
        return List.copyOf(all);
    }
}
