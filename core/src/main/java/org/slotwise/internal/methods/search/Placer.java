package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.problem.Supply;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;

/**
 * Places runs one at a time, with no thought for value: for a first program, for a valid one, or
 * into the places that a program leaves empty.
 *
 * <p>For a valid program, each waiting run takes the place where it ejects the least weight, and
 * grows heavier each time it is ejected, so that the hard ones end up staying. Under a limit on
 * moves it starts from the published program, and leaving a published slot counts as weight too. A
 * step costs one pass over the places. Failing proves nothing.
 */
public final class Placer {
  /** What is known of the runs that a valid program needs, each by its first talk. */
  public interface Needs {
    int[] talks();

    /** Whether it may start here or, at {@code NONE}, be left out. */
    boolean allows(int talk, int start);

    /** How many talks that moves from their published slots. */
    int moves(int talk, int start);
  }

  /**
   * A valid program, if one was found.
   *
   * @param hardest otherwise the needed talks, from the one most often ejected down
   */
  public record Attempt(Optional<Assignment> program, List<Integer> hardest) {}

  private static final long WORK_PER_RUN = 2_000;
  private static final int WORK_PER_PLACE = 25;
  private static final int WORK_PER_DRAFT = 150;
  private static final int STEPS_PER_RUN = 40;
  private static final int MIN_STEPS = 300;

  /** High enough that talks trade rooms for a while before one of them leaves its slot. */
  private static final int MOVE_WEIGHT = 4;

  private final Problem problem;
  private final Board board;
  private final Runs runs;
  private final Tallies clashes;
  private final SplittableRandom random;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final long[] weight;
  private final boolean roomsClash;
  private long work;

  private Placer(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    board = new Board(problem);
    runs = board.runs;
    roomsClash = problem.rules().any(Effect.TALLIED);
    clashes =
        Tallies.hard(
            problem,
            primitive ->
                !(primitive instanceof Primitive.Place || primitive instanceof Primitive.Moves));
    weight = new long[runs.count()];
    Arrays.fill(weight, 1);
  }

  /**
   * A random program, which may leave out required talks. The runs that are hardest to place go
   * first.
   */
  static Assignment atRandom(Problem problem, SplittableRandom random) {
    var placer = new Placer(problem, random);
    int[] shuffled = Order.shuffled(placer.runs.count(), random);
    int[] places = Order.shuffled(placer.board.placeCount(), random);
    int firstFree = 0;
    for (int index :
        Order.descending(Arrays.stream(shuffled).mapToLong(placer::urgency).toArray())) {
      while (firstFree < places.length && !placer.board.isEmpty(places[firstFree])) {
        firstFree++;
      }
      placer.putInFirst(shuffled[index], places, firstFree, () -> true);
    }
    return placer.board.before();
  }

  private long urgency(int run) {
    long urgency = runs.shortest(run) * 100L + (runs.isRequired(run) ? 1L << 40 : 0);
    for (int talk : runs.talks(run)) {
      if (problem.rules().any(Effect.BARS_STARTS)) {
        urgency +=
            problem
                        .everySlot()
                        .filter(start -> problem.rules().allowsStart(talk, start))
                        .limit(2)
                        .count()
                    == 1
                ? 1L << 30
                : 0;
      }
      urgency += problem.rules().isAlone(talk) ? 1L << 20 : problem.rules().apart(talk).length;
    }
    return urgency;
  }

  /**
   * Gives left-out talks the empty places that they can take at no loss of merit. A valid program
   * stays valid.
   */
  public static Assignment fill(Problem problem, Objective objective, Assignment program) {
    var placer = new Placer(problem, new SplittableRandom(0));
    Board board = placer.board;
    board.draft(program);
    placer.commit();
    int[] empty = IntStream.range(0, board.placeCount()).filter(board::isEmpty).toArray();
    int[] out =
        IntStream.range(0, board.runs.count()).filter(run -> board.start(run) == NONE).toArray();
    Optional<Tracker> costs =
        empty.length > 0 && out.length > 0 ? objective.tracker() : Optional.empty();
    costs.ifPresent(tracker -> tracker.reset(program));
    for (int run : out) {
      placer.putInFirst(
          run, empty, 0, () -> costs.isEmpty() || placer.paysItsWay(run, costs.get()));
    }
    return board.before();
  }

  /** If so, the tracker follows the move. */
  private boolean paysItsWay(int run, Tracker costs) {
    double cost = costs.change(board);
    long most =
        Arrays.stream(runs.talks(run))
            .mapToLong(talk -> problem.total(talk) * board.after().length(talk))
            .sum();
    boolean pays =
        cost <= Incumbent.DRIFT
            || (cost <= most
                && cost <= problem.valueOf(board.after()) - problem.valueOf(board.before()));
    if (pays) {
      costs.accept(board);
    }
    return pays;
  }

  private void putInFirst(int run, int[] places, int from, BooleanSupplier acceptable) {
    for (int i = from; i < places.length && board.start(run) == NONE; i++) {
      if (board.isEmpty(places[i])) {
        putIfFree(run, board.slotOfPlace[places[i]], board.roomOfPlace[places[i]], acceptable);
      }
    }
  }

  private boolean putIfFree(int run, int start, int room, BooleanSupplier acceptable) {
    if (board.tryPut(run, start, room) && clashes.change(board) <= 0 && acceptable.getAsBoolean()) {
      commit();
      return true;
    }
    board.rollBack();
    return false;
  }

  private void commit() {
    clashes.change(board);
    clashes.accept(board);
    board.commit();
  }

  /** An empty grid, for a method that knows which talks it wants side by side. */
  public static Placer empty(Problem problem) {
    return new Placer(problem, new SplittableRandom(0));
  }

  /** Shared: do not change it. */
  public Assignment program() {
    return board.before();
  }

  /**
   * Starts in this slot those of the talks that do not run yet, if that breaks no rule. The slot's
   * single talks may change rooms for them.
   *
   * @param evicted a talk to leave out for their sake, or {@code NONE}
   */
  public boolean seat(int slot, int[] talks, int evicted) {
    if (evicted != NONE) {
      board.lift(runs.of(evicted));
    }
    int[] rooms = problem.grid().rooms(slot);
    int[] movers =
        IntStream.concat(
                Arrays.stream(rooms)
                    .map(room -> board.runAt(slot, room))
                    .filter(run -> run != NONE && runs.isSingle(run)),
                Arrays.stream(talks).filter(talk -> !program().runs(talk)).map(runs::of))
            .distinct()
            .toArray();
    boolean seated = Arrays.stream(movers).allMatch(run -> run != NONE);
    if (seated) {
      Arrays.stream(movers).forEach(board::lift);
      seated =
          Supply.match(
                  movers.length,
                  rooms.length,
                  (i, j) ->
                      board.talkAt(slot, rooms[j]) == NONE
                          && runs.lengthAt(movers[i], slot, rooms[j]) > 0)
              .filter(
                  to ->
                      IntStream.range(0, to.length)
                          .allMatch(i -> board.tryPut(movers[i], slot, rooms[to[i]])))
              .isPresent();
    }
    if (seated && clashes.change(board) <= 0) {
      commit();
      return true;
    }
    board.rollBack();
    return false;
  }

  /** Starts afresh until it succeeds or has taken a number of steps that suits the size. */
  public static Attempt findValid(Problem problem, Needs needs, Budget budget) {
    var random = new SplittableRandom(budget.seed());
    int[] talks = needs.talks();
    long steps = MIN_STEPS + (long) STEPS_PER_RUN * talks.length;
    while (true) {
      var placer = new Placer(problem, random);
      placer.begin(needs);
      steps -= talks.length + 1;
      budget.spend(WORK_PER_RUN * talks.length);
      for (; steps > 0 && !placer.waiting.isEmpty() && !budget.isOver(); steps--) {
        long before = placer.work + placer.clashes.work();
        placer.insert(placer.waiting.remove(), needs);
        budget.spend(placer.work + placer.clashes.work() - before);
      }
      if (placer.waiting.isEmpty() && problem.isValid(placer.board.before())) {
        return new Attempt(Optional.of(placer.board.before()), List.of());
      }
      if (steps <= 0 || budget.isOver()) {
        long[] weights =
            Arrays.stream(talks)
                .mapToLong(
                    talk -> placer.runs.of(talk) == NONE ? 0 : placer.weight[placer.runs.of(talk)])
                .toArray();
        return new Attempt(
            Optional.empty(),
            Arrays.stream(Order.descending(weights)).mapToObj(i -> talks[i]).toList());
      }
    }
  }

  private void begin(Needs needs) {
    int[] talks = needs.talks();
    int[] away =
        Arrays.stream(Order.shuffled(talks.length, random))
            .map(i -> talks[i])
            .filter(talk -> runs.of(talk) != NONE && !staysAsPublished(talk, needs))
            .toArray();
    long[] scarcity = new long[away.length];
    Arrays.setAll(
        scarcity,
        i ->
            -problem.everySlot().filter(start -> needs.allows(away[i], start)).count()
                * IntStream.range(0, problem.grid().roomCount())
                    .filter(room -> problem.rules().suits(away[i], room))
                    .count());
    Arrays.stream(Order.descending(scarcity)).forEach(i -> waiting.add(runs.of(away[i])));
  }

  private boolean staysAsPublished(int talk, Needs needs) {
    return problem
        .rules()
        .moveLimit()
        .map(Primitive.Moves::published)
        .filter(
            old -> old.runs(talk) && old.room(talk) != NONE && needs.allows(talk, old.start(talk)))
        .map(old -> putIfFree(runs.of(talk), old.start(talk), old.room(talk), () -> true))
        .orElse(false);
  }

  private void insert(int run, Needs needs) {
    int talk = runs.talks(run)[0];
    double least =
        needs.allows(talk, NONE) ? MOVE_WEIGHT * needs.moves(talk, NONE) : Double.POSITIVE_INFINITY;
    int bestPlace = NONE;
    int ties = 0;
    clashes.surcharge(own -> runs.of(own) == run ? 0 : weight[runs.of(own)] - 1);

    int first =
        (leadsOthers(run) && (weight[run] == 1 || random.nextInt(4) > 0)) || board.placeCount() == 0
            ? 0
            : random.nextInt(board.placeCount());
    int weighedStart = NONE;
    double clashing = 0;
    for (int i = 0; i < board.placeCount() && least > 0; i++) {
      int place = (first + i) % board.placeCount();
      int start = board.slotOfPlace[place];
      work += WORK_PER_PLACE;
      double cost =
          needs.allows(talk, start)
              ? MOVE_WEIGHT * needs.moves(talk, start) + weightInTheWay(run, place)
              : Double.NaN;
      if (cost <= least) {
        if (start != weighedStart || roomsClash) {
          draft(run, place, other -> {});
          clashing = Math.max(0, clashes.change(board));
          board.rollBack();
          // A clash with a run that this place ejects would remain in the slot's other rooms.
          weighedStart = board.isEmpty(place) || clashing > 0 ? start : NONE;
        }
        cost += clashing;
        ties = cost < least ? 1 : cost == least ? ties + 1 : ties;
        bestPlace = cost <= least && random.nextInt(ties) == 0 ? place : bestPlace;
        least = Math.min(least, cost);
      }
    }
    if (bestPlace != NONE) {
      draft(run, bestPlace, this::requeue);
      commit();
      ejectClashes(run);
    }
  }

  /**
   * Whether it should take the earliest free start, to leave time for talks that follow it or are
   * kept apart from it.
   */
  private boolean leadsOthers(int run) {
    RuleIndex rules = problem.rules();
    return Arrays.stream(runs.talks(run))
        .anyMatch(
            talk ->
                rules.later(talk).length > 0
                    || 2 * Arrays.stream(rules.apart(talk)).map(problem.lengths()::shortest).sum()
                        > problem.slotCount());
  }

  /** Not a number if the run cannot go there. */
  private double weightInTheWay(int run, int place) {
    int start = board.slotOfPlace[place];
    int length = runs.lengthAt(run, start, board.roomOfPlace[place]);
    double sum = length == 0 ? Double.NaN : 0;
    for (int slot = start; slot < start + length; slot++) {
      int other = board.runAt(slot, board.roomOfPlace[place]);
      sum += other == NONE ? 0 : (double) weight[other];
    }
    return sum;
  }

  private void draft(int run, int place, IntConsumer ousted) {
    int start = board.slotOfPlace[place];
    int room = board.roomOfPlace[place];
    work += WORK_PER_DRAFT;
    board.liftAll(start, runs.lengthAt(run, start, room), room, ousted);
    board.tryPut(run, start, room);
  }

  /** The newcomer goes only if it is in breach all by itself. */
  private void ejectClashes(int newcomer) {
    while (clashes.any()) {
      int[] blamed =
          Arrays.stream(clashes.blame(random))
              .map(runs::of)
              .filter(run -> run != newcomer)
              .toArray();
      int run = blamed.length > 0 ? blamed[random.nextInt(blamed.length)] : newcomer;
      if (board.start(run) != NONE) {
        board.lift(run);
        commit();
        requeue(run);
      }
    }
    clashes.forgive();
  }

  private void requeue(int run) {
    weight[run]++;
    waiting.add(run);
  }
}
