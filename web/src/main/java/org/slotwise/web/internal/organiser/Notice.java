package org.slotwise.web.internal.organiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.result.Result;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;

/** Something that the organiser should know about the board. */
public record Notice(String tone, String heading, List<String> lines) {
  private static final int MOST_LINES = 30;

  static Notice of(String tone, String heading, List<String> lines) {
    List<String> shown = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
    if (lines.size() > MOST_LINES) {
      shown.add("And " + Words.number(lines.size() - MOST_LINES) + " more.");
    }
    return new Notice(tone, heading, shown);
  }

  static Optional<Notice> ofBrokenRules(Plan plan, Plans.Standing standing) {
    List<Violation> broken = standing.result().violations();
    return broken.isEmpty() || !plan.draft().exists()
        ? Optional.empty()
        : Optional.of(
            of("bad", "The board breaks " + Words.count(broken.size(), "rule"), messages(broken)));
  }

  static Optional<Notice> ofSolve(BackgroundSolve.Ending ending) {
    if (ending.result().isEmpty()) {
      return Optional.of(of("bad", "The solve could not run", List.of(ending.failure())));
    }
    Result result = ending.result().get();
    return switch (result.status()) {
      case INFEASIBLE ->
          Optional.of(
              of(
                  "bad",
                  "No program can keep all of these rules and pins",
                  messages(result.conflict())));
      case UNKNOWN ->
          Optional.of(
              of(
                  "warn",
                  "No valid program was found in that time",
                  List.of("One may still exist. Allow more time, or remove some rules or pins.")));
      default -> ofRepair(result);
    };
  }

  private static Optional<Notice> ofRepair(Result result) {
    if (result.moved().isEmpty() && result.changedRoom().isEmpty()) {
      return Optional.empty();
    }
    String heading =
        "The repair moved %s, and changed the room of %s more"
            .formatted(Words.count(result.moved().size(), "talk"), result.changedRoom().size());
    return Optional.of(
        of("", heading, List.of("The Publish page lists them, and the speakers to tell.")));
  }

  private static List<String> messages(List<Violation> violations) {
    return violations.stream().map(Violation::message).toList();
  }
}
