package org.condense.cli.frame;

import java.util.Optional;
import org.condense.bandwidth.internal.Text;

/** Says before the work what exact sums would cost. */
final class ExactCost {
    private static final double EVALUATIONS_A_SECOND = 1e8;
    private static final double WARNING_SECONDS = 30;
    private static final double HOUR = 3600;
    private static final double MOST_SECONDS = 2 * HOUR;

    private ExactCost() { }

    /** Warns of a long run, and refuses one that nobody would wait for. */
    static Optional<String> warning(double evaluations, long rows, int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        double seconds = evaluations / EVALUATIONS_A_SECOND / cores;
        String cost = "--exact on " + rows + " rows would take roughly " + duration(seconds) + " ("
            + Text.number(evaluations / 1e9, 2) + " billion kernel evaluations)";
        if (seconds > MOST_SECONDS) {
            throw new IllegalArgumentException(cost + ", above the limit of " + duration(MOST_SECONDS)
                + "; leave it out for nearly the same answer in seconds, or use fewer rows");
        }
        return seconds < WARNING_SECONDS ? Optional.empty()
            : Optional.of(cost + "; without it, nearly the same answer takes seconds.");
    }

    private static String duration(double seconds) {
        if (seconds < 120) {
            return Text.number(seconds, 1) + " seconds";
        }
        if (seconds < 2 * HOUR) {
            return Text.number(seconds / 60, 2) + " minutes";
        }
        return seconds < 48 * HOUR ? Text.number(seconds / HOUR, 2) + " hours"
            : Text.number(seconds / HOUR / 24, 2) + " days";
    }
}
