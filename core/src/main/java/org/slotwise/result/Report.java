package org.slotwise.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * How a program serves those who voted. Figures are in the votes' own units, and count each
 * attendee by their weight. Votes for withdrawn talks are ignored.
 */
public interface Report {
  /** The number of attendees who want at least one talk. */
  int voters();

  /**
   * The sum of all scores. A long talk counts once for each slot that it takes; under a step, once.
   */
  BigDecimal wishes();

  /** The program's value. */
  BigDecimal served();

  /** The wishes, less those served. */
  BigDecimal missed();

  /**
   * The expected value of dealing the talks to the places at random, whatever the rules say. Under
   * a step it is the mean of seeded draws.
   */
  double randomValue();

  /** Up to ten pairs of parallel talks that the same voters want, the costliest first. */
  List<Clash> clashes();

  /** Up to ten voters who get less than they could, the smallest share first. */
  List<Voter> worstServed();

  /**
   * How many voters get what share of {@linkplain Voter#possible the most that they could}. Entry i
   * counts those from 10i% up to the next tenth, so the eleventh and last counts those at 100%.
   */
  List<BigDecimal> distribution();

  /** Every talk's total score, by id, in the conference's order. */
  Map<String, BigDecimal> demand();

  /**
   * The expected audience of every talk that runs, by id, in the conference's order. Each voter
   * goes to their best talk in a slot, split evenly between ties, and stands for their part of the
   * conference's attendance, if it has one. Without ballots, the talks' totals stand in. A talk
   * that runs alone expects everyone, and none more than its own capacity.
   */
  Map<String, Double> audiences();

  /** The talks expected to draw more people than their room seats, the largest excess first. */
  List<Overflow> overflows();

  /** Two talks that run at the same time, by id. */
  interface Clash {
    /** The first slot that they share. Under a step, the one in which the later talk starts. */
    String slot();

    String first();

    String second();

    /** How many voters want both. */
    BigDecimal voters();

    /**
     * What those voters give up by choosing: the lower of their two scores, per shared slot or,
     * under a step, once.
     */
    BigDecimal cost();
  }

  /** What the program is worth to one voter, not weighted. */
  interface Voter {
    String attendee();

    BigDecimal served();

    /**
     * What a program made for this voter alone would serve: their best talks, one per slot. Under a
     * step, those that fill the opening hours, taken by score per minute.
     */
    BigDecimal possible();
  }

  /** A talk whose room is too small, by id. */
  interface Overflow {
    String talk();

    String room();

    /** Rounded to whole people. */
    long audience();

    int capacity();

    /** The warning, as a sentence. */
    String message();
  }
}
