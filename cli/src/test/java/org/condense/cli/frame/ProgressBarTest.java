package org.condense.cli.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void drawsOnlyOnATerminalAndWipesItself() {
        String bar = "[############------------] 50% fit";
        assertEquals("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r", drawn(true));
        assertEquals("", drawn(false));
    }

    private static String drawn(boolean terminal) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ProgressBar bar = new ProgressBar(new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(),
            new PrintStream(err, true, StandardCharsets.UTF_8), terminal), 0);
        bar.update("fit", 0.5);
        bar.stop();
        bar.update("fit", 1);
        return err.toString(StandardCharsets.UTF_8);
    }
}
