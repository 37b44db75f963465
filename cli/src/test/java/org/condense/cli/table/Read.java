package org.condense.cli.table;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.cli.frame.EchoCommand;

/** Gives a table to a command that shows what was read. */
final class Read {
    private Read() { }

    static Run text(String table, String... options) {
        return bytes(table.getBytes(StandardCharsets.UTF_8), options);
    }

    static Run bytes(byte[] table, String... options) {
        return EchoCommand.run(table, Stream.concat(Stream.of("-", "--format", "json"), Stream.of(options)).toArray());
    }

    static double[] column(Run run, String key) {
        return new Gson().fromJson(run.json().get(key), double[].class);
    }

    static String firstPoint(Run run) {
        JsonObject point = run.json().getAsJsonArray("points").get(0).getAsJsonObject();
        return point.get("x").getAsString();
    }
}
