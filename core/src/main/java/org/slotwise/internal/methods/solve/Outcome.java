package org.slotwise.internal.methods.solve;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.objective.Term;
import org.slotwise.internal.methods.repair.Repair;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;
import org.slotwise.result.Forecast;
import org.slotwise.result.PercentileReport;
import org.slotwise.result.Violation;

/** What the steps of a solve have found, before the checker sees it. */
final class Outcome {
  @Nullable Assignment program;
  boolean infeasible;
  @Nullable Method method;
  String reason = "";
  List<Violation> conflict = List.of();
  Repair.Changes changes = new Repair.Changes(List.of(), List.of(), List.of());
  @Nullable Aim aim;
  @Nullable Term prediction;
  @Nullable BigDecimal valueGivenUp;
  @Nullable Forecast forecast;
  @Nullable PercentileReport percentile;
  final Set<String> warnings = new LinkedHashSet<>();
}
