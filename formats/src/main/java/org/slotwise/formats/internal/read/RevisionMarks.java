package org.slotwise.formats.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.formats.internal.read.table.ColumnMap;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.formats.internal.write.ProgramTable;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.timetable.VenueClock;

/** Finds the revisions in a program file that Slotwise wrote. Anyone else's has none. */
public final class RevisionMarks {
  private static final Pattern FRAB_VERSION =
      Pattern.compile("(?:<version>|\"version\" ?: ?\")v(\\d{1,9})-\\p{XDigit}{8}[<\"]");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private RevisionMarks() {}

  public static Revisions read(Path file, Conference conference) {
    // A pipe cannot be read a second time, and without dates there is no calendar to revise.
    if (!Files.isRegularFile(file) || !VenueClock.of(conference).isDated()) {
      return Revisions.NONE;
    }
    try {
      return find(file, conference);
    } catch (InvalidInputException notOurs) {
      // What Slotwise writes needs no options to be read.
      return Revisions.NONE;
    }
  }

  private static Revisions find(Path file, Conference conference) {
    var reading = new Reading(ReadOptions.defaults());
    if (!reading.open(file).start().startsWith("PK\3\4")) {
      var text = TextFile.of(reading.open(file), reading);
      var version = FRAB_VERSION.matcher(text.start());
      if (text.start().startsWith("BEGIN:VCALENDAR")) {
        return inCalendar(text, conference);
      } else if (version.find()) {
        return new Revisions(
            Math.max(0, Integer.parseInt(version.group(1)) - 1), Map.of(), Optional.empty());
      } else if (!text.start().startsWith("slot")) {
        return Revisions.NONE;
      }
    }
    return inTable(
        InputParts.open(file, Part.PROGRAM, reading).table(Part.PROGRAM, ColumnMap.NONE),
        conference);
  }

  private static Revisions inCalendar(TextFile text, Conference conference) {
    var byGuid = new HashMap<String, Integer>();
    try (var lines = text.open()) {
      String guid = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("UID:")) {
          guid = line.substring("UID:".length()).replaceFirst("@.*", "");
        } else if (line.startsWith("SEQUENCE:")) {
          byGuid.put(guid, number(line.substring("SEQUENCE:".length())));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    var byTalk = new HashMap<String, Integer>();
    conference
        .talks()
        .forEach(
            talk ->
                byTalk.put(talk.id(), byGuid.getOrDefault(FrabIds.guid(conference, talk.id()), 0)));
    return new Revisions(0, byTalk, Optional.empty());
  }

  /** A row whose title or times are no longer its talk's and its slot's is revised again. */
  private static Revisions inTable(Table table, Conference conference) {
    List<String> names = table.head().isEmpty() ? List.of() : table.head().get(0).cells();
    if (!names.containsAll(List.of("slot", "talk", "title", "start", "end"))) {
      return Revisions.NONE;
    }
    var clock = VenueClock.of(conference);
    var byTalk = new HashMap<String, Integer>();
    var stale = new HashSet<String>();
    table.scan(
        row -> {
          UnaryOperator<String> cell = name -> row.get(names.indexOf(name));
          conference.talkIndex(cell.apply("talk")).stream()
              .mapToObj(conference.talks()::get)
              .forEach(
                  talk -> {
                    byTalk.merge(talk.id(), number(cell.apply(ProgramTable.REVISION)), Math::max);
                    boolean retimed =
                        !clock.hasFreeStarts()
                            && conference.slotIndex(cell.apply("slot")).stream()
                                .mapToObj(conference.slots()::get)
                                .anyMatch(
                                    slot ->
                                        !clock.iso(clock.start(slot)).equals(cell.apply("start"))
                                            || !clock
                                                .iso(clock.end(slot))
                                                .equals(cell.apply("end")));
                    if (retimed || !talk.title().strip().equals(cell.apply("title"))) {
                      stale.add(talk.id());
                    }
                  });
          return true;
        });
    return new Revisions(0, byTalk, Optional.empty()).revising(stale);
  }

  private static int number(String text) {
    return NUMBER.matcher(text).matches() ? Integer.parseInt(text) : 0;
  }
}
