package org.condense.cli.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** A way to split text into fields: at a delimiter, at runs of spaces, or not at all. */
record Dialect(char delimiter, boolean padded) {
    static final char SPACES = ' ';
    /** Two or more spaces, or a tab, as in aligned text whose names have several words. */
    static final char WIDE_SPACES = '\r';
    /** No delimiter: each line is one field. */
    static final char NONE = '\n';

    /** In order of preference: commas often occur within the fields of a semicolon file, but hardly the reverse. */
    private static final char[] CANDIDATES = {'\t', ';', '|', ',', SPACES, WIDE_SPACES, NONE};
    /** A preamble has fewer lines with stray quotes than this; with more, the dialect is wrong or the data are bad. */
    private static final int MOST_BAD_QUOTES = 20;

    /** The dialect is {@code padded} if the text has spaces next to quotes. */
    static Dialect of(char delimiter, String text) {
        return new Dialect(delimiter, text.contains(delimiter + " \"") || text.contains("\" " + delimiter)
            || text.contains("  \"") || text.contains("\"  ") || text.contains("\" \n") || text.contains("\" \r"));
    }

    /** Finds the dialect under which the start of a file looks most like a table of numbers. */
    static DialectTrial detect(String text, long firstLine, boolean whole, ReadOptions options) throws IOException {
        DialectTrial best = null;
        DialectTrial fallback = null;
        BadLineException error = null;
        long badQuote = 0;
        for (char delimiter : CANDIDATES) {
            if (!occurs(delimiter, text)) {
                continue;
            }
            DialectTrial trial;
            try {
                trial = of(delimiter, text).attempt(text, firstLine, whole, options);
            } catch (BadLineException e) {
                error = error == null ? e : error;
                continue;
            }
            TablePreview preview = trial.preview();
            boolean table = delimiter == NONE || preview.severalColumns();
            if (trial.badQuoteInTable() > 0 && badQuote == 0) {
                badQuote = trial.badQuoteInTable();
            }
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
        if (best == null && (error != null || (badQuote > 0 && !fallback.cleanlyDelimited()))) {
            throw error != null ? error : DelimitedRowReader.badQuote(badQuote);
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

    /** Reads the start of a file. A line with a stray quote may be a title, so it is set aside and not yet refused. */
    DialectTrial attempt(String text, long firstLine, boolean whole, ReadOptions options) throws IOException {
        List<PreviewRow> lines = new ArrayList<>();
        List<BadQuote> badQuotes = new ArrayList<>();
        long line = firstLine;
        boolean ended = false;
        while (badQuotes.size() <= MOST_BAD_QUOTES) {
            try {
                Reader rest = new StringReader(text.substring(TextFile.startOfLine(text, line - firstLine)));
                ended = rowReader(rest, line).preview(lines);
                break;
            } catch (BadLineException e) {
                if (!e.getMessage().equals(DelimitedRowReader.BAD_QUOTE)) {
                    throw e;
                }
                String bad = text.substring(TextFile.startOfLine(text, e.line() - firstLine),
                    TextFile.startOfLine(text, e.line() + 1 - firstLine));
                badQuotes.add(new BadQuote(e.line(), 1 + bad.chars().filter(c -> c == delimiter).count()));
                RowBuffer title = new RowBuffer();
                title.begin(e.line());
                title.add("\"" + bad.replaceFirst("^\"", ""));
                lines.add(title.snapshot(""));
                line = e.line() + 1;
            }
        }
        // If the text is only the start of the file, it may simply end within a quoted field.
        boolean cutOff = !whole && badQuotes.size() == 1 && badQuotes.get(0).line() > firstLine + 1;
        return new DialectTrial(this, new TablePreview(lines, ended && whole, spaced(delimiter), options),
            cutOff ? List.of() : badQuotes);
    }

    /** A line with a misplaced quote, and the number of fields that it would have without quotes. */
    record BadQuote(long line, long fields) { }

    /** The start of a file as one dialect reads it. */
    record DialectTrial(Dialect dialect, TablePreview preview, List<BadQuote> badQuotes) {
        /** Whether a header fits the columns, with no misplaced quote below it. */
        boolean named() {
            return preview.namesFit() && (badQuotes.isEmpty()
                || preview.lines().get(preview.wordRow()).number() > badQuotes.get(badQuotes.size() - 1).line());
        }

        /** The first line with a misplaced quote that has the fields of a row and stands below any header; or 0. */
        long badQuoteInTable() {
            long header = preview.wordRow() < 0 ? 0 : preview.lines().get(preview.wordRow()).number();
            return badQuotes.stream().filter(bad -> bad.line() > header && bad.fields() >= Math.max(2, preview.width()))
                .mapToLong(BadQuote::line).findFirst().orElse(0);
        }

        boolean cleanlyDelimited() {
            return badQuotes.isEmpty() && !spaced(dialect.delimiter) && dialect.delimiter != NONE;
        }

        /** Whether this is better than a dialect that is preferred in general, but under which no header fits. */
        boolean beats(DialectTrial other) {
            if (!named()) {
                return preview.wordFraction() == 0 && (other.preview.wordFraction() > 0
                    || other.preview.splitAtDecimalComma());
            }
            if (dialect.delimiter == NONE && !spaced(other.dialect.delimiter)
                    && preview.lines().get(preview.wordRow()).cell(0).indexOf(other.dialect.delimiter) >= 0) {
                return false;
            }
            return preview.wordFraction() <= other.preview.wordFraction()
                || preview.valueColumns() > other.preview.valueColumns();
        }
    }
}
