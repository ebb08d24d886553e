package org.slotwise.internal.methods.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;

/**
 * Follows what the {@link Capacity} rules cost. A change of room costs a few look-ups. A change of
 * time recounts the audiences of the slots that it touches or, with whole talks, of the talk's
 * fans.
 */
public final class OverflowTracker implements Tracker {
  /** One slot's talks, and the people whom each draws there. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Draw(int[] talks, double[] people) {}

  private static final long WORK_PER_TALK = 25;
  private static final long WORK_PER_FAN = 6;
  private static final long WORK_PER_WHOLE_VOTE = 80;

  private final Problem problem;
  private final Audiences audiences;
  private final long[] seats;
  private final double[] price;

  private final Draw[] draws;
  private final double[][] sent;
  private final double[] received;
  private final double[] people;
  private final int[] rooms;

  // What the move that was last asked about would make of them, where the bit sets say so.
  private final Draw[] nextDraws;
  private final double[][] nextSent;
  private final double[] gained;
  private final double[] nextPeople;
  private final BitSet changedSlots = new BitSet();
  private final BitSet changedBallots = new BitSet();
  private final BitSet changedTalks = new BitSet();
  private final BitSet retimed = new BitSet();
  private long work;

  public OverflowTracker(Problem problem) {
    this.problem = problem;
    audiences = new Audiences(problem);
    seats = new long[problem.grid().roomCount()];
    price = new double[seats.length];
    for (Capacity rule : Capacity.of(problem)) {
      for (int room = 0; room < seats.length; room++) {
        if (rule.seats(problem, room) < Integer.MAX_VALUE) {
          seats[room] = rule.seats(problem, room);
          price[room] += problem.units().toValue(rule.price().orElseThrow());
        }
      }
    }
    draws = new Draw[problem.slotCount()];
    nextDraws = new Draw[draws.length];
    sent = new double[audiences.goByBallot() ? problem.scores().ballotCount() : 0][];
    nextSent = new double[sent.length][];
    received = new double[problem.talkCount()];
    gained = new double[received.length];
    people = new double[received.length];
    nextPeople = new double[received.length];
    rooms = new int[received.length];
  }

  @Override
  public double reset(Assignment program) {
    forgetDraft();
    int[][] talks = audiences.taughtBySlot(program);
    Arrays.setAll(draws, slot -> draw(talks[slot]));
    Arrays.fill(received, 0);
    for (int ballot = 0; ballot < sent.length; ballot++) {
      sent[ballot] = audiences.sentBy(ballot, program);
      for (int vote = 0; vote < sent[ballot].length; vote++) {
        received[problem.scores().talks(ballot)[vote]] += sent[ballot][vote];
      }
    }
    double cost = 0;
    for (int talk = 0; talk < people.length; talk++) {
      people[talk] = audience(program, talk);
      rooms[talk] = program.room(talk);
      cost += cost(people[talk], rooms[talk]);
    }
    return cost;
  }

  @Override
  public double change(Draft draft) {
    forgetDraft();
    Assignment after = draft.after();
    for (int i = 0; i < draft.touchedCount(); i++) {
      int talk = draft.touched(i);
      changedTalks.set(talk);
      if (draft.before().start(talk) != after.start(talk)
          || draft.before().end(talk) != after.end(talk)) {
        retimed.set(talk);
        markSlots(draft.before(), talk);
        markSlots(after, talk);
        if (sent.length > 0) {
          Arrays.stream(problem.scores().fans(talk)).forEach(changedBallots::set);
        }
      }
    }
    changedSlots.stream().forEach(slot -> redraw(slot, after));
    changedBallots.stream().forEach(ballot -> resend(ballot, after));
    double change = 0;
    for (int talk = changedTalks.nextSetBit(0);
        talk >= 0;
        talk = changedTalks.nextSetBit(talk + 1)) {
      nextPeople[talk] = retimed.isEmpty() ? people[talk] : audience(after, talk);
      change += cost(nextPeople[talk], after.room(talk)) - cost(people[talk], rooms[talk]);
      work += WORK_PER_TALK;
    }
    return change;
  }

  @Override
  public void accept(Draft draft) {
    changedSlots.stream().forEach(slot -> draws[slot] = nextDraws[slot]);
    changedBallots.stream().forEach(ballot -> sent[ballot] = nextSent[ballot]);
    for (int talk = changedTalks.nextSetBit(0);
        talk >= 0;
        talk = changedTalks.nextSetBit(talk + 1)) {
      received[talk] += gained[talk];
      people[talk] = nextPeople[talk];
      rooms[talk] = draft.after().room(talk);
    }
    forgetDraft();
  }

  /** The people whom the talk would expect after the move that was last asked about. */
  public double peopleAfter(int talk) {
    return changedTalks.get(talk) ? nextPeople[talk] : people[talk];
  }

  /** The talks whose audience or room that move may change. */
  public IntStream affected() {
    return changedTalks.stream();
  }

  @Override
  public boolean scansSwaps() {
    return true;
  }

  /** As if both kept their audiences. */
  @Override
  public double swapChange(int talk, int other) {
    return cost(people[talk], rooms[other])
        + cost(people[other], rooms[talk])
        - cost(people[talk], rooms[talk])
        - cost(people[other], rooms[other]);
  }

  @Override
  public long work() {
    return work;
  }

  private void forgetDraft() {
    changedTalks.stream().forEach(talk -> gained[talk] = 0);
    changedTalks.clear();
    changedSlots.clear();
    changedBallots.clear();
    retimed.clear();
  }

  private void markSlots(Assignment program, int talk) {
    if (program.runs(talk)) {
      changedSlots.set(program.start(talk), audiences.end(program, talk));
    }
  }

  private void redraw(int slot, Assignment after) {
    int[] talks = new int[draws[slot].talks.length + retimed.cardinality()];
    int count = 0;
    for (int talk : draws[slot].talks) {
      if (!retimed.get(talk)) {
        talks[count++] = talk;
      }
    }
    for (int talk = retimed.nextSetBit(0); talk >= 0; talk = retimed.nextSetBit(talk + 1)) {
      if (after.start(talk) <= slot && slot < audiences.end(after, talk)) {
        talks[count++] = talk;
      }
    }
    // In the recount's order, so that sums come out the same to the last bit.
    Arrays.sort(talks, 0, count);
    nextDraws[slot] = draw(Arrays.copyOf(talks, count));
    // By ballot, a slot's company matters only to a talk that is, or was, alone in it.
    boolean matters = sent.length == 0 || Math.min(count, draws[slot].talks.length) <= 1;
    for (int i = 0; matters && i < count; i++) {
      changedTalks.set(talks[i]);
    }
  }

  private Draw draw(int[] talks) {
    for (int talk : talks) {
      work +=
          WORK_PER_TALK
              + (sent.length > 0 || problem.line().isPresent()
                  ? 0
                  : WORK_PER_FAN * problem.scores().fans(talk).length);
    }
    return new Draw(talks, sent.length > 0 ? new double[talks.length] : audiences.inSlot(talks));
  }

  private void resend(int ballot, Assignment after) {
    int[] talks = problem.scores().talks(ballot);
    nextSent[ballot] = audiences.sentBy(ballot, after);
    for (int vote = 0; vote < talks.length; vote++) {
      if (nextSent[ballot][vote] != sent[ballot][vote]) {
        gained[talks[vote]] += nextSent[ballot][vote] - sent[ballot][vote];
        changedTalks.set(talks[vote]);
      }
    }
    work += WORK_PER_WHOLE_VOTE * talks.length;
  }

  private double audience(Assignment program, int talk) {
    double drawn = received[talk] + gained[talk];
    boolean alone = true;
    for (int slot = program.start(talk), end = audiences.end(program, talk); slot < end; slot++) {
      Draw draw = changedSlots.get(slot) ? nextDraws[slot] : draws[slot];
      alone &= draw.talks.length == 1;
      drawn = Math.max(drawn, draw.people[Arrays.binarySearch(draw.talks, talk)]);
    }
    return program.runs(talk) ? audiences.admitted(talk, drawn, alone) : 0;
  }

  private double cost(double expected, int room) {
    return room == Assignment.NONE
        ? 0
        : price[room] * (double) Math.max(0, Audiences.rounded(expected) - seats[room]);
  }
}
