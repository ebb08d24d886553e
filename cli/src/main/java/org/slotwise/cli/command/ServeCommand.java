package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.InvalidInputException;
import org.slotwise.web.internal.Server;
import org.slotwise.web.internal.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    header = "Collect votes and edit the program in a browser.",
    description =
        "Prints a link for attendees and a secret one for the organiser, and runs until Ctrl-C."
            + " Everything is kept in one database file. Without INPUT, carries on from that file,"
            + " or starts from nothing.",
    footer = {
      "  slotwise serve examples/devday",
      "  slotwise serve --database devday.db --public-url https://vote.example.org --trust-proxy"
    })
final class ServeCommand extends ReadingCommand {
  @Parameters(paramLabel = "INPUT", arity = "0..1", description = INPUT)
  private @Nullable Path input;

  @Option(
      names = "--database",
      paramLabel = "FILE",
      description = "Where votes and programs are kept. Default: slotwise.db.")
  private Path database = Path.of("slotwise.db");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8080. With 0, any free port is taken.")
  private @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen; 0.0.0.0 opens it to the network. Default: this machine only.")
  private @Nullable String host;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The address that attendees use, for links and QR codes.")
  private @Nullable URI publicUrl;

  @Option(
      names = "--trust-proxy",
      description = "Take each visitor's address from the proxy in front of the server.")
  private boolean trustProxy;

  @Spec private CommandSpec spec = CommandSpec.create();

  ServeCommand(Invocation invocation) {
    super(invocation);
  }

  @Override
  public Integer call() throws InterruptedException {
    var stopped = new CountDownLatch(1);
    try (Server server = Server.start(options())) {
      invocation.onInterrupt(stopped::countDown);
      terminal.notes(server.notes());
      terminal.page().verbatim("Attendees: " + server.attendeeLink());
      terminal.page().verbatim("Organiser: " + server.organiserLink());
      terminal.note("Keep the organiser's link secret. Ctrl-C stops the server.");
      stopped.await();
    }
    return ExitCode.DONE;
  }

  private ServerOptions options() {
    if (weighsEqually()) {
      throw new InvalidInputException(
          """
          --weighting would scale the ballots of INPUT, but not those cast in a browser.
          Maybe leave it out, and choose "Weigh ballots equally" on the organiser's Voting page.""");
    }
    ServerOptions.Builder options = ServerOptions.builder(database).trustProxy(trustProxy);
    ifGiven(port, options::port);
    ifGiven(host, options::host);
    ifGiven(publicUrl, options::publicUrl);
    if (input == null) {
      refuseReadingOptions();
    } else {
      options.conference(readAsCast(input, null)).settings(input().settings());
      input().program().ifPresent(options::program);
    }
    guard.requireWritableFile(database);
    return options.build();
  }

  private void refuseReadingOptions() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.group() != null) {
        throw new InvalidInputException(
            "%s says how to read INPUT, and there is none.\nMaybe give INPUT, or drop the option."
                .formatted(option.longestName()));
      }
    }
  }
}
