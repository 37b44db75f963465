package org.condense.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.condense.cli.frame.Console;

/** Runs common commands on simulated data, so that the launcher can archive their classes for a faster start. */
final class WarmUp {
    /** Small and large samples take different paths through the code, and so load different classes. */
    private static final int SMALL = 200;
    private static final int LARGE = 12_000;
    private static final List<String> ON_SMALL = List.of("conditional -", "conditional - --x X --y 2 --at 1,2 --format "
        + "json --selector combination", "conditional - --selector lcv --y-grid 0:1:3 --format csv", "regression -",
        "density - --x 1", "--version");
    private static final List<String> ON_LARGE = List.of("conditional -", "regression - --format json", "density -");

    private WarmUp() { }

    public static void main(String[] args) {
        run(ON_SMALL, SMALL);
        run(ON_LARGE, LARGE);
    }

    private static void run(List<String> commands, int rows) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("x,y\n");
        for (int i = 0; i < rows; i++) {
            double x = 3 * random.nextDouble();
            table.append(x).append(',').append(i % 5 == 0 ? 1 : Math.sin(x) + random.nextGaussian()).append('\n');
        }
        byte[] bytes = table.toString().getBytes(StandardCharsets.UTF_8);
        PrintStream err = Console.system().err();
        for (String command : commands) {
            Condense.run(List.of(command.split(" ", -1)),
                new Console(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream(), err, false));
        }
    }
}
