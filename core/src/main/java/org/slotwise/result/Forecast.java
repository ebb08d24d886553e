package org.slotwise.result;

/** How a program fitted to some voters serves the rest. Each figure is a share of wishes missed. */
public interface Forecast {
  /** For the voters that the program was fitted to. */
  double voters();

  /** For voters held out of the fit: the estimate for attendees who did not vote. */
  double others();

  /** For the held-out voters under a random program. */
  double random();

  /** The held-out voters' changes of room, for each wish. */
  double hops();

  /** For held-out voters who stay through each block in the room that suits them best. */
  double missedIfStaying();
}
