package org.slotwise.internal.methods.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraints;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Talk;

/**
 * The times that a speaker must change rooms between two talks with no time to do it. Each counts
 * as one unit of value.
 */
public final class Dashes implements Term {
  private final Problem problem;

  /** For each talk, those that share a speaker with it. */
  private final int[][] siblings;

  private Dashes(Problem problem, Collection<BitSet> speakers) {
    this.problem = problem;
    siblings = new int[problem.talkCount()][0];
    for (BitSet talks : speakers) {
      talks.stream()
          .forEach(
              talk ->
                  siblings[talk] =
                      IntStream.concat(Arrays.stream(siblings[talk]), talks.stream())
                          .filter(other -> other != talk)
                          .distinct()
                          .toArray());
    }
  }

  /** Empty unless some speaker has two talks, and there are two rooms. */
  public static Optional<Dashes> of(Problem problem) {
    var speakers = Constraints.sharing(problem.conference(), Talk::speakers).values();
    return speakers.isEmpty() || problem.grid().roomCount() < 2
        ? Optional.empty()
        : Optional.of(new Dashes(problem, speakers));
  }

  @Override
  public String name() {
    return "dashes";
  }

  @Override
  public double recount(Assignment program) {
    return (double) pairs(program).count();
  }

  /** A sentence for each of the first few, and what to do about them. */
  public List<String> warnings(Assignment program) {
    var conference = problem.conference();
    var dashes =
        pairs(program)
            .map(
                pair -> {
                  var speakers = new ArrayList<>(conference.talks().get(pair[0]).speakers());
                  speakers.retainAll(conference.talks().get(pair[1]).speakers());
                  return "%s (room %s to %s, %s)"
                      .formatted(
                          Wording.list(speakers, "and"),
                          conference.rooms().get(program.room(pair[0])),
                          conference.rooms().get(program.room(pair[1])),
                          problem.grid().describe(program.start(pair[1])));
                })
            .toList();
    return dashes.isEmpty()
        ? List.of()
        : List.of(
            "A speaker changes rooms with no time between two talks: %s. Maybe forbid that with the rule \"stay,speaker:*\" or \"rest,speaker:*,10\"."
                .formatted(Wording.list(dashes, "and")));
  }

  private Stream<int[]> pairs(Assignment program) {
    return IntStream.range(0, siblings.length)
        .boxed()
        .flatMap(
            talk ->
                Arrays.stream(siblings[talk])
                    .filter(next -> dashes(program, talk, next))
                    .mapToObj(next -> new int[] {talk, next}));
  }

  /** Without times, only the slots of one block are known to abut. */
  private boolean dashes(Assignment program, int talk, int next) {
    Grid grid = problem.grid();
    return program.runs(talk)
        && program.runs(next)
        && program.room(talk) != program.room(next)
        && problem.lengths().endSecond(talk, program.start(talk))
            == grid.startSecond(program.start(next))
        && (grid.isTimed() || grid.block(program.start(talk)) == grid.block(program.start(next)));
  }

  @Override
  public Tracker tracker() {
    return new Tracker() {
      private final BitSet counted = new BitSet();

      @Override
      public double reset(Assignment program) {
        return recount(program);
      }

      @Override
      public double change(Draft draft) {
        int change = 0;
        for (int i = 0; i < draft.touchedCount(); i++) {
          int talk = draft.touched(i);
          for (int other : siblings[talk]) {
            change +=
                counted.get(other)
                    ? 0
                    : between(draft.after(), talk, other) - between(draft.before(), talk, other);
          }
          counted.set(talk);
        }
        counted.clear();
        return change;
      }
    };
  }

  private int between(Assignment program, int talk, int other) {
    return dashes(program, talk, other) || dashes(program, other, talk) ? 1 : 0;
  }
}
