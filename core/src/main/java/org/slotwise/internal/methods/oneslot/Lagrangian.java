package org.slotwise.internal.methods.oneslot;

import java.util.Arrays;

/**
 * The bound of the paper's relaxed selection program (R-SLP), which holds for any ballots.
 *
 * <p>Give each ballot a level. In each slot it earns at most its level, plus whatever the talks
 * there score above that level. So the levels of all slots, plus the best such gains that fit the
 * places, bound the value. Any levels give a valid bound, summed exactly; subgradient steps look
 * for the lowest.
 *
 * <p>A step costs O(talks + votes above the levels). See Cornuéjols, Fisher and Nemhauser,
 * Management Science 1977.
 */
public final class Lagrangian {
  /** The share of the last direction that a step keeps, which damps zigzags. */
  private static final double MOMENTUM = 0.6;

  /** The first steps aim this many times the distance to the target. */
  private static final double FIRST_PACE = 1.5;

  /** The pace halves after this share of the steps has brought nothing. */
  private static final double PATIENCE = 0.08;

  private static final double USAGE_MEMORY = 0.93;

  private final int slots;
  private final OpenVotes votes;
  private final long[] trial;
  private final double[] direction;
  private final int[] served;
  private final double[] usage;
  private Selection current;
  private Selection best;

  /** Each talk may be taken as many times as it has {@code copies}. */
  public Lagrangian(ScaledScores scores, int slots, int[] copies) {
    this.slots = slots;
    votes = new OpenVotes(scores);
    trial = new long[scores.ballotCount()];
    direction = new double[scores.ballotCount()];
    served = new int[scores.ballotCount()];
    usage = new double[scores.talkCount()];
    current = new Selection(copies);
    best = new Selection(copies);
  }

  /** What is still to be chosen, on top of the {@code floors} that ballots have in every slot. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Choice(int[] talks, int places, long[] prices, long[] floors) {}

  /**
   * Improves the levels in place and returns their bound, stopping early if it reaches the target.
   * One call moves a level only so far; call again while the bound falls.
   */
  public long minimise(Choice choice, long[] levels, long target, int steps, Meter meter) {
    meter.spend(votes.gather(choice, levels));
    System.arraycopy(levels, 0, trial, 0, levels.length);
    Arrays.fill(direction, 0);
    long lowest = Long.MAX_VALUE;
    double pace = FIRST_PACE;
    int idle = 0;
    for (int step = 0; step == 0 || (step < steps && lowest > target && !meter.isOver()); step++) {
      long bound = evaluate(choice, meter);
      double memory = Math.min(USAGE_MEMORY, step / (step + 1.0));
      for (int talk : choice.talks) {
        usage[talk] = memory * usage[talk] + (1 - memory) * current.taken(talk);
      }
      boolean moved = steer(meter);
      if (bound < lowest) {
        lowest = bound;
        idle = 0;
        keepAsBest(levels);
      } else if (++idle > PATIENCE * steps) {
        idle = 0;
        pace /= 2;
      }
      if (!moved) {
        break;
      }
      move(pace * (double) (lowest - target));
    }
    return lowest;
  }

  private void keepAsBest(long[] levels) {
    System.arraycopy(trial, 0, levels, 0, levels.length);
    Selection previous = best;
    best = current;
    current = previous;
  }

  private long evaluate(Choice choice, Meter meter) {
    long[] gains = current.gains();
    for (int talk : choice.talks) {
      gains[talk] = -choice.prices[talk];
    }
    meter.spend(votes.addGains(trial, gains) + 25L * choice.talks.length + 20L * trial.length);
    long sum = 0;
    for (long level : trial) {
      sum += level;
    }
    return slots * sum + current.takeBest(choice.talks, choice.places);
  }

  /** Blends the subgradient into the direction. Returns false if the levels are the best. */
  private boolean steer(Meter meter) {
    meter.spend(votes.countServed(trial, current, served));
    boolean sloped = false;
    for (int ballot = 0; ballot < trial.length; ballot++) {
      int slope = served[ballot] - slots;
      boolean grounded = trial[ballot] <= votes.lowestLevel(ballot);
      sloped |= slope > 0 || (slope < 0 && !grounded);
      double blended = slope + MOMENTUM * direction[ballot];
      direction[ballot] = grounded && blended < 0 ? 0 : blended;
    }
    return sloped;
  }

  /** A ballot's level moves in proportion to its top score, so that weights do not matter. */
  private void move(double hopedFall) {
    double norm = 0;
    for (int ballot = 0; ballot < trial.length; ballot++) {
      norm += direction[ballot] * direction[ballot] * votes.topScore(ballot);
    }
    double length = norm > 0 ? hopedFall / norm : 0;
    for (int ballot = 0; ballot < trial.length; ballot++) {
      long top = votes.topScore(ballot);
      long shift = (long) (Math.max(-1, Math.min(1, length * direction[ballot])) * top);
      trial[ballot] = Math.max(votes.lowestLevel(ballot), Math.min(top, trial[ballot] + shift));
    }
  }

  /** The gains and the talks taken at the levels last returned. */
  public Selection selection() {
    return best;
  }

  /** How often recent steps took the talk: an estimate of its share in the linear program. */
  double usage(int talk) {
    return usage[talk];
  }
}
