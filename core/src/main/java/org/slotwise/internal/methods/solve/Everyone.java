package org.slotwise.internal.methods.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Starts;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Placing;
import org.slotwise.internal.methods.interest.Interest;
import org.slotwise.internal.methods.interest.Popularity;
import org.slotwise.internal.methods.interest.Turnout;
import org.slotwise.internal.methods.objective.Dashes;
import org.slotwise.internal.methods.objective.Gaps;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.TalkCost;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.objective.Weighted;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.internal.methods.search.Chain;
import org.slotwise.internal.methods.search.Goal;
import org.slotwise.internal.methods.search.Placer;
import org.slotwise.internal.methods.search.RepairSearch;
import org.slotwise.model.internal.WordVectors;

/**
 * Turns a program for the voters into one for all who attend.
 *
 * <p>It searches once more, for the voters' exact value less what the others are predicted to lose.
 * The program that it starts from has settled which talks run, since a talk unlike all others is no
 * worse for that. A soft rule or a hop is priced for a voter, and so counts again for each other
 * attendee. With no votes there is no common measure, and the rules come strictly first.
 */
record Everyone(Problem problem, Objective costs, Turnout turnout, Interest interest) {
  // In clashes of two usual talks.
  private static final double GAP = 8;
  private static final double SMALLEST_ROOM = 2;
  private static final double DASH = 8;
  private static final double OVERRIDING = 1e6;

  /** The temperature at which sessions melt, in spreads of the predicted interest. */
  private static final double MELTING = 1.3;

  /** A talk that runs alone draws as many as this many others. */
  private static final double PLENARY = 20;

  /** Past these seconds for each possible swap, more time buys nothing. */
  private static final double AMPLE_SECONDS = 1e-3;

  private static final double VOTERS_COUNTED_SECONDS = 3;

  /** The part of a solve's budget that goes to the search before this one. */
  static Budget firstPart(Problem problem, Objective costs, Budget budget) {
    if (!problem.hasVotes()) {
      return budget.part(hasAbstractsOrTitles(problem) ? 0.7 : 0.95);
    }
    boolean allRun =
        problem
            .everyTalk()
            .allMatch(talk -> problem.rules().isRequired(talk) || problem.rules().isExcluded(talk));
    double times = allRun && costs.terms().isEmpty() ? 1 : 3;
    return Effort.limit(budget.part(0.1 * times), VOTERS_COUNTED_SECONDS * times);
  }

  private static boolean hasAbstractsOrTitles(Problem problem) {
    return problem.conference().talks().stream()
        .anyMatch(talk -> !talk.description().isEmpty() || !WordVectors.titleOf(talk).isEmpty());
  }

  /**
   * Empty, with a warning, if time or memory is short.
   *
   * @param costs what the search for the voters subtracted from their value
   */
  static Optional<Everyone> predict(
      Problem problem, Objective costs, Budget budget, Consumer<String> warn) {
    var turnout = new Turnout(problem);
    var interest = Interest.predict(problem, turnout, budget);
    boolean fits =
        interest.isPresent()
            && 2 * interest.get().trackerBytes() < 0.6 * Runtime.getRuntime().maxMemory();
    if (!fits) {
      warn.accept(
          "There was not enough %s to make sessions that hold together. Maybe allow more."
              .formatted(interest.isEmpty() ? "time" : "memory"));
    }
    return interest
        .filter(unused -> fits)
        .map(found -> new Everyone(problem, costs, turnout, found));
  }

  /**
   * Where places are short, and ballots and rules leave a choice, the talks with higher totals run.
   */
  static Assignment preferTotals(
      Problem problem, Objective costs, Assignment program, Budget budget) {
    double[] totals = Popularity.byTotals(problem);
    TalkCost leftOut =
        (draft, talk) -> draft.runs(talk) || problem.rules().isExcluded(talk) ? 0 : totals[talk];
    if (!Popularity.hasTotals(problem) || leftOut.reset(program) == 0) {
      return program;
    }
    var chain = new Chain(problem, budget.seed());
    // With no value to lose any move will do, such as one long talk for two short ones.
    var freedom = problem.hasVotes() ? Goal.Freedom.NO_LOSS : Goal.Freedom.ANY_MOVE;
    chain.start(
        program, new Goal(freedom, Optional.of(leftOut), costs.tracker().stream().toList()));
    chain.anneal(budget.atMost(Effort.search(problem) / 2), () -> false);
    return Placer.fill(problem, costs, chain.best().orElse(program));
  }

  /** The same problem, in which the talks of this program run and no others. */
  static Problem settled(Problem problem, Assignment program) {
    var rules = problem.rules();
    if (problem.everyTalk().allMatch(talk -> rules.isRequired(talk) || rules.isExcluded(talk))) {
      return problem;
    }
    BitSet chosen = TalkSets.of(problem.everyTalk().filter(program::runs));
    BitSet rest = TalkSets.allBut(problem.talkCount(), chosen);
    var all = new ArrayList<>(problem.constraints());
    all.add(
        new Placing(new Primitive.Place(chosen, new BitSet(), Starts.ALL, true), Optional.empty()));
    all.add(
        new Placing(
            new Primitive.Place(rest, TalkSets.all(problem.grid().roomCount()), Starts.ALL, false),
            Optional.empty()));
    return problem.withConstraints(all);
  }

  /** What the search seeks. */
  Objective objective() {
    return withRoomSizes(withCosts(shape()));
  }

  /** What arranging the program afterwards must not undo. It has its own measure of room sizes. */
  Objective kept() {
    return withCosts(shape());
  }

  private Objective shape() {
    Objective plain = Objective.VALUE.with(interest);
    Objective shape =
        Dashes.of(problem)
            .map(dashes -> plain.with(new Weighted(dashes, DASH * interest.unit())))
            .orElse(plain);
    boolean isFull =
        problem.lengths().allSingle()
            && problem.everyTalk().filter(problem.rules()::isRequired).count()
                == problem.rules().openPlaceCount();
    return isFull ? shape : shape.with(new Weighted(new Gaps(problem), GAP * interest.unit()));
  }

  private Objective withCosts(Objective objective) {
    Objective all = objective;
    for (Term cost : costs.terms()) {
      all =
          all.with(
              new Weighted(cost, problem.hasVotes() ? 1 + turnout.othersPerVoter() : OVERRIDING));
    }
    return all;
  }

  private Objective withRoomSizes(Objective objective) {
    long[] ranks = TalkCost.sizeRanks(problem);
    long largest = Arrays.stream(ranks).max().orElse(0);
    if (Arrays.stream(ranks).allMatch(rank -> rank == largest)) {
      return objective;
    }
    double[] draw = new double[problem.talkCount()];
    Arrays.setAll(
        draw,
        talk ->
            SMALLEST_ROOM
                * interest.unit()
                * (problem.rules().isAlone(talk) ? PLENARY : interest.popularity(talk))
                / largest);
    return objective.with(TalkCost.crowding(problem, draw).named("room sizes"));
  }

  /** Starts from a valid program, and returns one that is no worse for everyone. */
  Assignment search(Assignment start, Budget budget) {
    Problem settled = settled(problem, start);
    // A cost that dwarfs all else would start the cooling so hot as to undo the first search.
    var found =
        new Incumbent(
            settled, problem.hasVotes() ? objective() : withRoomSizes(shape()), unused -> {});
    found.offer(start);
    double usual = 2 * Effort.search(problem);
    double seconds =
        !problem.hasVotes() && !hasAbstractsOrTitles(problem)
            ? Effort.search(problem)
            : budget.isTimed() ? 0.5 + AMPLE_SECONDS * Chain.moveCount(problem) : usual;
    int chains =
        (int) Math.max(1, Runtime.getRuntime().maxMemory() / 3.0 / interest.trackerBytes());
    new Annealer()
        .meltingAt(MELTING * interest.spread())
        .keeping(problem.hasVotes() ? Objective.VALUE : costs)
        .solve(
            settled, found, budget.atMost(seconds).withThreads(Math.min(chains, budget.threads())));
    return found.chosen().orElseThrow().program();
  }

  /** Spends a repair's moves anew, within its limit, and changes no more rooms than it did. */
  Assignment repair(Assignment repaired, int[] publishedRooms, Budget budget) {
    var moves = problem.rules().moveLimit().orElseThrow();
    TalkCost roomChanges = TalkCost.roomChanges(moves.published(), publishedRooms);
    Objective objective =
        objective()
            .with(new Weighted(roomChanges.named("room changes"), OVERRIDING * interest.unit()));
    Assignment found =
        RepairSearch.improve(
            settled(problem, repaired),
            objective,
            repaired,
            0,
            budget.atMost(Effort.search(problem)));
    boolean isWorse =
        roomChanges.reset(found) > roomChanges.reset(repaired)
            || (!problem.hasVotes() && costs.recount(found) > costs.recount(repaired));
    return isWorse ? repaired : found;
  }
}
