package org.slotwise.internal.input.rules;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;

/**
 * One demand on a program, with its wording, its definition and its primitives. Dropping a
 * constraint never makes a valid program invalid.
 *
 * <p>The checker reads the definition, and engines read the primitives. Both count the same
 * breaches.
 */
public abstract class Constraint {
  /** How the organiser asked for it. */
  public enum Origin {
    /** A row of the rules table. */
    RULE,
    /** A cell of the talks table: required, speakers, group or needs. */
    TALKS,
    /** Nobody did: with places for all talks, every talk is required. */
    DEFAULT,
    /** An option of the solve, such as the limit on moves. */
    OPTION
  }

  private final Origin origin;
  private final Optional<Source> source;
  private final BitSet named;
  private final String remedy;

  Constraint(Origin origin, Optional<Source> source, BitSet named, String remedy) {
    this.origin = origin;
    this.source = source;
    this.named = named;
    this.remedy = remedy;
  }

  /** What is demanded, as a sentence without its full stop. */
  public abstract String statement(Problem problem);

  /** How to relax it, to follow "Maybe". */
  public final String remedy() {
    return remedy;
  }

  /** The definition: for each breach, the talks in it. */
  public abstract Stream<List<Integer>> breaches(Problem problem, Assignment program);

  public abstract List<Primitive> primitives(Problem problem);

  /** The row of the rules table that it comes from. */
  public Optional<Rule> row() {
    return Optional.empty();
  }

  /** The price of a breach, in the votes' units; empty if it is hard. */
  public Optional<BigDecimal> price() {
    return row().flatMap(Rule::cost);
  }

  /** Whether giving its row a cost would lift it, and tighten nothing. */
  public boolean canBeSoftened() {
    return row().filter(rule -> rule.kind() != Rule.Kind.WITHDRAWN).isPresent();
  }

  /** Why it cannot do what the organiser meant, if so, to follow its statement and "but". */
  public Optional<String> whyIdle() {
    return Optional.empty();
  }

  public final boolean isHard() {
    return price().isEmpty();
  }

  public final boolean holds(Problem problem, Assignment program) {
    return breaches(problem, program).findAny().isEmpty();
  }

  /** The talks in its breaches. */
  public final IntStream offenders(Problem problem, Assignment program) {
    return breaches(problem, program).flatMap(List::stream).mapToInt(talk -> talk).distinct();
  }

  /** The talks whose places can break it. */
  public final BitSet reach(Problem problem) {
    var talks = new BitSet();
    primitives(problem)
        .forEach(
            primitive ->
                talks.or(
                    primitive instanceof Primitive.Count count
                            && count.measure() == Primitive.Count.Measure.MIXED
                        ? TalkSets.all(problem.talkCount())
                        : primitive.talks()));
    return talks;
  }

  /** What the program pays for it; 0 if it is hard. */
  public BigDecimal cost(Problem problem, Assignment program) {
    return price()
        .map(price -> price.multiply(BigDecimal.valueOf(breaches(problem, program).count())))
        .orElse(BigDecimal.ZERO);
  }

  public final Origin origin() {
    return origin;
  }

  public final Optional<Source> source() {
    return source;
  }

  /** The talks that it names, by themselves or in a set. Shared: do not change it. */
  public final BitSet named() {
    return named;
  }

  static Stream<List<Integer>> each(IntStream talks) {
    return talks.mapToObj(List::of);
  }

  static IntStream running(Assignment program, BitSet talks) {
    return talks.stream().filter(program::runs);
  }

  static IntStream running(Assignment program) {
    return IntStream.range(0, program.talkCount()).filter(program::runs);
  }

  /**
   * The running pairs, one of each set, that pass the test. Two that pass it both ways count once.
   */
  static Stream<List<Integer>> pairs(
      Assignment program, BitSet some, BitSet others, BiPredicate<Integer, Integer> test) {
    int[] partners = running(program, others).toArray();
    return running(program, some)
        .boxed()
        .flatMap(
            talk ->
                IntStream.of(partners)
                    .filter(other -> other != talk && test.test(talk, other))
                    .mapToObj(other -> List.of(Math.min(talk, other), Math.max(talk, other))))
        .distinct();
  }

  /** Whether a running talk has ended so many minutes before another starts. */
  static boolean endsBefore(
      Problem problem, Assignment program, int talk, int other, long minutes) {
    return problem.lengths().endSecond(talk, program.start(talk)) + 60 * minutes
        <= problem.grid().startSecond(program.start(other));
  }

  /** Whether two running talks come closer than so many minutes; at 0, whether they overlap. */
  static boolean isClose(Problem problem, Assignment program, int talk, int other, long minutes) {
    return !endsBefore(problem, program, talk, other, minutes)
        && !endsBefore(problem, program, other, talk, minutes);
  }
}
