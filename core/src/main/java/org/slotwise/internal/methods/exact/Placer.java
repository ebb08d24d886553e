package org.slotwise.internal.methods.exact;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.run.Budget;

/**
 * Looks for a valid program, whatever its value, without native code. Failing proves nothing.
 *
 * <p>Each waiting piece takes the place where it ejects the least weight, and a piece grows heavier
 * each time it is ejected, so that the hard ones end up staying. Under a limit on moves it starts
 * from the published program, and leaving a published slot counts as weight too. A step costs one
 * pass over the places.
 */
final class Placer {
  /**
   * A valid program, if one was found.
   *
   * @param hardest otherwise the pieces, from the one most often ejected down
   */
  record Attempt(Optional<Assignment> program, List<Piece> hardest) {}

  private static final long WORK_PER_PIECE = 2_000;
  private static final int STEPS_PER_PIECE = 40;
  private static final int MIN_STEPS = 300;
  private static final int WORK_PER_PLACE = 25;

  /** High enough that talks trade rooms for a while before one of them leaves its slot. */
  private static final int MOVE_WEIGHT = 4;

  private final Problem problem;
  private final RuleIndex rules;
  private final Piece[] pieces;
  private final int[] pieceOf;
  private final int[][] occupant;
  private final int[] aloneIn;
  private final long[] weight;
  private final Assignment program;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final SplittableRandom random;
  private long clashWeight;

  private Placer(Pieces source, SplittableRandom random) {
    this.random = random;
    problem = source.problem;
    rules = problem.rules();
    pieces = source.all.toArray(Piece[]::new);
    pieceOf = new int[problem.talkCount()];
    for (int piece = 0; piece < pieces.length; piece++) {
      for (int talk : pieces[piece].talks) {
        pieceOf[talk] = piece;
      }
    }
    occupant = new int[problem.slotCount()][problem.grid().roomCount()];
    Arrays.stream(occupant).forEach(rooms -> Arrays.fill(rooms, NONE));
    aloneIn = new int[problem.slotCount()];
    Arrays.fill(aloneIn, NONE);
    weight = new long[pieces.length];
    Arrays.fill(weight, 1);
    program = new Assignment(problem.talkCount());
  }

  /** Starts afresh until it succeeds or has taken a number of steps that suits the size. */
  static Attempt place(Pieces pieces, Budget budget) {
    var random = new SplittableRandom(budget.seed());
    long steps = MIN_STEPS + (long) STEPS_PER_PIECE * pieces.all.size();
    while (true) {
      var placer = new Placer(pieces, random);
      placer.begin();
      steps -= pieces.all.size() + 1;
      budget.spend(WORK_PER_PIECE * pieces.all.size());
      for (; steps > 0 && !placer.waiting.isEmpty() && !budget.isOver(); steps--) {
        budget.spend(WORK_PER_PLACE * placer.insert(placer.waiting.remove()));
      }
      if (placer.waiting.isEmpty() && pieces.problem.isValid(placer.program)) {
        return new Attempt(Optional.of(placer.program), List.of());
      }
      if (steps <= 0 || budget.isOver()) {
        return new Attempt(
            Optional.empty(),
            IntStream.of(Order.descending(placer.weight)).mapToObj(pieces.all::get).toList());
      }
    }
  }

  private void begin() {
    IntStream.of(Order.shuffled(pieces.length, random))
        .filter(piece -> !staysAsPublished(piece))
        .boxed()
        .sorted(Comparator.comparingInt(piece -> choices(pieces[piece])))
        .forEach(waiting::add);
  }

  private static int choices(Piece piece) {
    return piece.starts.cardinality() * piece.rooms.cardinality();
  }

  private boolean staysAsPublished(int piece) {
    int start = pieces[piece].publishedStart(0);
    if (start == NONE || !pieces[piece].starts.get(start)) {
      return false;
    }
    int room = rules.moveLimit().orElseThrow().published().room(pieces[piece].talks[0]);
    boolean free =
        room != NONE
            && pieces[piece].fits(start, room)
            && timeWeight(piece, start) + roomWeight(piece, start, room) == 0;
    if (free) {
      put(piece, start, room);
    }
    return free;
  }

  /** Returns the number of places that it looked at. */
  private long insert(int index) {
    Piece piece = pieces[index];
    long least = piece.isRequired() ? Long.MAX_VALUE : (long) MOVE_WEIGHT * piece.moves(NONE);
    int bestStart = NONE;
    int bestRoom = NONE;
    int ties = 0;
    long seen = problem.slotCount();
    // The earliest free start leaves room for a chain of talks that must follow.
    int first =
        piece.leadsOthers() && random.nextInt(4) > 0 ? 0 : random.nextInt(problem.slotCount());
    for (int i = 0; i < problem.slotCount() && least > 0; i++) {
      int start = (first + i) % problem.slotCount();
      if (!piece.starts.get(start)) {
        continue;
      }
      long base = timeWeight(index, start) + (long) MOVE_WEIGHT * piece.moves(start);
      for (int room : problem.grid().rooms(start)) {
        long cost = base > least ? base : base + roomWeight(index, start, room);
        if (cost <= least && piece.fits(start, room)) {
          ties = cost < least ? 1 : ties + 1;
          least = cost;
          if (random.nextInt(ties) == 0) {
            bestStart = start;
            bestRoom = room;
          }
        }
        seen++;
      }
    }
    if (bestStart != NONE) {
      takeOver(index, bestStart, bestRoom);
    }
    return seen;
  }

  private void takeOver(int piece, int start, int room) {
    forEachClash(piece, start, this::eject);
    for (int slot = start; slot < pieces[piece].end(start); slot++) {
      eject(occupant[slot][room]);
    }
    put(piece, start, room);
  }

  private long timeWeight(int piece, int start) {
    clashWeight = 0;
    forEachClash(piece, start, other -> clashWeight += other == NONE ? 0 : weight[other]);
    return clashWeight;
  }

  private long roomWeight(int piece, int start, int room) {
    long sum = 0;
    for (int slot = pieces[piece].end(start) - 1; slot >= start; slot--) {
      sum += occupant[slot][room] == NONE ? 0 : weight[occupant[slot][room]];
    }
    return sum;
  }

  /**
   * Visits the placed pieces that forbid this start in any room, with repeats and {@code NONE}s.
   */
  private void forEachClash(int piece, int start, IntConsumer visitor) {
    int from = start;
    for (int talk : pieces[piece].talks) {
      int to = from + problem.lengths().at(talk, from);
      for (int other : rules.apart(talk)) {
        if (program.runs(other) && clashes(talk, from, to, other)) {
          visitor.accept(pieceOf[other]);
        }
      }
      for (int slot = from; slot < to; slot++) {
        visitor.accept(aloneIn[slot]);
        if (rules.isAlone(talk)) {
          Arrays.stream(occupant[slot]).forEach(visitor);
        }
      }
      from = to;
    }
  }

  private boolean clashes(int talk, int from, int to, int other) {
    if (to <= program.start(other)) {
      return Arrays.binarySearch(rules.earlier(talk), other) >= 0;
    }
    return from < program.end(other) || Arrays.binarySearch(rules.later(talk), other) >= 0;
  }

  private void put(int piece, int start, int room) {
    pieces[piece].place(program, start, room);
    mark(piece, piece);
  }

  private void eject(int piece) {
    if (piece != NONE) {
      mark(piece, NONE);
      Arrays.stream(pieces[piece].talks).forEach(program::leaveOut);
      weight[piece]++;
      waiting.add(piece);
    }
  }

  private void mark(int piece, int holder) {
    for (int talk : pieces[piece].talks) {
      for (int slot = program.start(talk); slot < program.end(talk); slot++) {
        occupant[slot][program.room(talk)] = holder;
        if (rules.isAlone(talk)) {
          aloneIn[slot] = holder;
        }
      }
    }
  }
}
