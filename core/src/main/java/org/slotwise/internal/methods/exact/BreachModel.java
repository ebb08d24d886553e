package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.RuleIndex;

/**
 * States primitives in a {@link PlaceModel}. Each method gives an expression that is at least the
 * number of breaches, and can equal it.
 */
final class BreachModel implements Primitive.Visitor<LinearExpr> {
  /** The breaches of a soft primitive, of which there are at most {@code most}. */
  record Priced(IntVar breaches, long most, BigDecimal price) {}

  private final PlaceModel model;
  private final CpModel cp;
  private final Pieces pieces;
  private final Grid grid;
  private final Map<Parts, Map<Integer, IntVar>> totals = new EnumMap<>(Parts.class);
  private boolean hard;

  BreachModel(PlaceModel model, Pieces pieces) {
    this.model = model;
    this.pieces = pieces;
    cp = model.cp;
    grid = pieces.problem.grid();
  }

  /** Forbids the breaches of a hard primitive, and counts those of a soft one. */
  Optional<Priced> add(RuleIndex.Compiled compiled) {
    hard = compiled.price().isEmpty();
    LinearExpr breaches = compiled.primitive().accept(this);
    long talks = compiled.primitive().talks().cardinality();
    long most = compiled.primitive() instanceof Primitive.Pairs ? talks * talks : talks;
    IntVar count = cp.newIntVar(0, hard ? 0 : most, "");
    cp.addLessOrEqual(breaches, count);
    return compiled.price().map(price -> new Priced(count, most, price));
  }

  @Override
  public LinearExpr place(Primitive.Place place) {
    var breaches = LinearExpr.newBuilder();
    for (int talk : pieces.samples(place.talks()).toArray()) {
      int ifOut = place.mustRun() ? 1 : 0;
      breaches.add((long) ifOut * pieces.kinds.get(pieces.kindOf(talk)).size());
      // A choice has no room only where the primitive bars every room or none.
      model
          .choices(talk, true)
          .forEach(
              at ->
                  breaches.addTerm(
                      at.count(),
                      (place.bars(talk, at.slot(), Math.max(0, at.room())) ? 1 : 0) - ifOut));
    }
    return breaches.build();
  }

  @Override
  public LinearExpr pairs(Primitive.Pairs pairs) {
    var breaches = LinearExpr.newBuilder();
    var covers = new HashMap<Integer, List<List<IntVar>>>();
    pieces
        .present(pairs.talks())
        .forEach(talk -> covers.put(talk, model.covering(talk, pairs.reach())));
    boolean ordered = pairs.relation() == Primitive.Pairs.Relation.TOO_EARLY;
    if (hard && !ordered && pairs.some().equals(pairs.others())) {
      keepApart(covers.values(), LinearExpr.constant(0));
      return breaches.build();
    }
    for (int talk : pieces.present(pairs.some()).toArray()) {
      LinearExpr breach = null;
      for (int other :
          pieces.present(pairs.others()).filter(other -> pairs.isPair(talk, other)).toArray()) {
        if (breach == null || pairs.relation() != Primitive.Pairs.Relation.ANY_OVERLAP) {
          breach = hard ? LinearExpr.constant(0) : cp.newBoolVar("").build();
          breaches.add(breach);
        }
        // Order implies this, which tightens the linear relaxation.
        keepApart(List.of(covers.get(talk), covers.get(other)), breach);
        if (ordered) {
          keepOrder(talk, other, pairs.reach(), breach);
        }
      }
    }
    return breaches.build();
  }

  private void keepApart(Collection<List<List<IntVar>>> talks, LinearExpr breach) {
    for (int slot = 0; slot < grid.slotCount() && talks.size() > 1; slot++) {
      var load = LinearExpr.newBuilder().addTerm(breach, -1);
      for (var covering : talks) {
        covering.get(slot).forEach(load::add);
      }
      cp.addLessOrEqual(load, 1);
    }
  }

  /**
   * The slots up to the first talk's end and those from the second's start cannot outnumber all
   * slots. A talk that is left out counts none, so then it holds by itself.
   */
  private void keepOrder(int first, int second, Reach reach, LinearExpr breach) {
    var slots = LinearExpr.newBuilder().addTerm(breach, -grid.slotCount());
    model
        .choices(first, false)
        .forEach(at -> slots.addTerm(at.count(), reach.end(first, at.slot())));
    model
        .choices(second, false)
        .forEach(at -> slots.addTerm(at.count(), grid.slotCount() - at.slot()));
    cp.addLessOrEqual(slots, grid.slotCount());
  }

  @Override
  public LinearExpr count(Primitive.Count count) {
    Map<Integer, IntVar> inPart = countByPart(count.talks(), count.parts());
    return PlaceModel.sum(
        switch (count.measure()) {
          case EXCESS ->
              inPart.values().stream().map(talks -> excess(talks.build(), count.limit()));
          case SPREAD ->
              inPart.entrySet().stream()
                  .collect(
                      Collectors.groupingBy(
                          part -> count.parts().group(grid, part.getKey()),
                          TreeMap::new,
                          Collectors.mapping(
                              part -> (IntVar) isPositive(part.getValue().build()),
                              Collectors.toList())))
                  .values()
                  .stream()
                  .map(used -> excess(PlaceModel.sum(used.stream()), 1));
          case GAP -> Stream.of(gap(inPart));
          case MIXED ->
              inPart.entrySet().stream()
                  .map(part -> mixed(count.parts(), part.getKey(), part.getValue()));
        });
  }

  private Map<Integer, IntVar> countByPart(BitSet talks, Parts parts) {
    var choices = new TreeMap<Integer, List<IntVar>>();
    pieces
        .samples(talks)
        .forEach(
            talk ->
                model
                    .choices(talk, parts.mindsRooms())
                    .forEach(
                        at ->
                            choices
                                .computeIfAbsent(
                                    parts.of(grid, at.slot(), at.room()),
                                    unused -> new ArrayList<>())
                                .add(at.count())));
    var counts = new TreeMap<Integer, IntVar>();
    choices.forEach(
        (part, own) -> {
          IntVar count =
              cp.newIntVar(
                  0,
                  Math.min(
                      talks.cardinality(),
                      parts.mindsRooms() ? grid.slotCount() : grid.placeCount()),
                  "");
          cp.addEquality(PlaceModel.sum(own.stream()), count);
          counts.put(part, count);
        });
    return counts;
  }

  private IntVar excess(LinearExpr count, int limit) {
    IntVar over = cp.newIntVar(0, pieces.problem.talkCount(), "");
    cp.addLessOrEqual(LinearExpr.newBuilder().add(count).addTerm(over, -1), limit);
    return over;
  }

  private BoolVar isPositive(LinearExpr count) {
    BoolVar positive = cp.newBoolVar("");
    cp.addGreaterOrEqual(count, positive);
    cp.addLessOrEqual(count, 0).onlyEnforceIf(positive.not());
    return positive;
  }

  /** There is a gap if use begins more than once. */
  private IntVar gap(Map<Integer, IntVar> inPart) {
    var used = new HashMap<Integer, BoolVar>();
    var beginnings = LinearExpr.newBuilder();
    inPart.forEach(
        (part, talks) -> {
          BoolVar own = isPositive(talks.build());
          BoolVar begins = cp.newBoolVar("");
          BoolVar previous = used.get(part - 1);
          cp.addBoolOr(
              previous == null ? List.of(own.not(), begins) : List.of(own.not(), begins, previous));
          used.put(part, own);
          beginnings.add(begins);
        });
    BoolVar gap = cp.newBoolVar("");
    cp.addLessOrEqual(beginnings, 1).onlyEnforceIf(gap.not());
    return gap;
  }

  private IntVar mixed(Parts parts, int part, IntVar own) {
    IntVar total =
        Objects.requireNonNull(
            totals
                .computeIfAbsent(
                    parts, unused -> countByPart(TalkSets.all(pieces.problem.talkCount()), parts))
                .get(part));
    BoolVar mixed = cp.newBoolVar("");
    cp.addEquality(own, total).onlyEnforceIf(new Literal[] {isPositive(own.build()), mixed.not()});
    return mixed;
  }

  /** A piece holds a whole sequence. */
  @Override
  public LinearExpr sequence(Primitive.Sequence sequence) {
    return LinearExpr.constant(0);
  }

  @Override
  public LinearExpr moves(Primitive.Moves moves) {
    return LinearExpr.newBuilder().add(model.moves()).add(-moves.limit()).build();
  }
}
