package org.slotwise.bench;

import org.slotwise.bench.peers.PeersCommand;
import org.slotwise.bench.targets.TargetsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bench/run}. */
@Command(
    name = "bench/run",
    description = "Measures Slotwise. Tables go to standard output as Markdown.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      PeersCommand.class,
      TargetsCommand.class,
      ScalingCommand.class,
      MovesCommand.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
