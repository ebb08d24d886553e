package org.slotwise.internal.methods.paper;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.structure.SinglePeaked;
import org.slotwise.result.PercentileReport;

/**
 * The percentile mechanism: a program for single-peaked ballots in which lying does not pay.
 *
 * <p>Each attendee votes for a window of k consecutive talks, each room's percentile of those votes
 * selects one, and their talks are {@linkplain RoundRobin dealt}. A lie can only push a window away
 * from the liar. That holds only on an axis fixed before the vote, and only if rooms stay empty
 * where windows overlap. It takes no rules.
 *
 * <p>Deterministic. The mechanism takes O(votes) and cannot be interrupted. The budget limits only
 * the flows that find the optimum and the best filling.
 *
 * <p>See Sections 4 and 5 of Fotakis, Gourvès and Monnot.
 */
public final class PercentileSolver extends AxisSolver {
  private record Report(
      List<List<String>> windows,
      boolean truthful,
      OptionalDouble guaranteedRatio,
      String guarantee,
      double reachedRatio)
      implements PercentileReport {}

  private final List<BigDecimal> given;
  private final boolean fill;
  private @Nullable Assignment program;
  private @Nullable PercentileReport report;

  /** With no percentiles it takes (2j - 1) / 2q. Filling adds the talks that add most. */
  public PercentileSolver(List<BigDecimal> percentiles, boolean fill) {
    given = List.copyOf(percentiles);
    this.fill = fill;
  }

  @Override
  public Optional<String> whyNot(Problem problem) {
    return Refusals.rules(
            problem,
            problem.constraints().stream()
                .filter(rule -> rule.origin() != Constraint.Origin.DEFAULT)
                .findFirst())
        .or(() -> whyNotExact(problem))
        .or(() -> percentiles(problem).whyInvalid());
  }

  private Percentiles percentiles(Problem problem) {
    return new Percentiles(given, problem.grid().widestSlot());
  }

  @Override
  public void solve(Problem problem, Incumbent incumbent, Budget budget) {
    PaperForm items = items(problem);
    int width = items.slots.length;
    int[] windows = {};
    var chosen = new BitSet();
    if (items.size() <= items.places()) {
      chosen.set(0, items.size());
    } else if (width > 0) {
      windows = percentiles(problem).select(WindowVotes.upToEach(problem, items.talks, width));
    }
    for (int first : windows) {
      chosen.set(first, first + width);
    }
    if (fill) {
      chosen = IntervalFlow.choose(items, chosen, budget).chosen();
    }
    Assignment selected = Timetabler.inOrder(items, RoundRobin.deal(items, chosen));
    incumbent.offer(selected);
    IntervalFlow.choose(items, items.required, budget).offerBoundTo(incumbent);
    if (windows.length > 0 && WindowVotes.indifferent(problem) > 0) {
      incumbent.warn(
          "Attendees with no votes count for the leftmost window. Maybe take them out first.");
    }
    program = selected;
    report = describe(items, windows, problem.valueOf(selected), incumbent.bound());
  }

  private PercentileReport describe(PaperForm items, int[] windows, long value, long bound) {
    var ids = items.problem.ids(Arrays.stream(items.talks));
    var ratio = RatioGuarantee.of(items, percentiles(items.problem));
    Optional<String> doubt = whyNotTruthful(items);
    String truth =
        doubt
            .map("Lying may pay: %s."::formatted)
            .orElse(
                "No attendee or group gains by casting other ballots that are single-peaked on"
                    + " this axis (Theorem 2).");
    return new Report(
        Arrays.stream(windows)
            .mapToObj(first -> ids.subList(first, first + items.slots.length))
            .toList(),
        doubt.isEmpty(),
        ratio.ratio(),
        truth + " " + ratio.sentence(),
        bound == 0 ? 1 : (double) value / bound);
  }

  private Optional<String> whyNotTruthful(PaperForm items) {
    if (fill) {
      return Optional.of("filling empty rooms lets a vote steer which talks are added");
    }
    if (!Arrays.equals(items.talks, SinglePeaked.givenOrder(items.problem))) {
      return Optional.of(
          "the axis was inferred from the ballots, which are not single-peaked in the order of the"
              + " talks' positions or, without those, of the talks table");
    }
    return isOrderFixed(items.problem)
        ? Optional.empty()
        : Optional.of(
            "the axis may be just the order in which the votes name the talks; a talks table with"
                + " positions fixes it");
  }

  /** Whether the order of the talks cannot have come from the votes. */
  private static boolean isOrderFixed(Problem problem) {
    return problem.conference().talks().stream()
        .allMatch(talk -> talk.position().isPresent() || talk.source().isPresent());
  }

  /** After {@link #solve}: the mechanism's program, which nothing may change or fill. */
  public Assignment program() {
    return requireNonNull(program, "Solve first").copy();
  }

  /** After {@link #solve}. If that was cut short, the ratio reached is against a weaker bound. */
  public PercentileReport report() {
    return requireNonNull(report, "Solve first");
  }
}
