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
 * @param revision grows with every change, from 0
 * @param pins the talks that a solve must leave where they are
 * @param byHand the talks that have been moved by hand since the last solve
 */
public record WorkingProgram(long revision, Program program, Set<String> pins, Set<String> byHand) {
  static final WorkingProgram NONE =
      new WorkingProgram(0, Program.of(List.of()), Set.of(), Set.of());

  public WorkingProgram with(Program changed) {
    return with(changed, pins, byHand);
  }

  public WorkingProgram with(Program program, Set<String> pins, Set<String> byHand) {
    return new WorkingProgram(revision, program, Set.copyOf(pins), Set.copyOf(byHand));
  }

  public boolean exists() {
    return !program.placements().isEmpty();
  }

  /** Where each talk that has a place starts, in the order of the program. */
  public static Map<String, Placement> starts(Program program) {
    Map<String, Placement> starts = new LinkedHashMap<>();
    program.placements().forEach(placement -> starts.putIfAbsent(placement.talk(), placement));
    return starts;
  }
}
