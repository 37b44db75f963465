package org.condense.density;

import java.util.Objects;
import java.util.Optional;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;

/** The null hypothesis of a {@link ModeTest}, that a density has at most k modes, and how to test it. Immutable. */
public final class ModeHypothesis {
    private static final int MOST_MODES = 1000;
    private static final int MOST_RESAMPLES = 1_000_000;

    private final int modes;
    private final int resamples;
    private final long seed;
    private final double level;
    private final Interval interval;
    private final Method method;

    /** The tests. Later releases may add more. */
    public enum Method {
        /**
         * Compares counts of observations in intervals of many widths, at and between the peaks of the estimate. It
         * allows for rounding and weights, draws no random numbers, and gives the {@link ModeEvidence} of each mode.
         */
        MULTISCALE,
        /** Silverman's (1981) bootstrap test of the critical bandwidth. */
        SILVERMAN
    }

    private ModeHypothesis(int modes, int resamples, long seed, double level, Interval interval, Method method) {
        this.method = method;
        this.modes = Arguments.between("the number of modes", modes, 1, MOST_MODES);
        this.resamples = Arguments.between("resamples", resamples, 1, MOST_RESAMPLES);
        this.seed = seed;
        this.level = Arguments.probability("level", level);
        this.interval = interval;
    }

    /**
     * Returns the hypothesis of at most this many modes, to be tested at level 0.05. A default estimator takes the
     * {@link Method#MULTISCALE multiscale} test, which agrees with its list of modes. If an estimator, a selector or a
     * bandwidth was named, the test is Silverman's, with 999 resamples and seed 1.
     */
    public static ModeHypothesis atMost(int modes) {
        return new ModeHypothesis(modes, 999, 1, 0.05, null, null);
    }

    /** Returns a copy for Silverman's test with this many bootstrap samples B. The smallest p-value is 1/(B + 1). */
    public ModeHypothesis withResamples(int newResamples) {
        return new ModeHypothesis(modes, newResamples, seed, level, interval, only(Method.SILVERMAN));
    }

    /**
     * Returns a copy with this seed for Silverman's test. The result depends on the seed, and not on the number of
     * threads.
     */
    public ModeHypothesis withSeed(long newSeed) {
        return new ModeHypothesis(modes, resamples, newSeed, level, interval, method);
    }

    /** Returns a copy that is tested at this level. */
    public ModeHypothesis withLevel(double newLevel) {
        return new ModeHypothesis(modes, resamples, seed, newLevel, interval, method);
    }

    /**
     * Returns a copy for Silverman's test that counts the modes in this interval, whose ends may be infinite. By
     * default they are counted between the 5% and 95% quantiles: on the whole line isolated rows in a heavy tail count
     * as modes.
     */
    public ModeHypothesis withInterval(Interval newInterval) {
        return new ModeHypothesis(modes, resamples, seed, level, Objects.requireNonNull(newInterval, "interval"),
            only(Method.SILVERMAN));
    }

    /** Returns a copy that is tested by this method. Resamples and an interval go only with Silverman's. */
    public ModeHypothesis withMethod(Method newMethod) {
        return new ModeHypothesis(modes, resamples, seed, level, interval,
            only(Objects.requireNonNull(newMethod, "method")));
    }

    /** Returns the method, unless it is left to the fit. */
    public Optional<Method> method() {
        return Optional.ofNullable(method);
    }

    /** Returns k. */
    public int modes() {
        return modes;
    }

    /** Returns the number of bootstrap samples. */
    public int resamples() {
        return resamples;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the level. */
    public double level() {
        return level;
    }

    /** Returns the interval in which modes are counted, if one was given. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    private Method only(Method wanted) {
        if (method != null && method != wanted) {
            throw new IllegalArgumentException("the multiscale test takes no resamples and no interval, which belong to"
                + " Silverman's test; ask for one test or the other");
        }
        return wanted;
    }
}
