package org.slotwise.internal.methods.arrange;

import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Draft;
import org.slotwise.internal.methods.objective.Tracker;

/**
 * A cost that is followed by counting each moved talk out of its old place and into its new one.
 */
abstract class RunningCost implements Tracker {
  /** Forgets every talk. */
  abstract void clear();

  /** Counts a talk in or, with a sign of -1, out, and returns what that adds. */
  abstract double count(Assignment program, int talk, int sign);

  @Override
  public double reset(Assignment program) {
    clear();
    double total = 0;
    for (int talk = 0; talk < program.talkCount(); talk++) {
      total += count(program, talk, 1);
    }
    return total;
  }

  @Override
  public double change(Draft draft) {
    double change = shift(draft, draft.before(), draft.after());
    shift(draft, draft.after(), draft.before());
    return change;
  }

  @Override
  public void accept(Draft draft) {
    shift(draft, draft.before(), draft.after());
  }

  private double shift(Draft draft, Assignment from, Assignment to) {
    double change = 0;
    for (int i = 0; i < draft.touchedCount(); i++) {
      change += count(from, draft.touched(i), -1);
    }
    for (int i = 0; i < draft.touchedCount(); i++) {
      change += count(to, draft.touched(i), 1);
    }
    return change;
  }
}
