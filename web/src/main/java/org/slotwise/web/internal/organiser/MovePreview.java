package org.slotwise.web.internal.organiser;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.timetable.VenueClock;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.view.Phrases;

/** What the board shows on one target before a move. The figures are the core's. */
record MovePreview(String target, String label, String change, String trend, List<String> breaks) {
  /** The best move first. */
  static List<MovePreview> all(Plan plan, String talk) {
    VenueClock clock = VenueClock.of(plan.conference());
    return Slotwise.moves(plan.pinnedBut(List.of(talk)), plan.program(), talk).stream()
        .sorted(Comparator.comparing(MoveOption::gain).reversed())
        .map(move -> of(plan, clock, move))
        .toList();
  }

  static MovePreview of(Plan plan, VenueClock clock, MoveOption move) {
    String where =
        move.target()
            .map(
                at ->
                    clock.label(plan.outline().slot(at.slot()).orElseThrow())
                        + ", "
                        + Words.room(at.room()))
            .orElse("Left out");
    String others =
        move.displaced().stream()
            .map(id -> "“" + plan.outline().titleOf(id) + "”")
            .collect(joining(" and "));
    return new MovePreview(
        target(plan.conference(), move),
        others.isEmpty() ? where : where + ", in place of " + others,
        Phrases.signed(move.gain()),
        List.of("loss", "even", "gain").get(move.gain().signum() + 1),
        move.violations().stream().map(Violation::message).toList());
  }

  static String target(Conference conference, MoveOption move) {
    return move.target()
        .map(at -> BoardView.target(conference, at.slot(), at.room()))
        .orElse(BoardView.TRAY);
  }
}
