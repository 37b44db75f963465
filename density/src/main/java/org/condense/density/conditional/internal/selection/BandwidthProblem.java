package org.condense.density.conditional.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.DuplicateRows;
import org.condense.density.conditional.internal.data.Subsample;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.data.ValidationPoints;
import org.condense.density.conditional.internal.parametric.Pilots;
import org.condense.density.conditional.internal.parametric.PolynomialTrend;
import org.condense.density.conditional.internal.sums.LeaveOneOut;
import org.condense.density.conditional.internal.sums.ProductKernel;
import org.condense.density.conditional.internal.sums.XGrid;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.modes.Rounding;

/**
 * What a {@link BandwidthSelector} is given: rows, the sums over them, and the bandwidths that are fixed. Immutable.
 */
public final class BandwidthProblem {
    /** No bandwidth is sought below the scale of its column over this, which bounds the size of a grid. */
    private static final double FINEST = 10_000;
    /** By judgement, y counts as rounded if each observation is tied with more others than this, on average. */
    private static final double ROUNDED = 0.1;
    /** The weight of all other levels beside a level's own: the least sought, and where a search starts. */
    private static final double LEAST_POOLING = 1e-6;
    private static final double USUAL_POOLING = 0.1;
    /** Lets y and its residuals use one grid, since they have the same x. */
    private static final TrainingData.Computation<XGrid> LOCAL_CONSTANT_GRID =
        data -> new XGrid(data.tuningRows().predictor(), 0, data.execution());

    private final Shared shared;
    private final Supplier<ValidationPoints> points;
    private final Set<Safeguard> safeguards;
    private final FixedBandwidths fixed;
    /** The problem on the distinct rows, if duplicates abound and have not been merged yet. */
    private final Supplier<Optional<BandwidthProblem>> merged;

    /** What the problems on the same rows have in common. Residuals have no fixed bounds. */
    private record Shared(Rows rows, XGrid xGrid, boolean residuals, Bounds bounds, Lazy<LeaveOneOut> sums,
            Lazy<Pilots> pilots) {
        static Shared of(Rows rows, XGrid xGrid, boolean residuals, Bounds bounds) {
            return new Shared(rows, xGrid, residuals, bounds,
                new Lazy<>(() -> new LeaveOneOut(rows, xGrid, residuals ? Bounds.NONE : bounds)),
                new Lazy<>(() -> new Pilots(new PolynomialTrend(rows))));
        }

        Shared on(Rows other) {
            return of(other, new XGrid(other.predictor(), xGrid.degree(), xGrid.execution()), residuals, bounds);
        }
    }

    private BandwidthProblem(Shared shared, Supplier<ValidationPoints> points, Set<Safeguard> safeguards,
            FixedBandwidths fixed, Supplier<Optional<BandwidthProblem>> merged) {
        this.shared = shared;
        this.points = points;
        this.safeguards = safeguards;
        this.fixed = fixed;
        this.merged = merged;
    }

    /** The problem on the tuning rows, for a smoother across x of the given degree. */
    public static BandwidthProblem of(TrainingData data, int degree, FixedBandwidths fixed, Set<Safeguard> safeguards) {
        XGrid xGrid = degree == 0 ? data.original().shared(LOCAL_CONSTANT_GRID)
            : new XGrid(data.tuningRows().predictor(), degree, data.execution());
        Shared shared = Shared.of(data.tuningRows(), xGrid,
            data.holdsResiduals(), data.bounds());
        UnaryOperator<ValidationPoints> scored =
            all -> safeguards.contains(Safeguard.SKIP_POINT_MASSES) ? all.withoutPointMasses() : all;
        return new BandwidthProblem(shared, new Lazy<>(() -> scored.apply(data.points())), safeguards, fixed,
            data.duplicatesMerged() ? Optional::empty : new Lazy<>(() -> DuplicateRows.merged(shared.rows()).map(
                distinct -> new BandwidthProblem(shared.on(distinct),
                    new Lazy<>(() -> scored.apply(ValidationPoints.of(distinct.response(), shared.bounds()))),
                    safeguards, fixed, Optional::empty))));
    }

    public BandwidthProblem withA(double... a) {
        return with(fixed.withA(a));
    }

    public BandwidthProblem withB(double b) {
        return with(fixed.withB(b));
    }

    /** Runs a selector, and puts the fixed bandwidths into its answer. */
    public Selection solve(BandwidthSelector selector) {
        Selection selection = selector.select(this);
        return Bandwidths.set(selection, withFixed(Bandwidths.all(selection, predictors())));
    }

    /** Runs a selector that leaves rows out, on distinct rows, since a row's duplicate would predict it perfectly. */
    Selection withDuplicatesMerged(BandwidthSelector selector) {
        return merged.get().map(distinct -> selector.select(distinct.with(fixed))
            .withNotes(List.of(DuplicateRows.note(distinct.rows())))).orElseGet(() -> selector.select(this));
    }

    /** The same problem with the robust safeguards, scored at other points. */
    BandwidthProblem safeguarded(ValidationPoints newPoints) {
        return new BandwidthProblem(shared, () -> newPoints, Stream.concat(safeguards.stream(),
            Safeguard.ROBUST.stream()).collect(Collectors.toUnmodifiableSet()), fixed, Optional::empty);
    }

    /** The same problem on at most this many of the rows. */
    BandwidthProblem subsample(int most) {
        int[] picked = Subsample.of(rows().size(), most);
        return new BandwidthProblem(shared.on(rows().pick(picked)), new Lazy<>(() -> points().pick(picked)), safeguards,
            fixed, Optional::empty);
    }

    /** The rows, sorted by x. Their response is y, or its residuals. */
    public Rows rows() {
        return shared.rows();
    }

    public int predictors() {
        return rows().predictors();
    }

    /** Whether there is just one predictor, a numeric one. */
    boolean alongOneX() {
        return !ProductKernel.neededFor(rows());
    }

    /** Whether entry k of (a₁, …, b) is the λ of a categorical predictor. */
    boolean categorical(int k) {
        return k < predictors() && rows().predictor(k).categorical();
    }

    public FixedBandwidths fixed() {
        return fixed;
    }

    public LeaveOneOut sums() {
        return shared.sums().get();
    }

    public ValidationPoints points() {
        return points.get();
    }

    /** The array (a₁, …, b) with the fixed bandwidths put in. */
    public double[] withFixed(double[] h) {
        return fixed.putInto(h);
    }

    /** Whether a chosen bandwidth is the largest searched, at which its predictor has next to no effect. */
    public boolean smoothsAway(int predictor, double a) {
        return !isFixed(predictor) && a >= largestA(predictor) / 1.001;
    }

    /** Where to search for b: above half the usual gap between values, so that rounding gives no modes. */
    public JointSearch.Range rangeOfB() {
        Column response = rows().response();
        double size = response.weights().effectiveSize();
        // Residuals keep the gaps of a y that was rounded, but not those that a steep trend opens.
        Column gapped = points().y().ties().tiesPerObservation() > ROUNDED ? points().y() : response;
        double low = Math.max(gapped.ties().medianGap() / 2, response.robustScale() / FINEST);
        low = has(Safeguard.SMOOTH_HEAPING) ? Math.max(low, new Rounding(points().y()).leastBandwidth()) : low;
        double high = Math.max(2 * response.sd(), 4 * low);
        if (points().skipsAny()) {
            // A wide kernel would gain by spreading the skipped point masses over the scored rows, so b stays below
            // the normal reference bandwidth.
            Column scored = rows().filter(points()::scores).response();
            high = Math.max(2 * low, Math.min(response.sd() * Math.pow(size, -0.2),
                scored.robustScale() * Math.pow(scored.weights().effectiveSize(), -0.2)));
        }
        return new JointSearch.Range(low, high, usuallyAbove(response));
    }

    /** The range of each a, and then the given one of b. */
    List<JointSearch.Range> rangesWith(JointSearch.Range ofB) {
        return IntStream.rangeClosed(0, predictors()).mapToObj(k -> k < predictors() ? rangeOfA(k) : ofB).toList();
    }

    boolean isFixed(int k) {
        return k == predictors() ? fixed.b().isPresent() : fixed.a().isPresent();
    }

    boolean has(Safeguard safeguard) {
        return safeguards.contains(safeguard);
    }

    boolean holdsResiduals() {
        return shared.residuals();
    }

    boolean bounded() {
        return shared.bounds().any();
    }

    XGrid xGrid() {
        return shared.xGrid();
    }

    Pilots pilots() {
        return shared.pilots().get();
    }

    Execution execution() {
        return xGrid().execution();
    }

    /** Refuses several predictors, or a categorical one, for the named selector. */
    void requireOnePredictor(String selector) {
        if (predictors() == 1 && categorical(0)) {
            throw new IllegalArgumentException(selector + " takes a numeric predictor, but " + rows().predictor().name()
                + " has levels; use lcv, lscv or regression");
        }
        if (predictors() > 1) {
            throw new IllegalArgumentException(selector + " takes one predictor, but got " + predictors()
                + "; use lcv, lscv or regression");
        }
    }

    private BandwidthProblem with(FixedBandwidths newFixed) {
        return new BandwidthProblem(shared, points, safeguards, newFixed, merged);
    }

    /** Where to search for a: from half the usual gap, or a fifth of it if each value has ten rows to itself. */
    private JointSearch.Range rangeOfA(int predictor) {
        Column x = rows().predictorColumns().get(predictor);
        if (x.domain() instanceof Domain.Levels levels) {
            double perLevel = 1.0 / levels.names().size();
            return new JointSearch.Range(LEAST_POOLING * perLevel, 1, USUAL_POOLING * perLevel);
        }
        boolean replicated = x.ties().complete() && x.weights().effectiveSize() >= 10.0 * x.ties().distinct();
        // A few distinct values make a small grid at any bandwidth.
        double finest = x.robustScale() / (x.ties().discrete() ? FINEST * FINEST : FINEST);
        return new JointSearch.Range(Math.max((replicated ? 0.2 : 0.5) * x.ties().finestGap(), finest),
            largestA(predictor), usuallyAbove(x));
    }

    /** What is left of the effects of several predictors adds up, so each is smoothed away more thoroughly. */
    private double largestA(int predictor) {
        return categorical(predictor) ? 1 : (predictors() > 1 ? 100 : 10) * rows().predictor(predictor).sd();
    }

    /** A quarter of Scott's rule in two dimensions, below which a search goes on only while it gains. */
    private static double usuallyAbove(Column column) {
        return column.robustScale() * Math.pow(column.weights().effectiveSize(), -1.0 / 6) / 4;
    }
}
