package org.condense.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() { }

    /** Refuses a path that cannot be written. */
    public static void check(String option, Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String fault = null;
        if (Files.isDirectory(file)) {
            fault = "it is a folder; name a file";
        } else if (!Files.isDirectory(folder)) {
            fault = "the folder " + folder + " does not exist; create it, or choose another path";
        } else if (Files.exists(file) && !Files.isWritable(file)) {
            fault = "it is read-only; choose another path";
        } else if (!special(file) && !Files.isWritable(folder)) {
            fault = "the folder " + folder + " is not writable; choose another path";
        }
        if (fault != null) {
            throw new IllegalArgumentException(option + " cannot write " + file + ", since " + fault);
        }
    }

    /** Writes a draft beside the file, and then moves it into place. A device or a pipe is written directly. */
    public static void write(Path file, Content content) {
        try {
            if (special(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(file + " could not be written (" + e.getMessage()
                + "); check the path and the free space", e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".condense-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean special(Path file) {
        return Files.exists(file) && (!Files.isRegularFile(file) || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr") || file.startsWith("/dev/fd"));
    }

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
