package org.condense.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;
import org.condense.charts.internal.FitAlongX;
import org.condense.charts.internal.ModalPlot;
import org.condense.density.Distribution;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.conditional.ModalCurves;

/** Where y has one mode and where more, and how sure that is, in sentences. */
final class ModeFindings {
    /** Counts from this one up are told as one kind. */
    private static final int MANY = 3;
    private static final int MOST_STRETCHES = 4;
    /** A stretch with a smaller share of the rows is joined to a neighbour. */
    private static final double LEAST_SHARE = 0.08;
    private static final Set<Note.Code> TIES = Set.of(Note.Code.TIES, Note.Code.HEAPED, Note.Code.DISCRETE);

    private final FitAlongX alongX;
    private final Explorer explorer;
    private final ModalCurves curves;
    private final long seed;
    private final double[] shares;

    /** The stops from one to another, both included, and the number of modes at most of their rows. */
    private record Stretch(int from, int to, int modes) { }

    private enum Strength {
        STRONG("strong evidence"), SOME("some evidence"), NONE("no clear evidence");

        private final String words;

        Strength(String words) {
            this.words = words;
        }
    }

    ModeFindings(FitAlongX alongX, Explorer explorer, long seed) {
        this.alongX = alongX;
        this.explorer = explorer;
        this.seed = seed;
        curves = ModalPlot.curves(alongX);
        Column x = alongX.x();
        shares = new double[explorer.size()];
        for (int i = 0; i < x.size(); i++) {
            shares[explorer.nearest(x.values()[i])] += x.weights().at(i) / x.weights().total();
        }
    }

    /** One paragraph for each stretch of x. */
    List<String> paragraphs() {
        List<Stretch> stretches = stretches();
        return stretches.stream().map(stretch -> describe(stretch, stretches.size() == 1)).toList();
    }

    private String describe(Stretch stretch, boolean only) {
        int[] agreeing = IntStream.rangeClosed(stretch.from(), stretch.to())
            .filter(k -> count(k) == stretch.modes()).toArray();
        String span = stretch.from() == stretch.to() ? explorer.label(stretch.from())
            : explorer.label(stretch.from()) + " to " + explorer.label(stretch.to());
        String where = only ? "Over the whole range of " + alongX.x().name()
            : "Where " + alongX.x().name() + " is " + span + " (" + Words.percent(share(stretch)) + " of the rows)";
        return where + ", " + alongX.y().name()
            + (agreeing.length > stretch.to() - stretch.from() ? " has " : " mostly has ")
            + (stretch.modes() == MANY ? "three or more modes" : Words.modes(stretch.modes())) + ". "
            + example(quantile(agreeing, 0.5)) + " " + evidence(agreeing, stretch.modes());
    }

    /** The modes at a stop, without the bumps that the modal curves take for noise. */
    private String example(int k) {
        Distribution slice = explorer.slice(k);
        int count = Math.min(curves.countAt(explorer.stop(k)), slice.modes().size());
        int bumps = slice.modes().size() - count;
        return "At " + explorer.label(k) + (count == 1 ? " it lies " : count > MANY ? " the most prominent lie "
            : " they lie ") + Words.places(slice, Math.min(MANY, count))
            + (bumps == 0 ? "." : bumps == 1 ? "; one more bump is within the noise."
                : "; " + bumps + " more bumps are within the noise.");
    }

    /** Silverman's test at three stops of a stretch: of one mode, or in a stretch of many, of at most two. */
    private String evidence(int[] stops, int modes) {
        ModeHypothesis hypothesis = ModeHypothesis.atMost(Math.max(1, modes - 1)).withSeed(seed);
        Map<Strength, List<String>> places = new EnumMap<>(Strength.class);
        boolean tied = false;
        for (int k : DoubleStream.of(1, 3, 5).mapToInt(sixths -> quantile(stops, sixths / 6)).distinct().toArray()) {
            try {
                ModeTest test = alongX.fit().modeTest(hypothesis, explorer.stop(k));
                double p = test.pValue();
                tied |= p <= 0.05 && Stream.concat(test.notes().stream(), alongX.fit().notes().stream())
                    .anyMatch(note -> TIES.contains(note.code()) && note.message().contains(alongX.y().name()));
                places.computeIfAbsent(p <= 0.01 ? Strength.STRONG : p <= 0.05 ? Strength.SOME : Strength.NONE,
                    strength -> new ArrayList<>())
                    .add(explorer.label(k) + " (p\u00a0=\u00a0" + Text.number(p, 2) + ")");
            } catch (UnusableDataException e) {
                return "The number of modes cannot be tested there: " + e.getMessage() + ".";
            }
        }
        List<String> verdicts = new ArrayList<>();
        places.forEach((strength, at) -> verdicts.add(strength.words
            + (!verdicts.isEmpty() ? "" : modes == MANY ? " of more than two modes" : " of more than one mode")
            + " at " + Words.list(at)));
        return "A test finds " + String.join(", and ", verdicts)
            + (modes > 1 && places.containsKey(Strength.NONE)
                ? ", where a further mode may be chance, or too far out in a tail for the test." : ".")
            + (modes > 1 || places.keySet().equals(Set.of(Strength.NONE)) ? ""
                : tied ? " Tied values of " + alongX.y().name() + " can cause that."
                : " The estimate may have smoothed a mode away.");
    }

    /** The stop below which this share of the rows at these stops lie; it is chosen without a look at the evidence. */
    private int quantile(int[] stops, double share) {
        double rest = share * Arrays.stream(stops).mapToDouble(k -> shares[k]).sum();
        for (int k : stops) {
            rest -= shares[k];
            if (rest <= 0) {
                return k;
            }
        }
        return stops[stops.length - 1];
    }

    private List<Stretch> stretches() {
        List<Stretch> stretches = joined(IntStream.range(0, explorer.size())
            .mapToObj(k -> new Stretch(k, k, count(k))).toList());
        while (stretches.size() > 1) {
            Stretch smallest = Collections.min(stretches, Comparator.comparingDouble(this::share));
            if (stretches.size() <= MOST_STRETCHES && share(smallest) >= LEAST_SHARE) {
                break;
            }
            int k = stretches.indexOf(smallest);
            boolean leftward = k == stretches.size() - 1
                || (k > 0 && share(stretches.get(k - 1)) >= share(stretches.get(k + 1)));
            int left = leftward ? k - 1 : k;
            stretches.set(left, stretch(stretches.get(left).from(), stretches.remove(left + 1).to()));
            stretches = joined(stretches);
        }
        return stretches;
    }

    private Stretch stretch(int from, int to) {
        return new Stretch(from, to, IntStream.rangeClosed(from, to).map(this::count).distinct().boxed()
            .max(Comparator.comparingDouble(modes -> IntStream.rangeClosed(from, to).filter(k -> count(k) == modes)
                .mapToDouble(k -> shares[k]).sum())).orElseThrow());
    }

    /** Joins neighbours of the same count. */
    private static List<Stretch> joined(List<Stretch> stretches) {
        List<Stretch> joined = new ArrayList<>();
        for (Stretch next : stretches) {
            boolean same = !joined.isEmpty() && joined.get(joined.size() - 1).modes() == next.modes();
            joined.add(same ? new Stretch(joined.remove(joined.size() - 1).from(), next.to(), next.modes()) : next);
        }
        return joined;
    }

    private double share(Stretch stretch) {
        return Arrays.stream(shares, stretch.from(), stretch.to() + 1).sum();
    }

    private int count(int k) {
        return Math.min(MANY, curves.countAt(explorer.stop(k)));
    }
}
