package org.slotwise.cli.command;

import org.jspecify.annotations.Nullable;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import picocli.CommandLine.Option;

/** Whom a program that is being judged was made for. */
final class AimOption {
  @Option(
      names = "--for",
      paramLabel = "WHOM",
      description =
          "voters or everyone, as in solve. For everyone, a talk's fit goes by meaning as well as by words.")
  private @Nullable Aim aim;

  SolveOptions over(SolveOptions.Builder settings) {
    Values.ifGiven(aim, settings::aim);
    return settings.build();
  }
}
