package org.slotwise.result;

import java.util.List;

/** The ballots and their structure. */
public interface Analysis {
  int attendees();

  int talks();

  boolean singlePeaked();

  /** The talks' ids along the axis; empty unless the ballots are single-peaked. */
  List<String> axis();

  boolean singleCrossing();

  /** The attendees' ids in order; empty unless the ballots are single-crossing. */
  List<String> attendeeOrder();
}
