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
    static DialectTrial detect(String text, long firstLine, boolean whole, DateOrder order) throws IOException {
        DialectTrial best = null;
        DialectTrial fallback = null;
        BadLineException error = null;
        for (char delimiter : CANDIDATES) {
            if (!occurs(delimiter, text)) {
                continue;
            }
            DialectTrial trial;
            try {
                trial = of(delimiter, text).attempt(text, firstLine, whole, order);
            } catch (BadLineException e) {
                error = error == null ? e : error;
                continue;
            }
            TablePreview preview = trial.preview();
            boolean table = delimiter == NONE || preview.regular();
            if (table && fallback == null) {
                fallback = trial;
            }
            if (table && preview.valueColumns() > 0 && (best == null || trial.beats(best))) {
                best = trial;
                if (best.named()) {
                    return best;
                }
            }
        }
        if (best == null && error != null) {
            throw error;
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

    RowReader rowReader(Reader reader, long firstLine) {
        return spaced(delimiter) || delimiter == NONE ? new SpacedRowReader(reader, delimiter, firstLine)
            : new DelimitedRowReader(reader, delimiter, padded, firstLine);
    }

    /** Reads the start of a file. A line with a stray quote may be a title, so it is passed over for now. */
    DialectTrial attempt(String text, long firstLine, boolean whole, DateOrder order) throws IOException {
        List<PreviewRow> lines = new ArrayList<>();
        long line = firstLine;
        long lastBadQuote = 0;
        boolean ended = false;
        for (int errors = 0; errors <= MOST_BAD_QUOTES; errors++) {
            try {
                Reader rest = new StringReader(text.substring(TextFile.startOfLine(text, line - firstLine)));
                ended = rowReader(rest, line).preview(lines);
                break;
            } catch (BadLineException e) {
                if (!e.getMessage().startsWith("a quote")) {
                    throw e;
                }
                RowBuffer title = new RowBuffer();
                title.begin(e.line());
                title.add("\"");
                lines.add(title.snapshot());
                // The text may end within a quoted field.
                lastBadQuote = whole || errors > 0 ? e.line() : 0;
                line = e.line() + 1;
            }
        }
        return new DialectTrial(this, new TablePreview(lines, ended && whole, spaced(delimiter), order), lastBadQuote);
    }

    /** What a dialect makes of the start of a file. */
    record DialectTrial(Dialect dialect, TablePreview preview, long lastBadQuote) {
        boolean named() {
            return preview.namesFit() && preview.lines().get(preview.header()).number() > lastBadQuote;
        }

        /** Whether to prefer this to a more trusted dialect, under which the names do not fit the columns. */
        boolean beats(DialectTrial other) {
            if (!named()) {
                return preview.wordFraction() == 0 && (other.preview.wordFraction() > 0
                    || other.preview.splitAtDecimalComma());
            }
            if (dialect.delimiter == NONE && !spaced(other.dialect.delimiter)
                    && preview.lines().get(preview.header()).cell(0).indexOf(other.dialect.delimiter) >= 0) {
                return false;
            }
            return preview.wordFraction() <= other.preview.wordFraction()
                || preview.valueColumns() > other.preview.valueColumns();
        }
    }
}
