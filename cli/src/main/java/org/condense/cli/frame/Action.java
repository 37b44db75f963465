package org.condense.cli.frame;

import java.io.IOException;

/** A command that can be run, as opposed to a group of subcommands. It reports failure by throwing. */
public interface Action {
    void run(Console console) throws IOException;
}
