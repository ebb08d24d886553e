package org.slotwise.internal.input.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Constraints;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;

/**
 * A conference as a method sees it. Talks, slots and rooms keep their positions in the conference
 * as indices, withdrawn talks included. Immutable, and safe to share between threads.
 */
public final class Problem {
  @SuppressWarnings("ArrayRecordComponent")
  private record Counted(int[] times, double[] people) {}

  private final Conference conference;
  private final Grid grid;
  private final Lengths lengths;
  private final VoteForms votes;
  private final List<Constraint> constraints;
  private final RuleIndex rules;
  private volatile @Nullable Counted lastCounted;

  private Problem(
      Conference conference, Grid grid, Lengths lengths, VoteForms votes, List<Constraint> all) {
    this.conference = conference;
    this.grid = grid;
    this.lengths = lengths;
    this.votes = votes;
    constraints = List.copyOf(all);
    rules = new RuleIndex(this, constraints);
  }

  /** A conference without slots gives a problem with votes but no constraints. */
  public static Problem of(Conference conference) {
    return of(conference, Program.of(List.of()));
  }

  /** Under a step, the grid also has a slot for each start of this program, on the step or not. */
  public static Problem of(Conference conference, Program given) {
    var grid = new Grid(conference, given);
    var lengths = new Lengths(conference, grid);
    BitSet withdrawn =
        TalkSets.of(IntStream.range(0, conference.talks().size()).filter(conference::isWithdrawn));
    int[] live =
        IntStream.range(0, conference.talks().size()).filter(t -> !withdrawn.get(t)).toArray();
    List<Constraint> constraints =
        grid.slotCount() == 0 ? List.of() : Constraints.of(conference, lengths.hasPlacesFor(live));
    int longest = Arrays.stream(live).map(lengths::longest).max().orElse(1);
    return new Problem(
        conference, grid, lengths, new VoteForms(conference, withdrawn, longest), constraints);
  }

  /** The same constraints and grid for a copy of the conference with other lengths and no votes. */
  public Problem withLengthsOf(Conference other) {
    return new Problem(
        other, grid, new Lengths(other, grid), new VoteForms(other, new BitSet(), 1), constraints);
  }

  /** The same votes and grid under other constraints. */
  public Problem withConstraints(List<Constraint> others) {
    return new Problem(conference, grid, lengths, votes, others);
  }

  public Conference conference() {
    return conference;
  }

  public int talkCount() {
    return conference.talks().size();
  }

  /** Withdrawn ones included. */
  public IntStream everyTalk() {
    return IntStream.range(0, talkCount());
  }

  public Talk talk(int index) {
    return conference.talks().get(index);
  }

  public List<String> ids(IntStream talks) {
    return talks.mapToObj(index -> talk(index).id()).toList();
  }

  public IntStream everySlot() {
    return IntStream.range(0, slotCount());
  }

  public int slotCount() {
    return grid.slotCount();
  }

  public Grid grid() {
    return grid;
  }

  public Lengths lengths() {
    return lengths;
  }

  /** The rules table's constraints in order, then the talks table's. */
  public List<Constraint> constraints() {
    return constraints;
  }

  public RuleIndex rules() {
    return rules;
  }

  public Units units() {
    return votes.units;
  }

  /** Present when the ballots are positions. Prefer it then to {@link #scores}. */
  public Optional<Line> line() {
    return Optional.ofNullable(votes.line);
  }

  /** False only for a line so large that {@link #scores} refuses to expand it. */
  public boolean hasScores() {
    return votes.hasScores();
  }

  /** Withdrawn talks have no votes here. */
  public Scores scores() {
    return votes.scores();
  }

  /** The level sets of {@link #scores}, as approvals. Ask {@link Levels#size} first. */
  public Scores levels() {
    return votes.levels();
  }

  /**
   * Whether this is the paper's problem, bar uneven slots: any talk may take any place, and talks
   * are required only if all fit.
   */
  public boolean isUnconstrained() {
    return lengths.allSingle()
        && constraints.stream().allMatch(rule -> rule.origin() == Constraint.Origin.DEFAULT);
  }

  /** Gives each slot's talks its open rooms in order. For talks that take one slot each. */
  public Assignment assign(int[][] talksBySlot) {
    var assignment = new Assignment(talkCount());
    for (int slot = 0; slot < talksBySlot.length; slot++) {
      int[] rooms = rules.openRooms(slot);
      for (int i = 0; i < talksBySlot[slot].length; i++) {
        assignment.place(talksBySlot[slot][i], slot, 1, rooms[i]);
      }
    }
    return assignment;
  }

  /** The same program in the conference's names. */
  public Program programOf(Assignment assignment) {
    return TalkRows.program(this, assignment);
  }

  /** Reads a program leniently. It must be one that this problem made, or was made for. */
  public Assignment assignmentOf(Program program) {
    return TalkRows.assignment(this, program);
  }

  /** The row of a talk that starts here, with its own times under a step. */
  public Placement placement(int talk, int start, int room) {
    long second = grid.startSecond(start);
    var row =
        Placement.of(
            conference.slots().get(grid.isStepped() ? grid.clock().row(second, room) : start).id(),
            conference.rooms().get(room).id(),
            conference.talks().get(talk).id());
    if (!grid.isStepped()) {
      return row;
    }
    var begins = grid.clock().at(second);
    return row.withStart(begins).withEnd(begins.plusSeconds(lengths.seconds(talk)));
  }

  /** What the talk earns in a slot by itself. A withdrawn talk keeps its total on a line. */
  public long total(int talk) {
    return votes.line != null ? votes.line.valueOf(talk) : scores().total(talk);
  }

  /**
   * Whether value cannot be counted slot by slot, since talks have free start times and some take
   * several slots. Whatever counts by slot then overstates it.
   */
  public boolean countsWholeTalks() {
    return lengths.spansSteps();
  }

  /** A fresh count, in O(votes). */
  public long valueOf(Assignment assignment) {
    return countsWholeTalks()
        ? new WholeWalk(this).valueOf(assignment)
        : valueOf(assignment.bySlot(slotCount()));
  }

  /** The value of slots that hold these talks, whether or not rules allow it. */
  public long valueOf(int[][] talksBySlot) {
    var slots = Arrays.stream(talksBySlot);
    if (votes.line != null) {
      return slots.mapToLong(votes.line::valueOf).sum();
    }
    Scores scores = scores();
    long[] scratch = new long[scores.ballotCount()];
    return slots.mapToLong(talks -> scores.valueOf(talks, scratch)).sum();
  }

  /**
   * Whether talks take real places of the right length, one each, and all hard constraints hold.
   */
  public boolean isValid(Assignment assignment) {
    var taken = new BitSet();
    for (int talk = 0; talk < talkCount(); talk++) {
      if (assignment.runs(talk)
          && (!lengths.fits(talk, assignment.start(talk), assignment.room(talk))
              || assignment.length(talk) != lengths.at(talk, assignment.start(talk)))) {
        return false;
      }
      for (int slot = assignment.start(talk); slot < assignment.end(talk); slot++) {
        int place = slot * grid.roomCount() + assignment.room(talk);
        if (!grid.has(slot, assignment.room(talk)) || taken.get(place)) {
          return false;
        }
        taken.set(place);
      }
    }
    return constraints.stream().allMatch(rule -> !rule.isHard() || rule.holds(this, assignment));
  }

  /**
   * As {@link Audiences#of}, but the last count is kept, since every room's capacity rule asks for
   * it. Shared: do not change it.
   */
  public double[] audiences(Assignment assignment) {
    int[] times = new int[2 * talkCount()];
    Arrays.setAll(times, i -> i % 2 == 0 ? assignment.start(i / 2) : assignment.end(i / 2));
    Counted counted = lastCounted;
    if (counted == null || !Arrays.equals(counted.times, times)) {
      counted = new Counted(times, Audiences.of(this, assignment));
      lastCounted = counted;
    }
    return counted.people;
  }

  /** What the broken soft rules cost, in the votes' own units. */
  public BigDecimal costOf(Assignment assignment) {
    return Millionths.plain(
        constraints.stream()
            .map(rule -> rule.cost(this, assignment))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Whether anybody wants any talk. */
  public boolean hasVotes() {
    return line().map(line -> line.attendeeCount() > 0).orElseGet(() -> scores().voteCount() > 0);
  }
}
