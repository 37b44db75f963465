package org.condense.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.LocalBandwidth;

/**
 * One run of a plug-in selector, which puts estimates of the variance and of the curvature θ into the formula for the
 * asymptotically optimal bandwidth. Every θ is in units of the range of x.
 */
final class RegressionPlugIn {
    /** The fraction of the range left out of θ at each end: α of Ruppert, Sheather and Wand (1995). */
    private static final double TRIM = 0.05;
    /** The same for Gasser, Kneip and Köhler's rule, as Loader (1999) gives it. */
    private static final double GKK_TRIM = 0.1;
    /** The ratio of bandwidths between which a root is sought. Chosen by judgement. */
    private static final double SCAN_RATIO = 1.1;

    private final String name;
    private final RegressionProblem problem;
    private final Smoother smoother;
    private final int degree;
    private final double range;
    private final double size;
    private final Map<String, Double> details = new LinkedHashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();

    RegressionPlugIn(String name, RegressionProblem problem) {
        this.name = name;
        this.problem = problem;
        smoother = problem.smoother();
        degree = problem.degree();
        range = problem.data().x().range();
        size = problem.data().size();
    }

    Selection ruleOfThumb(int maxBlocks) {
        return fromBlocks(degree, maxBlocks, blocks -> result(formula(problem, blocks.variance(), blocks.curvature())));
    }

    Selection iterated(int depth) {
        int top = degree + 2 * depth - 1;
        return fromBlocks(top + 1, 1, blocks -> {
            double h = formula(problem.with(top, top + 1), blocks.variance(), blocks.curvature());
            for (int order = top; order > degree; order -= 2) {
                Smoother pilot = smoother.withDegree(order + 1);
                double g = allowed("g" + order, pilot, h);
                h = formula(order == degree + 1 ? problem : problem.with(order - 2, order - 1), pilot.variance(g),
                    pilot.meanSquare(order, g, pilot.fine(g), 0));
            }
            return result(h);
        });
    }

    Selection direct(int maxBlocks) {
        return fromBlocks(degree, maxBlocks, blocks -> {
            double curvature = curvature(blocks);
            return result(formula(problem, variance(blocks, curvature, maxBlocks), curvature));
        });
    }

    Selection solveTheEquation(int maxBlocks) {
        return fromBlocks(degree, maxBlocks, blocks -> solveTheEquation(blocks, maxBlocks));
    }

    private Selection solveTheEquation(BlockedFit blocks, int maxBlocks) {
        double curvature = curvature(blocks);
        double variance = variance(blocks, curvature, maxBlocks);
        double factor = range * problem.constants().equationConstant(blocks.product())
            * Math.pow(blocks.curvature() / Math.abs(blocks.product()), 1.0 / (2 * degree + 5));
        Smoother pilot = smoother.withDegree(degree + 2);
        DoubleUnaryOperator pilotFor = h -> factor * Math.pow(h / range, 1 - 2.0 / (2 * degree + 5));
        DoubleUnaryOperator g = pilotFor.andThen(pilot::clamp);
        double trim = degree == 1 ? 0 : trim(TRIM);
        Scan scan = problem.range().search(name).withRatio(SCAN_RATIO).rootFrom(
            smoother.clamp(formula(problem, variance, curvature)),
            (h, binningBandwidth) -> formula(problem, variance, pilot.meanSquare(degree + 1, g.applyAsDouble(h),
                pilot.coarse(g.applyAsDouble(binningBandwidth)), trim)) - h);
        Candidate root = scan.candidates().get(0);
        allowed("g_at_root", pilot, pilotFor.applyAsDouble(root.bandwidth()));
        return annotate(problem.range().selection(name, scan, Optional.of(root)));
    }

    Selection fixedPoint() {
        double variance = PredictionError.pilotVariance(problem.data());
        details.put("variance", variance);
        Smoother pilot = smoother.withDegree(2);
        double inflation = Math.pow(size, 0.1);
        double trim = trim(GKK_TRIM);
        // At bandwidths far below the curve's detail, the estimate of θ is mostly noise and gives spurious roots.
        SearchRange searched = SearchRange.ofDetail(problem);
        Scan scan = searched.search(name).withRatio(SCAN_RATIO).roots((h, binningBandwidth) -> formula(problem,
            (1 - 2 * GKK_TRIM) * variance, pilot.meanSquare(2, pilot.clamp(h * inflation),
                pilot.coarse(pilot.clamp(binningBandwidth * inflation)), trim)) - h);
        List<Curve.Point> points = scan.points();
        boolean positive = points.isEmpty() || points.get(points.size() - 1).value() > 0;
        Candidate chosen = scan.candidates().stream().filter(root -> root.kind() == Candidate.Kind.FALLING_ROOT)
            .findFirst().orElse(positive ? new Candidate(searched.high(), 0, Candidate.Kind.UPPER_END)
                : new Candidate(searched.low(), 0, Candidate.Kind.LOWER_END));
        allowed("k", pilot, chosen.bandwidth() * inflation);
        return annotate(searched.selection(name, scan, Optional.of(chosen)));
    }

    private double formula(RegressionProblem target, double variance, double curvature) {
        return range * target.constants().plugInConstant()
            * Math.pow(variance / curvature / size, 1.0 / (2 * target.degree() + 3));
    }

    private BlockedFit blocks(int forDegree, int maxBlocks) {
        BlockedFit blocks = BlockedFit.of(problem.data(), forDegree, maxBlocks);
        details.put("blocks", (double) blocks.count());
        details.put("block_variance", blocks.variance());
        details.put("theta_a", blocks.curvature() / Math.pow(range, 2 * forDegree + 2));
        details.put("theta_b", blocks.product() / Math.pow(range, 2 * forDegree + 4));
        return blocks;
    }

    private double curvature(BlockedFit blocks) {
        Smoother pilot = smoother.withDegree(degree + 2);
        double g = allowed("g", pilot, range * problem.constants().pilotConstant(blocks.product())
            * Math.pow(blocks.variance() / Math.abs(blocks.product()) / size, 1.0 / (2 * degree + 5)));
        double curvature = pilot.meanSquare(degree + 1, g, pilot.fine(g), trim(TRIM));
        details.put("theta", curvature / Math.pow(range, 2 * degree + 2));
        return curvature;
    }

    private double variance(BlockedFit blocks, double curvature, int maxBlocks) {
        double variance;
        if (degree % 2 == 0) {
            RegressionPlugIn linear = new RegressionPlugIn(name, problem.with(0, 1));
            BlockedFit quartic = linear.blocks(1, maxBlocks);
            variance = linear.variance(quartic, linear.curvature(quartic), maxBlocks);
            notes.addAll(linear.notes);
        } else {
            double lambda = allowed("lambda", smoother, range * problem.constants().varianceConstant()
                * Math.pow(blocks.variance() / curvature / size, 2.0 / (4 * degree + 5)));
            Residuals residuals = Residuals.withDegreesOfFreedom(smoother, LocalBandwidth.constant(lambda));
            variance = problem.errorVariance() == ErrorVariance.CONSTANT ? residuals.variance()
                : residuals.varianceOverRange();
        }
        details.put("variance", variance);
        return variance;
    }

    /** The fraction of the range to trim at each end: the one given, or 0 if that would leave no data. */
    private double trim(double fraction) {
        Interval kept = smoother.trimmed(fraction);
        if (Arrays.stream(problem.data().x().values()).anyMatch(kept::contains)) {
            return fraction;
        }
        notes.add(new Note(Note.Code.ASSUMPTION, "Every value of " + problem.data().x().name() + " lies near an end of "
            + "its range, so " + name + " estimated the curvature without trimming the ends."));
        return 0;
    }

    private double allowed(String pilotName, Smoother pilot, double bandwidth) {
        double clamped = pilot.clamp(bandwidth);
        if (clamped != bandwidth) {
            notes.add(new Note(Note.Code.CLAMPED, "The pilot bandwidth " + pilotName + " of " + name + " was "
                + (clamped > bandwidth ? "raised to " : "lowered to ") + Text.number(clamped)
                + ", the end of the range that the data allow."));
        }
        details.put(pilotName, clamped);
        return clamped;
    }

    /** Applies the rule to the blocked fit, unless that fit is exact and so gives no variance to plug in. */
    private Selection fromBlocks(int forDegree, int maxBlocks, Function<BlockedFit, Selection> rule) {
        BlockedFit blocks = blocks(forDegree, maxBlocks);
        return !blocks.noiseFree() ? rule.apply(blocks) : annotate(Selection.of(name, smoother.lowest())
            .withNote(Note.Code.NO_NOISE, "The data lie on a curve without noise, so the smallest bandwidth that "
                + "their spacing allows was taken."));
    }

    /** The selection of the allowed bandwidth nearest to h. */
    private Selection result(double h) {
        double allowed = smoother.clamp(h);
        Selection selection = annotate(Selection.of(name, allowed));
        if (allowed == h) {
            return selection;
        }
        return allowed > h ? selection.withNote(Note.Code.LOWER_END, name + " asked for less than h = "
                + Text.number(allowed) + ", the smallest bandwidth that the spacing of the data allows.")
            : selection.withNote(Note.Code.UPPER_END, name + " asked for more than h = " + Text.number(allowed)
                + ", the largest bandwidth allowed.");
    }

    private Selection annotate(Selection bare) {
        Selection selection = bare.withNotes(notes);
        for (Map.Entry<String, Double> detail : details.entrySet()) {
            // In extreme units a high derivative overflows, though the bandwidth does not.
            if (Double.isFinite(detail.getValue())) {
                selection = selection.withDetail(detail.getKey(), detail.getValue());
            }
        }
        return selection;
    }
}
