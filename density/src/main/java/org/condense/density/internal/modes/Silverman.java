package org.condense.density.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.BinningCorrection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Ties;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;

/**
 * Critical bandwidths and Silverman's test of the number of modes, for a weighted column without rows of weight 0.
 * Weights that are not counts stay fixed while the values are redrawn, as a conditional density needs; leave out rows
 * of negligible weight, since each costs as much as any other.
 */
public record Silverman(Column column, Execution execution) {
    public static final int LEAST_DISTINCT = 5;
    /** Modes are counted inside this quantile and its complement, since isolated rows in a tail are modes too. */
    private static final double TAIL = 0.05;
    private static final double TOLERANCE = 1e-6;
    /** Values closer than this fraction of the spread count as one. */
    private static final double FINEST = 1e-9;

    /** Where modes are counted by default. */
    public Interval centre() {
        return new Interval(column.quantile(TAIL), column.quantile(1 - TAIL));
    }

    /** The number of modes in the window at the bandwidth h. */
    public int modes(double h, Interval window) {
        return modes(h, h, window);
    }

    /** The smallest bandwidth that leaves at most so many modes in the window, or 0 if all do. */
    public double criticalBandwidth(int most, Interval window) {
        double high = column.range() / 2;
        double least = FINEST * column.robustScale();
        while (high > least && modes(high / 2, window) <= most) {
            high /= 2;
        }
        if (high <= least) {
            return 0;
        }
        double binningBandwidth = high / 2;
        double low = binningBandwidth;
        while (high > low * (1 + TOLERANCE)) {
            double middle = low * Math.sqrt(high / low);
            if (modes(middle, binningBandwidth, window) > most) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The critical bandwidth of a test of this hypothesis. */
    public double criticalBandwidth(ModeHypothesis hypothesis) {
        return criticalBandwidth(hypothesis.modes(), hypothesis.interval().orElseGet(this::centre));
    }

    /** The test with the plain p-value alone, whose notes follow the given ones. */
    public ModeTest plain(ModeHypothesis hypothesis, List<Note> earlier) {
        return test(hypothesis, earlier, 1);
    }

    /** The test with Hall and York's calibration, if the hypothesis is of one mode. */
    public ModeTest calibrated(ModeHypothesis hypothesis, List<Note> notes) {
        return hypothesis.modes() == 1 ? test(hypothesis, notes, 1, calibration(hypothesis.level()))
            : plain(hypothesis, notes);
    }

    /**
     * What to know about the test, which takes independent values of one curve on the line.
     *
     * @throws IllegalArgumentException if clusters were named
     */
    public static List<Note> caveats(boolean oneCurve, Dependence dependence) {
        if (dependence.kind() == Dependence.Kind.NAMED_CLUSTERS) {
            throw new IllegalArgumentException("Silverman's test cannot allow for clusters; use the multiscale test");
        }
        return oneCurve && !dependence.found() ? List.of() : List.of(new Note(Note.Code.ASSUMPTION, "Silverman's test "
            + (oneCurve ? "takes the rows to be independent" : "takes the values for one smooth curve on the line")
            + ", which they are not; prefer the multiscale test."));
    }

    /** Hall and York's λ(α). */
    static double calibration(double a) {
        return (((0.94029 * a - 1.59914) * a + 0.17695) * a + 0.48971) / (((a - 1.77793) * a + 0.36162) * a + 0.42423);
    }

    /** Counts the modes of each sample at each of the multiples of the critical bandwidth. */
    private ModeTest test(ModeHypothesis hypothesis, List<Note> earlier, double... multiples) {
        Ties ties = column.ties();
        if (ties.distinct() < LEAST_DISTINCT) {
            throw new UnusableDataException("the mode test needs at least " + LEAST_DISTINCT + " distinct values of "
                + column.name() + ", but got " + ties.distinct() + "; give it more data");
        }
        Interval window = hypothesis.interval().orElseGet(this::centre);
        double h = criticalBandwidth(hypothesis.modes(), window);
        int resamples = hypothesis.resamples();
        AtomicIntegerArray excess = new AtomicIntegerArray(multiples.length);
        if (h > 0) {
            double margin = 2 * ModeCount.REACH * h;
            SmoothedBootstrap bootstrap = SmoothedBootstrap.of(column, h,
                new Interval(window.low() - margin, window.high() + margin), execution);
            execution.forEach("mode test", resamples, b -> {
                SmoothedBootstrap.Resample resample = bootstrap.draw(Execution.random(hypothesis.seed(), b));
                for (int m = 0; m < multiples.length; m++) {
                    excess.addAndGet(m, resample.modes(multiples[m] * h, window) > hypothesis.modes() ? 1 : 0);
                }
            });
        }
        double[] p = new double[multiples.length];
        for (int m = 0; m < p.length; m++) {
            p[m] = h == 0 ? 1 : (1.0 + excess.get(m)) / (resamples + 1);
        }
        return new SilvermanResult(hypothesis, window, h, p[0], p.length > 1 ? OptionalDouble.of(p[1])
            : OptionalDouble.empty(),
            notes(earlier, hypothesis, h, ties));
    }

    private List<Note> notes(List<Note> earlier, ModeHypothesis hypothesis, double h, Ties ties) {
        List<Note> notes = new ArrayList<>(earlier);
        if (h > 0 && h < ties.medianGap()) {
            notes.add(new Note(Note.Code.TIES, "The critical bandwidth " + Text.number(h) + " is below the spacing of "
                + column.name() + ", " + Text.number(ties.medianGap()) + ", so the modes may be due to rounding."));
        }
        if (!ties.pointMasses().isEmpty()) {
            notes.add(new Note(Note.Code.HEAPED, "The mode test takes the ties at "
                + column.describeExactly(ties.pointMasses().get(0).value())
                + " for real, and may count them as a mode."));
        }
        if (1.0 / (hypothesis.resamples() + 1) > hypothesis.level()) {
            notes.add(new Note(Note.Code.INTERPRETATION, "With " + hypothesis.resamples()
                + " resamples the mode test cannot reject at level " + Text.exact(hypothesis.level()) + "."));
        }
        return List.copyOf(notes);
    }

    private int modes(double h, double binningBandwidth, Interval window) {
        Execution.checkInterrupt();
        Nodes nodes = column.size() <= SmoothedBootstrap.LARGE ? column.axis().exact()
            : BinningCorrection.of(column.axis().nodes(binningBandwidth / 12, execution));
        return ModeCount.of(nodes.positions(), nodes.mass(), h, window);
    }

    private record SilvermanResult(ModeHypothesis hypothesis, Interval interval, double criticalBandwidth,
        double pValue,
        OptionalDouble calibratedPValue, List<Note> notes) implements ModeTest { }
}
