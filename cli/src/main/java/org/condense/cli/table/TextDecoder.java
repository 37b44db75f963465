package org.condense.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.condense.bandwidth.UnusableDataException;

/** Turns bytes into text. With no encoding known it reads UTF-8, and any byte that is not UTF-8 as Windows-1252. */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 14;

    private final String label;
    private final InputStream in;
    private final Charset known;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private boolean ended;
    private boolean legacy;

    TextDecoder(String label, InputStream in, Charset known) {
        this.label = label;
        this.in = in;
        this.known = known;
        this.decoder = Objects.requireNonNullElse(known, StandardCharsets.UTF_8).newDecoder();
    }

    /** The encoding that the start of a file shows by a byte-order mark, or by the zero bytes of UTF-16. */
    static ByteOrderMark mark(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return new ByteOrderMark(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return new ByteOrderMark(start.charAt(0) == '\377' ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE,
                2);
        }
        if (start.startsWith("\357\273\277")) {
            return new ByteOrderMark(null, 3);
        }
        int[] zeros = new int[2];
        int length = Math.min(head.length, 1024);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        // ASCII in UTF-16 has a zero in every other byte. The margins allow for text that is largely not ASCII.
        boolean wide = Math.max(zeros[0], zeros[1]) > length / 8 && Math.min(zeros[0], zeros[1]) <= length / 50;
        return new ByteOrderMark(!wide ? null : zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE
            : StandardCharsets.UTF_16BE, 0);
    }

    /** Whether any byte has been read as Windows-1252. */
    boolean legacy() {
        return legacy;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void fill() throws IOException {
        if (!ended) {
            bytes.compact();
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < 0;
            bytes.position(bytes.position() + Math.max(0, read)).flip();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            if (known != null) {
                throw new UnusableDataException(label + " is not valid " + known.name()
                    + "; name its encoding with --encoding, or save it as UTF-8");
            }
            legacy = true;
            chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** An encoding, null for UTF-8 or unknown, and the length in bytes of its mark, which may be 0. */
    record ByteOrderMark(Charset charset, int length) { }
}
