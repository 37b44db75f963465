package org.condense.cli.table;

import java.math.BigDecimal;
import java.util.stream.LongStream;

/** What the numbers of a column stand for. Dates are days since 1970, and times of day are hours. */
public interface Scale {
    /** Plain numbers. */
    @SuppressWarnings("ClassInitializationDeadlock")
    Scale NUMBER = new Scale() { };

    /** Whether the values are plain numbers. */
    default boolean numeric() {
        return true;
    }

    /** Whether the values are days since 1970-01-01. */
    default boolean dates() {
        return false;
    }

    /** Reads a value given to the named option. */
    default double parse(String option, String text) {
        return Double.parseDouble(text);
    }

    /** The value in full: for dates, in ISO form. */
    default String format(double value) {
        return org.condense.bandwidth.internal.Text.exact(value);
    }

    /** The value, as finely as matters among others that vary by about {@code spread}. */
    default String format(double value, double spread) {
        return format(value);
    }

    /** About so many round values from low to high. */
    default double[] roundValues(double low, double high, int count) {
        double rough = (high - low) / count;
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double ratio = rough / unit.doubleValue();
        BigDecimal step = unit.multiply(BigDecimal.valueOf(ratio < 1.5 ? 1 : ratio < 3.2 ? 2 : ratio < 7.1 ? 5 : 10));
        double size = step.doubleValue();
        return LongStream.rangeClosed((long) Math.floor(low / size), (long) Math.ceil(high / size))
            .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
            .filter(value -> value >= low && value <= high).distinct().toArray();
    }
}
