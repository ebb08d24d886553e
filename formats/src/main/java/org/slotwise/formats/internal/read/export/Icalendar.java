package org.slotwise.formats.internal.read.export;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.conference.TitleIds;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Talk;

/**
 * Reads a calendar (RFC 5545) as a schedule. It takes ical4j's parser without its model, which
 * refuses many real files and may look zones up elsewhere.
 */
public final class Icalendar implements ContentHandler {
  private static final Pattern TIME =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)?(Z)?");
  private static final Pattern PRETALX = Pattern.compile("pretalx-.*-([A-Z0-9]{6})(_\\d+)?@.*");

  private final String file;
  private final Reading reading;
  private final Deque<String> components = new ArrayDeque<>();
  private final Map<String, String> calendar = new HashMap<>();
  private final Map<String, String> event = new HashMap<>();
  private final List<String> people = new ArrayList<>();
  private final List<Schedule.Event> events = new ArrayList<>();
  private final TitleIds titles = new TitleIds();
  private String property = "";
  private Optional<ZoneId> zone = Optional.empty();

  private Icalendar(String file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  public static boolean recognises(String start) {
    return start.regionMatches(true, 0, "BEGIN:VCALENDAR", 0, "BEGIN:VCALENDAR".length());
  }

  public static Schedule read(TextFile text, Reading reading) {
    var found = new Icalendar(text.name(), reading);
    try (BufferedReader lines = text.open()) {
      // The parser wants CR LF, no empty lines, and no spaces after the name of a component.
      String tidy =
          lines
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> line.matches("(?i)(BEGIN|END):.*") ? line.strip() : line)
              .collect(joining("\r\n", "", "\r\n"));
      new CalendarParserImpl().parse(new UnfoldingReader(new StringReader(tidy)), found);
    } catch (ParserException e) {
      if (e.getCause() instanceof InvalidInputException own) {
        throw own;
      }
      throw Faults.damaged(text.name(), "calendar", e);
    } catch (IOException | UncheckedIOException e) {
      throw Faults.damaged(text.name(), "calendar", e);
    }
    Schedule all = Schedule.written(text.name(), "iCalendar", found.zone, found.events);
    return new Schedule(
        all.file(),
        all.kind(),
        found.calendar.getOrDefault("X-WR-CALNAME", ""),
        MomentSyntax.zoneNamed(found.calendar.getOrDefault("X-WR-TIMEZONE", "")).or(all::zone),
        all.rooms(),
        all.events(),
        all.breaks());
  }

  @Override
  public void startCalendar() {}

  @Override
  public void endCalendar() {}

  @Override
  public void startComponent(String name) {
    components.push(name.toUpperCase(Locale.ROOT));
    Limit.NESTING.check(components.size(), file);
  }

  @Override
  public void endComponent(String name) {
    if ("VEVENT".equals(components.poll())) {
      addEvent();
      event.clear();
      people.clear();
    }
  }

  @Override
  public void startProperty(String name) {
    property = name.toUpperCase(Locale.ROOT);
  }

  @Override
  public void parameter(String name, String value) {
    String plain = Text.clean(value.replace("\"", ""));
    if (inEvent() && name.equalsIgnoreCase("TZID")) {
      event.put(property + " zone", plain);
    } else if (inEvent() && property.equals("ATTENDEE") && name.equalsIgnoreCase("CN")) {
      people.add(plain);
    }
  }

  @Override
  public void propertyValue(String value) {
    if (inEvent() || components.isEmpty()) {
      String text =
          Pattern.compile("\\\\(.)")
              .matcher(value)
              .replaceAll(escape -> escape.group(1).equalsIgnoreCase("n") ? "\n" : "$1");
      (inEvent() ? event : calendar).put(property, Text.clean(text));
    }
  }

  @Override
  public void endProperty(String name) {}

  private boolean inEvent() {
    return "VEVENT".equals(components.peek());
  }

  private void addEvent() {
    String title = get("SUMMARY");
    if (get("STATUS").equalsIgnoreCase("CANCELLED")
        || get("DTSTART").length() == "20270501".length()
        || title.isEmpty()) {
      reading.note(file, "Left out events that are cancelled, last all day or have no title.");
      return;
    }
    if (event.containsKey("RRULE")) {
      reading.note(file, "Took only the first run of events that recur.");
    }
    Matcher pretalx = PRETALX.matcher(get("UID"));
    int dash = pretalx.matches() ? title.lastIndexOf(" - ") : -1;
    if (dash > 0) {
      people.addAll(Text.split(title.substring(dash + 3), ","));
      title = title.substring(0, dash);
    }
    var talk =
        Talk.builder(pretalx.matches() ? pretalx.group(1) : titles.next(title))
            .title(title)
            .speakers(people)
            .description(get("DESCRIPTION"))
            .track(get("CATEGORIES"));
    Moment start = moment("DTSTART");
    long minutes =
        event.containsKey("DTEND")
            ? Duration.between(
                    start.in(ZoneOffset.UTC),
                    moment("DTEND").in(start.zone().orElse(ZoneOffset.UTC)))
                .toMinutes()
            : length();
    if (minutes > 0) {
      talk.minutes((int) Math.min(minutes, Integer.MAX_VALUE));
    }
    String guid = get("UID").replaceFirst("(?s)@.*", "").toLowerCase(Locale.ROOT);
    events.add(new Schedule.Event(talk.build(), guid, "", get("LOCATION"), Optional.of(start)));
    Limit.TALKS.check(events.size(), file);
  }

  private long length() {
    try {
      return event.containsKey("DURATION") ? Duration.parse(get("DURATION")).toMinutes() : 0;
    } catch (DateTimeParseException e) {
      throw unreadable("DURATION");
    }
  }

  private Moment moment(String name) {
    Matcher time = TIME.matcher(get(name));
    Moment moment =
        Frab.moment(time.matches() ? time.replaceFirst("$1-$2-$3T$4:$5$7") : "")
            .orElseThrow(() -> unreadable(name));
    Optional<ZoneId> own = MomentSyntax.zoneNamed(get(name + " zone"));
    if (own.isEmpty() && !get(name + " zone").isEmpty()) {
      reading.note(
          file,
          "The zone %s is not known, so its times are taken for the venue's."
              .formatted(quote(get(name + " zone"))));
    }
    zone = zone.or(() -> own);
    return new Moment(moment.date(), moment.sinceMidnight(), moment.zone().or(() -> own));
  }

  private InvalidInputException unreadable(String name) {
    return Faults.in(
        file,
        "The event %s has the %s %s, which cannot be read."
            .formatted(quote(get("SUMMARY")), name, quote(get(name))),
        "export the calendar again.");
  }

  private String get(String name) {
    return event.getOrDefault(name, "");
  }
}
