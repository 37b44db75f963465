package org.condense.bandwidth;

import java.util.Collections;
import java.util.stream.Collectors;
import org.condense.bandwidth.internal.Rows;

/**
 * A value for each predictor, by name and in any order. Immutable. NaN and null are missing values.
 *
 * <pre>{@code
 * fit.given(Point.of("area", 80).and("town", "Leeds"));
 * }</pre>
 */
public final class Point {
    private final SampleBuilder row;

    private Point(SampleBuilder row) {
        this.row = row;
    }

    /** Returns a point with a number for this predictor. */
    public static Point of(String name, double value) {
        return new Point(SampleBuilder.EMPTY).and(name, value);
    }

    /** Returns a point with a level for this predictor. */
    public static Point of(String name, String level) {
        return new Point(SampleBuilder.EMPTY).and(name, level);
    }

    /** Returns a copy that also has a number for this predictor. */
    public Point and(String name, double value) {
        return new Point(row.numbers(name, new double[] {value}));
    }

    /** Returns a copy that also has a level for this predictor. */
    public Point and(String name, String level) {
        return new Point(row.levels(name, Collections.singletonList(level)));
    }

    /** Returns the point as a sample of one row. */
    public Sample asSample() {
        return row.build();
    }

    @Override
    public String toString() {
        return Rows.of(asSample()).predictorColumns().stream()
            .map(column -> column.name() + "=" + column.describeExactly(column.values()[0]))
            .collect(Collectors.joining(", ", "Point[", "]"));
    }
}
