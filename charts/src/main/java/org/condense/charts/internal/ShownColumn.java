package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Turn;

/** A numeric column as a chart shows it: within one turn if it is periodic, and on a linear or logarithmic axis. */
public record ShownColumn(Column column, Optional<Turn> turn, boolean log) {
    public ShownColumn {
        if (log && (turn.isPresent() || column.min() < 0 || column.max() == 0)) {
            throw noLogAxis(column.name(), turn.isPresent() ? "is periodic" : "goes down to "
                + Text.number(column.min()));
        }
    }

    /** A periodic predictor is shown in the first turn that it reaches, so that dates keep their year. */
    public static ShownColumn predictor(Column x, boolean log) {
        // A year of 365.25 days may begin just after the first date.
        return of(x, Turn.of(x).map(turn -> turn.reaching(Column.of(new double[] {
            x.min() + (x.min() > turn.end() ? turn.period() / 100 : 0)}))), log);
    }

    public static ShownColumn response(Column y, boolean log) {
        return of(y, Turn.of(y), log);
    }

    static IllegalArgumentException noLogAxis(String name, String cause) {
        return new IllegalArgumentException("a logarithmic axis cannot show " + name + ", which " + cause
            + "; use a linear one");
    }

    private static ShownColumn of(Column column, Optional<Turn> turn, boolean log) {
        return new ShownColumn(turn.map(circle -> circle.wrap(column)).orElse(column), turn, log);
    }

    /** The whole turn, or else the {@linkplain Scatter#extent range} of the values that the axis can show. */
    public AxisScale extent() {
        if (!log) {
            return turn.map(circle -> AxisScale.linear(column.name(), circle.start(), circle.end()))
                .orElseGet(() -> Scatter.extent(column));
        }
        int[] positive = IntStream.range(0, column.size()).filter(i -> column.values()[i] > 0).toArray();
        AxisScale logs = Scatter.extent(Column.of(column.name(),
            Arrays.stream(positive).mapToDouble(i -> Math.log(column.values()[i])).toArray(),
            column.weights().pick(positive))).padded(1e-9);
        return new AxisScale(column.name(), Math.exp(logs.low()), Math.exp(logs.high()), AxisScale.Type.LOG);
    }

    /** The values that a point mass stands for: its location, and at a detection limit all beyond it. */
    public String massName(double location) {
        String beyond = !(column.domain() instanceof Domain.Line line) ? ""
            : location == line.lowerLimit() ? "≤\u00a0" : location == line.upperLimit() ? "≥\u00a0" : "";
        return beyond + Ticks.minus(Text.number(location, 10));
    }
}
