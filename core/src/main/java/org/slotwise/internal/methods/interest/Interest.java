package org.slotwise.internal.methods.interest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Parallel;

/**
 * What those who did not vote are predicted to lose by a program, pair by pair.
 *
 * <p>Two talks that the same people want cost most when they overlap. They cost a third of that in
 * two rooms of one block, where people must hop or miss one, and gain in one session. Costs count
 * from those of a usual pair, so that they neither spread talks thinly over a roomy grid nor herd
 * strangers into one session, and a pair that is not stored costs nothing.
 */
public final class Interest implements Term {
  /** Up to this many talks every pair is kept, in 4 bytes. Past it, each talk's nearest. */
  private static final int MOST_FOR_ALL_PAIRS = 6000;

  private static final int NEAREST = 64;

  private static final double IN_BLOCK = 1.0 / 3;
  private static final double IN_SESSION = 2.5;

  /** The weights above are for so many session-mates. More share them, as nobody hears them all. */
  private static final double USUAL_MATES = 4;

  /** Weights are whole numbers, so that sums never drift. This one stands for a usual pair. */
  private static final int ONE = 64;

  final Grid grid;
  final int talks;
  final boolean allSingle;

  /** Paid in an overlap, and at the block's price in a block. */
  final PairWeights clash;

  /** Given back, at the block's price, in a session. */
  final PairWeights bond;

  final double overlapPrice;

  /** 0 if no block has two slots. */
  final double blockPrice;

  private final double[] popularity;

  private Interest(
      Problem problem,
      double usualClash,
      PairWeights clash,
      PairWeights bond,
      double[] popularity) {
    grid = problem.grid();
    talks = problem.talkCount();
    allSingle = IntStream.range(0, talks).allMatch(talk -> problem.lengths().longest(talk) == 1);
    this.clash = clash;
    this.bond = bond;
    this.popularity = popularity;
    double length = IntStream.range(0, talks).map(problem.lengths()::shortest).average().orElse(1);
    double mates =
        IntStream.range(0, grid.slotCount())
                    .map(slot -> grid.blockEnd(slot) - grid.blockStart(slot))
                    .average()
                    .orElse(1)
                / length
            - 1;
    overlapPrice = usualClash / ONE;
    blockPrice =
        grid.allowsHops()
            ? overlapPrice * IN_BLOCK * USUAL_MATES / Math.max(USUAL_MATES, mates)
            : 0;
  }

  /** Whether there is anything to predict from. */
  public static boolean appliesTo(Problem problem) {
    return problem.hasVotes()
        || Popularity.hasTotals(problem)
        || !problem.conference().likeness().isBlank();
  }

  /** Empty if the budget ends first. Takes O(talks^2 (embedding + voters sampled)). */
  public static Optional<Interest> predict(Problem problem, Turnout turnout, Budget budget) {
    return predict(
        problem,
        turnout,
        problem.talkCount() <= MOST_FOR_ALL_PAIRS ? Integer.MAX_VALUE : NEAREST,
        budget);
  }

  static Optional<Interest> predict(Problem problem, Turnout turnout, int nearest, Budget budget) {
    int talks = problem.talkCount();
    var prediction = new Prediction(problem, turnout, budget.part(0.5));
    budget.spend(talks * prediction.work() / 2);
    short[][] clash = new short[talks][];
    short[][] bond = new short[talks][];
    int[][] partners = new int[talks][];
    IntConsumer fillRow =
        talk -> {
          double[] clashes = new double[talks];
          double[] themes = new double[talks];
          prediction.predict(talk, clashes, themes);
          int[] kept = nearest < talks ? strongest(talk, clashes, themes, nearest) : null;
          clash[talk] = new short[kept == null ? talks : kept.length];
          bond[talk] = new short[clash[talk].length];
          for (int at = 0; at < clash[talk].length; at++) {
            int other = kept == null ? at : kept[at];

            clash[talk][at] = other == talk ? 0 : whole(clashes[other] - 1);
            bond[talk][at] =
                other == talk
                    ? 0
                    : whole(clashes[other] - 1 + IN_SESSION / IN_BLOCK * (themes[other] - 1));
          }
          if (kept != null) {
            partners[talk] = kept;
          }
        };
    Parallel.run(
        budget.threads(),
        IntStream.range(0, talks)
            .<Runnable>mapToObj(
                talk ->
                    () -> {
                      if (!budget.isOver()) {
                        fillRow.accept(talk);
                      }
                    })
            .toList());
    if (Arrays.stream(bond).anyMatch(Objects::isNull)) {
      return Optional.empty();
    }
    Function<short[][], PairWeights> pairs =
        rows -> nearest < talks ? PairWeights.mutual(rows, partners) : new PairWeights(rows, null);
    return Optional.of(
        new Interest(
            problem,
            turnout.usualClash(),
            pairs.apply(clash),
            pairs.apply(bond),
            prediction.popularity(problem)));
  }

  private static int[] strongest(int talk, double[] clashes, double[] themes, int count) {
    long[] strength = new long[clashes.length];
    Arrays.setAll(
        strength, other -> other == talk ? -1 : (long) (1e6 * (clashes[other] + themes[other])));
    return Arrays.copyOf(Order.descending(strength), count);
  }

  private static short whole(double weight) {
    return (short) Math.min(Short.MAX_VALUE, Math.round(ONE * weight));
  }

  /** How many people want the talk, in multiples of the mean. */
  public double popularity(int talk) {
    return popularity[talk];
  }

  /** What an overlap of two usual talks costs: the scale of this term. */
  public double unit() {
    return ONE * overlapPrice;
  }

  /**
   * How far the cost of a pair strays from the usual. Programs freeze at temperatures of this
   * order.
   */
  public double spread() {
    return Math.max(blockPrice * bond.spread(), overlapPrice * clash.spread());
  }

  /** The memory that a tracker takes. */
  public double trackerBytes() {
    return (double) Integer.BYTES
        * talks
        * (2.0 * grid.slotCount() + grid.blockCount() + sessionCount());
  }

  int sessionCount() {
    return grid.allowsHops() ? grid.blockCount() * grid.roomCount() : 1;
  }

  @Override
  public String name() {
    return "prediction";
  }

  @Override
  public double recount(Assignment program) {
    int[] byStart =
        IntStream.range(0, talks)
            .filter(program::runs)
            .boxed()
            .sorted(Comparator.comparingInt(program::start))
            .mapToInt(talk -> talk)
            .toArray();
    double sum = 0;
    for (int i = 0; i < byStart.length; i++) {
      int reach = Math.max(program.end(byStart[i]), grid.blockEnd(program.start(byStart[i])));
      for (int j = i + 1; j < byStart.length && program.start(byStart[j]) < reach; j++) {
        sum += pair(byStart[i], program, byStart[j], program);
      }
    }
    return sum;
  }

  /** What two talks cost together, each where its own program has it. */
  double pair(int talk, Assignment program, int other, Assignment otherProgram) {
    if (!program.runs(talk) || !otherProgram.runs(other)) {
      return 0;
    }
    boolean overlap =
        program.start(talk) < otherProgram.end(other)
            && otherProgram.start(other) < program.end(talk);
    if (grid.block(program.start(talk)) != grid.block(otherProgram.start(other))) {
      return overlap ? overlapPrice * clash.of(talk, other) : 0;
    }
    return ((overlap ? overlapPrice : 0) + blockPrice) * clash.of(talk, other)
        - (program.room(talk) == otherProgram.room(other) ? blockPrice * bond.of(talk, other) : 0);
  }

  @Override
  public Tracker tracker() {
    return new InterestTracker(this);
  }

  /** No search stops at a bound on this term, so none is worked out. */
  @Override
  public double least() {
    return Double.NEGATIVE_INFINITY;
  }
}
