package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions;
import picocli.CommandLine.Option;

/**
 * How to read any table and its talks, which {@code init} needs as much as the commands that solve.
 */
final class TalkOptions {
  @Option(
      names = "--map",
      paramLabel = "HEADING=MEANING",
      description =
          "What a column means, as in \"Vortragende=speakers\" or \"Notes=ignore\". Repeatable.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--undecided",
      paramLabel = "WHAT",
      description =
          "For proposals that are still open: skip them, choose among them to fill the places that the accepted ones leave, or accept them.")
  private ReadOptions.@Nullable Undecided undecided;

  @Option(
      names = "--accepted",
      paramLabel = "STATE",
      split = ";",
      description = "Further states that mean accepted.")
  private @Nullable List<String> accepted;

  @Option(
      names = "--step",
      paramLabel = "MINUTES",
      description =
          "Read the slots as opening hours, in which talks may start every so many minutes.")
  private @Nullable Integer step;

  @Option(
      names = "--changeover",
      paramLabel = "MINUTES",
      description = "With --step: room and speakers stay free so long after each talk. Default: 0.")
  private @Nullable Integer changeover;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Whether 5/6/2027 is in June (dmy) or May (mdy).")
  private ReadOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. Default: detected.")
  private ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text files, such as windows-1250. Default: detected.")
  private @Nullable Charset encoding;

  void applyTo(ReadOptions.Builder options) {
    map.forEach(options::map);
    ifGiven(undecided, options::undecided);
    ifGiven(accepted, options::accepted);
    ifGiven(step, options::step);
    ifGiven(changeover, options::changeover);
    ifGiven(dateOrder, options::dateOrder);
    ifGiven(decimal, options::decimal);
    ifGiven(encoding, options::encoding);
  }
}
