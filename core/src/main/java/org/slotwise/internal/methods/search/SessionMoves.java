package org.slotwise.internal.methods.search;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Grid;

/**
 * Drafts moves of whole sessions, which keep {@link Cohorts} together. Moving one talk at a time
 * could only get from one such program to the next through many that are worse. Each method returns
 * false if it found no move, and then leaves the board for the caller to roll back.
 */
final class SessionMoves {
  private static final int EMPTY_SESSIONS_TRIED = 8;
  private static final int WORK_PER_PLACE = 6;

  /** One room, from the first slot of a block. */
  private record Session(int start, int room) {}

  final Cohorts cohorts;
  private final Board board;
  private final Runs runs;
  private final Grid grid;
  private final SplittableRandom random;

  /** Lifted runs that have not found a place yet. */
  private final List<Integer> homeless = new ArrayList<>();

  private long work;

  SessionMoves(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    runs = board.runs;
    grid = board.problem.grid();
    cohorts = new Cohorts(board.problem, runs);
  }

  long work() {
    return work;
  }

  /** Some move of the run, its session or its cohort. */
  boolean draft(int run) {
    homeless.clear();
    if (board.start(run) == NONE) {
      homeless.add(run);
      return settle();
    }
    int kind = random.nextInt(32);
    boolean drafted =
        kind < 10
            ? trade(sessionOf(run), somewhereFor(run))
            : kind < 20
                ? join(run, mateOf(run))
                : kind < 23
                    ? split(run)
                    : kind < 25
                        ? dissolve(sessionOf(run))
                        : kind < 28 ? tradeRooms(run) : kind < 30 ? slide(run) : lineUp(run);
    return drafted && settle();
  }

  /** Two sessions trade their talks. */
  private boolean trade(Session one, Session other) {
    if (one.equals(other)) {
      return false;
    }
    List<Integer> leaving = lift(one);
    List<Integer> coming = lift(other);
    fill(other, leaving);
    fill(one, coming);
    return true;
  }

  /** The run goes into its mate's session, and the mate makes way if it must. */
  private boolean join(int run, int mate) {
    if (mate == run || board.start(mate) == NONE) {
      return false;
    }
    Session own = sessionOf(run);
    Session theirs = sessionOf(mate);
    int start = board.start(run);
    int mateStart = board.start(mate);
    board.lift(run);
    if (own.equals(theirs) || random.nextBoolean() || freePlaces(theirs) < runs.shortest(run)) {
      board.lift(mate);
      if (!board.tryPut(run, mateStart, theirs.room)) {
        squeeze(theirs, run);
      }
      if (!board.tryPut(mate, start, own.room)) {
        squeeze(own, mate);
      }
    } else {
      squeeze(theirs, run);
    }
    return true;
  }

  /** The run, and perhaps those after it, start a session elsewhere. */
  private boolean split(int run) {
    Session own = sessionOf(run);
    Session empty = somewhereFor(run);
    if (occupant(empty) != NONE) {
      return false;
    }
    var leaving = new ArrayList<Integer>();
    board.liftAll(
        board.start(run),
        random.nextBoolean() ? 1 : grid.blockEnd(own.start) - board.start(run),
        own.room,
        leaving::add);
    fill(empty, leaving);
    return true;
  }

  /** Its talks merge into their mates' sessions. */
  private boolean dissolve(Session session) {
    return homeless.addAll(lift(session));
  }

  /** Two rooms trade their sessions over the run's stretch of blocks, and perhaps further. */
  private boolean tradeRooms(int run) {
    int room = board.room(run);
    int other = somewhereFor(run).room;
    int from = sessionOf(run).start;
    int to = grid.blockEnd(from);
    while (from > 0 && straddles(from, room, other)) {
      from = grid.blockStart(from - 1);
    }
    while (to < grid.slotCount() && straddles(to, room, other)) {
      to = grid.blockEnd(to);
    }
    for (int start = from; start < to && room != other; start = grid.blockEnd(start)) {
      trade(new Session(start, room), new Session(start, other));
    }
    return room != other;
  }

  /** Whether a cohort goes on, in either room, into the block that starts here. */
  private boolean straddles(int start, int... rooms) {
    for (int room : rooms) {
      int earlier = occupant(new Session(grid.blockStart(start - 1), room));
      int later = occupant(new Session(start, room));
      if (earlier != NONE
          && later != NONE
          && cohorts.areMates(earlier, later)
          && random.nextInt(16) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The session goes to another block of its room, and those between close up. */
  private boolean slide(int run) {
    Session at = sessionOf(run);
    boolean later = random.nextBoolean();
    List<Integer> sliding = lift(at);
    do {
      Session next = beside(at, later);
      if (next.equals(at)) {
        break;
      }
      fill(at, lift(next));
      at = next;
    } while (random.nextInt(4) > 0);
    fill(at, sliding);
    return true;
  }

  /**
   * The whole cohort takes consecutive sessions of one room. Their talks take the sessions that it
   * frees.
   */
  private boolean lineUp(int run) {
    Session at = somewhereFor(run);
    boolean later = random.nextBoolean();
    var waiting = new ArrayList<Integer>();
    Arrays.stream(cohorts.mates(run))
        .filter(mate -> board.start(mate) != NONE)
        .forEach(waiting::add);
    waiting.sort(Comparator.comparingInt(board::start));
    var freed = new ArrayList<>(waiting.stream().map(this::sessionOf).distinct().toList());
    waiting.forEach(board::lift);
    var ousted = new ArrayList<List<Integer>>();
    while (!waiting.isEmpty()) {
      if (occupant(at) != NONE) {
        ousted.add(lift(at));
      }
      Session filled = at;
      freed.remove(filled);
      if (!later) {
        Collections.reverse(waiting);
      }
      waiting.removeIf(mate -> put(filled, mate));
      if (!later) {
        Collections.reverse(waiting);
      }
      at = beside(at, later);
      if (at.equals(filled)) {
        break;
      }
    }
    homeless.addAll(waiting);
    freed.removeIf(session -> occupant(session) != NONE);
    for (int i = 0; i < ousted.size(); i++) {
      List<Integer> talks = ousted.get(later ? i : ousted.size() - 1 - i);
      if (i < freed.size()) {
        fill(freed.get(i), talks);
      } else {
        homeless.addAll(talks);
      }
    }
    return true;
  }

  /** Gives each homeless run a place among its mates, or else an empty session. */
  private boolean settle() {
    for (int i = 0; i < homeless.size(); i++) {
      int run = homeless.get(i);
      int[] mates = cohorts.mates(run);
      int first = random.nextInt(mates.length);
      for (int tried = 0; tried < mates.length && board.start(run) == NONE; tried++) {
        int mate = mates[(first + tried) % mates.length];
        if (board.start(mate) != NONE) {
          put(sessionOf(mate), run);
        }
      }
      for (int tried = 0; tried < EMPTY_SESSIONS_TRIED && board.start(run) == NONE; tried++) {
        Session session = somewhereFor(run);
        if (occupant(session) == NONE || !cohorts.areExclusive()) {
          put(session, run);
        }
      }
      if (board.start(run) == NONE) {
        return false;
      }
    }
    return true;
  }

  /** Any session, but more often one in a mate's room or next to a mate's. */
  private Session somewhereFor(int run) {
    int place = random.nextInt(board.placeCount());
    var any = new Session(grid.blockStart(board.slotOfPlace[place]), board.roomOfPlace[place]);
    int mate = mateOf(run);
    if (board.start(mate) == NONE) {
      return any;
    }
    Session theirs = sessionOf(mate);
    return switch (random.nextInt(8)) {
      case 0, 1 -> any;
      case 2 -> new Session(any.start, theirs.room);
      case 3 -> new Session(theirs.start, any.room);
      case 4 -> new Session(beside(theirs, random.nextBoolean()).start, any.room);
      default -> beside(theirs, random.nextBoolean());
    };
  }

  private int mateOf(int run) {
    return cohorts.mates(run)[random.nextInt(cohorts.mates(run).length)];
  }

  private Session sessionOf(int run) {
    return new Session(grid.blockStart(board.start(run)), board.room(run));
  }

  /** The room's next or previous session; at the end of the grid, the same. */
  private Session beside(Session session, boolean later) {
    int slot = later ? grid.blockEnd(session.start) : session.start - 1;
    return slot < 0 || slot >= grid.slotCount()
        ? session
        : new Session(grid.blockStart(slot), session.room);
  }

  private int occupant(Session session) {
    int run = NONE;
    for (int slot = session.start; slot < grid.blockEnd(session.start) && run == NONE; slot++) {
      run = board.runAt(slot, session.room);
      work += WORK_PER_PLACE;
    }
    return run;
  }

  private int freePlaces(Session session) {
    int free = 0;
    for (int slot = session.start; slot < grid.blockEnd(session.start); slot++) {
      free += board.runAt(slot, session.room) == NONE ? 1 : 0;
    }
    return free;
  }

  private List<Integer> lift(Session session) {
    var lifted = new ArrayList<Integer>();
    board.liftAll(
        session.start, grid.blockEnd(session.start) - session.start, session.room, lifted::add);
    work += 40L * (1 + lifted.size());
    return lifted;
  }

  /** Closes up the session's talks if that makes room. */
  private void squeeze(Session session, int run) {
    if (!put(session, run)) {
      List<Integer> all = lift(session);
      all.add(0, run);
      fill(session, all);
    }
  }

  /** In order; those that do not fit become homeless. */
  private void fill(Session session, List<Integer> lifted) {
    for (int run : lifted) {
      if (!put(session, run)) {
        homeless.add(run);
      }
    }
  }

  private boolean put(Session session, int run) {
    for (int slot = session.start; slot < grid.blockEnd(session.start); slot++) {
      work += WORK_PER_PLACE;
      if (board.talkAt(slot, session.room) == NONE && board.tryPut(run, slot, session.room)) {
        return true;
      }
    }
    return false;
  }
}
