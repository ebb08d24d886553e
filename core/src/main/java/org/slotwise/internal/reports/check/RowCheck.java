package org.slotwise.internal.reports.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.result.Violation;

/** Checks that a program's rows name real places, one talk each, and as many as the talk takes. */
final class RowCheck {
  private final Problem problem;
  private final Conference conference;
  private final List<Violation> violations = new ArrayList<>();
  private final Map<List<String>, Placement> byPlace = new HashMap<>();
  private final Map<Integer, List<Placement>> byTalk = new TreeMap<>();

  private RowCheck(Problem problem) {
    this.problem = problem;
    conference = problem.conference();
  }

  static List<Violation> violations(Problem problem, Program program) {
    if (problem.grid().isStepped()) {
      return TimeCheck.violations(problem, program);
    }
    var check = new RowCheck(problem);
    program.placements().forEach(check::checkRow);
    check.byTalk.forEach(check::checkRun);
    return check.violations;
  }

  private void checkRow(Placement row) {
    var talk = conference.talkIndex(row.talk());
    var slot = conference.slotIndex(row.slot());
    var room = conference.roomIndex(row.room());
    if (talk.isEmpty()) {
      report(row, "Talk \"%s\" is not in the list of talks.".formatted(row.talk()));
      return;
    }
    String name = Wording.talk(conference, talk.getAsInt());
    if (slot.isEmpty()) {
      report(
          row, "Talk %s is in slot \"%s\", which is not in the grid.".formatted(name, row.slot()));
      return;
    }
    if (room.isEmpty() || !problem.grid().has(slot.getAsInt(), room.getAsInt())) {
      report(
          row,
          "Talk %s is in room \"%s\", which %s does not have."
              .formatted(name, row.room(), when(row)));
    }
    Placement earlier = byPlace.putIfAbsent(List.of(row.slot(), row.room()), row);
    if (earlier != null && !earlier.talk().equals(row.talk())) {
      String message =
          "Talk %s is in %s, room %s, which %s already takes."
              .formatted(
                  name,
                  when(row),
                  row.room(),
                  Wording.talk(conference, conference.talkIndex(earlier.talk()).orElseThrow()));
      violations.add(new Finding(message, row.source(), row.talk(), earlier.talk()));
    }
    byTalk.computeIfAbsent(talk.getAsInt(), unused -> new ArrayList<>()).add(row);
  }

  private void checkRun(int talk, List<Placement> rows) {
    rows.sort(Comparator.comparingInt(this::slotOf));
    Placement first = rows.get(0);
    int length = problem.lengths().at(talk, slotOf(first));
    String name = Wording.talk(conference, talk);
    if (length == 0) {
      report(
          first,
          "Talk %s lasts %s minutes, but the slots of its block from %s on hold less than that."
              .formatted(name, conference.talks().get(talk).minutes().orElseThrow(), when(first)));
      return;
    }
    boolean oneRun = rows.size() == length;
    for (int i = 0; i < rows.size(); i++) {
      oneRun &= slotOf(rows.get(i)) == slotOf(first) + i && rows.get(i).room().equals(first.room());
    }
    if (!oneRun) {
      var places = rows.stream().map(row -> "%s in room %s".formatted(when(row), row.room()));
      report(
          rows.get(rows.size() - 1),
          "Talk %s takes %s, but is in %s."
              .formatted(
                  name,
                  length == 1 ? "one place" : length + " consecutive slots in one room",
                  Wording.list(places.toList(), "and")));
    }
  }

  private String when(Placement row) {
    return Wording.slot(problem, row.slot());
  }

  private int slotOf(Placement row) {
    return conference.slotIndex(row.slot()).orElseThrow();
  }

  private void report(Placement row, String message) {
    violations.add(new Finding(message, row.source(), row.talk()));
  }
}
