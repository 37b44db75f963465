package org.condense.cli.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** A way to cut text into fields: at a delimiter, at runs of spaces, or not at all. */
record Dialect(char delimiter, boolean padded) {
    static final char SPACES = ' ';
    /** Two or more spaces, or a tab, as in aligned text whose names have several words. */
    static final char WIDE_SPACES = '\r';
    static final char NONE = '\n';

    /** In order of trust: a semicolon in every row hardly occurs in a file parted by commas, but the reverse does. */
    private static final char[] CANDIDATES = {'\t', ';', '|', ',', SPACES, WIDE_SPACES, NONE};
    private static final int MOST_BAD_QUOTES = 20;

    static Dialect of(char delimiter, String text) {
        return new Dialect(delimiter, text.contains(delimiter + " \"") || text.contains("\" " + delimiter)
            || text.contains("  \"") || text.contains("\"  ") || text.contains("\" \n") || text.contains("\" \r"));
    }

    /** Finds the dialect under which the start of a file looks most like a table of numbers. */
    static Trial detect(String text, long firstLine, boolean whole, Dates.Order order) throws IOException {
        Trial best = null;
        Trial fallback = null;
        Fault fault = null;
        for (char delimiter : CANDIDATES) {
            if (!occurs(delimiter, text)) {
                continue;
            }
            Trial trial;
            try {
                trial = of(delimiter, text).attempt(text, firstLine, whole, order);
            } catch (Fault e) {
                fault = fault == null ? e : fault;
                continue;
            }
            Shape shape = trial.shape();
            boolean table = delimiter == NONE || shape.regular();
            if (table && fallback == null) {
                fallback = trial;
            }
            if (table && shape.valueColumns() > 0 && (best == null || trial.beats(best))) {
                best = trial;
                if (best.named()) {
                    return best;
                }
            }
        }
        if (best == null && fault != null) {
            throw fault;
        }
        return best != null ? best : fallback;
    }

    static boolean spaced(char delimiter) {
        return delimiter == SPACES || delimiter == WIDE_SPACES;
    }

    private static boolean occurs(char delimiter, String text) {
        return switch (delimiter) {
            case NONE -> true;
            case SPACES -> text.contains(" ") || text.contains("\t");
            case WIDE_SPACES -> text.contains("  ");
            default -> text.indexOf(delimiter) >= 0;
        };
    }

    Records records(Reader reader, long firstLine) {
        return spaced(delimiter) || delimiter == NONE ? new SpacedRecords(reader, delimiter, firstLine)
            : new DelimitedRecords(reader, delimiter, padded, firstLine);
    }

    /** Reads the start of a file. A line with a stray quote may be a title, so it is passed over for now. */
    Trial attempt(String text, long firstLine, boolean whole, Dates.Order order) throws IOException {
        List<Line> lines = new ArrayList<>();
        long line = firstLine;
        long lastBadQuote = 0;
        boolean ended = false;
        for (int faults = 0; faults <= MOST_BAD_QUOTES; faults++) {
            try {
                Reader rest = new StringReader(text.substring(TextFile.startOfLine(text, line - firstLine)));
                ended = records(rest, line).preview(lines);
                break;
            } catch (Fault e) {
                if (!e.getMessage().startsWith("a quote")) {
                    throw e;
                }
                Cells title = new Cells();
                title.begin(e.line());
                title.add("\"");
                lines.add(title.snapshot());
                // The text may end within a quoted field.
                lastBadQuote = whole || faults > 0 ? e.line() : 0;
                line = e.line() + 1;
            }
        }
        return new Trial(this, new Shape(lines, ended && whole, spaced(delimiter), order), lastBadQuote);
    }

    /** What a dialect makes of the start of a file. */
    record Trial(Dialect dialect, Shape shape, long lastBadQuote) {
        boolean named() {
            return shape.namesFit() && shape.lines().get(shape.header()).number() > lastBadQuote;
        }

        /** Whether to prefer this to a more trusted dialect, under which the names do not fit the columns. */
        boolean beats(Trial other) {
            if (!named()) {
                return shape.wordShare() == 0 && (other.shape.wordShare() > 0 || other.shape.torn());
            }
            if (dialect.delimiter == NONE && !spaced(other.dialect.delimiter)
                    && shape.lines().get(shape.header()).cell(0).indexOf(other.dialect.delimiter) >= 0) {
                return false;
            }
            return shape.wordShare() <= other.shape.wordShare() || shape.valueColumns() > other.shape.valueColumns();
        }
    }
}
