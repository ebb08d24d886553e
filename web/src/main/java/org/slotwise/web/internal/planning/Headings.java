package org.slotwise.web.internal.planning;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.WorkingProgram;

/**
 * A session's title is its talks' heading, so a talk that changes sessions must change that too.
 */
final class Headings {
  private Headings() {}

  /** Leaves alone a heading that was one talk's own, and those of sessions that move whole. */
  static Snapshot follow(Snapshot now, Program before, Program after) {
    if (now.conference().talks().stream().allMatch(talk -> talk.heading().isEmpty())) {
      return now;
    }
    Map<Talk, List<Talk>> left = mates(now, before);
    Map<Talk, List<Talk>> joined = mates(now, after);
    Map<String, String> changed = new HashMap<>();
    left.forEach(
        (talk, old) -> {
          List<Talk> mates = joined.getOrDefault(talk, List.of());
          boolean shared =
              talk.heading().isPresent()
                  && old.stream().anyMatch(mate -> mate.heading().equals(talk.heading()));
          if (shared
              && joined.containsKey(talk)
              && Collections.disjoint(old, mates)
              && hasMoved(talk, before, after)) {
            changed.put(
                talk.id(),
                mates.stream().flatMap(mate -> mate.heading().stream()).findFirst().orElse(""));
          }
        });
    return Edits.changeTalks(
        now, changed.keySet(), (id, talk) -> talk.heading(changed.getOrDefault(id, "")));
  }

  private static boolean hasMoved(Talk talk, Program before, Program after) {
    return !Objects.equals(
        WorkingProgram.starts(before).get(talk.id()), WorkingProgram.starts(after).get(talk.id()));
  }

  /** For each talk that runs, the others in its session. */
  private static Map<Talk, List<Talk>> mates(Snapshot now, Program program) {
    Map<Talk, List<Talk>> mates = new HashMap<>();
    for (Day day : Timetable.of(now.conference(), program).days()) {
      for (Session session : day.sessions()) {
        List<Talk> talks = session.events().stream().map(Event::talk).toList();
        talks.forEach(
            talk -> mates.put(talk, talks.stream().filter(other -> !other.equals(talk)).toList()));
      }
    }
    return mates;
  }
}
