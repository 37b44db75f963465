package org.condense.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.condense.cli.frame.Console;

/** A command line that was run in this process. Arguments may be paths or numbers. */
public record Run(int status, String out, String err) {
    private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

    public static Run of(Object... args) {
        return withInput("", args);
    }

    public static Run withInput(String stdin, Object... args) {
        return of(Condense::run, stdin.getBytes(StandardCharsets.UTF_8), args);
    }

    public static Run of(ToIntBiFunction<List<String>, Console> program, byte[] stdin, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = program.applyAsInt(Arrays.stream(args).map(String::valueOf).toList(),
            new Console(new ByteArrayInputStream(stdin), out, new PrintStream(err, true, StandardCharsets.UTF_8),
                false));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public Run succeeds() {
        assertEquals(0, status, err);
        return this;
    }

    /** The output of a run that succeeded, which must be strict JSON. */
    public JsonObject json() {
        return STRICT.fromJson(succeeds().out(), JsonObject.class);
    }

    /** Asserts the status, no output, and an error of one line that holds each of the parts. */
    public void fails(int expected, String... parts) {
        assertEquals(expected, status, out + err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "'" + part + "' is not in: " + err);
        }
    }
}
