package org.slotwise.internal.methods.search;

import java.util.List;
import java.util.Optional;
import org.slotwise.internal.methods.objective.Tracker;

/**
 * What a chain seeks: the most value less the target cost.
 *
 * @param guards costs that may never exceed what they are in the program that the chain starts from
 */
public record Goal(Freedom freedom, Optional<Tracker> target, List<Tracker> guards) {
  /** Value alone. */
  static final Goal VALUE = new Goal(Freedom.ANY_MOVE, Optional.empty(), List.of());

  /** Which moves a chain may make. */
  public enum Freedom {
    ANY_MOVE,
    /** Only those that lose no value, break no rule and leave no more talks out. */
    NO_LOSS,
    /** Only changes of room. */
    ROOMS_ONLY
  }
}
