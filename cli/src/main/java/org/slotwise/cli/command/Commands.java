package org.slotwise.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.slotwise.cli.terminal.Terminal;
import org.slotwise.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Finds the command that the arguments name, and runs it. */
@Command(
    name = "slotwise",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    header = "Turns attendees' votes into a conference program.",
    description = {
      "Every program comes with a proven bound on how much better any other could be.",
      "\"slotwise COMMAND --help\" describes a command.",
      "",
      "Exit codes: 0 done; 1 no valid program, or a broken rule; 2 bad input or usage."
    },
    footer = {
      "  slotwise solve examples/devday",
      "  slotwise solve votes.csv --slots 8 --rooms 3 --out program.html"
    })
public final class Commands {
  static {
    // Picocli would otherwise search every jar for Groovy, and load converters that nothing uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.*");
  }

  private Commands() {}

  /** Runs a command to its end and returns its exit code. Throws nothing. */
  public static int run(Invocation invocation, String... args) {
    Terminal terminal = invocation.terminal();
    try {
      CommandLine parser = parser(invocation, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        terminal.note(parser.getUsageMessage(Ansi.OFF));
        return ExitCode.REFUSED;
      }
      ParseResult parsed = parser.parseArgs(args);
      parsed.subcommands().forEach(Commands::refuseRepeats);
      int code = parser.getExecutionStrategy().execute(parsed);
      terminal.finish();
      return code;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.report(e, terminal);
    }
  }

  private static CommandLine parser(Invocation invocation, String first) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(invocation));
    commands.put("check", () -> new CheckCommand(invocation));
    commands.put("analyze", () -> new AnalyzeCommand(invocation));
    commands.put("explain", () -> new ExplainCommand(invocation));
    commands.put("init", () -> new InitCommand(invocation));
    commands.put("generate", () -> new GenerateCommand(invocation));
    commands.put("serve", () -> new ServeCommand(invocation));
    commands.put("completion", () -> new CompletionCommand(() -> parser(invocation, "")));
    commands.put("help", CommandLine.HelpCommand::new);
    // Reading a command's annotations takes time, so only the one that will run is read.
    if (commands.containsKey(first) && !first.equals("help")) {
      commands.keySet().removeIf(name -> !name.equals(first));
    }
    var parser = new CommandLine(new Commands());
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    Values.register(parser);
    return parser
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setUsageHelpLongOptionsMaxWidth(26)
        .setOut(invocation.terminal().out());
  }

  /** In a group of options, picocli would let a second --rules silently replace the first. */
  private static void refuseRepeats(ParseResult parsed) {
    var seen = new HashSet<String>();
    for (OptionSpec option : parsed.matchedOptions()) {
      boolean repeatable = option.isMultiValue() && option.splitRegex().isEmpty();
      if (!seen.add(option.longestName()) && !repeatable) {
        throw new InvalidInputException(
            option.longestName() + " is given twice.\nMaybe keep only one.");
      }
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Commands.class.getResourceAsStream("/org/slotwise/cli/version.txt")) {
        return new String[] {
          "slotwise " + new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip()
        };
      }
    }
  }
}
