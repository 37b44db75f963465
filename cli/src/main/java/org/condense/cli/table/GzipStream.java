package org.condense.cli.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks every member of a gzip file (RFC 1952). Java's GZIPInputStream takes a cut or damaged header of a later
 * member for the end of the file, and so would lose rows silently.
 */
final class GzipStream extends InputStream {
    // The flags of a member's header, and its one method of compression (RFC 1952, 2.3.1).
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int DEFLATE = 8;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] packed = new byte[1 << 14];
    private int position;
    private int limit;
    private boolean inMember;

    GzipStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !readHeader()) {
                return -1;
            }
            count = inflate(target, offset, length);
            checksum.update(target, offset, count);
            inMember = !inflater.finished();
            if (!inMember && (number(4) != checksum.getValue()
                    || number(4) != (inflater.getBytesWritten() & 0xffffffffL))) {
                throw new ZipException("it is damaged");
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }

    private int inflate(byte[] target, int offset, int length) throws IOException {
        requireInput();
        inflater.setInput(packed, position, limit - position);
        try {
            int count = inflater.inflate(target, offset, length);
            position = limit - inflater.getRemaining();
            return count;
        } catch (DataFormatException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /** Returns false at the end of the file. Zeros after a member are the padding of a tape or disk block. */
    private boolean readHeader() throws IOException {
        while (hasInput() && packed[position] == 0) {
            position++;
        }
        if (!hasInput()) {
            return false;
        }
        if (number(1) != 0x1f || number(1) != 0x8b || number(1) != DEFLATE) {
            throw new ZipException("it is damaged");
        }
        long flags = number(1);
        // The time, the level of compression and the operating system.
        skipBytes(6);
        skipBytes((flags & HAS_EXTRA) != 0 ? number(2) : 0);
        for (int strings = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
            strings -= number(1) == 0 ? 1 : 0;
        }
        skipBytes((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
        inflater.reset();
        checksum.reset();
        return true;
    }

    private void skipBytes(long count) throws IOException {
        for (long i = 0; i < count; i++) {
            number(1);
        }
    }

    /** Reads an unsigned number whose lowest byte comes first. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            requireInput();
            value |= Byte.toUnsignedLong(packed[position++]) << (8 * i);
        }
        return value;
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException();
        }
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(packed));
        }
        return position < limit;
    }
}
