package org.condense.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;

/**
 * The default estimate away from the data, where a local polynomial would swing wildly. The curve is taken to go on as
 * a Brownian motion that moves as much as the fitted curve does. So the estimate is a straight line across a gap and
 * level beyond the ends, and its variance grows with the distance from the data.
 */
final class Gaps {
    /** In Gaussian bandwidths: the widest gap that local fits may cross, and how far they go beyond an end. */
    private static final double WIDEST = 4;
    private static final double BEYOND = 1;

    private final RegressionCurve curve;
    private final double unit;
    private final Lazy<double[]> landmarks;
    /** Each derivative at the landmarks. */
    private final Map<Integer, double[]> paths = new ConcurrentHashMap<>();

    /** The points whose fits give the estimate at x: the edges of a gap, or twice the same point beyond an end. */
    record Bridge(double x, double from, double to) {
        double mix(double atFrom, double atTo) {
            return from == to ? atFrom : atFrom + (x - from) / (to - from) * (atTo - atFrom);
        }

        /** The variance of a standard Brownian motion at x, given its values at those points. */
        double variance() {
            return from == to ? Math.abs(x - from) : (x - from) / (to - from) * (to - x);
        }
    }

    Gaps(RegressionCurve curve) {
        this.curve = curve;
        unit = curve.bandwidths().least() / curve.problem().kernel().canonicalFactor();
        landmarks = new Lazy<>(curve::landmarks);
    }

    /** Empty where the local fit stands. */
    Optional<Bridge> at(double x) {
        Column bulk = curve.problem().data().x();
        Smoother smoother = x < bulk.min() || x > bulk.max() ? curve.smootherOfAll() : curve.problem().smoother();
        double[] positions = smoother.fine(curve.bandwidths().least()).repeated().nodes().positions();
        int above = Ordering.countBelow(positions, x);
        if (above == 0 || above == positions.length) {
            double last = Math.max(positions[0] - BEYOND * unit,
                Math.min(positions[positions.length - 1] + BEYOND * unit, x));
            return last == x ? Optional.empty() : Optional.of(new Bridge(x, last, last));
        }
        return positions[above] == x || positions[above] - positions[above - 1] <= WIDEST * unit ? Optional.empty()
            : Optional.of(new Bridge(x, positions[above - 1], positions[above]));
    }

    /**
     * The standard deviation of a derivative about its bridge. The same bridge is laid between landmarks ever farther
     * apart, up to the width of the gap, and the scale at which it fits worst sets the rate of the motion.
     */
    double spread(int order, Bridge bridge) {
        double[] x = landmarks.get();
        double[] path = paths.computeIfAbsent(order,
            key -> Arrays.stream(x).map(at -> curve.at(at).derivative(order)).toArray());
        boolean end = bridge.from == bridge.to;
        double rate = 0;
        for (int lag = 1; (end ? 1 : 2) * lag < x.length; lag *= 2) {
            double sum = 0;
            double closest = Double.POSITIVE_INFINITY;
            int count = x.length - (end ? 1 : 2) * lag;
            for (int i = lag; i < lag + count; i++) {
                int to = end ? i - lag : i + lag;
                Bridge trial = new Bridge(x[i], x[i - lag], x[to]);
                sum += Math.pow(path[i] - trial.mix(path[i - lag], path[to]), 2) / trial.variance();
                closest = Math.min(closest, trial.to - trial.from);
            }
            if (lag > 1 && !end && closest > bridge.to - bridge.from) {
                break;
            }
            rate = Math.max(rate, sum / count);
        }
        return Math.sqrt(rate) * Math.sqrt(bridge.variance());
    }

    Note note(Bridge bridge) {
        Column x = curve.problem().data().x();
        return new Note(Note.Code.THIN_DATA, "At " + x.name() + " = " + x.describe(bridge.x) + " the estimate is "
            + (bridge.from == bridge.to ? "held at its value at " + x.describe(bridge.from)
                : "interpolated between the data at " + x.describe(bridge.from) + " and " + x.describe(bridge.to))
            + ", and its interval widens with the distance from the data.");
    }
}
