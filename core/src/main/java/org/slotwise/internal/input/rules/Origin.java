package org.slotwise.internal.input.rules;

import java.util.Optional;
import org.slotwise.model.Source;

/**
 * Where a constraint comes from, in the organiser's words.
 *
 * @param statement what is demanded, as a sentence without its full stop
 * @param remedy how to relax it, to follow "Maybe"
 */
public record Origin(Kind kind, String statement, String remedy, Optional<Source> source) {
  /** How the organiser asked for it. */
  public enum Kind {
    /** A row of the rules table. */
    RULE,
    /** A cell of the talks table: required, speakers, group or needs. */
    TALKS,
    /** Nobody did: with places for all talks, every talk is required. */
    DEFAULT,
    /** An option of the solve, such as the limit on moves. */
    OPTION
  }
}
