package org.condense.cli.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.cli.table.Dialect.DialectTrial;

/** A table in text. Its start is read twice: to find the layout, and then with the rest of the file for the data. */
final class TextFile implements RowSource {
    /** The first read. For usual tables it holds all the rows of the preview. */
    private static final int HEAD_BYTES = 1 << 16;
    /** The head grows until it has this many rows: twice the typical rows of a preview, and a header. */
    private static final int HEAD_LINES = 60;

    private final String label;
    private final InputStream in;
    private final Charset charset;
    private final List<String> remarks = new ArrayList<>();
    private final DialectTrial trial;
    private byte[] head;
    private boolean whole;
    private long headLine = 1;
    private TextDecoder decoder;

    TextFile(String label, InputStream in, ReadOptions options, boolean second) throws IOException {
        this.label = label;
        this.in = in;
        head = in.readNBytes(HEAD_BYTES);
        whole = head.length < HEAD_BYTES;
        TextDecoder.ByteOrderMark mark = TextDecoder.mark(head);
        head = Arrays.copyOfRange(head, mark.length(), head.length);
        charset = charset(mark, options.charset(), second);
        String text = text(options.skip());
        // More than 1% of zero bytes means a binary file. Zeros at the end do not count, as loggers pad with them.
        if (text.trim().replace("\0", "").length() < text.trim().length() * 0.99) {
            throw InputFiles.notTable(label);
        }
        Character delimiter = options.delimiter();
        if (second && delimiter != null && text.indexOf(delimiter) < 0) {
            delimiter = null;
        }
        long line = options.skip() + 1L;
        String first = text.substring(0, startOfLine(text, 1)).replace("\"", "");
        if (first.regionMatches(true, 0, "sep=", 0, 4) && first.length() > 5
                && first.substring(4).replace(first.charAt(4), ' ').isBlank()) {
            delimiter = delimiter == null ? first.charAt(4) : delimiter;
            text = text.substring(startOfLine(text, 1));
            line++;
        }
        trial = choose(text, line, delimiter, options);
        // A header with a misplaced quote would otherwise pass for a title above a table without names.
        if (preview().wordRow() < 0 && options.header() == null && trial.badQuoteInTable() > 0) {
            requireTitle(trial.badQuoteInTable());
        }
    }

    /** The offset in the text after so many line ends, or its length. */
    static int startOfLine(String text, long lines) {
        int at = 0;
        for (long passed = 0; passed < lines && at < text.length(); at++) {
            char c = text.charAt(at);
            passed += c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
        }
        return at;
    }

    @Override
    public TablePreview preview() {
        return trial.preview();
    }

    @Override
    public char delimiter() {
        return trial.dialect().delimiter();
    }

    @Override
    public RowReader rowReader(long firstLine, ParallelRowParser parallel) throws IOException {
        if (parallel != null && !whole && asciiCompatible() && delimiter() < 0x80
                && delimiter() != Dialect.WIDE_SPACES) {
            int offset = startOfLine(new String(head, StandardCharsets.ISO_8859_1), firstLine - headLine);
            if (offset < head.length) {
                InputStream rest = parallel.read(bytes(offset), delimiter(), firstLine);
                decoder = new TextDecoder(label, rest, charset);
                return trial.dialect().rowReader(decoder, parallel.nextLine());
            }
        }
        decoder = new TextDecoder(label, bytes(0), charset);
        return trial.dialect().rowReader(skipLines(decoder, firstLine - headLine), firstLine);
    }

    @Override
    public String place(long line) {
        return label + ", line " + line;
    }

    @Override
    public List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (decoder != null && decoder.legacy()) {
            all.add("is not UTF-8, so it was read as Windows-1252; --encoding names another encoding");
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Refuses a line that stands directly above the data or among them.  */
    private void requireTitle(long line) {
        List<PreviewRow> lines = preview().lines();
        if (preview().firstData() < 0 || line >= lines.get(preview().firstData()).number() - 1) {
            throw DelimitedRowReader.badQuote(line);
        }
    }

    private Charset charset(TextDecoder.ByteOrderMark mark, Charset given, boolean second) {
        Charset shown = mark.charset() == null && mark.length() > 0 ? StandardCharsets.UTF_8 : mark.charset();
        if (given == null || (shown != null && (second || shown.name().startsWith(given.name())))) {
            return mark.charset();
        }
        if (mark.length() > 0 && !given.equals(shown)) {
            throw new IllegalArgumentException(label + " starts with the mark of " + shown.name() + ", not of "
                + given.name() + "; leave out --encoding");
        }
        return given;
    }

    private DialectTrial choose(String text, long line, Character delimiter, ReadOptions options) throws IOException {
        if (delimiter != null) {
            return Dialect.of(delimiter, text).attempt(text, line, whole, options);
        }
        DialectTrial found = Dialect.detect(text, line, whole, options);
        char chosen = found.dialect().delimiter();
        if (chosen == ',' && options.decimal() == Convention.SECOND) {
            DialectTrial single = Dialect.of(Dialect.NONE, text).attempt(text, line, whole, options);
            return !found.named() && single.preview().valueColumns() == 1 ? single : found;
        }
        if (chosen == Dialect.NONE && options.decimal() == null && found.preview().firstData() >= 0
                && found.preview().lines().stream().skip(found.preview().firstData())
                    .anyMatch(TextFile::hasSeparatorInNumber)) {
            remarks.add("was read as one column, with commas or spaces within its numbers; --delimiter splits them");
        }
        return found;
    }

    private static boolean hasSeparatorInNumber(PreviewRow row) {
        String cell = row.cell(0);
        return !row.quotedStart() && (cell.contains(",") || cell.contains(" "))
            && CellType.of(cell, null) == CellType.NUMBER;
    }

    /** The complete lines of the head, without those skipped. Reads on until there are enough to show the layout. */
    private String text(int skip) throws IOException {
        while (true) {
            if (asciiCompatible()) {
                dropLines(skip);
            }
            String text = decodeHead();
            text = text.substring(startOfLine(text, skip + 1L - headLine));
            int end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
            if (whole || (head.length > 4 * FileLimits.LINE && end == 0)) {
                return text;
            }
            if (head.length > 4 * FileLimits.LINE || enough(text, end)) {
                return text.substring(0, end);
            }
            if (text.length() - end > FileLimits.LINE) {
                return text;
            }
            int more = Math.max(HEAD_BYTES, head.length);
            int length = head.length;
            head = Arrays.copyOf(head, length + more);
            int read = in.readNBytes(head, length, more);
            whole = read < more;
            head = whole ? Arrays.copyOf(head, length + read) : head;
        }
    }

    private boolean enough(String text, int end) {
        long wanted = head.length > FileLimits.LINE / 2 ? 2 : HEAD_LINES;
        return text.substring(0, end).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).limit(wanted)
            .count() == wanted;
    }

    /** Removes skipped lines from the head, so that --skip can be any number without using memory. */
    private void dropLines(int skip) {
        int start = 0;
        for (int i = 0; i < head.length - 1 && headLine <= skip; i++) {
            if (head[i] == '\n' || (head[i] == '\r' && head[i + 1] != '\n')) {
                start = i + 1;
                headLine++;
            }
        }
        head = start == 0 ? head : Arrays.copyOfRange(head, start, head.length);
    }

    /** Decodes leniently, because the head may end within a character. The second reading reports bad bytes. */
    private String decodeHead() throws IOException {
        String text = new String(head, charset == null ? StandardCharsets.UTF_8 : charset);
        int bad = text.indexOf(0xfffd);
        if (charset != null || bad < 0 || (!whole && bad == text.length() - 1)) {
            return text;
        }
        StringWriter lenient = new StringWriter();
        new TextDecoder(label, new ByteArrayInputStream(head), null).transferTo(lenient);
        return lenient.toString();
    }

    /** Whether digits, delimiters and line ends are the single bytes of ASCII, and no other character has those. */
    private boolean asciiCompatible() {
        return charset == null || charset.equals(StandardCharsets.UTF_8);
    }

    private InputStream bytes(int offset) {
        InputStream start = new ByteArrayInputStream(head, offset, head.length - offset);
        return whole ? start : new SequenceInputStream(start, in);
    }

    private static Reader skipLines(Reader reader, long lines) throws IOException {
        PushbackReader text = new PushbackReader(reader);
        long passed = 0;
        while (passed < lines) {
            int c = text.read();
            int after = c == '\r' ? text.read() : '\n';
            if (after != '\n' && after >= 0) {
                text.unread(after);
            }
            passed += c == '\n' || c == '\r' || c < 0 ? 1 : 0;
        }
        return text;
    }
}
