package org.slotwise.internal.reports.analyze;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.structure.Profile;
import org.slotwise.internal.methods.structure.SingleCrossing;
import org.slotwise.internal.methods.structure.SinglePeaked;
import org.slotwise.internal.methods.structure.Witness;
import org.slotwise.model.Ballots;
import org.slotwise.result.Analysis;

/** Describes the ballots as they were cast, empty and weightless ones included. */
public final class Analyzer {
  private record Description(
      int attendees,
      int talks,
      long votes,
      int distinctBallots,
      SortedMap<Integer, Integer> ballotLengths,
      List<String> talksWithoutVotes,
      List<Analysis.Pair> wantedTogether,
      List<String> axis,
      Optional<Analysis.Witness> whyNotSinglePeaked,
      List<String> attendeeOrder,
      Optional<Analysis.Witness> whyNotSingleCrossing)
      implements Analysis {
    @Override
    public boolean singlePeaked() {
      return whyNotSinglePeaked.isEmpty();
    }

    @Override
    public boolean singleCrossing() {
      return whyNotSingleCrossing.isEmpty();
    }
  }

  private final Problem problem;
  private final Ballots ballots;
  private final SortedMap<Integer, Integer> lengths = new TreeMap<>();
  private final BitSet unvoted;

  private Analyzer(Problem problem) {
    this.problem = problem;
    ballots = problem.conference().ballots();
    unvoted = Profile.liveTalks(problem);
  }

  public static Analysis analyze(Problem problem) {
    var analyzer = new Analyzer(problem);
    return problem.line().isPresent() ? analyzer.onLine() : analyzer.scored();
  }

  /** Positions are single-peaked and single-crossing in their own order. */
  private Analysis onLine() {
    List<BigDecimal> positions =
        IntStream.range(0, ballots.size())
            .mapToObj(i -> ballots.position(i).orElseThrow())
            .toList();
    IntStream order =
        IntStream.range(0, ballots.size())
            .boxed()
            .sorted(Comparator.comparing(positions::get))
            .mapToInt(Integer::intValue);
    if (ballots.size() > 0) {
      lengths.put(unvoted.cardinality(), ballots.size());
      unvoted.clear();
    }
    int distinct = (int) positions.stream().distinct().count();
    return describe(distinct, SinglePeaked.of(problem), order, Optional.empty());
  }

  private Analysis scored() {
    Profile profile = Profile.ofAttendees(problem);
    for (int attendee = 0; attendee < profile.size(); attendee++) {
      lengths.merge(profile.talksOf(attendee).length, 1, Integer::sum);
      Arrays.stream(profile.talksOf(attendee)).forEach(unvoted::clear);
    }
    var crossing = SingleCrossing.of(profile);
    return describe(
        profile.distinctBallots(),
        SinglePeaked.of(problem, profile),
        crossing.holds() ? Arrays.stream(crossing.ballotOrder()) : IntStream.empty(),
        crossing.witness().map(this::noteIfHarmless));
  }

  /** The methods pass over what cannot affect the value, so they may find an order all the same. */
  private Analysis.Witness noteIfHarmless(Witness witness) {
    return SingleCrossing.of(problem).holds()
        ? witness.followedBy(
            "Without the attendees and talks whose votes count for nothing there is an order,"
                + " which is all that the methods need.")
        : witness;
  }

  private Analysis describe(
      int distinctBallots,
      SinglePeaked peaked,
      IntStream attendeeOrder,
      Optional<Analysis.Witness> whyNotSingleCrossing) {
    return new Description(
        ballots.size(),
        problem.talkCount(),
        lengths.entrySet().stream().mapToLong(e -> (long) e.getKey() * e.getValue()).sum(),
        distinctBallots,
        Collections.unmodifiableSortedMap(lengths),
        problem.ids(unvoted.stream()),
        WantedTogether.top(problem),
        problem.ids(peaked.axis().stream().flatMapToInt(Arrays::stream)),
        peaked.witness().map(Analysis.Witness.class::cast),
        attendeeOrder.mapToObj(ballots::attendee).toList(),
        whyNotSingleCrossing);
  }
}
