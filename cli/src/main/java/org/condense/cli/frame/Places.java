package org.condense.cli.frame;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.condense.bandwidth.Interval;
import org.condense.cli.output.Value;
import org.condense.cli.table.ColumnScale;

/**
 * Writes values of the variable whose distribution is shown.
 *
 * @param spread sets the precision in the readable table
 * @param circle the values that angles are given within, if the variable is one
 * @param exact whether a value is a point mass, which keeps all its digits and no more
 */
record Places(ColumnScale scale, double spread, Optional<Interval> circle, DoublePredicate exact) {
    Value of(double y) {
        return exact.test(y) ? Value.on(scale, y) : Value.on(scale, y, spread);
    }

    /** An arc that passes the end of the circle ends below its start, as in "335 to 25". */
    Value of(Interval interval) {
        double end = circle.filter(turn -> interval.high() > turn.high())
            .map(turn -> interval.high() - (turn.high() - turn.low())).orElse(interval.high());
        Value range = Value.range(of(interval.low()), of(end));
        return interval.low() < interval.high() ? range : Value.shownAs(range, of(end)::readable);
    }
}
