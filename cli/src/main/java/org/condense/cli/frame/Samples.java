package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.cli.table.ColumnScale;
import org.condense.cli.table.Columns;

/** Makes a sample of the columns that were read. */
final class Samples {
    private Samples() { }

    /** The kind is null if the columns have no weights. */
    static Rows of(Columns columns, Roles roles, WeightKind kind) {
        int count = roles.variables();
        Weights weights = kind == null ? Weights.ones(columns.size()) : Weights.of(columns.values(count), kind);
        List<Column> all = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Column column = Column.of(columns.names().get(k), columns.values(k), weights);
            all.add(formatted(column, columns.scale(k)).withDomain(domain(columns, roles, k)));
        }
        Column y = count > roles.predictors() ? all.get(count - 1) : null;
        Rows rows = new Rows(all.subList(0, roles.predictors()), y);
        int cluster = kind == null ? count : count + 1;
        return cluster == columns.names().size() ? rows
            : rows.inClusters(Arrays.stream(columns.values(cluster)).mapToObj(columns.scale(cluster)::format).toList());
    }

    private static Domain domain(Columns columns, Roles roles, int k) {
        Interval limits = columns.limits(k);
        Domain.Line line = new Domain.Line(limits.low(), limits.high());
        if (roles.period(k).isEmpty()) {
            return line;
        }
        if (line.censored()) {
            throw new IllegalArgumentException(columns.names().get(k) + " has limits of detection, which have no "
                + "meaning on a circle; leave out --period");
        }
        return new Domain.Circle(roles.period(k).get().in(columns.scale(k)));
    }

    /** Makes notes show dates and times as such, as finely as a hundredth of their range needs. */
    private static Column formatted(Column column, ColumnScale scale) {
        double spread = column.range() / 100;
        return scale.numeric() ? column : column.withFormat(value -> scale.format(value, spread));
    }
}
