package org.condense.cli.frame;

import org.condense.bandwidth.Progress;

/** A one-line bar, drawn only on a terminal and only once the work has proved slow. */
final class ProgressBar implements Progress {
    private static final long PATIENCE_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 24;
    private static final int LONGEST_STAGE = 44;

    private final Console console;
    private long due;
    private int drawn;
    private boolean stopped;

    ProgressBar(Console console) {
        this(console, PATIENCE_NANOS);
    }

    ProgressBar(Console console, long patienceNanos) {
        this.console = console;
        this.due = System.nanoTime() + patienceNanos;
    }

    @Override
    public synchronized void update(String stage, double fraction) {
        if (stopped || !console.terminal() || System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + REDRAW_NANOS;
        double share = Math.max(0, Math.min(1, fraction));
        int filled = (int) (share * WIDTH);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "% "
            + stage.substring(0, Math.min(stage.length(), LONGEST_STAGE));
        console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        drawn = line.length();
    }

    /** Draws no more, since results are about to share the terminal. */
    synchronized void stop() {
        clear();
        stopped = true;
    }

    synchronized void clear() {
        if (drawn > 0) {
            console.err().print("\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
        }
    }
}
