package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Turn;
import org.condense.density.Distribution;

/**
 * Draws a curve whose y may be an angle. It is then drawn once for each turn that it passes through, so that it leaves
 * the panel at one edge and comes back at the other.
 */
public record Turns(Optional<Turn> turn) {
    /** The turn of a distribution, if it has one. */
    static Turns of(Distribution distribution) {
        return new Turns(distribution.period().stream()
            .mapToObj(period -> new Turn(distribution.bounds().low(), period))
            .findFirst());
    }

    /** The interval, or its two parts if it passes the end of the turn. */
    Stream<Interval> pieces(Interval interval) {
        return turn.filter(circle -> interval.high() > circle.end()).map(circle -> Stream.of(
            new Interval(circle.start(), interval.high() - circle.period()),
                new Interval(interval.low(), circle.end())))
            .orElseGet(() -> Stream.of(interval));
    }

    /** A difference, for angles the shorter way round. */
    double shorter(double difference) {
        return turn.map(circle -> circle.shorter(difference)).orElse(difference);
    }

    /** The values without the jumps that wrapping made. */
    public double[] continuous(double[] y) {
        return turn.map(circle -> circle.unwrap(y)).orElse(y);
    }

    /** The whole turn, under the title of the given axis, with ticks at its quarters if those are whole numbers. */
    public Optional<AxisScale> axis(AxisScale plain) {
        return turn.map(circle -> {
            AxisScale whole = AxisScale.linear(plain.title(), circle.start(), circle.end());
            return circle.period() % 4 != 0 ? whole : whole.withMarks(Arrays.stream(whole.grid(5))
                .mapToObj(quarter -> new Ticks.Tick(quarter, Notation.number(quarter))).toList());
        });
    }

    public Polyline line(double[] x, double[] y) {
        return repeated(y, y, shift -> Polyline.of(x, shifted(y, shift)));
    }

    public Polyline band(double[] x, double[] low, double[] high) {
        return repeated(low, high, shift -> Polyline.between(x, shifted(low, shift), shifted(high, shift)));
    }

    private Polyline repeated(double[] low, double[] high, DoubleFunction<Polyline> shape) {
        if (turn.isEmpty()) {
            return shape.apply(0);
        }
        double period = turn.get().period();
        double least = Arrays.stream(low).filter(Double::isFinite).min().orElse(0) - turn.get().start();
        double most = Arrays.stream(high).filter(Double::isFinite).max().orElse(0) - turn.get().start();
        Polyline all = new Polyline();
        for (long k = (long) Math.floor(least / period); k <= Math.floor(most / period); k++) {
            all.add(shape.apply(-k * period)).endPiece();
        }
        return all;
    }

    private static double[] shifted(double[] values, double shift) {
        return Arrays.stream(values).map(value -> value + shift).toArray();
    }
}
