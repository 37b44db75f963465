package org.condense.density.conditional.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;

/** The bandwidths that the user gave: one a for each predictor or none, and perhaps b. */
public record FixedBandwidths(Optional<List<Double>> a, OptionalDouble b) {
    public static final FixedBandwidths NONE = new FixedBandwidths(Optional.empty(), OptionalDouble.empty());

    public FixedBandwidths withA(double... values) {
        return new FixedBandwidths(
            Optional.of(Arrays.stream(values).mapToObj(h -> Arguments.positive("bandwidth a", h)).toList()), b);
    }

    public FixedBandwidths withB(double value) {
        return new FixedBandwidths(a, OptionalDouble.of(Arguments.spread("bandwidth b", value)));
    }

    public boolean any() {
        return a.isPresent() || b.isPresent();
    }

    public boolean all() {
        return a.isPresent() && b.isPresent();
    }

    /** The array (a₁, …, b) with these bandwidths put in. */
    public double[] putInto(double[] h) {
        return IntStream.range(0, h.length).mapToDouble(k -> k == h.length - 1 ? b.orElse(h[k])
            : a.map(values -> values.get(k)).orElse(h[k])).toArray();
    }

    /** The widths multiplied by the factor. The λ of each categorical predictor of the rows is checked, and kept. */
    public FixedBandwidths times(double factor, Rows rows) {
        return new FixedBandwidths(a.map(values -> IntStream.range(0, values.size()).mapToObj(k -> {
            Column column = rows.predictor(k);
            Arguments.require(!column.categorical() || values.get(k) <= 1, "the bandwidth a of " + column.name()
                + ", which is the weight of its other levels,", "at most 1", values.get(k));
            return column.categorical() ? values.get(k) : values.get(k) * factor;
        }).toList()),
            b.stream().map(h -> h * factor).findFirst());
    }
}
