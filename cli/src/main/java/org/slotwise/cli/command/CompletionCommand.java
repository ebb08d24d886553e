package org.slotwise.cli.command;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    header = "Print a tab-completion script for bash and zsh.",
    description = "The distribution holds the same script, as completion/slotwise.bash.",
    footer = "  source <(slotwise completion)")
final class CompletionCommand implements Runnable {
  private final Supplier<CommandLine> allCommands;

  CompletionCommand(Supplier<CommandLine> allCommands) {
    this.allCommands = allCommands;
  }

  @Override
  public void run() {
    CommandLine parser = allCommands.get();
    parser.getOut().print(AutoComplete.bash("slotwise", parser));
  }
}
