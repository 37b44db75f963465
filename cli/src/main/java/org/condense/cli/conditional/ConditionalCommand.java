package org.condense.cli.conditional;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Text;
import org.condense.cli.frame.Dataset;
import org.condense.cli.frame.SummaryOptions;
import org.condense.cli.output.Fields;
import org.condense.cli.output.Format;
import org.condense.cli.output.Result;
import org.condense.cli.output.Value;
import org.condense.cli.plot.ConditionalPlots;
import org.condense.cli.table.Scale;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalDistribution;
import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code condense conditional}. */
@Command(name = "conditional",
    description = "Estimates the distribution of y at each x, with its modes, quantiles and regions.",
    footer = {"", "Examples:",
        "  condense conditional geyser.csv --x waiting --y duration --at 50,80",
        "  condense conditional geyser.csv --selector combination --plot geyser.png",
        "  condense conditional geyser.csv --at 80 --y-at 4 --mode-test",
        "  condense conditional train.csv --x age,size --y price --lower 0 --test test.csv",
        "  condense conditional train.csv --predict new.csv --output predicted.csv"})
public final class ConditionalCommand extends ConditionalAnalysis {
    private static final int MOST_POINT_NOTES = 3;
    private static final long MOST_VALUES = 1_000_000;

    @Option(names = "--at", paramLabel = "X,...", order = 3,
        description = "The values of x, or a grid LO:HI:N (default: a few round values). With several predictors, one "
            + "value of each for a point: --at 1,20 --at 2,30.")
    private List<String> at;

    @Option(names = "--estimator", paramLabel = "NAME", order = 40,
        description = "blend (default), kernel (default with --selector, --a or --b), mean_adjusted, location_scale, "
            + "local_linear, local_quadratic or log_linear.")
    private ConditionalEstimator estimator;

    @Option(names = "--selector", paramLabel = "NAME", order = 41,
        description = "combination, regression, bootstrap, lcv, lscv, or a rule: normal, uniform, uniform_linear_sd, "
            + "normal_published (default: lcv for blend, mean_adjusted, location_scale and several predictors; else "
            + "combination).")
    private SelectorName selector;

    @Option(names = "--a", paramLabel = "H", split = ",", order = 42,
        description = "A fixed bandwidth across x, one for each predictor.")
    private double[] a;

    @Option(names = "--b", paramLabel = "H", order = 43, description = "A fixed bandwidth along y.")
    private Double b;

    @Mixin
    private ResponseOptions responses;

    @Mixin
    private SummaryOptions summary;

    @Mixin
    private ConditionalPlots plots;

    @Override
    protected void check() {
        plots.check(this::requireWritable, threads());
        summary.check();
        responses.asked();
        density(1);
    }

    @Override
    protected double exactCost(double n) {
        boolean direct = (a != null && b != null) || (selector != null && selector.isRule());
        return direct && estimator() == ConditionalEstimator.KERNEL ? 1000 * n : 300 * n * n;
    }

    @Override
    protected void analyse(Dataset data, Result result) throws IOException {
        double[][] points = data.points(at);
        ConditionalFit fit = density(data.sample().predictors()).fit(data.sample());
        FitAccount.write(fit, result);
        result.notes(plots.draw(data, fit, points, summary));
        List<ConditionalDistribution> slices = execution().map(points.length, i -> fit.given(points[i]));
        tabulate(slices, data, result);
    }

    private void tabulate(List<ConditionalDistribution> slices, Dataset data, Result result) {
        boolean asked = responses.asked().length > 0;
        double[] y = asked || format() == Format.JSON ? responses.covering(slices) : new double[0];
        Arguments.require(!asked || (long) y.length * slices.size() <= MOST_VALUES,
            "the number of values of x times that of y", "at most " + MOST_VALUES, (double) y.length * slices.size());
        result.facts().json("y", y);
        List<Fields> rows = execution().map(slices.size(), i -> describe(slices.get(i), y));
        Places table = new Places(data, result, "slices", null, Format.JSON, Format.CSV);
        for (int i = 0; i < slices.size(); i++) {
            table.add(slices.get(i).x(), rows.get(i));
        }
        if (asked && format() != Format.JSON) {
            Places values = new Places(data, result, "values", null, Format.CSV);
            for (ConditionalDistribution slice : slices) {
                for (double value : y) {
                    values.add(slice.x(), new Fields().put("y", Scale.NUMBER, value)
                        .put("density", slice.density(value)).put("cdf", slice.cdf(value))
                        .put("exceedance", slice.survival(value)));
                }
            }
        }
        List<ConditionalDistribution> noted = slices.stream().filter(slice -> !slice.notes().isEmpty()).toList();
        noted.stream().limit(MOST_POINT_NOTES).forEach(slice -> result.notes(slice.notes()));
        if (noted.size() > MOST_POINT_NOTES) {
            result.note(Note.Code.THIN_DATA, "In all, " + noted.size() + " of the " + slices.size()
                + " points are outside the data or where they are thin.");
        }
        result.say("hdr is the shortest set with that probability; local_n is how many rows an answer rests on.");
    }

    private Fields describe(ConditionalDistribution slice, double[] y) {
        Fields fields = summary.describe(slice, Scale.NUMBER, new Fields());
        if (format() == Format.JSON) {
            fields.json("density", Arrays.stream(y).map(slice::density).toArray())
                .json("cdf", Arrays.stream(y).map(slice::cdf).toArray())
                .json("exceedance", Arrays.stream(y).map(slice::survival).toArray());
        }
        double size = slice.localSampleSize();
        return fields.json("local_sample_size", Value.of(size))
            .flat("local_n", Value.shownAs(Value.of(size), () -> Text.number(size < 10 ? Math.rint(10 * size) / 10
                : Math.rint(size))))
            .json("notes", Value.list(slice.notes().stream().map(note -> Value.of(Text.name(note.code()))).toList()));
    }

    private ConditionalEstimator estimator() {
        return estimator != null ? estimator
            : selector != null || a != null || b != null ? ConditionalEstimator.KERNEL : ConditionalEstimator.BLEND;
    }

    private ConditionalDensity density(int predictors) {
        ConditionalDensity density = withMeanSelector(base().withEstimator(estimator()));
        if (a != null) {
            Arrays.stream(a).forEach(h -> Arguments.positive("--a", h));
            density = density.withA(a);
        }
        density = b == null ? density : density.withB(Arguments.positive("--b", b));
        if (a != null && b != null) {
            refuse("with both --a and --b", "--selector");
            SelectorOptions.NAMES.forEach(option -> refuse("with both --a and --b", option));
            return density;
        }
        SelectorName name = selector != null ? selector : SelectorName.usualFor(estimator(), predictors);
        Set<String> effective = tuning().effective(name, predictors, a != null, b != null);
        String when = "on " + (selector == null ? Text.name(estimator()) + " with its selector " : "the selector ")
            + Text.name(name) + (a != null ? " when --a is given" : b != null ? " when --b is given" : "")
            + (given("--rule") && effective.contains("--rule") ? " with this --rule" : "");
        SelectorOptions.NAMES.stream().filter(option -> !effective.contains(option))
            .forEach(option -> refuse(when, option));
        return selector == null && SelectorOptions.NAMES.stream().noneMatch(this::given) ? density
            : density.withSelector(selector(name, predictors));
    }
}
