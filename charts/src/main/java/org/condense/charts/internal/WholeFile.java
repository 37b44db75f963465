package org.condense.charts.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;

/** Writes a file whole or not at all. It needs no other class of this module, so the command line shares it. */
public final class WholeFile {
    private WholeFile() { }

    /** Why the path cannot be written, and the remedy; nothing if it can. */
    public static Optional<String> fault(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            return Optional.of("it is a folder; name a file");
        } else if (!Files.isDirectory(folder)) {
            return Optional.of("the folder " + folder + " does not exist; create it, or choose another path");
        } else if (Files.exists(file) && !Files.isWritable(file)) {
            return Optional.of("it is read-only; choose another path");
        } else if (!special(file) && !Files.isWritable(folder)) {
            return Optional.of("the folder " + folder + " is not writable; choose another path");
        }
        return Optional.empty();
    }

    /** Writes a draft beside the file, and then moves it into place. A device or a pipe is written directly. */
    public static void write(Path file, Content content) throws IOException {
        Optional<String> fault = fault(file);
        if (fault.isPresent()) {
            throw new IOException("cannot write " + file + ", since " + fault.get());
        }
        if (special(file)) {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
        } else {
            replace(Files.exists(file) ? file.toRealPath() : file, content);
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
