package org.condense.cli.frame;

import java.io.IOException;

/** A command that does something, unlike one that only holds others. It fails by throwing. */
public interface Action {
    void run(Console console) throws IOException;
}
