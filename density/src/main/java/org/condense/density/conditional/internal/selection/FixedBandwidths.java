package org.condense.density.conditional.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Arguments;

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

    public FixedBandwidths times(double factor) {
        return new FixedBandwidths(a.map(values -> values.stream().map(h -> h * factor).toList()),
            b.stream().map(h -> h * factor).findFirst());
    }
}
