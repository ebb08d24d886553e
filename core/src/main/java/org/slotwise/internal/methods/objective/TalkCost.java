package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.model.Room;

/** The costs that add up over talks, each by its own place alone. */
@FunctionalInterface
public interface TalkCost extends Tracker {
  double of(Assignment program, int talk);

  /** The same as a term, if it is never negative. */
  default Term named(String name) {
    return new Term() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public double recount(Assignment program) {
        return reset(program);
      }

      @Override
      public Tracker tracker() {
        return TalkCost.this;
      }
    };
  }

  /** Talks that keep their time but not their room. */
  static TalkCost roomChanges(Assignment published, int[] rooms) {
    return (program, talk) ->
        program.runs(talk)
                && program.start(talk) == published.start(talk)
                && program.room(talk) != rooms[talk]
            ? 1
            : 0;
  }

  /** People who find no seat. */
  static TalkCost overflow(Problem problem, double[] audiences) {
    int[] seats =
        problem.conference().rooms().stream()
            .mapToInt(room -> room.capacity().orElse(Integer.MAX_VALUE))
            .toArray();
    return (program, talk) ->
        program.runs(talk) ? Math.max(0, audiences[talk] - seats[program.room(talk)]) : 0;
  }

  /** Least when bigger audiences have bigger rooms. */
  static TalkCost crowding(Problem problem, double[] audiences) {
    long[] sizes = sizeRanks(problem);
    long largest = Arrays.stream(sizes).max().orElse(0);
    return (program, talk) ->
        program.runs(talk) ? audiences[talk] * (largest - sizes[program.room(talk)]) : 0;
  }

  /** Each room's rank by capacity, from 0 up. A room of unknown size counts as a middling one. */
  static long[] sizeRanks(Problem problem) {
    var capacities = problem.conference().rooms().stream().map(Room::capacity).toList();
    int[] known =
        capacities.stream().flatMapToInt(OptionalInt::stream).sorted().distinct().toArray();
    return capacities.stream()
        .mapToLong(
            seats ->
                seats.isPresent() ? Arrays.binarySearch(known, seats.getAsInt()) : known.length / 2)
        .toArray();
  }

  @Override
  default double reset(Assignment program) {
    return IntStream.range(0, program.talkCount()).mapToDouble(talk -> of(program, talk)).sum();
  }

  @Override
  default double change(Draft draft) {
    double change = 0;
    for (int i = 0; i < draft.touchedCount(); i++) {
      change += of(draft.after(), draft.touched(i)) - of(draft.before(), draft.touched(i));
    }
    return change;
  }
}
