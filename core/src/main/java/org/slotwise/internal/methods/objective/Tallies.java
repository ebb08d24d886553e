package org.slotwise.internal.methods.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Follows the weighted breaches of many primitives: the priced ones, or the hard ones that a board
 * cannot keep by itself.
 *
 * <p>Hard primitives that stay in breach are {@linkplain #blame made heavier}, until it pays to
 * break something else instead, which leads a search out of dead ends.
 */
public final class Tallies implements Tracker {
  private static final long WORK_PER_TALLY = 25;

  private final Tally.Ledger ledger;
  private final Assignment program;
  private final List<Tally> all = new ArrayList<>();
  private final Map<Parts, Tally.Mixing> mixings = new EnumMap<>(Parts.class);
  private final Tally[][] byTalk;

  // Most priced places depend on the start alone or on the room alone, and add up to a row for each
  // talk.
  private final double[][] byStart;
  private final double[][] byRoom;

  private long breachesAfter;

  private Tallies(Problem problem) {
    ledger = new Tally.Ledger(problem);
    program = ledger.program;
    byTalk = new Tally[problem.talkCount()][0];
    byStart = new double[problem.talkCount()][0];
    byRoom = new double[problem.talkCount()][0];
  }

  /** The cost of the soft rules, as a value. */
  static Tallies priced(Problem problem) {
    var tallies = new Tallies(problem);
    for (RuleIndex.Compiled compiled : problem.rules().compiled()) {
      if (compiled.price().isPresent()) {
        double price = problem.units().toValue(compiled.price().get());
        compiled.primitive().accept(tallies.new Builder(price, false));
      }
    }
    return tallies.started();
  }

  /** The hard primitives that pass the filter, each of weight 1. */
  public static Tallies hard(Problem problem, Predicate<Primitive> filter) {
    var tallies = new Tallies(problem);
    var builder = tallies.new Builder(1, true);
    problem.rules().compiled().stream()
        .filter(compiled -> compiled.price().isEmpty())
        .map(RuleIndex.Compiled::primitive)
        .filter(filter)
        .forEach(primitive -> primitive.accept(builder));
    return tallies.started();
  }

  private Tallies started() {
    IntStream.range(0, byTalk.length).forEach(talk -> count(talk, 1, true, false));
    return this;
  }

  /** Each method says whether the primitive needs following. */
  private final class Builder implements Primitive.Visitor<Boolean> {
    private final double weight;
    private final boolean hard;

    Builder(double weight, boolean hard) {
      this.weight = weight;
      this.hard = hard;
    }

    @Override
    public Boolean place(Primitive.Place place) {
      Grid grid = ledger.grid;
      if (place.mustRun() || hard) {
        return place.mustRun() && follow(new Tally.OfPlace(ledger, place), place.talks());
      }
      if (place.starts() == Starts.ALL) {
        return addTo(byRoom, grid.roomCount(), place, (talk, room) -> place.rooms().get(room));
      }
      return place.rooms().cardinality() == grid.roomCount()
          ? addTo(byStart, grid.slotCount(), place, place.starts())
          : !place.rooms().isEmpty() && follow(new Tally.OfPlace(ledger, place), place.talks());
    }

    private boolean addTo(double[][] rows, int length, Primitive.Place place, Starts barred) {
      for (int talk : place.talks().stream().toArray()) {
        rows[talk] = Arrays.copyOf(rows[talk], length);
        for (int i = 0; i < length; i++) {
          rows[talk][i] += barred.include(talk, i) ? weight : 0;
        }
      }
      return true;
    }

    @Override
    public Boolean pairs(Primitive.Pairs pairs) {
      return follow(new Tally.OfPairs(ledger, pairs), pairs.talks());
    }

    @Override
    public Boolean count(Primitive.Count count) {
      var tally = new Tally.OfCount(ledger, count);
      if (count.measure() != Primitive.Count.Measure.MIXED) {
        return follow(tally, count.talks());
      }
      mixings
          .computeIfAbsent(
              count.parts(),
              parts -> {
                var mixing = new Tally.Mixing(ledger, parts);
                follow(mixing, TalkSets.all(byTalk.length));
                return mixing;
              })
          .include(tally);
      return follow(tally, new BitSet());
    }

    /** A board moves a sequence as one. */
    @Override
    public Boolean sequence(Primitive.Sequence sequence) {
      return false;
    }

    @Override
    public Boolean moves(Primitive.Moves moves) {
      return follow(new Tally.OfMoves(ledger, moves), moves.talks());
    }

    private boolean follow(Tally tally, BitSet talks) {
      tally.weight = weight;
      talks.stream().forEach(talk -> byTalk[talk] = Tally.with(byTalk[talk], tally));
      return all.add(tally);
    }
  }

  @Override
  public double reset(Assignment current) {
    for (int talk = 0; talk < byTalk.length; talk++) {
      takeOut(talk);
    }
    all.forEach(tally -> tally.breaches = 0);
    ledger.weighted = 0;
    for (int talk = 0; talk < byTalk.length; talk++) {
      putIn(talk, current);
    }
    return ledger.weighted;
  }

  /**
   * Returns whether that mends a breach. The talk then counts for nothing, not even as left out.
   */
  private boolean takeOut(int talk) {
    long before = ledger.breaches;
    count(talk, -1, true, false);
    program.leaveOut(talk);
    return ledger.breaches < before;
  }

  /** Returns whether that makes a breach. */
  private boolean putIn(int talk, Assignment from) {
    long before = ledger.breaches;
    program.placeAsIn(from, talk);
    count(talk, 1, true, false);
    return ledger.breaches > before;
  }

  @Override
  public double change(Draft draft) {
    long breaches = ledger.breaches;
    ledger.weighted = 0;
    for (int i = 0; i < draft.touchedCount(); i++) {
      move(draft.touched(i), draft.after(), false);
    }
    double change = ledger.weighted;
    breachesAfter = ledger.breaches;
    for (int i = 0; i < draft.touchedCount(); i++) {
      move(draft.touched(i), draft.before(), true);
    }
    ledger.breaches = breaches;
    return change;
  }

  @Override
  public void accept(Draft draft) {
    for (int i = 0; i < draft.touchedCount(); i++) {
      move(draft.touched(i), draft.after(), true);
    }
    ledger.breaches = breachesAfter;
  }

  private void move(int talk, Assignment to, boolean memoryOnly) {
    boolean newStart = program.start(talk) != to.start(talk);
    if (newStart || program.room(talk) != to.room(talk)) {
      count(talk, -1, newStart, memoryOnly);
      program.placeAsIn(to, talk);
      count(talk, 1, newStart, memoryOnly);
    }
  }

  private void count(int talk, int sign, boolean newStart, boolean memoryOnly) {
    for (Tally tally : byTalk[talk]) {
      if ((newStart || tally.mindsRooms) && (!memoryOnly || tally.remembers)) {
        tally.count(talk, sign);
        ledger.work += WORK_PER_TALLY;
      }
    }
    if (program.runs(talk) && !memoryOnly) {
      ledger.weighted += byStart[talk].length == 0 ? 0 : sign * byStart[talk][program.start(talk)];
      ledger.weighted += byRoom[talk].length == 0 ? 0 : sign * byRoom[talk][program.room(talk)];
    }
  }

  /** Whether a hard primitive is in breach. */
  public boolean any() {
    return ledger.breaches > 0;
  }

  /** Whether one would be after the move that was last asked about. */
  public boolean anyAfter() {
    return breachesAfter > 0;
  }

  /**
   * Makes the primitives that are in breach heavier, and returns talks that have a part in that.
   */
  public int[] blame(SplittableRandom random) {
    Assignment current = program.copy();
    var blamed = new BitSet();
    // In a random order, the first to leave a breach and the last to complete it stand for it.
    int[] order = Order.shuffled(byTalk.length, random);
    Arrays.stream(order).filter(this::takeOut).forEach(blamed::set);
    all.forEach(tally -> tally.breaches = 0);
    Arrays.stream(order).filter(talk -> putIn(talk, current)).forEach(blamed::set);
    // Fast at first, to outweigh any talk's value, and then by equal steps for ever.
    all.forEach(
        tally ->
            tally.weight +=
                tally.breaches > 0 ? 1 + Math.min(Math.floor(tally.weight / 8), 1000) : 0);
    return blamed.stream().toArray();
  }

  /** Makes each pair in breach heavier by so much for each of its talks. */
  public void surcharge(IntToDoubleFunction byTalk) {
    ledger.surcharge = byTalk;
  }

  /** Forgets what {@link #blame} has added. */
  public void forgive() {
    all.forEach(tally -> tally.weight = 1);
  }

  @Override
  public long work() {
    return ledger.work;
  }
}
