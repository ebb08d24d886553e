package org.slotwise.internal.input.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Room;
import org.slotwise.model.Source;

/** The talk's room has every feature that it needs. */
final class Needs extends Constraint {
  private final int talk;

  Needs(Optional<Source> source, int talk) {
    super(
        Origin.TALKS,
        source,
        TalkSets.of(IntStream.of(talk)),
        "add that to another room's features, or drop the need");
    this.talk = talk;
  }

  @Override
  public String statement(Problem problem) {
    var rooms =
        problem.conference().rooms().stream()
            .filter(room -> suits(problem, room))
            .map(Room::id)
            .toList();
    return "Talk %s needs %s, which %s has"
        .formatted(
            Wording.talk(problem.conference(), talk),
            Wording.list(problem.talk(talk).needs(), "and"),
            rooms.isEmpty() ? "no room" : "room " + Wording.list(rooms, "or"));
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return each(
        running(program, named())
            .filter(own -> !suits(problem, problem.conference().rooms().get(program.room(own)))));
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    var rooms = problem.conference().rooms();
    var lacking = IntStream.range(0, rooms.size()).filter(room -> !suits(problem, rooms.get(room)));
    return List.of(new Primitive.Place(named(), TalkSets.of(lacking), Starts.ALL, false));
  }

  private boolean suits(Problem problem, Room room) {
    return problem.talk(talk).needs().stream()
        .allMatch(need -> room.features().stream().anyMatch(need::equalsIgnoreCase));
  }
}
