package org.condense.density.conditional.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.parametric.LinearSd;
import org.condense.density.conditional.internal.parametric.PolynomialTrend;

/**
 * Bashtannyk and Hyndman's (2001) rules, which assume Y | x ~ N(c + dx, (p + qx)²). They measure x in its standard
 * deviations and y in those of the residuals, so that no power overflows.
 */
public record ReferenceRule(Model model, int k) implements BandwidthSelector {
    public static final ReferenceRule UNIFORM = new ReferenceRule(Model.UNIFORM, 0);
    public static final ReferenceRule UNIFORM_LINEAR_SD = new ReferenceRule(Model.UNIFORM_LINEAR_SD, 0);

    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double R_SQUARED = Math.pow(Kernel.GAUSSIAN.roughness(), 2);
    private static final double KAPPA = 1 / (32 * ROOT_PI);
    /** The slope's t statistic must pass its two-sided 1% point, or the rule rests on noise. */
    private static final double LEAST_T = 2.6;
    /** A cubic that beats the line by this much AIC is strong evidence of curvature, by the usual rule of thumb. */
    private static final double CURVED = 10;

    public enum Model { UNIFORM, UNIFORM_LINEAR_SD, NORMAL, NORMAL_PUBLISHED }

    private record Pair(double a, double b) { }

    public static ReferenceRule normal(int k) {
        return new ReferenceRule(Model.NORMAL, Arguments.between("k", k, 2, 3));
    }

    public static ReferenceRule published(int k) {
        return new ReferenceRule(Model.NORMAL_PUBLISHED, Arguments.between("k", k, 2, 3));
    }

    @Override
    public Selection select(BandwidthProblem problem) {
        String name = Text.name(model);
        problem.requireOnePredictor(name);
        PolynomialTrend trend = problem.pilots().trend();
        Optional<LinearSd> spread = model != Model.UNIFORM_LINEAR_SD ? Optional.empty()
            : LinearSd.fit(trend, 1, 1e4).filter(fit -> !fit.constrained());
        if (model == Model.UNIFORM_LINEAR_SD && spread.isEmpty()) {
            return UNIFORM.select(problem).withNote(Note.Code.FALLBACK, "No straight line through the standard"
                + " deviation stays positive across the data, so the rule uniform was used.");
        }
        Column x = problem.rows().predictor();
        double n = x.weights().effectiveSize();
        double p = trend.residualSd(1);
        double d = trend.line().slope() / p;
        double width = x.range() / x.sd();
        Pair pair = switch (model) {
            case UNIFORM -> minimiser(n, R_SQUARED * width, 3 * KAPPA * Math.pow(d, 4), 3 * KAPPA, 6 * KAPPA * d * d);
            case UNIFORM_LINEAR_SD -> linearSd(n, trend, spread.get(), problem.holdsResiduals());
            case NORMAL -> normal(n, d);
            case NORMAL_PUBLISHED -> published(n, d * p / x.sd(), p, x.sd());
        };
        List<Note> notes = notes(trend, problem);
        String unrelated = problem.rows().response().name() + " shows no straight-line trend in " + x.name();
        if (!(pair.a() <= width)) {
            pair = new Pair(width, 1.06 * Math.pow(n, -0.2));
            notes.add(new Note(Note.Code.UNINFORMATIVE, unrelated + ", so " + name + " takes the whole range for a."));
        } else if (Math.abs(d) * Math.sqrt(n) < LEAST_T) {
            notes.add(new Note(Note.Code.UNINFORMATIVE, unrelated + ", and " + name + " rests on that trend."));
        }
        return Selection.of(name, pair.a() * x.sd(), pair.b() * p).withNotes(notes);
    }

    /** The minimiser of c1/(nab) + c3 a⁴ + c4 b⁴ + c5 a²b². */
    private static Pair minimiser(double n, double c1, double c3, double c4, double c5) {
        double ratio = Math.pow(c3 / c4, 0.25);
        double a = Math.pow(c1 / (n * (4 * c3 * ratio + 2 * c5 * ratio * ratio * ratio)), 1.0 / 6);
        return new Pair(a, a * ratio);
    }

    private Pair normal(double n, double d) {
        double lambda = 2 * Normal.cdf(k) - 1;
        double mu = lambda - 2 * k * Normal.density(k);
        return minimiser(n, 2 * k * R_SQUARED, KAPPA * d * d * (3 * d * d * lambda + 8 * mu), 3 * KAPPA * lambda,
            6 * KAPPA * d * d * lambda);
    }

    private static Pair linearSd(double n, PolynomialTrend trend, LinearSd spread, boolean centred) {
        double p = trend.residualSd(1);
        double d = centred ? 0 : spread.mean().slope() / p;
        double q = spread.slope() / p;
        double low = spread.at(trend.lowest()) / p;
        double high = spread.at(trend.highest()) / p;
        // (low⁻⁴ − high⁻⁴)/(high − low), in a form that has no 0/0 at q = 0.
        double zeta = (low + high) * (low * low + high * high) / Math.pow(low * high, 4) / ROOT_PI;
        double omega = 19 * Math.pow(q, 4) + 28 * q * q * d * d + 4 * Math.pow(d, 4);
        return minimiser(n, R_SQUARED * (trend.highest() - trend.lowest()), 3 * zeta * omega / 512, 3 * zeta / 128,
            3 * zeta * (2 * d * d - 3 * q * q) / 128);
    }

    /** The tabulated form, which needs the slope, p and s in the units of the data. */
    private Pair published(double n, double d, double p, double s) {
        double lambda = 0.954499736;
        double v = 3 * Math.PI * lambda * d * d * Math.pow(s, 3)
            - 8 * Math.sqrt(2 * Math.PI) * p * p * k * Math.exp(-k * k / 2.0) + 8 * Math.PI * lambda * p * p;
        double bracket = Math.pow(Math.pow(v, 5) / (3 * Math.PI * Math.PI * Math.pow(s, 4) * lambda), 0.25)
            + 3 * d * Math.pow(v * Math.cbrt(lambda) / 3, 0.75);
        double a = Math.pow(16 * R_SQUARED * k * Math.pow(Math.PI, 1.25) * Math.pow(p, 5) * Math.pow(s, 2.5)
            / (n * Math.pow(Math.abs(d), 2.5) * bracket), 1.0 / 6);
        double b = a * Math.pow(d * d * v / (3 * Math.PI * s * lambda), 0.25);
        if (!(a > 0 && (b > 0 || Double.isInfinite(a)))) {
            throw new UnusableDataException("normal_published gives no positive bandwidth for these data in these"
                + " units; use normal, which does not depend on units");
        }
        return new Pair(a / s, b / p);
    }

    private List<Note> notes(PolynomialTrend trend, BandwidthProblem problem) {
        List<Note> notes = new ArrayList<>();
        if (trend.highestDegree() >= 3 && trend.aic(1) - trend.aic(3) > CURVED) {
            notes.add(new Note(Note.Code.ASSUMPTION, "The rule " + Text.name(model) + " takes the mean of "
                + problem.rows().response().name() + " for a straight line, but a cubic fits far better."));
        }
        if (model == Model.NORMAL_PUBLISHED) {
            notes.add(new Note(Note.Code.UNIT_DEPENDENT, "normal_published depends on the units of the data; normal is"
                + " the consistent rule."));
        }
        return notes;
    }
}
