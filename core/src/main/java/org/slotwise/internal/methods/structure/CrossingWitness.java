package org.slotwise.internal.methods.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Ranking;
import org.slotwise.internal.input.rules.Wording;

/**
 * Cuts ballots that are not single-crossing down to ballots and talks that are each needed. Points
 * lie on a line whenever every four of them do, so four ballots at most remain.
 */
final class CrossingWitness {
  private CrossingWitness() {}

  /** The first {@code count} ballots must have no order. */
  static Witness among(Profile profile, int count) {
    var distance = new RankDistance(profile.talks().cardinality(), profile.talkLimit());
    int[] ballots =
        Witness.minimal(
            IntStream.range(0, count).toArray(),
            some -> SingleCrossing.sort(rankings(profile, some), distance).isEmpty(),
            () -> false);
    List<Ranking> rankings = rankings(profile, ballots);
    int[] talks =
        Witness.minimal(
            namedFirst(rankings, profile.talks()),
            some -> conflict(rankings, some, profile.talkLimit()),
            () -> false);
    List<String> attendees = profile.attendeesOf(ballots);
    var claims = new ArrayList<String>();
    for (int i = 0; i < ballots.length; i++) {
      claims.add(
          Witness.quote(attendees.get(i)) + " has " + spell(profile, rankings.get(i), talks));
    }
    String message =
        "In any order of these attendees, opinion on two of the talks %s swings back: %s."
            .formatted(
                Wording.talks(profile.conference(), Arrays.stream(talks).boxed().toList()),
                String.join("; ", claims));
    return new Witness(attendees, profile.problem().ids(Arrays.stream(talks)), message);
  }

  private static List<Ranking> rankings(Profile profile, int[] ballots) {
    return Arrays.stream(ballots).mapToObj(profile.rankings()::get).toList();
  }

  private static int[] namedFirst(List<Ranking> rankings, BitSet talks) {
    return IntStream.concat(
            rankings.stream().flatMapToInt(ranking -> Arrays.stream(ranking.talks())),
            talks.stream())
        .distinct()
        .toArray();
  }

  private static boolean conflict(List<Ranking> rankings, int[] talks, int talkLimit) {
    BitSet kept = TalkSets.of(IntStream.of(talks));
    var restricted = rankings.stream().map(ranking -> ranking.restrictedTo(kept)).toList();
    return SingleCrossing.sort(restricted, new RankDistance(talks.length, talkLimit)).isEmpty();
  }

  /** Such as {@code "a" > "b" = "c"}. */
  private static String spell(Profile profile, Ranking ranking, int[] talks) {
    long[] scores = Arrays.stream(talks).mapToLong(ranking::scoreOf).toArray();
    int[] order = Order.descending(scores);
    List<String> ids = Witness.quote(profile.problem().ids(Arrays.stream(talks)));
    var text = new StringBuilder(ids.get(order[0]));
    for (int i = 1; i < order.length; i++) {
      text.append(scores[order[i]] < scores[order[i - 1]] ? " > " : " = ")
          .append(ids.get(order[i]));
    }
    return text.toString();
  }
}
