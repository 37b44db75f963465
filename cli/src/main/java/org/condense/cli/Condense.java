package org.condense.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.condense.cli.conditional.CompareConditionalCommand;
import org.condense.cli.conditional.ConditionalCommand;
import org.condense.cli.frame.Console;
import org.condense.cli.frame.Program;
import org.condense.cli.regression.CompareRegressionCommand;
import org.condense.cli.regression.RegressionCommand;
import org.condense.cli.report.ReportCommand;
import org.condense.cli.univariate.CompareDensityCommand;
import org.condense.cli.univariate.DensityCommand;
import picocli.CommandLine.Command;

/** The program's entry point, and the list of its commands. */
@Command(name = "condense", synopsisSubcommandLabel = "COMMAND",
    description = "Estimates the whole distribution of y given x.",
    footer = {"", "Examples:",
        "  condense conditional geyser.csv --x waiting --y duration --at 50,80",
        "  condense regression mcycle.csv --plot mcycle.png",
        "  condense compare density faithful.csv --x eruptions",
        "", "'condense COMMAND --help' lists the options of a command."})
public final class Condense {
    private Condense() { }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Only the main thread reports a lack of memory, so that the user sees it once.
        // Load OutOfMemoryError's class now: loading it in the handler would itself need memory.
        Thread main = Thread.currentThread();
        Class<OutOfMemoryError> outOfMemory = OutOfMemoryError.class;
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (thread.equals(main) || !outOfMemory.isInstance(failure)) {
                System.err.println("condense: a fault in Condense stopped a thread (" + failure
                    + "); please report it");
            }
        });
        System.exit(run(List.of(args), Console.system()));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(List<String> args, Console console) {
        return new Program(new Condense(), commands(), console).run(args);
    }

    /** The commands by name, in the order of the help. */
    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("conditional", ConditionalCommand.class);
        commands.put("regression", RegressionCommand.class);
        commands.put("density", DensityCommand.class);
        commands.put("compare", Compare.class);
        commands.put("compare conditional", CompareConditionalCommand.class);
        commands.put("compare regression", CompareRegressionCommand.class);
        commands.put("compare density", CompareDensityCommand.class);
        commands.put("report", ReportCommand.class);
        commands.put("completion", CompletionCommand.class);
        return commands;
    }

    @Command(name = "compare", synopsisSubcommandLabel = "COMMAND",
        description = "Runs every bandwidth selector on the same data, side by side.")
    static final class Compare { }
}
