package org.condense.cli.table;

/** What the numbers of a column stand for. Dates are days since 1970, and times of day are hours. */
public interface ColumnScale {
    /** Plain numbers. */
    ColumnScale NUMBER = new NumberScale();

    /** Whether the values are plain numbers. */
    boolean numeric();

    /** Whether the values are days since 1970-01-01. */
    boolean dates();

    /** Reads a value given to the named option. */
    double parse(String option, String text);

    /** The value in full: for dates, in ISO form. */
    String format(double value);

    /** The value, as finely as matters among others that vary by about {@code spread}. */
    String format(double value, double spread);

    /** About so many round values from low to high. */
    double[] roundValues(double low, double high, int count);
}
