package org.slotwise.web.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.result.Result;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.timetable.Change;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/**
 * Something that the organiser should know about the board.
 *
 * @param missed the talks in the tray that must run, for which the page offers a remedy
 */
public record Notice(String tone, String heading, List<Line> lines, List<String> missed) {
  /** A sentence, and the talk that the board can show for it. */
  public record Line(String text, Optional<String> talk) {
    static Line of(String text) {
      return new Line(Phrases.sentence(text), Optional.empty());
    }
  }

  private static final int MOST_LINES = 50;

  private static Notice of(String tone, String heading, Stream<Line> all) {
    List<Line> lines = all.toList();
    List<Line> shown = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
    if (lines.size() > MOST_LINES) {
      shown.add(Line.of("And " + Words.number(lines.size() - MOST_LINES) + " more."));
    }
    return new Notice(tone, heading, shown, List.of());
  }

  public static Optional<Notice> ofViolations(Plan plan, Result checked) {
    List<Violation> broken = checked.violations();
    if (broken.isEmpty() || !plan.draft().exists()) {
      return Optional.empty();
    }
    Set<String> placed = WorkingProgram.starts(plan.program()).keySet();
    Notice notice =
        of("bad", "The board breaks " + Words.count(broken.size(), "rule"), lines(plan, broken));
    List<String> missed =
        broken.stream()
            .flatMap(violation -> violation.talks().stream())
            .filter(
                talk ->
                    !placed.contains(talk)
                        && plan.outline().talk(talk).flatMap(Talk::required).orElse(true))
            .distinct()
            .toList();
    return Optional.of(new Notice(notice.tone, notice.heading, notice.lines, missed));
  }

  public static Optional<Notice> ofSolve(Plan plan, BackgroundSolve.Ending ending) {
    if (ending.result().isEmpty()) {
      return Optional.of(
          of("bad", "The solve could not run", Stream.of(Line.of(ending.failure()))));
    }
    Result result = ending.result().get();
    return switch (result.status()) {
      case INFEASIBLE ->
          Optional.of(
              of(
                  "bad",
                  "No program can keep all of these rules and pins",
                  Stream.concat(
                      lines(plan, result.conflict()),
                      Stream.of(Line.of("Remove one of them, or give it a cost.")))));
      case UNKNOWN ->
          Optional.of(
              of(
                  "warn",
                  "No valid program was found in that time",
                  Stream.of(
                      Line.of(
                          "One may still exist. Allow more time, or remove some rules or pins."))));
      default -> ending.from().map(before -> ofRepair(plan, before));
    };
  }

  /** Names every change, since some may undo an edit that broke a rule. */
  private static Notice ofRepair(Plan plan, Program before) {
    List<Change> changes =
        Change.between(
            Timetable.of(plan.conference(), before),
            Timetable.of(plan.conference(), plan.program()));
    return changes.isEmpty()
        ? of("good", "The repair found nothing to change", Stream.of())
        : of(
            "",
            "The repair changed " + Words.count(changes.size(), "talk"),
            changes.stream()
                .map(
                    change ->
                        new Line(
                            change.kind().label()
                                + " for "
                                + Phrases.title(plan.outline(), change.talk().id())
                                + ": "
                                + change.places(),
                            Optional.of(change.talk().id()))));
  }

  private static Stream<Line> lines(Plan plan, List<Violation> violations) {
    return violations.stream()
        .map(
            violation ->
                new Line(
                    Reasons.of(plan.outline(), violation), violation.talks().stream().findFirst()));
  }
}
