package org.condense.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.condense.cli.frame.Action;
import org.condense.cli.frame.Console;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

/** Prints the script that teaches a shell the commands, options and method names. */
@Command(name = "completion", description = "Prints a script for tab completion in bash and zsh.",
    footer = {"", "Example:", "  eval \"$(condense completion)\""})
final class CompletionCommand implements Action {
    /** Without this, zsh ends the name of a folder with a space, not a slash. */
    private static final String ZSH_FOLDERS = """
        if [ -n "${ZSH_VERSION:-}" ]; then
          complete -F _complete_condense -o default -o filenames condense
        fi
        """;

    @Spec
    private CommandSpec spec;

    @Override
    public void run(Console console) throws IOException {
        String script = AutoComplete.bash(spec.root().name(), new CommandLine(outline(spec.root())))
            + ZSH_FOLDERS;
        console.out().write(script.getBytes(StandardCharsets.UTF_8));
    }

    /** The command as picocli's generator needs it: a label of its own for each option, and files typed as such. */
    private static CommandSpec outline(CommandSpec command) {
        CommandSpec outline = CommandSpec.create().name(command.name());
        for (OptionSpec option : command.options()) {
            OptionSpec.Builder copy = OptionSpec.builder(option.names()).paramLabel(option.longestName().substring(2))
                .type(option.arity().max() == 0 ? boolean.class
                    : option.paramLabel().startsWith("FILE") ? File.class : String.class);
            if (option.completionCandidates() != null) {
                List<String> choices = new ArrayList<>();
                option.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
                copy.completionCandidates(choices);
            }
            outline.addOption(copy.build());
        }
        if (!command.positionalParameters().isEmpty()) {
            // The generator counts the values of options as positions too.
            outline.addPositional(PositionalParamSpec.builder().index("0..*").type(File.class).build());
        }
        command.subcommands().forEach((name, child) -> outline.addSubcommand(name, outline(child.getCommandSpec())));
        return outline;
    }
}
