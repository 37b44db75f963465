package org.condense.cli.frame;

import org.condense.bandwidth.internal.Arguments;
import org.condense.cli.table.ColumnScale;

/** One value of --period: a column, and the length of its cycle as it was typed. */
record Period(String column, String length) {
    private static final double HOURS_A_DAY = 24;

    static Period parse(String text) {
        int sign = text.lastIndexOf('=');
        if (sign <= 0 || sign == text.length() - 1) {
            throw new IllegalArgumentException("--period must be COL=LENGTH, such as direction=360 or time=24:00, but "
                + "was '" + text + "'");
        }
        Period period = new Period(text.substring(0, sign), text.substring(sign + 1).strip());
        Arguments.spread("the length in --period " + text, period.value());
        return period;
    }

    /** The length in the units of the column: hours for times, and days for dates. */
    double in(ColumnScale scale) {
        if (clock() && scale.numeric()) {
            throw new IllegalArgumentException("--period gives a time, " + length + ", but " + column + " holds plain "
                + "numbers; give the length as a number in their unit");
        }
        return clock() && scale.dates() ? value() / HOURS_A_DAY : value();
    }

    private boolean clock() {
        return length.contains(":");
    }

    private double value() {
        try {
            return length.matches("2 ?\\*? ?(pi|π)") ? 2 * Math.PI
                : (clock() ? ColumnScale.TIME : ColumnScale.NUMBER).parse("--period", length);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the length in --period must be a positive number, a time such as "
                + "24:00, or 2pi, but was '" + length + "'", e);
        }
    }
}
