package org.slotwise.cli.view;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Placement;
import org.slotwise.result.Explanation;
import org.slotwise.result.MoveOption;
import org.slotwise.text.Words;

/** The result of {@code explain}. */
public final class ExplanationView {
  private ExplanationView() {}

  /** For people. */
  public static void print(Explanation explanation, Page page) {
    page.section(explanation.summary());
    if (explanation.alternatives().isEmpty()) {
      return;
    }
    var table = new AlignedTable().row("Value", "Alternative").rule();
    for (MoveOption move : explanation.alternatives()) {
      var lines = new ArrayList<>(List.of(move.description()));
      move.violations().forEach(broken -> lines.add("Not allowed: " + Words.violation(broken)));
      String gain = (move.gain().signum() > 0 ? "+" : "") + Words.plain(move.gain());
      table.row(List.of(List.of(gain), lines));
    }
    page.section("What could be done instead:");
    page.table(table);
  }

  /** For scripts. */
  public static JsonObject json(String talk, Explanation explanation) {
    return new JsonObject()
        .put("talk", talk)
        .put("summary", explanation.summary())
        .put(
            "alternatives",
            explanation.alternatives().stream().map(ExplanationView::json).toList());
  }

  private static JsonObject json(MoveOption move) {
    return new JsonObject()
        .put("description", move.description())
        .put("slot", move.target().map(Placement::slot))
        .put("room", move.target().map(Placement::room))
        .put("gain", move.gain())
        .put("displaced", move.displaced())
        .put("violations", ResultJson.of(move.violations()));
  }
}
