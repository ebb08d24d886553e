package org.slotwise.internal.methods.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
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

  /** How many talks of a set start in one part of the grid, and whether any does. */
  private record Share(IntVar talks, BoolVar used) {}

  private final PlaceModel model;
  private final CpModel cp;
  private final Pieces pieces;
  private final Grid grid;
  private final Map<List<?>, Map<Integer, Share>> known = new HashMap<>();
  private final Map<List<?>, Constraint> claims = new HashMap<>();
  private final BitSet claimed = new BitSet();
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
    Map<Integer, Share> shares = shares(count.talks(), count.parts());
    return PlaceModel.sum(
        switch (count.measure()) {
          case EXCESS ->
              shares.values().stream().map(own -> excess(own.talks.build(), count.limit()));
          case SPREAD -> {
            var groups = new TreeMap<Integer, LinearExprBuilder>();
            shares.forEach(
                (part, own) ->
                    groups
                        .computeIfAbsent(
                            count.parts().group(grid, part), unused -> LinearExpr.newBuilder())
                        .add(own.used));
            yield groups.values().stream().map(used -> excess(used.build(), 1));
          }
          case GAP -> Stream.of(gap(shares));
          case MIXED -> {
            if (hard) {
              claim(count, shares);
            }
            yield shares.entrySet().stream()
                .map(part -> mixed(count.parts(), part.getKey(), part.getValue()));
          }
        });
  }

  /** Rules on one set share these, so that what the solver learns of one holds for the others. */
  private Map<Integer, Share> shares(BitSet talks, Parts parts) {
    return known.computeIfAbsent(
        List.of(talks, parts),
        unused -> {
          var shares = new TreeMap<Integer, Share>();
          pieces
              .samples(talks)
              .boxed()
              .flatMap(talk -> model.choices(talk, parts.mindsRooms()).stream())
              .collect(
                  Collectors.groupingBy(
                      at -> parts.of(grid, at.slot(), at.room()),
                      TreeMap::new,
                      Collectors.toList()))
              .forEach(
                  (part, choices) -> shares.put(part, share(choices, talks.cardinality(), parts)));
          return shares;
        });
  }

  private Share share(List<PlaceModel.Choice> choices, int size, Parts parts) {
    long starts = choices.stream().mapToInt(PlaceModel.Choice::slot).distinct().count();
    long most = Math.min(size, parts.mindsRooms() ? starts : starts * grid.roomCount());
    var share = new Share(cp.newIntVar(0, most, ""), cp.newBoolVar(""));
    cp.addEquality(PlaceModel.sum(choices.stream().map(PlaceModel.Choice::count)), share.talks);
    cp.addGreaterOrEqual(share.talks, share.used);
    cp.addLessOrEqual(share.talks, LinearExpr.term(share.used, most));
    return share;
  }

  private IntVar excess(LinearExpr count, int limit) {
    IntVar over = cp.newIntVar(0, pieces.problem.talkCount(), "");
    cp.addLessOrEqual(LinearExpr.newBuilder().add(count).addTerm(over, -1), limit);
    return over;
  }

  /** There is a gap if use begins more than once. */
  private IntVar gap(Map<Integer, Share> shares) {
    var beginnings = LinearExpr.newBuilder();
    shares.forEach(
        (part, own) -> {
          BoolVar begins = cp.newBoolVar("");
          Share previous = shares.get(part - 1);
          cp.addBoolOr(
              previous == null
                  ? List.of(own.used.not(), begins)
                  : List.of(own.used.not(), begins, previous.used));
          beginnings.add(begins);
        });
    BoolVar gap = cp.newBoolVar("");
    cp.addLessOrEqual(beginnings, 1).onlyEnforceIf(gap.not());
    return gap;
  }

  private IntVar mixed(Parts parts, int part, Share own) {
    Share all =
        Objects.requireNonNull(shares(TalkSets.all(pieces.problem.talkCount()), parts).get(part));
    BoolVar mixed = cp.newBoolVar("");
    cp.addEquality(own.talks, all.talks).onlyEnforceIf(new Literal[] {own.used, mixed.not()});
    return mixed;
  }

  /**
   * Of sets that have no talk in common and never mix, a part holds one. That only speeds proofs.
   */
  private void claim(Primitive.Count count, Map<Integer, Share> shares) {
    if (!claimed.intersects(count.talks())) {
      claimed.or(count.talks());
      shares.forEach(
          (part, own) ->
              claims
                  .computeIfAbsent(
                      List.of(count.parts(), part), unused -> cp.addAtMostOne(new Literal[0]))
                  .getBuilder()
                  .getAtMostOneBuilder()
                  .addLiterals(own.used.getIndex()));
    }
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
