package org.condense.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Text;
import org.condense.cli.table.ColumnScale;

/** Something in a result, in each of the three formats. */
public interface Value {
    /** Null in JSON, and an empty cell. */
    static Value missing() {
        return Values.Missing.INSTANCE;
    }

    void writeJson(JsonWriter json) throws IOException;

    /** Short, for people. */
    String readable();

    /** At full precision, and never a formula. */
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
        return new Values.Whole(count);
    }

    static Value of(boolean flag) {
        return new Values.Flag(flag);
    }

    /** Text; null is missing. */
    static Value of(String text) {
        return text == null ? missing() : new Values.Words(text, false);
    }

    static Value of(double[] numbers) {
        return list(Arrays.stream(numbers).mapToObj(Value::of).toList());
    }

    /** A place that the user chose, or a round one: a date, or a number with all its digits. */
    static Value on(ColumnScale scale, double place) {
        return on(scale, place, Math.abs(place) * 1e-10);
    }

    /** A place with the digits that tell it from others which vary by about {@code spread}. */
    static Value on(ColumnScale scale, double place, double spread) {
        if (!Double.isFinite(place)) {
            return missing();
        }
        return scale.numeric() ? new Values.Real(place, spread)
            : shownAs(new Values.Words(scale.format(place), false), () -> scale.format(place, spread));
    }

    static Value list(List<? extends Value> values) {
        return new Values.Series(values, ", ", "; ");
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
        return new Values.Series(List.of(low, high), " to ", " to ");
    }

    /** The value, with other words for people. */
    static Value shownAs(Value value, Supplier<String> words) {
        return new Values.Shown(value, words);
    }
}
