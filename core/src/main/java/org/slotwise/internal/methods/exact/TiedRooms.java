package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Placing;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;

/**
 * Chooses all rooms at once, leaving every start as it is: the least cost, and then the fewest
 * changes from the published rooms. Exact given time.
 */
final class TiedRooms {
  private final Problem problem;
  private final Assignment published;
  private final Assignment valid;
  private final List<Constraint> constraints = new ArrayList<>();

  private TiedRooms(Problem problem, Assignment published, Assignment valid) {
    this.problem = problem;
    this.published = published;
    this.valid = valid;
  }

  /** Never worse than the valid program that it is given. */
  static Assignment of(Problem problem, Assignment published, Assignment valid, Budget budget) {
    return new TiedRooms(problem, published, valid).solve(budget);
  }

  private Assignment solve(Budget budget) {
    problem.constraints().stream().filter(this::mayMindRooms).forEach(constraints::add);
    settleStarts();
    Capacity.of(problem).forEach(this::priceOverflow);
    priceChanges();
    var unvoted = problem.conference().toBuilder().ballots(Ballots.builder().build()).build();
    Problem rooms = problem.withLengthsOf(unvoted).withConstraints(constraints);
    var pieces = Pieces.forValue(rooms);
    var found = new ArrayList<>(List.of(valid));
    if (!budget.isOver() && pieces.canBeModelled()) {
      var model = new PlaceModel(pieces);
      model.hint(valid);
      new ValueTerms(rooms, model, Optional.empty()).setObjective();
      new Sat(budget).solve(model.cp, solution -> found.add(model.read(solution)));
    }
    return found.stream().min(Comparator.comparing(rooms::costOf)).orElseThrow();
  }

  private boolean mayMindRooms(Constraint rule) {
    return !rule.primitives(problem).stream()
        .allMatch(own -> own instanceof Primitive.Pairs || own instanceof Primitive.Moves);
  }

  private void settleStarts() {
    for (int settled : problem.everyTalk().map(valid::start).distinct().toArray()) {
      var place =
          new Primitive.Place(
              talks(talk -> valid.start(talk) == settled),
              TalkSets.all(problem.grid().roomCount()),
              (talk, start) -> start != settled,
              settled != NONE);
      constraints.add(new Placing(place, Optional.empty()));
    }
  }

  /** Audiences go by the starts alone, so each talk now has a price in each room. */
  private void priceOverflow(Capacity rule) {
    double[] people = problem.audiences(valid);
    for (int talk : problem.everyTalk().filter(valid::runs).toArray()) {
      for (int room = 0; room < problem.grid().roomCount(); room++) {
        long over = rule.excess(problem, room, people[talk]);
        if (over > 0) {
          price(
              only(talk),
              only(room),
              rule.price().orElseThrow().multiply(BigDecimal.valueOf(over)));
        }
      }
    }
  }

  /** All changes together cost less than any two sums of the rules' prices differ. */
  private void priceChanges() {
    int decimals =
        constraints.stream()
            .flatMap(rule -> rule.price().stream())
            .mapToInt(price -> Millionths.plain(price).scale())
            .max()
            .orElse(0);
    var price =
        BigDecimal.ONE.movePointLeft(decimals + Integer.toString(problem.talkCount()).length());
    int roomCount = problem.grid().roomCount();
    for (int room : IntStream.range(0, roomCount).toArray()) {
      price(
          talks(talk -> published.room(talk) == room && published.start(talk) == valid.start(talk)),
          TalkSets.allBut(roomCount, only(room)),
          price);
    }
  }

  private void price(BitSet talks, BitSet rooms, BigDecimal price) {
    constraints.add(
        new Placing(new Primitive.Place(talks, rooms, Starts.ALL, false), Optional.of(price)));
  }

  private BitSet talks(IntPredicate test) {
    return TalkSets.of(problem.everyTalk().filter(test));
  }

  private static BitSet only(int index) {
    return TalkSets.of(IntStream.of(index));
  }
}
