package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Grid;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.internal.Mixture;
import org.condense.density.internal.Shape;

/** A fitted conditional density. Immutable and thread-safe. */
public final class ConditionalFit {
    private static final double THIN = 5;

    private final Settings settings;
    private final Rows sample;
    private final Rows rows;
    private final List<Part> parts;
    private final double[] shares;
    private final Selection selection;
    private final Lazy<double[]> kernelA = new Lazy<>(this::kernelA);

    /** The rows are those of the sample that have weight, sorted by x. */
    ConditionalFit(Settings settings, Rows sample, Rows rows, List<Part> parts, double[] shares, Selection selection) {
        this.settings = settings;
        this.sample = sample;
        this.rows = rows;
        this.parts = List.copyOf(parts);
        this.shares = shares.clone();
        this.selection = selection;
    }

    /** One of the estimates that a fit is a mixture of. Immutable. */
    public static final class Component {
        private final ConditionalEstimator estimator;
        private final double share;
        private final Selection selection;

        Component(ConditionalEstimator estimator, double share, Selection selection) {
            this.estimator = estimator;
            this.share = share;
            this.selection = selection;
        }

        /** Returns which estimator it is. */
        public ConditionalEstimator estimator() {
            return estimator;
        }

        /** Returns its weight; the shares sum to 1. */
        public double share() {
            return share;
        }

        /** Returns its bandwidths, and how they were chosen. */
        public Selection selection() {
            return selection;
        }

        @Override
        public String toString() {
            return Text.percent(share) + " " + Text.name(estimator) + " by " + selection;
        }
    }

    /** Returns the distribution of y at x, which has one value for each predictor. */
    public ConditionalDistribution given(double... x) {
        requirePredictors("the number of values in x", x.length);
        Arrays.stream(x).forEach(value -> Arguments.require(Math.abs(value) <= 1e150, "x", "finite", value));
        List<Shape> shapes = new ArrayList<>();
        double size = 0;
        boolean widened = false;
        for (int k : IntStream.range(0, shares.length).filter(part -> shares[part] > 0).toArray()) {
            Part.Estimate estimate = parts.get(k).at(x);
            shapes.add(estimate.shape());
            // Weights of both signs, as in extrapolation, can give a size below one row.
            size += shares[k] * Math.max(1, estimate.size());
            widened |= estimate.widened();
        }
        Shape shape = shapes.size() == 1 ? shapes.get(0)
            : new Mixture(shapes, Arrays.stream(shares).filter(share -> share > 0).toArray());
        return new Slice(shape, x, size, notesOn(x, size, widened));
    }

    /** Returns the sample as it was given. */
    public Sample sample() {
        return sample;
    }

    /** Returns the estimator. */
    public ConditionalEstimator estimator() {
        return settings.estimator();
    }

    /** Returns the kernel. */
    public Kernel kernel() {
        return settings.kernel();
    }

    /**
     * Returns the bandwidths and how they were chosen. For a blend they are those of the component with the largest
     * share, and the steps are the components' selections.
     */
    public Selection selection() {
        return selection;
    }

    /** Returns the components of a blend, or else the one estimate with share 1. */
    public List<Component> components() {
        return IntStream.range(0, shares.length)
            .mapToObj(k -> new Component(parts.get(k).estimator(), shares[k], parts.get(k).selection())).toList();
    }

    /** Returns what to know about the data and the bandwidths, the notes of the selection included. */
    public List<Note> notes() {
        return selection.notes();
    }

    /** Returns what to know about one point x: the notes of the distribution {@link #given} it. */
    public List<Note> notesAt(double... x) {
        return given(x).notes();
    }

    /** Returns a predictor of the mean, the standard deviation and the modes, which can be asked for more. */
    public ConditionalPredictor predictor() {
        return new ConditionalPredictor(this, new double[0], new double[0], new double[0]);
    }

    /**
     * Scores the fit on new rows, with the coverage of the highest density regions of the given probabilities. Many
     * rows are scored from knots, as by {@link ConditionalPredictor}.
     *
     * @throws org.condense.bandwidth.UnusableDataException if a new y lies outside a bound, naming its row
     */
    public ConditionalScores score(Sample test, double... regions) {
        Rows fresh = Rows.of(test);
        requirePredictors("the number of columns x in the test sample", fresh.predictors());
        settings.bounds().check(fresh.response());
        return new Scorer(this, fresh, ConditionalPredictor.probabilities(regions)).scores();
    }

    /** Returns the modal curves on 101 points across the first x, far outliers aside, the others at their medians. */
    public ModalCurves modalCurves() {
        Bulk bulk = Bulk.of(rows.predictor());
        return modalCurves(new Interval(bulk.low(), bulk.high()), 101,
            rows.predictorColumns().stream().skip(1).mapToDouble(column -> column.quantile(0.5)).toArray());
    }

    /** Returns the modal curves on so many even points of a range of the first x, the others held at given values. */
    public ModalCurves modalCurves(Interval range, int points, double... others) {
        Arguments.positive("the width of the range", range.high() - range.low());
        double[] grid = Grid.even(range.low(), range.high(), Arguments.between("points", points, 2, 10_000));
        requirePredictors("the number of other values plus 1", others.length + 1);
        return new ModeTracer(this, grid, DoubleStream.concat(DoubleStream.of(0), Arrays.stream(others)).toArray())
            .trace();
    }

    /**
     * Tests the number of modes at x, by Silverman's test on the values of y weighted by their nearness to x. Each
     * bootstrap sample keeps the weights and redraws every y. The weights have the a of the kernel estimator: this
     * fit's or its component's, or else one selected for the purpose.
     *
     * @throws org.condense.bandwidth.UnusableDataException if fewer than five distinct values of y lie near x
     */
    public ModeTest modeTest(ModeHypothesis hypothesis, double... x) {
        return LocalModeTest.run(this, kernelA.get(), x, Objects.requireNonNull(hypothesis, "hypothesis"));
    }

    /** Returns {@link #confidenceBand(double[], double[], double, int, long)} with 499 resamples. */
    public ConfidenceBand confidenceBand(double[] x, double[] y, double level, long seed) {
        return confidenceBand(x, y, level, 499, seed);
    }

    /**
     * Returns a pointwise band for the density at the point x and each of the values y, by the percentile bootstrap.
     * Where the local sample size is over 1,000, the binned path resamples random groups of rows, and so reads the
     * rows near x only once. A mixture of normals is refitted 40 times, and its normal margin is added to that of the
     * kernels. The band depends on the seed, and not on the number of threads.
     */
    public ConfidenceBand confidenceBand(double[] x, double[] y, double level, int resamples, long seed) {
        Arguments.probability("level", level);
        Arguments.between("resamples", resamples, (int) Math.min(1e5, Math.ceil(2 / (1 - level) - 1e-9)), 100_000);
        Arguments.require((double) resamples * y.length <= 2e7, "resamples times the number of values y",
            "at most 20000000", (double) resamples * y.length);
        return new BandSampler(this, x, y, seed).band(level, resamples);
    }

    Execution execution() {
        return settings.execution();
    }

    double share(int part) {
        return shares[part];
    }

    void requirePredictors(String name, int count) {
        Arguments.require(count == rows.predictors(), name, rows.predictors() + ", one for each predictor", count);
    }

    /** The bandwidth in the units of y at x: for a blend, the harmonic mean, which is what sets the noise. */
    double bandwidthAlongY(double[] x) {
        return 1 / IntStream.range(0, shares.length).mapToDouble(k -> shares[k]
            / (parts.get(k).selection().bandwidth("b") * parts.get(k).adjustment().at(x).scale())).sum();
    }

    /** With one predictor, the shortest distance in x over which the estimate can change much. */
    double finestAcrossX() {
        double finest = rows.predictor().range() / 4;
        for (Part part : parts) {
            finest = Math.min(finest, part.selection().bandwidth("a") * Math.sqrt(kernel().moment(2)));
            for (Map.Entry<String, Double> detail : part.selection().details().entrySet()) {
                finest = detail.getKey().endsWith("_bandwidth") ? Math.min(finest, detail.getValue()) : finest;
            }
        }
        return finest;
    }

    Settings settings() {
        return settings;
    }

    Rows rows() {
        return rows;
    }

    List<Part> parts() {
        return parts;
    }

    private double[] kernelA() {
        return Bandwidths.a(parts.stream().filter(part -> part.estimator() == ConditionalEstimator.KERNEL)
            .map(Part::selection).findFirst().orElseGet(() -> ConditionalDensity.kernel().withKernel(kernel())
                .withSummation(execution().summation()).withThreads(execution().threads()).fit(sample).selection()),
            rows.predictors());
    }

    private List<Note> notesOn(double[] x, double size, boolean widened) {
        List<Note> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            Column column = rows.predictorColumns().get(k);
            if (x[k] < column.min() || x[k] > column.max()) {
                notes.add(new Note(Note.Code.EXTRAPOLATION, column.name() + " = " + Text.number(x[k])
                    + " lies outside the data, which run from " + Text.number(column.min()) + " to "
                    + Text.number(column.max()) + "; the answer there rests on the nearest rows."));
            }
        }
        if (size < THIN) {
            String count = Text.number(size, 2);
            notes.add(new Note(Note.Code.THIN_DATA, "At " + place(x) + " the estimate rests on only " + count
                + (count.equals("1") ? " row" : " rows") + ", in effect."));
        } else if (parts.stream().anyMatch(part -> part instanceof KernelPart local && local.inGap(x))
                && notes.isEmpty()) {
            notes.add(new Note(Note.Code.THIN_DATA, "No rows lie near " + place(x)
                + "; the answer there rests on rows some way off."));
        }
        if (widened) {
            notes.add(new Note(Note.Code.WIDENED, "At " + place(x) + " the bandwidth a was widened to reach rows."));
        }
        return notes;
    }

    String place(double[] x) {
        return IntStream.range(0, x.length).mapToObj(k -> rows.predictorColumns().get(k).name() + " = "
            + Text.number(x[k])).collect(Collectors.joining(", "));
    }
}
