package org.slotwise.internal.methods.repair;

import static org.slotwise.internal.input.rules.Assignment.NONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.text.Words;

/**
 * An old program, read against today's conference. Talks that are withdrawn or no longer listed are
 * ignored, a talk whose room is gone keeps its slot, and one whose slot is gone has moved.
 */
final class Published {
  /** Each talk's first slot and its room there, which is {@code NONE} if the room is gone. */
  final Assignment places;

  /** The first row of each talk whose slot is gone. */
  final Map<Integer, Placement> stranded = new TreeMap<>();

  private final Set<String> unknownTalks = new LinkedHashSet<>();
  private final Set<String> unknownSlots = new LinkedHashSet<>();
  private final Set<String> unknownRooms = new LinkedHashSet<>();

  Published(Problem problem, Program program) {
    Conference conference = problem.conference();
    places = new Assignment(conference.talks().size());
    for (Placement row : program.placements()) {
      int talk = conference.talkIndex(row.talk()).orElse(NONE);
      if (talk == NONE) {
        unknownTalks.add(row.talk());
      } else if (!conference.isWithdrawn(talk) && !stranded.containsKey(talk)) {
        read(problem, talk, row);
      }
    }
  }

  private void read(Problem problem, int talk, Placement row) {
    int slot = problem.grid().slotOf(row);
    int room = problem.conference().roomIndex(row.room()).orElse(NONE);
    if (slot == NONE) {
      unknownSlots.add(row.slot());
      if (!places.runs(talk)) {
        stranded.put(talk, row);
      }
    } else if (!places.runs(talk) || slot < places.start(talk)) {
      places.place(talk, slot, 1, room);
      if (room == NONE) {
        unknownRooms.add(row.room());
      }
    }
  }

  boolean hasMoved(int talk, Assignment now) {
    return stranded.containsKey(talk)
        || (places.runs(talk) && now.start(talk) != places.start(talk));
  }

  /** A mistyped name looks just like one that is gone, so each is reported. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    warn(warnings, unknownTalks, "talk", "Such talks are ignored.");
    warn(warnings, unknownSlots, "slot", "Talks that started there count as moved.");
    warn(warnings, unknownRooms, "room", "Talks that were there keep their slot if they can.");
    return warnings;
  }

  private static void warn(
      List<String> warnings, Collection<String> ids, String noun, String effect) {
    if (!ids.isEmpty()) {
      warnings.add(
          "The old program names %s that the conference does not have: %s. %s"
              .formatted(
                  Words.count(ids.size(), noun),
                  Wording.list(ids.stream().map("\"%s\""::formatted).toList(), "and"),
                  effect));
    }
  }
}
