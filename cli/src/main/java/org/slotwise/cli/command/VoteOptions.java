package org.slotwise.cli.command;

import static org.slotwise.cli.command.Values.ifGiven;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.ReadOptions;
import picocli.CommandLine.Option;

/** What the votes mean, and how to read them where that is in doubt. */
final class VoteOptions {
  enum Weighting {
    NONE,
    EQUAL
  }

  @Option(
      names = "--weighting",
      paramLabel = "none|equal",
      description = "\"equal\" scales every ballot to the same total. Default: none.")
  private @Nullable Weighting weighting;

  @Option(
      names = "--scores",
      paramLabel = "X",
      split = ",",
      description = "Scores for the first, second, ... rank or category. Later ones score 0.")
  private @Nullable List<BigDecimal> scores;

  @Option(
      names = "--ignore-unknown",
      description = "Drop, and count, votes for talks that the talks table lacks.")
  private boolean ignoreUnknown;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "long, wide, lists, lines or matrix. Default: detected.")
  private ReadOptions.@Nullable Layout layout;

  @Option(
      names = "--cells",
      paramLabel = "scores|ranks",
      description = "What a wide table's numbers are.")
  private ReadOptions.@Nullable Cells cells;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The question of a form that holds the votes, or the columns that are talks.")
  private @Nullable String column;

  @Option(
      names = "--categories",
      paramLabel = "NAME",
      split = ";",
      description = "A form's answers, best first.")
  private @Nullable List<String> categories;

  @Option(
      names = "--span",
      paramLabel = "B",
      description = "The length of the line, for votes that are positions. Default: 1.")
  private @Nullable BigDecimal span;

  void applyTo(ReadOptions.Builder options) {
    options.ignoreUnknown(ignoreUnknown);
    ifGiven(scores, options::scores);
    ifGiven(layout, options::layout);
    ifGiven(cells, options::cells);
    ifGiven(column, options::column);
    ifGiven(categories, options::categories);
    ifGiven(span, options::span);
  }

  boolean weighsEqually(Map<String, String> settings) {
    return weighting == null
        ? "equal".equals(settings.get("weighting"))
        : weighting == Weighting.EQUAL;
  }
}
