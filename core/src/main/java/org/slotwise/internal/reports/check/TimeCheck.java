package org.slotwise.internal.reports.check;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.internal.SlotClock;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;

/** Checks the rows of a program with free start times by their real minutes. */
final class TimeCheck {
  private record Stay(Placement row, int talk, int room, long start, long end) {}

  private final Conference conference;
  private final Grid grid;
  private final Lengths lengths;
  private final List<Violation> violations = new ArrayList<>();

  private TimeCheck(Problem problem) {
    conference = problem.conference();
    grid = problem.grid();
    lengths = problem.lengths();
  }

  static List<Violation> violations(Problem problem, Program program) {
    var check = new TimeCheck(problem);
    var byTalk = new LinkedHashMap<Integer, Stay>();
    var stays =
        program.placements().stream()
            .flatMap(row -> check.read(row).stream())
            .sorted(Comparator.comparingLong(Stay::start))
            .toList();
    for (Stay stay : stays) {
      Stay first = byTalk.putIfAbsent(stay.talk, stay);
      if (first == null) {
        check.checkEnd(stay);
        check.checkHours(stay);
      } else if (!check.continues(first, stay)) {
        check.report(stay, "%s is placed twice: %s and %s.", check.where(first), check.where(stay));
      }
    }
    check.checkRooms(List.copyOf(byTalk.values()));
    return check.violations;
  }

  private Optional<Stay> read(Placement row) {
    var talk = conference.talkIndex(row.talk());
    var room = conference.roomIndex(row.room());
    var start = grid.clock().startOf(row);
    String fault;
    if (talk.isEmpty()) {
      fault = "\"%s\" is not in the list of talks.".formatted(row.talk());
    } else if (room.isEmpty()) {
      fault =
          "%s is in room \"%s\", which is not in the list of rooms."
              .formatted(Wording.talk(conference, talk.getAsInt()), row.room());
    } else if (start.isEmpty()) {
      fault =
          Wording.talk(conference, talk.getAsInt())
              + (row.slot().isEmpty()
                  ? " has no slot to tell its day."
                  : " is in slot \"%s\", which is not in the grid.".formatted(row.slot()));
    } else {
      long second = start.getAsLong();
      return Optional.of(
          new Stay(
              row,
              talk.getAsInt(),
              room.getAsInt(),
              second,
              second + lengths.seconds(talk.getAsInt())));
    }
    violations.add(new Finding("Talk " + fault, row.source(), row.talk()));
    return Optional.empty();
  }

  /** A program that was made without a step has a row for each slot of a long talk. */
  private boolean continues(Stay first, Stay later) {
    return namesWholeSlot(later.row)
        && later.room == first.room
        && later.start > first.start
        && later.start < first.end;
  }

  private boolean namesWholeSlot(Placement row) {
    if (row.start().isEmpty()) {
      return true;
    }
    return conference.slotIndex(row.slot()).stream()
        .mapToObj(grid::span)
        .anyMatch(
            span ->
                grid.clock().startOf(row).equals(OptionalLong.of(span[0]))
                    && statedSeconds(row).equals(Optional.of(span[1] - span[0])));
  }

  private Optional<Long> statedSeconds(Placement row) {
    var seconds =
        row.start()
            .flatMap(start -> row.end().map(end -> Duration.between(start, end).toSeconds()));
    return conference.slots().get(0).isDated()
        ? seconds
        : seconds.map(apart -> Math.floorMod(apart - 1, (long) SlotClock.DAY) + 1);
  }

  private void checkEnd(Stay stay) {
    long seconds = stay.end - stay.start;
    statedSeconds(stay.row)
        .filter(stated -> stated != seconds && !namesWholeSlot(stay.row))
        .ifPresent(
            stated ->
                report(
                    stay,
                    conference.talks().get(stay.talk).minutes().isPresent()
                        ? "%s lasts %s, but its row gives it %s."
                        : "%s has no minutes in the talks table, so it lasts %s, but its row gives it %s.",
                    minutes(seconds),
                    minutes(stated)));
  }

  private void checkHours(Stay stay) {
    var open =
        grid.stretches().stream()
            .filter(
                hours ->
                    hours.room() == stay.room
                        && hours.opens() <= stay.start
                        && stay.start < hours.closes())
            .findFirst();
    if (open.isEmpty()) {
      report(stay, "%s is %s, when that room is closed%s.", where(stay), forBreak(stay.start));
      return;
    }
    long opens = open.get().opens();
    long closes = open.get().closes();
    if (stay.end > closes) {
      report(
          stay,
          "%s is %s, but that room closes at %s%s.",
          where(stay),
          grid.clock().timeOfDay(closes),
          forBreak(closes));
    }
    if ((stay.start - opens) % grid.stepSeconds() != 0) {
      report(
          stay,
          "%s is %s, but that room opens at %s, and talks start every %s from then.",
          where(stay),
          grid.clock().timeOfDay(opens),
          minutes(grid.stepSeconds()));
    }
  }

  private String forBreak(long second) {
    ZonedDateTime moment = grid.clock().at(second);
    return conference.breaks().stream()
        .filter(pause -> !moment.isBefore(pause.start()) && moment.isBefore(pause.end()))
        .findFirst()
        .map(pause -> " for \"%s\"".formatted(pause.name()))
        .orElse("");
  }

  private void checkRooms(List<Stay> byStart) {
    for (int i = 0; i < byStart.size(); i++) {
      Stay first = byStart.get(i);
      long changeover = lengths.changeoverSeconds(first.talk);
      for (int j = i + 1;
          j < byStart.size() && byStart.get(j).start < first.end + changeover;
          j++) {
        Stay next = byStart.get(j);
        if (next.room != first.room) {
          continue;
        }
        String name = Wording.talk(conference, first.talk);
        String ends = grid.clock().timeOfDay(first.end);
        if (next.start < first.end) {
          report(
              List.of(next, first),
              "%s overlaps %s: it is %s, and the other has that room until %s.",
              name,
              where(next),
              ends);
        } else {
          report(
              List.of(next, first),
              "%s is %s, but %s ends there at %s, and needs a changeover of %s.",
              where(next),
              name,
              ends,
              minutes(changeover));
        }
      }
    }
  }

  private String where(Stay stay) {
    return "in room %s from %s to %s"
        .formatted(
            stay.row.room(), grid.clock().describe(stay.start), grid.clock().timeOfDay(stay.end));
  }

  private static String minutes(long seconds) {
    return seconds % 60 == 0 ? Words.count(seconds / 60, "minute") : Words.count(seconds, "second");
  }

  private void report(Stay stay, String format, String... details) {
    report(List.of(stay), format, details);
  }

  /** The format's first blank takes the first talk. */
  private void report(List<Stay> stays, String format, String... details) {
    Stay stay = stays.get(0);
    String[] talks = stays.stream().map(own -> own.row.talk()).toArray(String[]::new);
    var blanks =
        Stream.concat(Stream.of("Talk " + Wording.talk(conference, stay.talk)), Stream.of(details));
    violations.add(new Finding(format.formatted(blanks.toArray()), stay.row.source(), talks));
  }
}
