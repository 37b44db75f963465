package org.condense.cli.frame;

import org.condense.bandwidth.Progress;

/** A one-line progress bar, drawn only on a terminal. */
final class ProgressBar implements Progress {
    /** A quick run shows no bar, and a slow one redraws it seldom enough not to flicker. */
    private static final long DELAY_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    /** With the percentage, the bar and the name of the stage fit in 80 columns. */
    private static final int WIDTH = 24;
    private static final int LONGEST_STAGE = 44;

    private final Console console;
    private long due;
    private int drawn;
    private boolean stopped;

    ProgressBar(Console console) {
        this(console, DELAY_NANOS);
    }

    ProgressBar(Console console, long delayNanos) {
        this.console = console;
        this.due = System.nanoTime() + delayNanos;
    }

    @Override
    public synchronized void update(String stage, double fraction) {
        if (stopped || !console.terminal() || System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + REDRAW_NANOS;
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * WIDTH);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * done) + "% "
            + stage.substring(0, Math.min(stage.length(), LONGEST_STAGE));
        console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        drawn = line.length();
    }

    /** Erases the bar for good, before results are written to the terminal. */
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
