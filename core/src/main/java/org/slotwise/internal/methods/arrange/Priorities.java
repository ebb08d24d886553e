package org.slotwise.internal.methods.arrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.objective.Dashes;
import org.slotwise.internal.methods.objective.Gaps;
import org.slotwise.internal.methods.objective.Hops;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.TalkCost;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.search.Chain;
import org.slotwise.internal.methods.search.Goal.Freedom;
import org.slotwise.model.Millionths;
import org.slotwise.options.SolveOptions;

/** What matters once the value is settled, most important first. */
final class Priorities {
  /**
   * One thing to keep low.
   *
   * @param seconds the search that it deserves; 0 if it need only be kept from rising
   * @param needsAudiences whether it goes stale when talks change company
   */
  record Priority(
      Supplier<Tracker> cost, Freedom freedom, double seconds, boolean needsAudiences) {}

  /** The possible swaps of a conference of 80 talks, for which the seconds below are meant. */
  private static final double USUAL_MOVES = 6400;

  private static final double HOP_SECONDS = 0.4;
  private static final double TIME_SECONDS = 0.2;
  private static final double OTHER_SECONDS = 0.05;

  /** In a repair, nearly every talk must stay where it is. */
  private static final double REPAIR_SHARE = 0.1;

  private final Problem problem;
  private final Objective objective;
  private final SolveOptions options;
  private final Optional<int[]> publishedRooms;
  private final Optional<Supplier<Tracker>> hops;
  private final Optional<Supplier<Tracker>> tracks;

  Priorities(
      Problem problem, Objective objective, SolveOptions options, Optional<int[]> publishedRooms) {
    this.problem = problem;
    this.options = options;
    this.publishedRooms = publishedRooms;
    this.objective = objective;
    boolean priced = objective.terms().stream().anyMatch(Hops.class::isInstance);
    hops =
        Hops.appliesTo(problem) && !priced
            ? Optional.of(
                new Hops(problem, Millionths.toDecimal(problem.units().scoreStep()))::tracker)
            : Optional.empty();
    tracks = TrackCost.of(problem);
  }

  List<Priority> given(double[] audiences) {
    var list = new ArrayList<Priority>();
    var published = problem.rules().moveLimit();
    if (published.isPresent()) {
      TalkCost moves = (program, talk) -> published.get().hasMoved(program, talk) ? 1 : 0;
      list.add(new Priority(() -> moves, Freedom.NO_LOSS, 0, false));
    }
    if (!objective.terms().isEmpty()) {
      // A repair's own search changes slots only, so a change of room may still lower a cost.
      double seconds = published.isPresent() ? seconds(HOP_SECONDS) : 0;
      list.add(
          new Priority(
              () -> objective.tracker().orElseThrow(), Freedom.ROOMS_ONLY, seconds, false));
    }
    // Whoever asks to change rooms only wants them to fit; any other repair leaves them alone.
    if (options.keepTimes()) {
      addOverflow(list, audiences);
    }
    if (published.isPresent() && publishedRooms.isPresent()) {
      Tracker changes = TalkCost.roomChanges(published.get().published(), publishedRooms.get());
      list.add(new Priority(() -> changes, Freedom.ROOMS_ONLY, seconds(OTHER_SECONDS), false));
    }
    addOverflow(list, audiences);
    Dashes.of(problem).ifPresent(dashes -> list.add(atNoLoss(dashes::tracker, OTHER_SECONDS)));
    // Without a head count nobody knows whether a smaller room will do, so size comes before hops.
    boolean sizesAreKnown = problem.conference().attendance().isPresent();
    if (!sizesAreKnown) {
      addCrowding(list, audiences);
    }
    hops.ifPresent(cost -> list.add(atNoLoss(cost, HOP_SECONDS)));
    if (sizesAreKnown) {
      addCrowding(list, audiences);
    }
    // Votes on a bare grid are the paper's problem, in which the order of slots means nothing.
    boolean orderMatters = problem.grid().isTimed() || !problem.hasVotes();
    if (published.isEmpty() && orderMatters && !problem.grid().isStepped()) {
      list.add(atNoLoss(new Gaps(problem)::tracker, OTHER_SECONDS));
    }
    tracks.ifPresent(cost -> list.add(atNoLoss(cost, OTHER_SECONDS)));
    if (problem.countsWholeTalks()) {
      list.add(atNoLoss(() -> new TimeCost(problem), TIME_SECONDS));
    }
    return list;
  }

  /** One that any move may lower, if it loses no value. */
  private Priority atNoLoss(Supplier<Tracker> cost, double usualSeconds) {
    return new Priority(cost, Freedom.NO_LOSS, seconds(usualSeconds), false);
  }

  /** Grows with the size, up to six times the usual. */
  private double seconds(double usual) {
    double size = Chain.moveCount(problem) / USUAL_MOVES;
    double scaled = usual * Math.min(6, size * Math.min(1, Math.sqrt(size)));
    return 0.002 + scaled * (publishedRooms.isPresent() && !options.keepTimes() ? REPAIR_SHARE : 1);
  }

  private void addOverflow(List<Priority> list, double[] audiences) {
    if (problem.conference().rooms().stream().anyMatch(room -> room.capacity().isPresent())) {
      list.add(
          new Priority(
              () -> TalkCost.overflow(problem, audiences),
              Freedom.NO_LOSS,
              seconds(OTHER_SECONDS),
              true));
    }
  }

  private void addCrowding(List<Priority> list, double[] audiences) {
    if (Arrays.stream(TalkCost.sizeRanks(problem)).distinct().count() > 1) {
      list.add(
          new Priority(
              () -> TalkCost.crowding(problem, audiences),
              Freedom.ROOMS_ONLY,
              seconds(OTHER_SECONDS),
              true));
    }
  }
}
