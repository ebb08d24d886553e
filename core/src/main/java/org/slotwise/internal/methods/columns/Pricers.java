package org.slotwise.internal.methods.columns;

import java.util.Arrays;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.LagrangianSearch;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.oneslot.SlotRules;

/** Picks the exact pricing that suits the ballots. */
final class Pricers {
  /** Where a column's talks have this many times the votes that it earns, gains bound poorly. */
  private static final double DENSE = 1.8;

  private Pricers() {}

  static Pricer choose(Workspace work, Generation generation) {
    SlotRules rules = generation.relaxation().rules();
    if (work.crossing().isPresent()) {
      return work.crossing().get();
    }
    return density(work, generation) > DENSE
        ? new LagrangianSearch(work.scores(), rules)
        : new GainSearch(work.scores(), rules, work.overlaps());
  }

  private static double density(Workspace work, Generation generation) {
    ColumnSet columns = generation.columns();
    double votes = 0;
    double earned = 1;
    for (int kind = 0; kind < generation.relaxation().kinds().size(); kind++) {
      for (Column column : columns.ofKind(kind)) {
        votes += (double) Arrays.stream(column.talks()).mapToLong(work.scores()::total).sum();
        earned += (double) column.value();
      }
    }
    return votes / earned;
  }
}
