package org.condense.cli.conditional;

import java.util.stream.IntStream;
import org.condense.cli.frame.Dataset;
import org.condense.cli.output.Fields;
import org.condense.cli.output.Format;
import org.condense.cli.output.Result;
import org.condense.cli.output.Section;
import org.condense.cli.output.Value;

/** A table whose rows begin with a point x. People see the columns' own names; scripts can count on "x". */
final class Places {
    private final Dataset data;
    private final Section forPeople;
    private final Section forScripts;

    /** JSON gets the table if it is among the formats. */
    Places(Dataset data, Result result, String key, String caption, Format first, Format... rest) {
        this.data = data;
        forPeople = result.table(key).only(Format.TABLE).caption(caption);
        forScripts = result.table(key).only(first, rest);
    }

    /** Adds a row. Its fields may be made for people only, for scripts only, or for both. */
    void add(double[] x, Fields people, Fields scripts) {
        if (people != null) {
            named(forPeople.row(), x).append(people, "y_");
        }
        if (x.length == 1) {
            forScripts.row().put("x", data.scale(), x[0]).append(scripts, "y_");
        } else {
            named(forScripts.row(), x).json("x", Value.list(IntStream.range(0, x.length)
                .mapToObj(k -> Value.on(data.scale(k), x[k])).toList())).append(scripts, "y_");
        }
    }

    void add(double[] x, Fields fields) {
        add(x, fields, fields);
    }

    private Fields named(Fields row, double[] x) {
        for (int k = 0; k < x.length; k++) {
            row.flat(data.sample().names().get(k), Value.on(data.scale(k), x[k]));
        }
        return row;
    }
}
