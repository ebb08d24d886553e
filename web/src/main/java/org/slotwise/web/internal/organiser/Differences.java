package org.slotwise.web.internal.organiser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.text.Words;
import org.slotwise.timetable.Change;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.view.Phrases;

/**
 * What attendees would see change from one program to another.
 *
 * @param others a sentence for each change that is not one talk's
 */
public record Differences(List<Change> talks, List<String> others) {
  static Differences between(Timetable earlier, Timetable later) {
    List<String> others = new ArrayList<>();
    if (!earlier.conference().title().equals(later.conference().title())) {
      others.add("The conference has another name.");
    }
    if (!breaks(earlier).equals(breaks(later))) {
      others.add("The breaks have changed.");
    }
    Map<List<String>, String> titles = new HashMap<>();
    sessions(earlier).forEach(session -> titles.put(talksOf(session), session.title()));
    for (Session session : sessions(later)) {
      if (!titles.getOrDefault(talksOf(session), session.title()).equals(session.title())) {
        others.add(
            "The session in %s, %s, is now %s."
                .formatted(
                    Phrases.isolated(Words.room(session.room())),
                    session.when(),
                    session.title().isEmpty()
                        ? "untitled"
                        : "“" + Phrases.isolated(session.title()) + "”"));
      }
    }
    return new Differences(Change.between(earlier, later), others);
  }

  public int count() {
    return talks.size() + others.size();
  }

  private static List<String> breaks(Timetable timetable) {
    return timetable.conference().breaks().stream()
        .map(pause -> pause.name() + pause.start().toLocalDateTime() + pause.end().toLocalTime())
        .sorted()
        .toList();
  }

  private static List<Session> sessions(Timetable timetable) {
    return timetable.days().stream().flatMap(day -> day.sessions().stream()).toList();
  }

  private static List<String> talksOf(Session session) {
    return session.events().stream().map(event -> event.talk().id()).sorted().toList();
  }
}
