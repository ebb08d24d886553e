package org.slotwise.internal.methods.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.Ranking;
import org.slotwise.model.Talk;

/**
 * Finds an axis: an order of the talks on which every level set of every ballot is an interval. A
 * level set is the talks that a ballot scores at least some t. Without ties this is the usual
 * definition of single-peaked; with them it also covers approvals of an interval.
 *
 * <p>This is the consecutive-ones problem. Ballots are checked against a candidate axis in O(votes)
 * a pass, and only a level set that fails is added to a {@link PqTree}. Ballots with no structure
 * contradict each other within the first few, so rejecting them costs almost nothing. On a line,
 * the axis is the order of positions and no score is computed.
 */
public final class SinglePeaked {
  /** The first {@code size} talks of a ballot. */
  record LevelSet(int ballot, int size) {
    int[] talks(Profile profile) {
      return Arrays.copyOf(profile.talksOf(ballot), size);
    }
  }

  private static final int FITS = 0;

  private final Optional<int[]> axis;
  private final Supplier<Optional<Witness>> witness;

  private SinglePeaked(Optional<int[]> axis, Supplier<Optional<Witness>> witness) {
    this.axis = axis;
    this.witness = witness;
  }

  /** Looks at the ballots that affect the value. */
  public static SinglePeaked of(Problem problem) {
    return problem.line().isPresent()
        ? on(givenOrder(problem))
        : of(problem, Profile.ofScores(problem));
  }

  /** Prefers the {@link #givenOrder} if it is an axis. */
  public static SinglePeaked of(Problem problem, Profile profile) {
    int[] given = givenOrder(problem);
    int[] position = new int[problem.talkCount()];
    for (int i = 0; i < given.length; i++) {
      position[given[i]] = i;
    }
    return profile.rankings().stream().allMatch(ranking -> firstSplit(ranking, position) == FITS)
        ? on(given)
        : search(profile, given);
  }

  /** The talks not withdrawn, by position if all have one, and otherwise as they are listed. */
  public static int[] givenOrder(Problem problem) {
    List<Talk> talks = problem.conference().talks();
    IntStream live = Profile.liveTalks(problem).stream();
    return talks.stream().allMatch(talk -> talk.position().isPresent())
        ? live.boxed()
            .sorted(Comparator.comparing(talk -> talks.get(talk).position().orElseThrow()))
            .mapToInt(Integer::intValue)
            .toArray()
        : live.toArray();
  }

  private static SinglePeaked on(int[] axis) {
    return new SinglePeaked(Optional.of(axis), Optional::empty);
  }

  private static SinglePeaked search(Profile profile, int[] talks) {
    var tree = new PqTree(profile.talkLimit());
    var added = new ArrayList<LevelSet>();
    int ballot = 0;
    // A change of order can break a ballot that fitted, so all must fit in a row.
    for (int fitting = 0; fitting < profile.size(); ) {
      int split = firstSplit(profile.rankings().get(ballot), tree.positions());
      if (split == FITS) {
        fitting++;
        ballot = (ballot + 1) % profile.size();
        continue;
      }
      fitting = 0;
      var set = new LevelSet(ballot, split);
      added.add(set);
      if (!tree.keepTogether(set.talks(profile))) {
        return new SinglePeaked(
            Optional.empty(), () -> Optional.of(new PeakWitness(profile, added).find()));
      }
    }
    int[] position = tree.positions();
    return on(
        Arrays.stream(talks)
            .boxed()
            .sorted((a, b) -> Integer.compareUnsigned(position[a], position[b]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /** The size of the smallest level set that is not an interval, or {@link #FITS}. */
  private static int firstSplit(Ranking ranking, int[] position) {
    int low = Integer.MAX_VALUE;
    int high = PqTree.ABSENT;
    for (int size = 1; size <= ranking.talks().length; size++) {
      int place = position[ranking.talks()[size - 1]];
      low = Math.min(low, place);
      high = Math.max(high, place);
      if (size > 1 && (low == PqTree.ABSENT || high - low >= size) && ranking.endsLevel(size)) {
        return size;
      }
    }
    return FITS;
  }

  /** The talks not withdrawn, in order; empty if there is no axis. Shared: do not change it. */
  public Optional<int[]> axis() {
    return axis;
  }

  /** Works out why there is no axis; empty if there is one. */
  public Optional<Witness> witness() {
    return witness.get();
  }
}
