package org.slotwise.web.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * A program on the board.
 *
 * @param id 0 before there is any; an id never stands for two different drafts
 * @param step what made it from the one before, for the undo button
 * @param pins the talks that a solve must leave where they are
 */
public record Draft(long id, String step, Program program, Set<String> pins) {
  static final Draft NONE = new Draft(0, "", Program.of(List.of()), Set.of());

  public boolean exists() {
    return id > 0;
  }

  /** Where each talk that has a place starts, in the order of the program. */
  public static Map<String, Placement> starts(Program program) {
    Map<String, Placement> starts = new LinkedHashMap<>();
    program.placements().forEach(placement -> starts.putIfAbsent(placement.talk(), placement));
    return starts;
  }
}
