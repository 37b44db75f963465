package org.condense.density.internal.response;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ties;
import org.condense.density.internal.modes.Rounding;

/**
 * Finds the values that have a probability of their own, and tells them from heaping, the habit of rounding some values
 * of a continuous variable. The thresholds were chosen by judgement.
 */
final class PointMasses {
    /** A smaller spike within the data is taken for a chance tie, a repeated row or a habit. */
    private static final double LEAST_SHARE = 0.02;
    /** More spikes than this within the data are heaping. */
    private static final int MOST_INSIDE = 3;
    /** Among heaps, a spike this many times as large as any other is a point mass all the same. */
    private static final double DOMINANT = 5;
    private static final int NEIGHBOURS = 3;

    private final Column y;
    private final Ties ties;
    private final List<Ties.PointMass> inside;

    private PointMasses(Column y) {
        this.y = y;
        ties = y.ties();
        inside = ties.pointMasses().stream().filter(spike -> spike.value() > y.min() && spike.value() < y.max())
            .toList();
    }

    static List<Double> of(Column y) {
        PointMasses finder = new PointMasses(y);
        List<Ties.PointMass> real = finder.inside.stream().filter(finder::isReal).toList();
        double heap = finder.inside.stream().filter(spike -> !real.contains(spike)).mapToDouble(Ties.PointMass::count)
            .max().orElse(0);
        return DoubleStream.concat(DoubleStream.of(y.min(), y.max()).filter(end -> finder.isLimit(end, heap)),
            real.stream().mapToDouble(Ties.PointMass::value)).mapToObj(value -> value + 0.0).toList();
    }

    /** The number of observations of a value. */
    static double count(Column y, double value) {
        double count = 0;
        for (int i = 0; i < y.size(); i++) {
            count += y.values()[i] == value ? y.weights().observations(i) : 0;
        }
        return count;
    }

    /** An end is a limit if it has far more rows than the values next to it, and is not just the last of the heaps. */
    private boolean isLimit(double end, double largestHeap) {
        double[] values = ties.values();
        int from = end == y.min() ? 1 : Math.max(0, values.length - 1 - NEIGHBOURS);
        double beside = !ties.complete() ? 1 : IntStream.range(from, Math.min(values.length - 1, from + NEIGHBOURS))
            .mapToDouble(k -> ties.count(values[k])).max().orElse(1);
        double count = count(y, end);
        // Zero is a likely limit, so it needs less evidence.
        return end == 0 ? count >= 2 * beside + Math.sqrt(beside) : count >= 2 * beside + 3 * Math.sqrt(beside)
            && count > largestHeap / 2 && count >= LEAST_SHARE / 4 * y.weights().observations();
    }

    private boolean isReal(Ties.PointMass spike) {
        double others = inside.stream().filter(other -> !other.equals(spike)).mapToDouble(Ties.PointMass::count)
            .max().orElse(0);
        boolean many = inside.stream().filter(other -> other.count() * DOMINANT > spike.count()).count() > MOST_INSIDE;
        return spike.share() >= LEAST_SHARE && !many
            && ((others > 0 && spike.count() >= DOMINANT * others) || !amongHeaps(spike));
    }

    /** Whether other round values are tied more often than chance explains. */
    private boolean amongHeaps(Ties.PointMass spike) {
        if (spike.value() == 0) {
            return inside.stream().anyMatch(other -> other.count() * 2 > spike.count() && other.value() != 0);
        }
        double power = Math.pow(10, -BigDecimal.valueOf(spike.value()).stripTrailingZeros().scale());
        return DoubleStream.of(5, 1, 0.5, 0.1, 0.05).map(factor -> factor * power)
            .anyMatch(step -> Rounding.isMultiple(spike.value(), step) && heapedAt(step, spike));
    }

    private boolean heapedAt(double step, Ties.PointMass spike) {
        double[] values = ties.values();
        double observed = 0;
        double expected = 0;
        for (int k = 1; k + 1 < values.length; k++) {
            if (values[k] != spike.value() && values[k] != 0 && Rounding.isMultiple(values[k], step)
                    && !Rounding.isMultiple(values[k + 1], step)) {
                observed += ties.count(values[k]);
                expected += DoubleStream.of(values[k - 1], values[k + 1])
                    .filter(value -> !Rounding.isMultiple(value, step / 2)).map(ties::count).average().orElse(1);
            }
        }
        return observed - expected > Math.max(3 * Math.sqrt(expected), spike.count() / (2 * DOMINANT));
    }
}
