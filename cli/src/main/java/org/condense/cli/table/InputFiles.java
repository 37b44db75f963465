package org.condense.cli.table;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Execution;

/** Opens a file or standard input, unpacks it, and tells text from workbooks by content, whatever the name. */
final class InputFiles {
    /** The length of the longest signature below. */
    private static final int MAGIC = 8;
    private static final String GZIP = "\037\213";
    private static final String ZIP = "PK\003\004";
    private static final String OLD_WORKBOOK = "\320\317\021\340";
    /** The signatures of PDF, PNG, JPEG, bzip2, xz, Zstandard, 7z, Parquet, Arrow, and gzip within gzip. */
    private static final List<String> FOREIGN = List.of("%PDF-", "\211PNG", "\377\330\377", "BZh91AY", "\3757zXZ",
        "(\265/\375", "7z\274\257", "PAR1\025", "ARROW1\0", GZIP);

    private InputFiles() { }

    static String label(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    static void requireReadable(String file) {
        if (file.equals("-")) {
            return;
        }
        Path path;
        try {
            path = Path.of(file);
        } catch (InvalidPathException e) {
            throw new UnusableDataException(file + " is not a name that Java can open here; rename the file, or use a "
                + "UTF-8 locale");
        }
        if (!Files.exists(path)) {
            throw new UnusableDataException("there is no file " + file + "; check the path");
        }
        if (Files.isDirectory(path)) {
            throw new UnusableDataException("'" + file + "' is a folder; name a file in it");
        }
        if (!Files.isReadable(path)) {
            throw new UnusableDataException(file + " may not be read; check its permissions");
        }
    }

    /** A second file may have another format than the first, so options that do not apply to it are no error. */
    static RowSource open(String file, ReadOptions options, boolean second, InputStream stdin, Execution execution)
            throws IOException {
        requireReadable(file);
        String label = label(file);
        boolean regular = !file.equals("-") && Files.isRegularFile(Path.of(file));
        long size = regular ? Files.size(Path.of(file)) : 0;
        CountingStream raw = new CountingStream(file.equals("-") ? stdin : new FileInputStream(file), count -> {
            if (size > 0) {
                execution.report("reading", (double) count / size);
            }
        });
        try {
            PushbackInputStream in = new PushbackInputStream(raw, MAGIC);
            boolean packed = magic(in).startsWith(GZIP);
            if (packed) {
                in = new PushbackInputStream(new CountingStream(new GzipStream(in),
                    count -> FileLimits.checkUnpacked(label, raw.count, count, FileLimits.UNPACKED_TEXT)), MAGIC);
            }
            String magic = magic(in);
            if (magic.startsWith(OLD_WORKBOOK)) {
                throw new UnusableDataException(label + " is an old .xls or a protected workbook; save it as .xlsx "
                    + "without a password, or as CSV");
            }
            if (FOREIGN.stream().anyMatch(magic::startsWith)) {
                throw notTable(label);
            }
            if (magic.startsWith(ZIP)) {
                return Workbook.open(label, regular && !packed ? Path.of(file) : null, in, options, second);
            }
            if (options.sheet() != null && !second) {
                throw new IllegalArgumentException("--sheet has no effect, since " + label + " is not a workbook; "
                    + "leave it out");
            }
            return new TextFile(label, in, options, second);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    static UnusableDataException notTable(String label) {
        return new UnusableDataException(label + " is not a table in text, .xlsx or .gz; unpack it, or save it as CSV");
    }

    private static String magic(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(MAGIC);
        in.unread(start);
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    /** Tells a listener how many bytes have passed. */
    private static final class CountingStream extends FilterInputStream {
        private final LongConsumer listener;
        private long count;

        CountingStream(InputStream in, LongConsumer listener) {
            super(in);
            this.listener = listener;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count += Math.max(0, read);
            listener.accept(count);
            return read;
        }
    }
}
