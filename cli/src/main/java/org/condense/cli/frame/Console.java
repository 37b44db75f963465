package org.condense.cli.frame;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.condense.cli.output.TerminalText;

/** The standard streams of a run, and whether standard error is a terminal. */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    /** Standard output is not wrapped in a PrintStream, which would hide a closed pipe or a full disk. */
    public static Console system() {
        return new Console(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
            onTerminal());
    }

    /** Java cannot test standard error, so the launcher does. In Java 22 to 24, console() is never null. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        String told = System.getProperty("condense.terminal");
        int release = Runtime.version().feature();
        return told != null ? Boolean.parseBoolean(told) : (release < 22 || release > 24) && System.console() != null;
    }

    /** Writes one line to standard error. */
    void printLine(String prefix, String message) {
        err.println(prefix + ": " + TerminalText.text(message));
    }
}
