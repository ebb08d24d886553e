package org.slotwise.internal.reports.explain;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.methods.objective.OverflowTracker;
import org.slotwise.internal.reports.check.Checker;
import org.slotwise.result.BrokenRule;

/**
 * Tells what a move does to the rules, by their definitions, as the checker would. Primitives only
 * serve to skip the rules in whose breaches no moved talk can have a part.
 */
final class RuleWatch {
  /** The change in cost, the rules newly or further broken, and the findings on seats. */
  record Effects(BigDecimal cost, List<Constraint> worsened, List<BrokenRule> overflows) {}

  private record Watched(Constraint rule, List<Primitive> primitives) {}

  private record Breaches(int breaches, BitSet offenders) {}

  private static final BitSet NO_RULES = new BitSet();

  private final Problem problem;
  private final Assignment current;

  private final List<Watched> watched = new ArrayList<>();
  private final List<BitSet> rulesByTalk;
  private final Map<Constraint, Breaches> tallies = new HashMap<>();

  /** By session: the rules that keep other talks out of it. */
  private final Map<Integer, BitSet> hosts = new HashMap<>();

  private final List<Capacity> capacities;
  private final @Nullable OverflowTracker overflow;
  private final double[] people;

  RuleWatch(Problem problem, Assignment current) {
    this.problem = problem;
    this.current = current;

    rulesByTalk = Stream.generate(BitSet::new).limit(problem.talkCount()).toList();
    for (Constraint rule : problem.constraints()) {
      var primitives = rule.primitives(problem);
      primitives.forEach(primitive -> index(watched.size(), primitive));
      watched.add(new Watched(rule, primitives));
    }
    capacities = Capacity.of(problem);
    overflow = capacities.isEmpty() ? null : new OverflowTracker(problem);
    people = overflow == null ? new double[0] : problem.audiences(current);
    if (overflow != null) {
      overflow.reset(current);
    }
  }

  private void index(int rule, Primitive primitive) {
    boolean keepsOthersOut =
        primitive instanceof Primitive.Count count
            && count.measure() == Primitive.Count.Measure.MIXED;
    primitive.talks().stream()
        .forEach(
            talk -> {
              rulesByTalk.get(talk).set(rule);
              if (keepsOthersOut && current.runs(talk)) {
                hosts.computeIfAbsent(session(current, talk), unused -> new BitSet()).set(rule);
              }
            });
  }

  private int session(Assignment program, int talk) {
    return Parts.SESSIONS.of(problem.grid(), program.start(talk), program.room(talk));
  }

  Effects of(Reshuffle draft) {
    var cost = BigDecimal.ZERO;
    var worsened = new ArrayList<Constraint>();
    BitSet suspects = suspects(draft);
    for (int index = suspects.nextSetBit(0); index >= 0; index = suspects.nextSetBit(index + 1)) {
      Constraint rule = watched.get(index).rule;
      Breaches before = tallies.computeIfAbsent(rule, unused -> tally(rule, current));
      Breaches after = tally(rule, draft.after());
      after.offenders.andNot(before.offenders);
      if (after.breaches > before.breaches || (rule.isHard() && !after.offenders.isEmpty())) {
        worsened.add(rule);
      }
      cost =
          cost.add(
              rule.price()
                  .orElse(BigDecimal.ZERO)
                  .multiply(BigDecimal.valueOf(after.breaches - before.breaches)));
    }
    var overflows = new ArrayList<BrokenRule>();
    return new Effects(
        overflow == null ? cost : cost.add(seat(draft, overflow, overflows)), worsened, overflows);
  }

  /** Returns the change in what the capacity rules cost, and reports those that cost more. */
  private BigDecimal seat(Reshuffle draft, OverflowTracker tracker, List<BrokenRule> overflows) {
    tracker.change(draft);
    int[] affected = tracker.affected().toArray();
    Assignment after = draft.after();
    var cost = BigDecimal.ZERO;
    for (Capacity rule : capacities) {
      long more = 0;
      var fuller = new BitSet();
      for (int talk : affected) {
        long change =
            rule.excess(problem, after, talk, tracker.peopleAfter(talk))
                - rule.excess(problem, current, talk, people[talk]);
        more += change;
        fuller.set(talk, change > 0);
      }
      if (more != 0) {
        cost = cost.add(rule.price().orElseThrow().multiply(BigDecimal.valueOf(more)));
      }
      if (more > 0) {
        Checker.overflow(problem, rule, after, tracker::peopleAfter, fuller::get)
            .ifPresent(overflows::add);
      }
    }
    return cost;
  }

  private Breaches tally(Constraint rule, Assignment program) {
    var breaches = rule.breaches(problem, program).toList();
    var offenders = new BitSet();
    breaches.forEach(talks -> talks.forEach(offenders::set));
    return new Breaches(breaches.size(), offenders);
  }

  private BitSet suspects(Reshuffle draft) {
    var suspects = new BitSet();
    for (int talk : draft.changed()) {
      BitSet rules = rulesByTalk.get(talk);
      for (int index = rules.nextSetBit(0); index >= 0; index = rules.nextSetBit(index + 1)) {
        for (Primitive primitive : watched.get(index).primitives) {
          if (primitive.accept(new Involves(current, talk))
              || primitive.accept(new Involves(draft.after(), talk))) {
            suspects.set(index);
          }
        }
      }
      addHosts(suspects, current, talk);
      addHosts(suspects, draft.after(), talk);
    }
    return suspects;
  }

  /** A rule against mixed sessions is also broken by a talk that it does not name. */
  private void addHosts(BitSet suspects, Assignment program, int guest) {
    if (program.runs(guest)) {
      suspects.or(hosts.getOrDefault(session(program, guest), NO_RULES));
    }
  }

  /** Whether a talk may have a part in a breach of a primitive. */
  private final class Involves implements Primitive.Visitor<Boolean> {
    private final Assignment program;
    private final int talk;

    Involves(Assignment program, int talk) {
      this.program = program;
      this.talk = talk;
    }

    @Override
    public Boolean place(Primitive.Place place) {
      return place.talks().get(talk)
          && (isMisplaced(talk) || place.bars(talk, program.start(talk), program.room(talk)));
    }

    @Override
    public Boolean pairs(Primitive.Pairs pairs) {
      return program.runs(talk)
          && ((pairs.some().get(talk) && meets(pairs.others(), other -> clash(pairs, talk, other)))
              || (pairs.others().get(talk)
                  && meets(pairs.some(), other -> clash(pairs, other, talk))));
    }

    private boolean meets(BitSet partners, IntPredicate clashes) {
      for (int other = partners.nextSetBit(0); other >= 0; other = partners.nextSetBit(other + 1)) {
        if (other != talk && program.runs(other) && clashes.test(other)) {
          return true;
        }
      }
      return false;
    }

    private boolean clash(Primitive.Pairs pairs, int one, int other) {
      return isMisplaced(one)
          || isMisplaced(other)
          || pairs.clash(one, program.start(one), other, program.start(other));
    }

    /** Primitives speak only of talks that have the slots that they need. */
    private boolean isMisplaced(int own) {
      return program.runs(own)
          && program.length(own) != problem.lengths().at(own, program.start(own));
    }

    @Override
    public Boolean count(Primitive.Count count) {
      return count.talks().get(talk) && part(count, current) != part(count, program);
    }

    private int part(Primitive.Count count, Assignment in) {
      return in.runs(talk) ? count.parts().of(problem.grid(), in.start(talk), in.room(talk)) : NONE;
    }

    @Override
    public Boolean sequence(Primitive.Sequence sequence) {
      return true;
    }

    @Override
    public Boolean moves(Primitive.Moves moves) {
      return true;
    }
  }
}
