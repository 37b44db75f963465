package org.condense.cli.frame;

import java.util.Optional;
import org.condense.bandwidth.internal.Text;

/** Estimates the running time of --exact before it starts. */
final class ExactCost {
    /** An order of magnitude for one core. The two limits on the time are matters of judgement. */
    private static final double EVALUATIONS_A_SECOND = 1e8;
    private static final double WARNING_SECONDS = 30;
    private static final double HOUR = 3600;
    private static final double MAX_SECONDS = 2 * HOUR;

    private ExactCost() { }

    /** Returns a warning if the run would be long, and throws if it would exceed the limit. */
    static Optional<String> warning(double evaluations, long rows, int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        double seconds = evaluations / EVALUATIONS_A_SECOND / cores;
        String cost = "--exact on " + rows + " rows would take roughly " + duration(seconds) + " ("
            + Text.number(evaluations / 1e9, 2) + " billion kernel evaluations)";
        if (seconds > MAX_SECONDS) {
            throw new IllegalArgumentException(cost + ", above the limit of " + duration(MAX_SECONDS)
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
