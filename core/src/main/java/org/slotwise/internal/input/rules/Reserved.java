package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;
import org.slotwise.model.internal.RuleScope;

/** No talk but the targets goes into some rooms, slots or blocks. */
final class Reserved extends RowRule {
  Reserved(RuleScope scope) {
    super(scope, is(scope) + " reserved for", "let other talks go there");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    Times[] byRoom = new Times[problem.grid().roomCount()];
    Arrays.setAll(byRoom, room -> new Times(problem, timesIn(problem, room)));
    return each(
        running(program)
            .filter(
                talk ->
                    !scope.target().talks().get(talk)
                        && (scope.subject().rooms().get(program.room(talk))
                            || byRoom[program.room(talk)].meets(talk, program.start(talk)))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    BitSet others = TalkSets.allBut(problem.talkCount(), scope.target().talks());
    BitSet rooms = scope.subject().rooms();
    var roomsByTimes = new LinkedHashMap<List<RuleScope.Stretch>, BitSet>();
    TalkSets.allBut(problem.grid().roomCount(), rooms).stream()
        .forEach(
            room ->
                roomsByTimes
                    .computeIfAbsent(timesIn(problem, room), unused -> new BitSet())
                    .set(room));
    roomsByTimes.remove(List.of());
    var all = new ArrayList<Primitive>();
    all.add(new Primitive.Place(others, rooms, Starts.ALL, false));
    roomsByTimes.forEach(
        (times, alike) ->
            all.add(new Primitive.Place(others, alike, new Times(problem, times).starts(), false)));
    return all;
  }

  /** Rows of opening hours overlap, and reserving one leaves the rooms of the others free. */
  private List<RuleScope.Stretch> timesIn(Problem problem, int room) {
    if (!problem.grid().isStepped()) {
      return scope.subject().times();
    }
    Conference conference = problem.conference();
    String id = conference.rooms().get(room).id();
    return scope.subject().times().stream()
        .filter(time -> conference.slots().get(time.slot()).rooms().contains(id))
        .toList();
  }

  @Override
  public Optional<String> whyIdle() {
    return scope.subject().rooms().isEmpty() && scope.subject().times().isEmpty()
        ? Optional.of("no slot falls in that time")
        : Optional.empty();
  }
}
