package org.slotwise.web.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Version;

/** What differs between two programs, each on the talks and the grid of its own time. */
public record Changes(List<Change> list) {
  /** How a talk differs. The first that applies counts. */
  public enum Kind {
    REMOVED("Removed", "bad"),
    ADDED("Added", "good"),
    MOVED("New time", "warn"),
    ROOM("New room", ""),
    EDITED("Edited", "");

    private final String label;
    private final String tone;

    Kind(String label, String tone) {
      this.label = label;
      this.tone = tone;
    }

    public String label() {
      return label;
    }

    public String tone() {
      return tone;
    }
  }

  /** One talk's change, with where it was and where it is. */
  public record Change(Kind kind, Talk talk, String places) {}

  public static Changes between(Version earlier, Outline outline, Program program) {
    Map<String, Timetable.Entry> before = Timetable.entries(earlier.outline(), earlier.program());
    List<Change> changes = new ArrayList<>();
    for (Timetable.Entry now : Timetable.entries(outline, program).values()) {
      Timetable.Entry was = before.remove(now.talk().id());
      if (was == null) {
        changes.add(new Change(Kind.ADDED, now.talk(), now.place()));
      } else {
        compare(was, now).ifPresent(changes::add);
      }
    }
    before
        .values()
        .forEach(was -> changes.add(new Change(Kind.REMOVED, was.talk(), "Was " + was.place())));
    changes.sort(Comparator.comparing(Change::kind));
    return new Changes(changes);
  }

  private static Optional<Change> compare(Timetable.Entry was, Timetable.Entry now) {

    if (!when(was).equals(when(now))) {
      return Optional.of(new Change(Kind.MOVED, now.talk(), was.place() + " → " + now.place()));
    }
    if (!was.room().equals(now.room())) {
      return Optional.of(
          new Change(Kind.ROOM, now.talk(), was.place() + " → " + Words.room(now.room())));
    }
    boolean edited = !Fingerprint.of(was.talk()).equals(Fingerprint.of(now.talk()));
    return edited
        ? Optional.of(new Change(Kind.EDITED, now.talk(), now.place()))
        : Optional.empty();
  }

  /** A slot that keeps its id may have been given other times. */
  private static List<String> when(Timetable.Entry entry) {
    return List.of(Times.label(entry.first()), Times.end(entry.last()));
  }

  /** The speakers whose talk has gained, lost or changed its place. */
  public List<String> speakersToTell() {
    return list.stream()
        .filter(change -> change.kind() != Kind.EDITED)
        .flatMap(change -> change.talk().speakers().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
