package org.slotwise.internal.input.rules;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Parts;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Rule;
import org.slotwise.model.internal.RuleScope;

/** A constraint from a row of the rules table, with what its kinds share. */
abstract class RowRule extends Constraint {
  final RuleScope scope;
  final BitSet talks;
  private final String demand;

  /** In the statement, the demand stands between the subject and the targets, if it names any. */
  RowRule(RuleScope scope, String demand, String remedy) {
    super(
        Origin.RULE,
        scope.rule().source(),
        TalkSets.of(
            IntStream.concat(scope.subject().talks().stream(), scope.target().talks().stream())),
        remedy);
    this.scope = scope;
    this.demand =
        scope.rule().cost().isPresent() ? demand.replaceFirst("^must ", "should ") : demand;
    talks = scope.subject().talks();
  }

  @Override
  public final String statement(Problem problem) {
    String subject = Wording.names(problem, scope.subject().names(), true);
    return subject.substring(0, 1).toUpperCase(Locale.ROOT)
        + subject.substring(1)
        + " "
        + (hasTarget(scope) ? demand + " " + targets(problem) : demand);
  }

  @Override
  public final Optional<Rule> row() {
    return Optional.of(scope.rule());
  }

  @Override
  public Optional<String> whyIdle() {
    return scope.rule().kind().target() == Rule.Operand.TIMES && scope.target().times().isEmpty()
        ? Optional.of("no slot falls in that time")
        : Optional.empty();
  }

  static boolean hasTarget(RuleScope scope) {
    return !scope.target().names().isEmpty();
  }

  static String is(RuleScope scope) {
    return scope.subject().names().size() > 1 ? "are" : "is";
  }

  String targets(Problem problem) {
    return Wording.names(problem, scope.target().names(), false);
  }

  static BitSet allRooms(Problem problem) {
    return TalkSets.all(problem.grid().roomCount());
  }

  /** The running talks that are its subject, or are in a room that is. */
  final IntStream concerned(Assignment program) {
    BitSet rooms = scope.subject().rooms();
    return rooms.isEmpty()
        ? running(program, talks)
        : running(program).filter(talk -> talks.get(talk) || rooms.get(program.room(talk)));
  }

  static List<Primitive> pairsWith(
      Problem problem,
      BitSet talks,
      BitSet others,
      int minutes,
      Primitive.Pairs.Relation relation) {
    var both = (BitSet) talks.clone();
    both.or(others);
    return List.of(
        new Primitive.Pairs(
            talks,
            others,
            new Reach(problem.grid(), problem.lengths(), both, 60L * minutes),
            relation));
  }

  final List<Primitive> counting(Parts parts, Primitive.Count.Measure measure) {
    boolean takesTwo =
        measure == Primitive.Count.Measure.SPREAD || measure == Primitive.Count.Measure.GAP;
    return takesTwo && talks.cardinality() < 2
        ? List.of()
        : List.of(new Primitive.Count(talks, parts, measure, scope.number()));
  }

  /** The talks that share each key, by rising key. */
  static Stream<List<Integer>> split(IntStream talks, IntUnaryOperator key) {
    return talks
        .boxed()
        .collect(Collectors.groupingBy(key::applyAsInt, TreeMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  /** A breach for each part but the fullest, with a talk of that one for comparison. */
  static Stream<List<Integer>> extras(Stream<List<Integer>> parts) {
    var fullestFirst = parts.sorted(Comparator.comparingInt(part -> -part.size())).toList();
    return fullestFirst.stream()
        .skip(1)
        .map(part -> Stream.concat(Stream.of(fullestFirst.get(0).get(0)), part.stream()).toList());
  }
}
