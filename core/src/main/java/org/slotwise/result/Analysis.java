package org.slotwise.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** The ballots and their structure. Votes for withdrawn talks are ignored. */
public interface Analysis {
  /** The number of attendees, including those with no votes. */
  int attendees();

  int talks();

  /** The number of scores above zero; on a line, attendees times talks. */
  long votes();

  /** The number of different ballots, whatever their weights. */
  int distinctBallots();

  /** For each number of talks voted for, how many attendees voted for that many. */
  SortedMap<Integer, Integer> ballotLengths();

  /** The ids of the talks that nobody voted for. */
  List<String> talksWithoutVotes();

  /** Up to ten pairs of talks that would lose most by running side by side, the worst first. */
  List<Pair> wantedTogether();

  /** Whether the talks have an order along which nobody's scores fall and then rise again. */
  boolean singlePeaked();

  /** The talks' ids along the axis; empty unless the ballots are single-peaked. */
  List<String> axis();

  /** Present unless the ballots are single-peaked. */
  Optional<Witness> whyNotSinglePeaked();

  /**
   * Whether the attendees have an order along which opinion on each pair of talks moves one way
   * only: from one talk, through a tie, to the other.
   */
  boolean singleCrossing();

  /** The attendees' ids in order; empty unless the ballots are single-crossing. */
  List<String> attendeeOrder();

  /** Present unless the ballots are single-crossing. */
  Optional<Witness> whyNotSingleCrossing();

  /** Two talks that the same people want. */
  interface Pair {
    String first();

    String second();

    /** How many attendees voted for both. */
    int attendees();

    /** The wishes missed if the two share a slot: each attendee's lower score, weighted. */
    BigDecimal loss();
  }

  /** A few attendees and talks whose scores alone rule a structure out. */
  interface Witness {
    List<String> attendees();

    List<String> talks();

    /** The reason, in full sentences. */
    String message();
  }
}
