package org.slotwise.cli.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.result.Explanation;
import org.slotwise.result.MoveOption;
import org.slotwise.text.Words;
import org.slotwise.timetable.VenueClock;

/** The result of {@code explain}. */
public final class ExplanationView {
  private ExplanationView() {}

  /** For people. */
  public static void print(Explanation explanation, Page page) {
    page.section(explanation.summary());
    if (explanation.alternatives().isEmpty()) {
      return;
    }
    boolean priced =
        explanation.alternatives().stream().anyMatch(move -> move.cost().signum() != 0);
    var table =
        (priced
                ? new AlignedTable().row("Value", "Cost", "Alternative")
                : new AlignedTable().row("Value", "Alternative"))
            .rule();
    for (MoveOption move : explanation.alternatives()) {
      var lines = new ArrayList<>(List.of(move.description()));
      move.violations().forEach(broken -> lines.add("Not allowed: " + Words.violation(broken)));
      move.broken().forEach(broken -> lines.add("At a cost: " + Words.violation(broken)));
      var gain = List.of(signed(move.gain()));
      table.row(priced ? List.of(gain, List.of(signed(move.cost())), lines) : List.of(gain, lines));
    }
    page.section("What could be done instead:");
    page.table(table);
  }

  private static String signed(BigDecimal change) {
    return (change.signum() > 0 ? "+" : "") + Words.plain(change);
  }

  /** For scripts. */
  public static JsonObject json(Conference conference, String talk, Explanation explanation) {
    var clock = VenueClock.of(conference);
    return new JsonObject()
        .put("talk", talk)
        .put("summary", explanation.summary())
        .put(
            "alternatives",
            explanation.alternatives().stream().map(move -> json(move, clock)).toList());
  }

  private static JsonObject json(MoveOption move, VenueClock clock) {
    return new JsonObject()
        .put("description", move.description())
        .put("slot", move.target().map(Placement::slot))
        .put("room", move.target().map(Placement::room))
        .put("start", move.target().flatMap(Placement::start).map(clock::iso))
        .put("gain", move.gain())
        .put("cost", move.cost())
        .put("displaced", move.displaced())
        .put("violations", ResultJson.of(move.violations()))
        .put("broken", ResultJson.broken(move.broken()));
  }
}
