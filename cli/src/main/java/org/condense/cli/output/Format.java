package org.condense.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** The ways to write a result, all in UTF-8. */
public enum Format {
    TABLE, CSV, JSON;

    /** The format that a file's name suggests. */
    public static Format of(Path file) {
        return switch (extension(file)) {
            case "csv" -> CSV;
            case "json" -> JSON;
            default -> TABLE;
        };
    }

    /** Throws if the extension names a type of file that --output cannot write. */
    public static void refuseUnsupported(Path file) {
        if (Set.of("xlsx", "xls", "gz", "png", "svg", "pdf", "html").contains(extension(file))) {
            throw new IllegalArgumentException("--output cannot write a ." + extension(file) + " file; use .csv, "
                + ".json or .txt, --plot for a chart, or 'condense report' for a page");
        }
    }

    public void write(Result result, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        if (this == TABLE) {
            ReadableOutput.write(result, writer);
        } else if (this == CSV) {
            CsvOutput.write(result, writer);
        } else {
            JsonOutput.write(result, writer);
        }
        writer.flush();
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
