package org.condense.cli.table;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.cli.frame.EchoCommand;
import org.condense.cli.table.ColumnRequest.Content;
import org.condense.cli.table.ColumnRequest.Wanted;

/** Gives a table to a command that shows what was read. */
final class Read {
    private Read() { }

    static Run text(String table, String... options) {
        return bytes(table.getBytes(StandardCharsets.UTF_8), options);
    }

    static Run bytes(byte[] table, String... options) {
        return EchoCommand.run(table, Stream.concat(Stream.of("-", "--format", "json"), Stream.of(options)).toArray());
    }

    /** The first column as x, and perhaps the second as y. */
    static ColumnRequest request(int columns, int group) {
        return new ColumnRequest(List.of(new Wanted(0, Content.PREDICTOR), new Wanted(1, Content.RESPONSE))
            .subList(0, columns), group);
    }

    static double[] column(Run run, String key) {
        return new Gson().fromJson(run.json().get(key), double[].class);
    }

    static String firstPoint(Run run) {
        JsonObject point = run.json().getAsJsonArray("points").get(0).getAsJsonObject();
        return point.get("x").getAsString();
    }
}
