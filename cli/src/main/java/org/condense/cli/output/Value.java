package org.condense.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Text;
import org.condense.cli.table.ColumnScale;

/** A value in a result, which can be written in each of the three formats. */
public interface Value {
    /** Null in JSON, and an empty cell. */
    static Value missing() {
        return Values.MISSING;
    }

    void writeJson(JsonWriter json) throws IOException;

    /** Rounded, for the readable format. */
    String readable();

    /** At full precision, and escaped so that a spreadsheet does not run it as a formula. */
    String csv();

    /** Whether a table aligns it to the right. */
    default boolean numeric() {
        return false;
    }

    /** A number; one that is not finite is missing. */
    static Value of(double number) {
        return Double.isFinite(number) ? new Values.Real(number, Double.POSITIVE_INFINITY) : missing();
    }

    static Value of(long count) {
        String digits = Long.toString(count);
        return new Values.Literal(digits, digits, digits, true);
    }

    static Value of(boolean flag) {
        return new Values.Literal(Boolean.toString(flag), flag ? "yes" : "no", Boolean.toString(flag), false);
    }

    /** Text; null is missing. */
    static Value of(String text) {
        return text == null ? missing() : new Values.TextValue(text, false);
    }

    static Value of(double[] numbers) {
        return list(Arrays.stream(numbers).mapToObj(Value::of).toList());
    }

    /** A value that the user chose, or a round one: a date, or a number with all its digits. */
    static Value on(ColumnScale scale, double value) {
        return on(scale, value, Math.abs(value) * 1e-10);
    }

    /** A date or a number, shown with enough digits to distinguish values that differ by about {@code spread}. */
    static Value on(ColumnScale scale, double value, double spread) {
        if (!Double.isFinite(value)) {
            return missing();
        }
        return scale.numeric() ? new Values.Real(value, spread)
            : shownAs(new Values.TextValue(scale.format(value), false), () -> scale.format(value, spread));
    }

    static Value list(List<? extends Value> values) {
        return new Values.ListValue(values, ", ", "; ");
    }

    /** Each note's code and message. */
    static Value notes(List<Note> notes) {
        return list(notes.stream()
            .map(note -> new Fields().put("code", Text.name(note.code())).put("message", note.message())).toList());
    }

    /** Only each note's code. */
    static Value codes(List<Note> notes) {
        return list(notes.stream().map(note -> of(Text.name(note.code()))).toList());
    }

    /** [low, high] in JSON, and "low to high" elsewhere. */
    static Value range(Value low, Value high) {
        return new Values.ListValue(List.of(low, high), " to ", " to ");
    }

    /** [key, value] in JSON, and "key: value" elsewhere. */
    static Value pair(Value key, Value value) {
        return new Values.ListValue(List.of(key, value), ": ", ": ");
    }

    /** The same value, with different text in the readable format. */
    static Value shownAs(Value value, Supplier<String> words) {
        return new Values.WithReadableText(value, words);
    }
}
