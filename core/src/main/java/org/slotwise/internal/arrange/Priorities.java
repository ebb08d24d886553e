package org.slotwise.internal.arrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slotwise.internal.problem.Problem;
import org.slotwise.internal.search.Cost;
import org.slotwise.internal.search.Goal.Freedom;
import org.slotwise.options.SolveOptions;

/** What matters once the value is settled, most important first. */
final class Priorities {
  /**
   * One thing to keep low.
   *
   * @param effort the seconds of search that it deserves for each possible swap; 0 if it is as low
   *     as it should be, and need only be kept there
   * @param needsAudiences whether it goes stale when talks change company
   */
  record Priority(Supplier<Cost> cost, Freedom freedom, double effort, boolean needsAudiences) {}

  private static final double HOPS_EFFORT = 60e-6;
  private static final double EFFORT = 10e-6;

  private final Problem problem;
  private final SolveOptions options;
  private final Optional<int[]> publishedRooms;
  private final Optional<Supplier<Cost>> hops;
  private final Optional<Supplier<Cost>> tracks;

  Priorities(Problem problem, SolveOptions options, Optional<int[]> publishedRooms) {
    this.problem = problem;
    this.options = options;
    this.publishedRooms = publishedRooms;
    hops = HopCost.appliesTo(problem) ? Optional.of(HopCost.at(problem, 1)) : Optional.empty();
    tracks = TrackCost.of(problem);
  }

  /** Whether the search has already traded hops against value. */
  boolean hopsAreTraded() {
    return hops.isPresent() && options.hopCost().signum() > 0;
  }

  List<Priority> given(double[] audiences) {
    var list = new ArrayList<Priority>();
    var published = problem.rules().moveLimit().map(limit -> limit.published());
    published.ifPresent(old -> list.add(plain(TalkCost.moves(old), Freedom.NO_LOSS)));
    if (hopsAreTraded()) {
      list.add(new Priority(hops.orElseThrow(), Freedom.NO_LOSS, 0, false));
    }
    // Whoever asks to change rooms only wants them to fit; any other repair leaves them alone.
    if (options.keepTimes()) {
      addOverflow(list, audiences);
    }
    if (published.isPresent() && publishedRooms.isPresent()) {
      list.add(
          plain(TalkCost.roomChanges(published.get(), publishedRooms.get()), Freedom.ROOMS_ONLY));
    }
    addOverflow(list, audiences);
    // Without a head count nobody knows whether a smaller room will do, so size comes before hops.
    boolean sizesAreKnown = problem.conference().attendance().isPresent();
    if (!sizesAreKnown) {
      addCrowding(list, audiences);
    }
    if (!hopsAreTraded()) {
      hops.ifPresent(cost -> list.add(new Priority(cost, Freedom.NO_LOSS, HOPS_EFFORT, false)));
    }
    if (sizesAreKnown) {
      addCrowding(list, audiences);
    }
    tracks.ifPresent(cost -> list.add(new Priority(cost, Freedom.NO_LOSS, 2 * EFFORT, false)));
    return list;
  }

  private static Priority plain(TalkCost cost, Freedom freedom) {
    return new Priority(() -> cost, freedom, EFFORT, false);
  }

  private void addOverflow(List<Priority> list, double[] audiences) {
    if (problem.conference().rooms().stream().anyMatch(room -> room.capacity().isPresent())) {
      list.add(
          new Priority(() -> TalkCost.overflow(problem, audiences), Freedom.NO_LOSS, EFFORT, true));
    }
  }

  private void addCrowding(List<Priority> list, double[] audiences) {
    if (Arrays.stream(TalkCost.sizeRanks(problem)).distinct().count() > 1) {
      list.add(
          new Priority(
              () -> TalkCost.crowding(problem, audiences), Freedom.ROOMS_ONLY, EFFORT, true));
    }
  }
}
