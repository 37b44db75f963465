package org.condense.cli.frame;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Execution;
import org.condense.cli.table.ReadOptions;
import org.condense.cli.table.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The options that say where the data are. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "FILE",
        description = "A table: delimited text, .xlsx or .gz; - is standard input.")
    private String file;

    @Mixin
    private ColumnOptions columns;

    @Mixin
    private ReadOptions reading;

    private final List<String> others = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();

    Input read(Variables variables, boolean named, InputStream stdin, Execution execution) {
        WeightKind kind = columns.weightKind(variables);
        List<String> askedFor = Stream.concat(variables.typedNames().stream(), columns.typedNames()).toList();
        return new Input(Table.open(file, reading, askedFor, stdin, execution), variables, columns, kind, named);
    }

    void requireReadable(String other) {
        if (other.equals("-") && (file.equals("-") || others.contains("-"))) {
            throw new IllegalArgumentException("standard input can be read only once; give a file in place of one -");
        }
        Table.requireReadable(other);
        others.add(other);
        outputs.forEach(output -> refuseSame("the output", output, other));
    }

    /** Refuses to write over an input. */
    void protect(String option, Path output) {
        outputs.add(output);
        refuseSame(option, output, file);
        others.forEach(other -> refuseSame(option, output, other));
    }

    private static void refuseSame(String option, Path output, String input) {
        try {
            if (Files.isRegularFile(output) && Files.exists(Path.of(input))
                    && Files.isSameFile(output, Path.of(input))) {
                throw new IllegalArgumentException(option + " would replace the data in " + input
                    + "; choose another file");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(output + " cannot be examined; choose another file", e);
        }
    }
}
