package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.TextList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.Categories;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.text.Words;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/**
 * A program as an iCalendar file (RFC 5545), with an event for each talk.
 *
 * <p>Times are in UTC, which is right across any clock change and needs no table of zones. Where
 * the zone is unknown they float, and so show as written wherever the calendar is opened.
 */
public final class CalendarOutput {
  private static final int MAX_LINE_BYTES = 75;
  private static final byte[] FOLD = {'\r', '\n', ' '};

  private final Timetable timetable;
  private final Revisions revisions;
  private final Warnings warnings;

  private CalendarOutput(Timetable timetable, Revisions revisions, Warnings warnings) {
    this.timetable = timetable;
    this.revisions = revisions;
    this.warnings = warnings;
  }

  public static void write(
      Timetable timetable, Revisions revisions, OutputStream out, Warnings warnings)
      throws IOException {
    var output = new CalendarOutput(timetable, revisions, warnings);
    if (!timetable.clock().isZoned()) {
      warnings.add(
          "The slots have no time zone, so calendars will show the same clock times in any zone."
              + " Maybe give one, as in --time-zone Europe/Berlin.");
    }
    List<Property> properties =
        List.of(
            new ProdId("-//Slotwise//Slotwise//EN"),
            ImmutableVersion.VERSION_2_0,
            new XProperty("X-WR-CALNAME", output.text(Words.title(timetable.conference()))));
    var events = timetable.events().stream().map(output::event).toList();
    var components = new ComponentList<>(events.isEmpty() ? List.of(placeholder()) : events);
    out.write(fold(new Calendar(new PropertyList(properties), components)));
  }

  /** A calendar must have a component, even for an attendee with no talk. A zone shows nothing. */
  private static CalendarComponent placeholder() {
    List<Property> always =
        List.of(
            new DtStart<>(LocalDate.EPOCH.atStartOfDay()),
            new TzOffsetFrom(ZoneOffset.UTC),
            new TzOffsetTo(ZoneOffset.UTC));
    return new VTimeZone(
        new PropertyList(List.of(new TzId("UTC"))),
        new ComponentList<>(List.of(new Standard(new PropertyList(always)))));
  }

  private CalendarComponent event(Event event) {
    var talk = event.talk();
    var properties = new ArrayList<Property>();
    properties.add(new Uid(FrabIds.uid(timetable, event)));
    properties.add(new DtStamp(revisions.stamp(timetable, talk.id())));
    properties.add(new Sequence(revisions.of(talk.id())));
    properties.add(new DtStart<>(time(event.start())));
    properties.add(new DtEnd<>(time(event.end())));
    properties.add(new Summary(text(Words.title(talk))));
    properties.add(new Location(text(Words.room(event.room()))));
    String description = (Words.speakers(talk) + "\n\n" + talk.description()).strip();
    if (!description.isEmpty()) {
      properties.add(new Description(text(description)));
    }
    talk.track()
        .ifPresent(track -> properties.add(new Categories(new TextList(List.of(text(track))))));
    return new VEvent(new PropertyList(properties));
  }

  private Temporal time(ZonedDateTime time) {
    return timetable.clock().isZoned() ? time.toInstant() : time.toLocalDateTime();
  }

  private String text(String raw) {
    return warnings.printable(raw).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** ical4j folds by characters, but the limit is in bytes. A character is never split. */
  private static byte[] fold(Calendar calendar) {
    var folded = new ByteArrayOutputStream();
    int length = 0;
    for (byte next : calendar.toString().getBytes(UTF_8)) {
      int leadingOnes = Integer.numberOfLeadingZeros(~next << 24);
      boolean startsCharacter = leadingOnes != 1 && next != '\r' && next != '\n';
      if (startsCharacter && length + Math.max(1, leadingOnes) > MAX_LINE_BYTES) {
        folded.writeBytes(FOLD);
        length = 1;
      }
      folded.write(next);
      length = next == '\n' ? 0 : length + 1;
    }
    return folded.toByteArray();
  }
}
