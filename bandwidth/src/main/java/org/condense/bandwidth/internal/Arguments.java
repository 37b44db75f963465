package org.condense.bandwidth.internal;

/** Checks of arguments at the public boundary. Each tests for the valid range, so that NaN fails. */
public final class Arguments {
    private Arguments() { }

    public static double positive(String name, double value) {
        require(value > 0 && Double.isFinite(value), name, "positive and finite", value);
        return value;
    }

    /** Checks the bandwidth of a density: its square enters the variance, so it must not overflow. */
    public static double spread(String name, double value) {
        require(positive(name, value) <= Column.LARGEST, name, "at most 1e150", value);
        return value;
    }

    public static double finite(String name, double value) {
        require(Double.isFinite(value), name, "finite", value);
        return value;
    }

    /** Checks for a fraction strictly between 0 and 1. */
    public static double probability(String name, double value) {
        if (value > 0 && value < 1) {
            return value;
        }
        String hint = value > 1 && value < 100 ? "; for " + Text.exact(value) + "% write " + Text.number(value / 100)
            : "";
        throw new IllegalArgumentException(name + " must be a fraction above 0 and below 1, but was "
            + Text.exact(value) + hint);
    }

    public static int atLeast(String name, int value, int least) {
        if (value < least) {
            throw refusal(name, "at least " + least, value);
        }
        return value;
    }

    public static int between(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw refusal(name, "from " + least + " to " + most, value);
        }
        return value;
    }

    public static void require(boolean valid, String name, String allowed, double value) {
        if (!valid) {
            throw refusal(name, allowed, value);
        }
    }

    private static IllegalArgumentException refusal(String name, String allowed, double value) {
        return new IllegalArgumentException(name + " must be " + allowed + ", but was " + Text.exact(value));
    }
}
