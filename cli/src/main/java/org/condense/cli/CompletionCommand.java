package org.condense.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.condense.cli.frame.Action;
import org.condense.cli.frame.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that teaches a shell the commands, options and method names. */
@Command(name = "completion", description = "Prints a script for tab completion in bash and zsh.",
    footer = {"", "Example:", "  source <(condense completion)"})
final class CompletionCommand implements Action {
    @Spec
    private CommandSpec spec;

    @Override
    public void run(Console console) throws IOException {
        String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
        // picocli offers constants in capitals, but the help and the manual have them in lower case.
        String lower = Pattern.compile("(?<=_option_args=\\().*?\\)").matcher(script)
            .replaceAll(choices -> Matcher.quoteReplacement(choices.group().toLowerCase(Locale.ROOT)));
        console.out().write(lower.getBytes(StandardCharsets.UTF_8));
    }
}
