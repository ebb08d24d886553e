package org.slotwise.web.internal.board;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Slot;

/**
 * The names by which the page and the server know where a talk can go: "2-0" for the third slot and
 * the first room and, with free starts, "2-0-45" for 45 minutes after that slot starts. Any id can
 * be turned into a position.
 */
public final class Targets {
  public static final String TRAY = "tray";

  private static final Pattern NAME = Pattern.compile("(\\d{1,6})-(\\d{1,6})(?:-(\\d{1,6}))?");

  private final Conference conference;

  public Targets(Conference conference) {
    this.conference = conference;
  }

  String name(Slot slot, String room, long minutes) {
    return conference.slotIndex(slot.id()).orElseThrow()
        + "-"
        + conference.roomIndex(room).orElseThrow()
        + (minutes == 0 ? "" : "-" + minutes);
  }

  /** Names a session by the first slot of its block. */
  String session(String slot, String room) {
    List<Slot> block =
        conference.blocks().stream()
            .filter(slots -> slots.stream().anyMatch(own -> own.id().equals(slot)))
            .findFirst()
            .orElseThrow();
    return "session-" + name(block.get(0), room, 0);
  }

  /** Empty if the grid has no such place. */
  Optional<Placement> place(String name, String talk) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()
        || Integer.parseInt(parts.group(1)) >= conference.slots().size()
        || Integer.parseInt(parts.group(2)) >= conference.rooms().size()) {
      return Optional.empty();
    }
    List<Slot> fromThere =
        conference.slots().subList(Integer.parseInt(parts.group(1)), conference.slots().size());
    String room = conference.rooms().get(Integer.parseInt(parts.group(2))).id();
    if (conference.step().isEmpty()) {
      return Optional.of(fromThere.get(0))
          .filter(slot -> slot.rooms().contains(room))
          .map(slot -> Placement.of(slot.id(), room, talk));
    }
    ZonedDateTime start =
        fromThere
            .get(0)
            .start()
            .orElseThrow()
            .plusMinutes(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    return fromThere.stream()
        .filter(
            slot ->
                !start.isBefore(slot.start().orElseThrow())
                    && start.isBefore(slot.end().orElseThrow())
                    && slot.rooms().contains(room))
        .findFirst()
        .map(slot -> Placement.of(slot.id(), room, talk).withStart(start));
  }
}
