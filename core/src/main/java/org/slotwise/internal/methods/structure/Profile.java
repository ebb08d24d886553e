package org.slotwise.internal.methods.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Ranking;
import org.slotwise.internal.input.problem.Scores;
import org.slotwise.model.Conference;

/** The ballots in which a structure is sought, without their weights, and the talks that count. */
public record Profile(Problem problem, BitSet talks, List<Ranking> rankings) {

  /**
   * What affects the value: the ballots of {@link Problem#scores}, numbered alike, and the talks
   * that they score.
   */
  public static Profile ofScores(Problem problem) {
    Scores scores = problem.scores();
    BitSet voted = TalkSets.of(problem.everyTalk().filter(talk -> scores.fans(talk).length > 0));
    var rankings =
        IntStream.range(0, scores.ballotCount())
            .mapToObj(ballot -> new Ranking(scores.talks(ballot), scores.scores(ballot)))
            .toList();
    return new Profile(problem, voted, rankings);
  }

  /**
   * A ballot for every attendee, even an empty one, and every talk not withdrawn. Not for a line.
   */
  public static Profile ofAttendees(Problem problem) {
    BitSet live = liveTalks(problem);
    var rankings =
        IntStream.range(0, problem.conference().ballots().size())
            .mapToObj(attendee -> rankingOf(problem, attendee, live))
            .toList();
    return new Profile(problem, live, rankings);
  }

  /** The talks that are not withdrawn. */
  public static BitSet liveTalks(Problem problem) {
    return TalkSets.of(problem.everyTalk().filter(talk -> !problem.conference().isWithdrawn(talk)));
  }

  private static Ranking rankingOf(Problem problem, int attendee, BitSet kept) {
    return Ranking.of(problem.conference().ballots(), attendee, problem.units(), kept::get);
  }

  public int size() {
    return rankings.size();
  }

  /** The talks that a ballot scores above zero. Shared: do not change it. */
  public int[] talksOf(int ballot) {
    return rankings.get(ballot).talks();
  }

  public int distinctBallots() {
    return new HashSet<>(rankings).size();
  }

  Conference conference() {
    return problem.conference();
  }

  /** One more than the largest index that a talk can have. */
  int talkLimit() {
    return problem.talkCount();
  }

  /** For each of these ballots, the first attendee who cast it. */
  List<String> attendeesOf(int[] ballots) {
    var wanted = new HashSet<Ranking>();
    Arrays.stream(ballots).mapToObj(rankings::get).forEach(wanted::add);
    var names = new HashMap<Ranking, String>();
    for (int attendee = 0; !wanted.isEmpty(); attendee++) {
      Ranking cast = rankingOf(problem, attendee, talks);
      if (wanted.remove(cast)) {
        names.put(cast, conference().ballots().attendee(attendee));
      }
    }
    return Arrays.stream(ballots).mapToObj(rankings::get).map(names::get).toList();
  }
}
