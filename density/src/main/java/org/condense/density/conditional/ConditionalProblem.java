package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.Design;
import org.condense.density.conditional.internal.LeaveOneOut;
import org.condense.density.conditional.internal.Subsample;
import org.condense.density.conditional.internal.Targets;
import org.condense.density.internal.Bounds;

/**
 * What a {@link ConditionalSelector} is asked: to choose, for the Gaussian kernel, those bandwidths that are not fixed.
 * Immutable.
 */
public final class ConditionalProblem {
    /** No bandwidth is sought below the scale of its column over this, which bounds the size of a grid. */
    private static final double FINEST = 10_000;
    /** With more twins than this for each row, y counts as rounded. */
    private static final double ROUNDED = 0.1;

    private final Data data;
    private final Settings.Given given;

    /**
     * The rows, sorted by x, whose response may be residuals; and what is shared by the problems made from them.
     *
     * @param guarded whether likelihoods skip heaped rows and prefer no dependence on x where the evidence is slight
     * @param merged the same data with copies of rows merged, if they abound and that is still to do
     */
    record Data(Rows rows, Design design, ConditionalEstimator estimator, Bounds bounds, Lazy<Targets> targets,
            boolean guarded, Lazy<LeaveOneOut> sums, Lazy<PolynomialTrend> trend, Lazy<Optional<Data>> merged) {
        static Data of(Rows rows, Design design, ConditionalEstimator estimator, Bounds bounds, Lazy<Targets> targets,
                boolean guarded) {
            // The bounds of residuals differ from row to row, so only the targets can know them.
            return new Data(rows, design, estimator, bounds, targets, guarded,
                new Lazy<>(() -> new LeaveOneOut(rows, design, estimator.adjusted() ? Bounds.NONE : bounds)),
                new Lazy<>(() -> new PolynomialTrend(rows)),
                new Lazy<>(() -> (guarded ? Optional.<Rows>empty() : Copies.merged(rows)).map(distinct -> of(distinct,
                    new Design(distinct.predictor(), estimator.degree(), design.execution()), estimator, bounds,
                    new Lazy<>(() -> Targets.of(distinct.response(), bounds)), false))));
        }
    }

    ConditionalProblem(Data data, Settings.Given given) {
        this.data = data;
        this.given = given;
    }

    /**
     * Returns the rows to choose for, sorted by x and without far outliers. For an estimator with a mean curve, y holds
     * the residuals.
     */
    public Sample sample() {
        return data.rows();
    }

    /** Returns the fixed bandwidths across x, one for each predictor, or none if they are to be chosen. */
    public List<Double> fixedA() {
        return given.a() == null ? List.of() : given.a();
    }

    /** Returns the fixed bandwidth along y, or none if it is to be chosen. */
    public OptionalDouble fixedB() {
        return given.b() == null ? OptionalDouble.empty() : OptionalDouble.of(given.b());
    }

    /** Returns the problem with a fixed, one value for each predictor. */
    public ConditionalProblem withA(double... a) {
        Arguments.require(a.length == predictors(), "the number of bandwidths a", "" + predictors(), a.length);
        return new ConditionalProblem(data, new Settings.Given(
            Arrays.stream(a).mapToObj(h -> Arguments.positive("bandwidth a", h)).toList(), given.b()));
    }

    /** Returns the problem with b fixed. */
    public ConditionalProblem withB(double b) {
        return new ConditionalProblem(data, new Settings.Given(given.a(), Arguments.positive("bandwidth b", b)));
    }

    /** Runs a selector, and puts the fixed bandwidths into its answer. */
    Selection solve(ConditionalSelector selector) {
        Selection selection = selector.select(this);
        return Bandwidths.set(selection, withFixed(Bandwidths.all(selection, predictors())));
    }

    /** Runs a selector that leaves rows out, which must leave out their copies with them. */
    Selection withoutCopies(ConditionalSelector selector) {
        return data.merged().get().map(merged -> selector.select(new ConditionalProblem(merged, given))
            .withNotes(List.of(Copies.note(merged.rows())))).orElseGet(() -> selector.select(this));
    }

    Data data() {
        return data;
    }

    Rows rows() {
        return data.rows();
    }

    int predictors() {
        return rows().predictors();
    }

    Execution execution() {
        return data.design().execution();
    }

    LeaveOneOut sums() {
        return data.sums().get();
    }

    Targets targets() {
        return data.targets().get();
    }

    /** The array (a₁, …, b) with the fixed bandwidths put in. */
    double[] withFixed(double[] h) {
        return given.putInto(h);
    }

    boolean isFixed(int k) {
        return k == predictors() ? given.b() != null : given.a() != null;
    }

    /** The same problem, guarded, with other targets. */
    ConditionalProblem guardedWith(Targets targets) {
        return new ConditionalProblem(new Data(data.rows(), data.design(), data.estimator(), data.bounds(),
            new Lazy<>(() -> targets), true, data.sums(), data.trend(), new Lazy<>(Optional::empty)), given);
    }

    /** The same problem on at most this many of the rows. */
    ConditionalProblem subsample(int most) {
        int[] picked = Subsample.of(rows().size(), most);
        Rows rows = rows().pick(picked);
        return new ConditionalProblem(Data.of(rows, new Design(rows.predictor(), data.estimator().degree(),
            execution()), data.estimator(), data.bounds(), new Lazy<>(() -> targets().pick(picked)), data.guarded()),
            given);
    }

    /** Refuses several predictors for the named selector. */
    void requireOnePredictor(String selector) {
        if (predictors() > 1) {
            throw new IllegalArgumentException(selector + " takes one predictor, but got " + predictors()
                + "; use lcv, lscv or regression");
        }
    }

    /**
     * Where to search for the bandwidth of a predictor: from half the usual gap, or less if each value has many rows.
     */
    private JointSearch.Range rangeOfA(int predictor) {
        Column x = rows().predictorColumns().get(predictor);
        boolean levels = x.ties().complete() && x.weights().effectiveSize() >= 10.0 * x.ties().distinct();
        // A few values make a small grid at any bandwidth.
        double finest = x.robustScale() / (x.ties().discrete() ? FINEST * FINEST : FINEST);
        double low = Math.max((levels ? 0.2 : 0.5) * x.ties().finestGap(), finest);
        return new JointSearch.Range(low, (predictors() > 1 ? 100 : 10) * x.sd(),
            x.robustScale() * Math.pow(x.weights().effectiveSize(), -1.0 / 6) / 4);
    }

    /** The range of each a, and then the given one of b. */
    List<JointSearch.Range> rangesWith(JointSearch.Range ofB) {
        return IntStream.rangeClosed(0, predictors()).mapToObj(k -> k < predictors() ? rangeOfA(k) : ofB).toList();
    }

    /** Where to search for b: above half the usual gap between values, so that rounding gives no modes. */
    JointSearch.Range rangeOfB() {
        Column response = rows().response();
        double size = response.weights().effectiveSize();
        // Residuals keep the gaps of a y that was rounded, but not those that a steep trend opens.
        Column gapped = targets().y().ties().tiesPerObservation() > ROUNDED ? targets().y() : response;
        double low = Math.max(gapped.ties().medianGap() / 2, response.robustScale() / FINEST);
        double high = Math.max(2 * response.sd(), 4 * low);
        if (targets().skipsAny()) {
            // A wider kernel would gain by spilling the unscored heaps over the scored rows.
            Column scored = rows().filter(targets()::scores).response();
            high = Math.max(2 * low, Math.min(response.sd() * Math.pow(size, -0.2),
                scored.robustScale() * Math.pow(scored.weights().effectiveSize(), -0.2)));
        }
        return new JointSearch.Range(low, high, response.robustScale() * Math.pow(size, -1.0 / 6) / 4);
    }
}
