package org.slotwise.internal.columns;

import java.util.Arrays;
import java.util.Optional;
import org.slotwise.internal.oneslot.Column;
import org.slotwise.internal.oneslot.LagrangianSearch;
import org.slotwise.internal.oneslot.Pricer;
import org.slotwise.internal.oneslot.SlotKind;
import org.slotwise.internal.oneslot.SlotRules;

/** Picks the exact pricing that suits the ballots. */
final class Pricers {
  /** Where a column's talks have this many times the votes that it earns, gains bound poorly. */
  private static final double DENSE = Generation.P("dense", 1.8);

  private Pricers() {}

  static Pricer choose(Workspace work, Generation generation, org.slotwise.internal.run.Budget budget) {
    SlotRules rules = generation.relaxation().rules();
    int rooms =
        generation.relaxation().kinds().stream().mapToInt(SlotKind::capacity).max().orElse(0);
    if (Generation.LOG) System.out.printf(" density %.2f%n", density(work, generation));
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
