package org.condense.cli.table;

import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. Null leaves a matter to be found from the file. */
public final class ReadOptions {
    @Option(names = "--delimiter", paramLabel = "CHAR", order = 110,
        description = "What parts the fields: one character, or comma, semicolon, tab, pipe or space.")
    String delimiter;
}
