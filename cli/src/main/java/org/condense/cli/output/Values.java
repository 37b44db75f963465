package org.condense.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.condense.cli.table.ColumnScale;

/** The kinds of {@link Value}. */
final class Values {
    static final Value MISSING = new Literal("null", "", "", false);

    private Values() { }

    /** A value whose text in each format is fixed. */
    record Literal(String json, String readable, String csv, boolean numeric) implements Value {
        @Override
        public void writeJson(JsonWriter writer) throws IOException {
            writer.jsonValue(json);
        }
    }

    record Real(double value, double spread) implements Value {
        @Override
        public void writeJson(JsonWriter json) throws IOException {
            json.value(value);
        }

        @Override
        public String readable() {
            return ColumnScale.NUMBER.format(value, spread);
        }

        @Override
        public String csv() {
            return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value)
                : Double.toString(value);
        }

        @Override
        public boolean numeric() {
            return true;
        }
    }

    /** Text. A cell copied from a file is a number in JSON if it is written as one. */
    record TextValue(String text, boolean copied) implements Value {
        private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][-+]?\\d\\d?)?");
        private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][\\d.,]*+([eE][-+]?\\d+)?%?");

        @Override
        public void writeJson(JsonWriter json) throws IOException {
            if (numeric()) {
                json.jsonValue(text);
            } else {
                json.value(text);
            }
        }

        @Override
        public String readable() {
            return TerminalText.text(text);
        }

        /** An apostrophe keeps a spreadsheet from running text as a formula. */
        @Override
        public String csv() {
            String bare = text.stripLeading();
            boolean formula = !bare.isEmpty() && "=+-@＝＋－＠".indexOf(bare.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(bare).matches();
            return formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
        }

        @Override
        public boolean numeric() {
            return copied && JSON_NUMBER.matcher(text).matches();
        }
    }

    record ListValue(List<? extends Value> values, String readableSeparator, String csvSeparator) implements Value {
        @Override
        public void writeJson(JsonWriter json) throws IOException {
            json.beginArray();
            for (Value value : values) {
                value.writeJson(json);
            }
            json.endArray();
        }

        @Override
        public String readable() {
            StringJoiner text = new StringJoiner(readableSeparator);
            values.forEach(value -> text.add(value.readable()));
            return text.toString();
        }

        /** Several values are put in brackets, since a spreadsheet would read "-1 to 2" as a formula. */
        @Override
        public String csv() {
            return values.isEmpty() || (values.size() == 1 && !(values.get(0) instanceof ListValue)) ? bare()
                : "[" + bare() + "]";
        }

        private String bare() {
            StringJoiner text = new StringJoiner(csvSeparator);
            values.forEach(value -> text.add(value instanceof ListValue series ? series.bare() : value.csv()));
            return text.toString();
        }
    }

    record WithReadableText(Value value, Supplier<String> words) implements Value {
        @Override
        public void writeJson(JsonWriter json) throws IOException {
            value.writeJson(json);
        }

        @Override
        public String readable() {
            return TerminalText.text(words.get());
        }

        @Override
        public String csv() {
            return value.csv();
        }

        @Override
        public boolean numeric() {
            return value.numeric();
        }
    }
}
