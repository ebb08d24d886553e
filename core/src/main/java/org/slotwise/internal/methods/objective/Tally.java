package org.slotwise.internal.methods.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;

/**
 * Counts one primitive's breaches while talks are taken out of a program and put back, one at a
 * time.
 */
abstract class Tally {
  /** What the tallies of one program share. */
  static final class Ledger {
    final Grid grid;
    final Assignment program;
    long breaches;
    double weighted;

    /** What each talk adds to the weight of a pair in breach. */
    IntToDoubleFunction surcharge = talk -> 0;

    long work;

    Ledger(Problem problem) {
      grid = problem.grid();
      program = new Assignment(problem.talkCount());
    }
  }

  final Ledger ledger;

  /** Whether it holds counts of its own, which a dropped move must take back. */
  boolean remembers;

  boolean mindsRooms;
  double weight = 1;

  /** Right only after a recount: moves that are tried and dropped leave their mark on it. */
  long breaches;

  Tally(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Counts a talk in, or with a sign of -1 out, at its place in the ledger's program. */
  abstract void count(int talk, int sign);

  final void add(int count) {
    breaches += count;
    ledger.breaches += count;
    ledger.weighted += count * weight;
  }

  static final class OfPlace extends Tally {
    private final Primitive.Place place;

    OfPlace(Ledger ledger, Primitive.Place place) {
      super(ledger);
      this.place = place;
      mindsRooms = !place.rooms().isEmpty();
    }

    @Override
    void count(int talk, int sign) {
      add(place.bars(talk, ledger.program.start(talk), ledger.program.room(talk)) ? sign : 0);
    }
  }

  static final class OfPairs extends Tally {
    private final Primitive.Pairs pairs;
    private final int[] some;
    private final int[] others;

    /** Under {@code ANY_OVERLAP}: how many talks each of {@code some} overlaps. */
    private final int[] clashes;

    OfPairs(Ledger ledger, Primitive.Pairs pairs) {
      super(ledger);
      this.pairs = pairs;
      some = pairs.some().stream().toArray();
      others = pairs.others().stream().toArray();
      remembers = pairs.relation() == Primitive.Pairs.Relation.ANY_OVERLAP;
      clashes = new int[remembers ? pairs.some().length() : 0];
    }

    @Override
    void count(int talk, int sign) {
      if (!ledger.program.runs(talk)) {
        return;
      }
      if (pairs.some().get(talk)) {
        for (int other : others) {
          count(talk, other, sign);
        }
        ledger.work += 3L * others.length;
      }
      if (pairs.others().get(talk)) {
        for (int other : some) {
          count(other, talk, sign);
        }
        ledger.work += 3L * some.length;
      }
    }

    private void count(int talk, int other, int sign) {
      Assignment program = ledger.program;
      if (program.runs(talk)
          && program.runs(other)
          && pairs.clash(talk, program.start(talk), other, program.start(other))
          && pairs.isPair(talk, other)) {
        ledger.weighted +=
            sign * (ledger.surcharge.applyAsDouble(talk) + ledger.surcharge.applyAsDouble(other));
        if (remembers) {
          clashes[talk] += sign;
        }
        add(!remembers || clashes[talk] == (sign > 0 ? 1 : 0) ? sign : 0);
      }
    }
  }

  /** Leaves {@code MIXED} to {@link Mixing}, since any talk can change that. */
  static final class OfCount extends Tally {
    private final Primitive.Count count;
    private final int[] inPart;
    private final int[] partsInGroup;
    private final BitSet used = new BitSet();

    OfCount(Ledger ledger, Primitive.Count count) {
      super(ledger);
      this.count = count;
      remembers = true;
      mindsRooms = count.parts().mindsRooms();
      inPart = new int[count.parts().count(ledger.grid)];
      partsInGroup = new int[count.parts().group(ledger.grid, inPart.length - 1) + 1];
    }

    @Override
    void count(int talk, int sign) {
      if (ledger.program.runs(talk)) {
        int part =
            count.parts().of(ledger.grid, ledger.program.start(talk), ledger.program.room(talk));
        int rest = sign > 0 ? inPart[part]++ : --inPart[part];
        add(
            switch (count.measure()) {
              case EXCESS -> rest >= count.limit() ? sign : 0;
              case SPREAD -> rest == 0 ? spread(count.parts().group(ledger.grid, part), sign) : 0;
              case GAP -> rest == 0 ? gap(part) : 0;
              case MIXED -> 0;
            });
      }
    }

    private int spread(int group, int sign) {
      int rest = sign > 0 ? partsInGroup[group]++ : --partsInGroup[group];
      return rest > 0 ? sign : 0;
    }

    private int gap(int part) {
      int before = hasGap();
      used.flip(part);
      return hasGap() - before;
    }

    private int hasGap() {
      return !used.isEmpty() && used.nextClearBit(used.nextSetBit(0)) < used.length() ? 1 : 0;
    }
  }

  /**
   * Serves every {@code MIXED} count on one kind of part, so that a move asks only the sets in the
   * parts that it touches.
   */
  static final class Mixing extends Tally {
    private final Parts parts;
    private final int[] total;
    private final OfCount[][] setsOf;
    private final List<List<OfCount>> present;

    Mixing(Ledger ledger, Parts parts) {
      super(ledger);
      this.parts = parts;
      remembers = true;
      mindsRooms = true;
      total = new int[parts.count(ledger.grid)];
      setsOf = new OfCount[ledger.program.talkCount()][0];
      present = Stream.<List<OfCount>>generate(ArrayList::new).limit(total.length).toList();
    }

    void include(OfCount set) {
      set.count.talks().stream().forEach(talk -> setsOf[talk] = with(setsOf[talk], set));
    }

    @Override
    void count(int talk, int sign) {
      if (ledger.program.runs(talk)) {
        int part = parts.of(ledger.grid, ledger.program.start(talk), ledger.program.room(talk));
        countMixed(part, -1);
        total[part] += sign;
        for (OfCount set : setsOf[talk]) {
          set.inPart[part] += sign;
          if (set.inPart[part] == 0) {
            present.get(part).remove(set);
          } else if (set.inPart[part] == sign) {
            present.get(part).add(set);
          }
        }
        countMixed(part, 1);
      }
    }

    private void countMixed(int part, int sign) {
      List<OfCount> sets = present.get(part);
      for (int i = 0; i < sets.size(); i++) {
        sets.get(i).add(sets.get(i).inPart[part] < total[part] ? sign : 0);
      }
    }
  }

  static final class OfMoves extends Tally {
    private final Primitive.Moves moves;
    private int moved;

    OfMoves(Ledger ledger, Primitive.Moves moves) {
      super(ledger);
      this.moves = moves;
      remembers = true;
    }

    @Override
    void count(int talk, int sign) {
      if (moves.hasMoved(ledger.program, talk)) {
        int rest = sign > 0 ? moved++ : --moved;
        add(rest >= moves.limit() ? sign : 0);
      }
    }
  }

  static <T> T[] with(T[] items, T item) {
    T[] longer = Arrays.copyOf(items, items.length + 1);
    longer[items.length] = item;
    return longer;
  }
}
