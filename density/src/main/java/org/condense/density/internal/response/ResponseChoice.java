package org.condense.density.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Turn;
import org.condense.density.ResponseKind;
import org.condense.density.internal.distribution.AsinhScale;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.modes.Rounding;

/** Decides how a variable was recorded, from the data and from what the user said, and says what it decided. */
public final class ResponseChoice {
    /** By judgement, an end of a discrete scale with this share of the rows is better estimated by itself. */
    private static final double FREQUENT_END = 0.05;

    private final Column y;
    private final ResponseSettings settings;
    private final boolean guess;
    private final List<Note> notes = new ArrayList<>();
    private final Response response;

    /**
     * Takes the rows of positive weight, which must lie within the bounds.
     *
     * @param isDefault whether the estimator is the default; others guess only if they are asked to
     */
    public ResponseChoice(Column y, ResponseSettings settings, Bounds bounds, boolean isDefault) {
        this.y = y;
        this.settings = settings;
        guess = settings.kind().map(ResponseKind.AUTO::equals).orElse(isDefault) && y.range() > 0;
        response = y.domain() instanceof Domain.Circle circle ? circular(circle.period(), bounds)
            : onLine(bounds, isDefault);
    }

    public Response response() {
        return response;
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    private Response circular(double period, Bounds bounds) {
        if (bounds.any() || settings.masses().isPresent() || asked(ResponseKind.DISCRETE)) {
            throw new IllegalArgumentException(y.name() + " has a period, so it takes no bounds, no point masses and "
                + "no discrete response; leave out the period or those");
        }
        Turn turn = Turn.of(y).orElseThrow();
        note(Note.Code.INTERPRETATION, y.name() + " is read on a circle of length " + Text.number(period)
            + ": the mean and sd are circular, modes and regions wrap, and the cdf and quantiles count from "
            + y.describe(turn.start()) + ".");
        if (y.range() > period * (1 + 1e-9)) {
            note(Note.Code.ASSUMPTION, y.name() + " runs from " + y.describe(y.min()) + " to " + y.describe(y.max())
                + ", which is more than one period; check the period and the unit.");
        }
        return new PeriodicResponse(turn);
    }

    private Response onLine(Bounds given, boolean isDefault) {
        Domain.Line line = y.domain() instanceof Domain.Line own ? own : Domain.LINE;
        List<Double> limits = DoubleStream.of(line.lowerLimit(), line.upperLimit())
            .filter(limit -> limit == y.min() || limit == y.max()).mapToObj(limit -> limit + 0.0).toList();
        List<Double> named = settings.masses().orElse(List.of());
        named.stream().filter(value -> PointMasses.count(y, value) == 0).findFirst().ifPresent(value -> {
            throw new UnusableDataException("no row has " + y.name() + " = " + y.describeExactly(value)
                + ", so there is no point mass to estimate there; give a value that occurs in the data");
        });
        if (!limits.isEmpty() || !named.isEmpty() || asked(ResponseKind.DISCRETE)) {
            y.requireSpread();
        }
        limits.forEach(this::noteLimit);
        List<Double> masses = mostFrequentFirst(Stream.concat(limits.stream(),
            (guess && settings.masses().isEmpty() ? PointMasses.of(y) : named).stream()));
        Bounds bounds = new Bounds(masses.contains(y.min() + 0.0) ? y.min() : given.lower(),
            masses.contains(y.max() + 0.0) ? y.max() : given.upper());
        boolean nothingElse = !masses.isEmpty() && y.ties().distinct() <= masses.size() + 1;
        if (asked(ResponseKind.DISCRETE) || nothingElse || (guess && new Discreteness(y).discrete())) {
            return discrete(masses, bounds);
        }
        noteMasses(masses.stream().filter(mass -> !limits.contains(mass)).sorted().toList(), bounds);
        return new ContinuousResponse(masses, isDefault && bounds.lower() < 0 && isAmount(masses)
            ? bounds.withLower(0) : bounds);
    }

    private Response discrete(List<Double> spikes, Bounds bounds) {
        DiscreteValues values = new Discreteness(y).values().within(bounds);
        Stream<Double> ends = DoubleStream.of(values.first(), values.last()).filter(Double::isFinite)
            .mapToObj(index -> values.value(index) + 0.0)
            .filter(end -> PointMasses.count(y, end) >= FREQUENT_END * y.weights().observations());
        // One value at least is left to the curve.
        List<Double> masses = mostFrequentFirst(Stream.concat(spikes.stream(), ends)).stream()
            .limit(y.ties().distinct() - 1L).toList();
        note(Note.Code.DISCRETE, y.name() + " is discrete, with " + y.ties().distinct() + " values from "
            + y.describeExactly(y.min()) + " to " + y.describeExactly(y.max())
            + ", so each gets a probability" + overrule());
        return new DiscreteResponse(values, masses, new Rounding(Column.of(y.name(),
            Arrays.stream(y.values()).map(values::cell).toArray(), y.weights())));
    }

    /** Skewed data that are never negative are kept so. */
    private boolean isAmount(List<Double> masses) {
        return y.min() >= 0 && AsinhScale.isAmount(masses.isEmpty() ? y
            : new ContinuousResponse(masses, Bounds.NONE).rest(new Rows(List.of(y), null)).predictor());
    }

    private void noteMasses(List<Double> masses, Bounds bounds) {
        if (!masses.isEmpty()) {
            boolean ends = masses.contains(bounds.lower() + 0.0) || masses.contains(bounds.upper() + 0.0);
            note(Note.Code.POINT_MASS, y.name() + " has " + (masses.size() == 1 ? "a point mass" : "point masses")
                + " at " + masses.stream().map(mass -> y.describeExactly(mass) + " (" + share(mass) + " of the rows)")
                    .collect(Collectors.joining(" and "))
                + (ends ? ", with nothing beyond" : "") + "; the density describes the other values" + overrule());
        }
    }

    private void noteLimit(double limit) {
        boolean lower = limit == y.min();
        note(Note.Code.CENSORED, y.name() + " is only known to lie at or " + (lower ? "below" : "above")
            + " the detection limit " + y.describeExactly(limit) + " in " + share(limit)
            + " of the rows, so that probability is put at the limit. The mean, and any quantile at the limit, are "
            + "only " + (lower ? "upper" : "lower") + " bounds, and the sd is too small.");
    }

    private String overrule() {
        return guess ? ". To fit one smooth curve instead, give --response continuous." : ".";
    }

    private String share(double value) {
        return Text.percent(PointMasses.count(y, value) / y.weights().observations());
    }

    private List<Double> mostFrequentFirst(Stream<Double> values) {
        Map<Double, Double> counts = values.distinct()
            .collect(Collectors.toMap(value -> value, value -> PointMasses.count(y, value)));
        return counts.keySet().stream().sorted().sorted(Comparator.comparingDouble(value -> -counts.get(value)))
            .toList();
    }

    private boolean asked(ResponseKind kind) {
        return settings.kind().equals(Optional.of(kind));
    }

    private void note(Note.Code code, String message) {
        notes.add(new Note(code, message));
    }
}
