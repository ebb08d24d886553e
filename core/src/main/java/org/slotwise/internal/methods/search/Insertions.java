package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tallies;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.scoring.Scorer;
import org.slotwise.internal.methods.scoring.ScorerKind;
import org.slotwise.internal.methods.scoring.Slices;

/** The moves of a {@link RepairSearch}, each of which is made at once, even if it breaks a rule. */
final class Insertions {
  private static final long WORK_PER_DRAFT = 500;
  private static final long WORK_PER_QUESTION = 25;

  private record Hole(int start, int end, int room) {}

  final Board board;

  private final Assignment published;
  private final SplittableRandom random;
  private final Scorer scorer;
  private final Evaluator evaluator;
  private final Tallies breaches;
  private final boolean hasCosts;
  private final List<Hole> holes = new ArrayList<>();
  private final List<Integer> ousted = new ArrayList<>();
  private long work;
  private long changesCounted;

  Insertions(Problem problem, Objective objective, Assignment published, SplittableRandom random) {
    this.published = published;
    this.random = random;
    board = new Board(problem);
    scorer = ScorerKind.fastestFor(problem).create(problem, new Slices(problem));
    evaluator = new Evaluator(board, scorer);
    evaluator.restart(objective.tracker());
    breaches = evaluator.breaches;
    hasCosts = !objective.terms().isEmpty();
  }

  double merit() {
    return evaluator.value() - evaluator.cost();
  }

  boolean isValid() {
    return !breaches.any();
  }

  /** The run's published start, or {@code NONE}. */
  int home(int run) {
    return published.start(board.runs.talks(run)[0]);
  }

  /** The work since the last call. */
  long takeWork() {
    long taken = work + scorer.work() + evaluator.work() - changesCounted;
    changesCounted = scorer.work() + evaluator.work();
    work = 0;
    return taken;
  }

  void restore(Assignment program) {
    board.draft(program);
    commit();
  }

  /** Leaves a hole, which the runs that later moves oust may take. */
  void lift(int run) {
    if (board.start(run) != NONE) {
      holes.add(new Hole(board.start(run), board.end(run), board.room(run)));
    }
    board.lift(run);
    commit();
  }

  void forgetHoles() {
    holes.clear();
  }

  /** Puts a run that is off the board in its published slot, if that is free and breaks no rule. */
  boolean sendHome(int run) {
    int room = published.room(board.runs.talks(run)[0]);
    long mended = board.runs.isRequired(run) ? -1 : 0;
    if (board.putInAnyRoom(run, home(run), room) && evaluator.breachChange() <= mended) {
      commit();
      return true;
    }
    board.rollBack();
    return false;
  }

  /** Makes the move that mends the most and then gains the most, if any does. Returns its gain. */
  double moveToBestPlace(int run) {
    int bestPlace = NONE;
    double leastBreach = 0;
    double bestGain = 0;
    boolean mended = isValid();
    holes.removeIf(
        hole ->
            IntStream.range(hole.start, hole.end)
                .allMatch(s -> board.talkAt(s, hole.room) != NONE));
    int first = random.nextInt(board.placeCount());
    for (int i = 0; i < board.placeCount(); i++) {
      int place = (first + i) % board.placeCount();
      if (mended && !hasCosts && mostGain(run, place) <= bestGain) {
        continue;
      }
      if (draft(run, place)) {
        double breach = evaluator.breachChange();
        double gain = breach > leastBreach ? 0 : evaluator.gain() - evaluator.costChange();
        if (breach < leastBreach || (breach == leastBreach && gain > bestGain + Incumbent.DRIFT)) {
          bestPlace = place;
          leastBreach = breach;
          bestGain = gain;
          mended = !breaches.anyAfter();
        }
      }
      board.rollBack();
    }
    if (bestPlace != NONE) {
      draft(run, bestPlace);
      commit();
    }
    return bestGain;
  }

  /** Spares most drafts: for single talks, the scorer alone can tell about what a move is worth. */
  private long mostGain(int run, int place) {
    int slot = board.slotOfPlace[place];
    int otherRun = board.runAt(slot, board.roomOfPlace[place]);
    if (slot == board.start(run)) {
      return Long.MIN_VALUE;
    }
    if (!board.runs.isSingle(run) || (otherRun != NONE && !board.runs.isSingle(otherRun))) {
      return Long.MAX_VALUE;
    }
    work += (2 + holes.size()) * (WORK_PER_QUESTION + scorer.workPerSwap() / 2);
    int piece = board.runs.talks(run)[0];
    int other = otherRun == NONE ? scorer.pieces().none() : board.runs.talks(otherRun)[0];
    boolean placed = board.start(run) != NONE;
    long elsewhere = placed ? scorer.worth(board.start(run), piece, other) : 0;
    for (Hole hole : holes) {
      if (hole.start != slot) {
        elsewhere = Math.max(elsewhere, scorer.worth(hole.start, scorer.pieces().none(), other));
      }
    }
    return scorer.worth(slot, other, piece)
        + elsewhere
        - scorer.held(other)
        - (placed ? scorer.held(piece) : 0);
  }

  /** The runs in its way go home, or where it was, or into a hole, or are left out. */
  private boolean draft(int run, int place) {
    int start = board.slotOfPlace[place];
    int room = board.roomOfPlace[place];
    work += WORK_PER_DRAFT + scorer.workPerSwap();
    int length = board.runs.lengthAt(run, start, room);
    var left = new Hole(board.start(run), board.end(run), board.room(run));
    if (length == 0 || start == left.start) {
      return false;
    }
    board.lift(run);
    ousted.clear();
    board.liftAll(start, length, room, ousted::add);
    board.tryPut(run, start, room);
    for (int other : ousted) {
      boolean placed = board.putInAnyRoom(other, home(other), room) || putIn(other, left);
      for (int hole = 0; hole < holes.size() && !placed; hole++) {
        placed = putIn(other, holes.get(hole));
      }
    }
    return true;
  }

  private boolean putIn(int run, Hole hole) {
    for (int start = hole.start; start < hole.end; start++) {
      if (board.putInAnyRoom(run, start, hole.room)) {
        return true;
      }
    }
    return false;
  }

  private void commit() {
    work += WORK_PER_DRAFT;
    evaluator.force();
  }
}
