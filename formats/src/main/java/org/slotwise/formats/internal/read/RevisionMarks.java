package org.slotwise.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.formats.internal.write.CalendarOutput;
import org.slotwise.formats.internal.write.FrabSchedule;
import org.slotwise.formats.internal.write.ProgramTable;
import org.slotwise.formats.internal.write.Warnings;
import org.slotwise.model.InvalidInputException;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/**
 * Finds the revisions in a program file that Slotwise wrote. Anyone else's has none. Whatever would
 * be written otherwise today, as after an edit of the talks or slots, is revised once more.
 */
public final class RevisionMarks {
  private static final Pattern FRAB_VERSION =
      Pattern.compile("(?:<version>|\"version\" ?: ?\")(?:v(\\d{1,9})-)?(\\p{XDigit}{8})[<\"]");
  private static final Pattern EVENT =
      Pattern.compile("(?s)\nUID:([^@\n]*)@[^\n]*\nDTSTAMP:\\w*\nSEQUENCE:(\\d{1,9})(.*?)\nEND:");

  private RevisionMarks() {}

  /** Takes the file's program, on today's talks and grid. */
  public static Revisions read(Path file, Timetable today) {
    // A pipe cannot be read a second time, and without dates there is no calendar to revise.
    if (!Files.isRegularFile(file) || !today.clock().isDated()) {
      return Revisions.NONE;
    }
    try {
      return find(file, today);
    } catch (InvalidInputException notOurs) {
      // What Slotwise writes needs no options to be read.
      return Revisions.NONE;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Revisions find(Path file, Timetable today) throws IOException {
    var reading = new Reading(ReadOptions.defaults());
    if (!reading.open(file).start().startsWith("PK\3\4")) {
      String start = TextFile.of(reading.open(file), reading).start();
      var version = FRAB_VERSION.matcher(start);
      if (start.startsWith("BEGIN:VCALENDAR")) {
        return inCalendar(Files.readAllBytes(file), today);
      } else if (version.find()) {
        int count = Math.max(0, number(String.valueOf(version.group(1))) - 1);
        var marked = new Revisions(count, Map.of(), Optional.empty());
        return version.group(2).equals(FrabSchedule.digest(today)) ? marked : marked.revisingAll();
      } else if (!start.startsWith("slot")) {
        return Revisions.NONE;
      }
    }
    return inTable(
        InputParts.open(file, Part.PROGRAM, reading).table(Part.PROGRAM, ColumnMap.NONE), today);
  }

  private static Revisions inCalendar(byte[] file, Timetable today) throws IOException {
    var fresh = new ByteArrayOutputStream();
    CalendarOutput.write(today, Revisions.NONE, fresh, new Warnings("ics"));
    var then = eventsByGuid(file);
    var now = eventsByGuid(fresh.toByteArray());
    var byTalk = new HashMap<String, Integer>();
    var stale = new HashSet<String>();
    for (Event event : today.events()) {
      String guid = FrabIds.guid(today.conference(), event);
      MatchResult was = then.get(guid);
      if (was != null) {
        byTalk.put(event.talk().id(), number(was.group(2)));
        if (!was.group(3).equals(now.getOrDefault(guid, was).group(3))) {
          stale.add(event.talk().id());
        }
      }
    }
    return new Revisions(0, byTalk, Optional.empty()).revising(stale);
  }

  private static Map<String, MatchResult> eventsByGuid(byte[] calendar) {
    String unfolded = new String(calendar, UTF_8).replace("\r", "").replace("\n ", "");
    return EVENT
        .matcher(unfolded)
        .results()
        .collect(Collectors.toMap(event -> event.group(1), event -> event, (one, other) -> one));
  }

  private static Revisions inTable(Table table, Timetable today) {
    List<String> names = table.head().isEmpty() ? List.of() : table.head().get(0).cells();
    if (!names.containsAll(List.of("slot", "talk", "title", "start", "end"))) {
      return Revisions.NONE;
    }
    var fresh = ProgramTable.of(today, Revisions.NONE, Map.of());
    var unchanged =
        fresh
            .rows()
            .get()
            .map(row -> row.stream().map(cell -> cell.toString().strip()).toList())
            .collect(Collectors.toSet());
    var byTalk = new HashMap<String, Integer>();
    var stale = new HashSet<String>();
    table.scan(
        row -> {
          Function<String, String> cell = name -> row.get(names.indexOf(name));
          String talk = cell.apply("talk");
          if (today.event(talk).isPresent()
              && !unchanged.contains(fresh.header().stream().map(cell).toList())) {
            stale.add(talk);
          }
          byTalk.merge(talk, number(cell.apply(ProgramTable.REVISION)), Math::max);
          return true;
        });
    return new Revisions(0, byTalk, Optional.empty()).revising(stale);
  }

  private static int number(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
