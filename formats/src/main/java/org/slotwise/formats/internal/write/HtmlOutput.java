package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.StringJoiner;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Timetable;

/** A program or an itinerary as one page, with no script and nothing fetched from elsewhere. */
public final class HtmlOutput {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          HtmlOutput.class.getClassLoader(),
          HtmlOutput.class.getPackageName() + ".templates");

  private HtmlOutput() {}

  public static void write(Summary summary, OutputStream out, Warnings warnings)
      throws IOException {
    render("program.jte", Map.of("summary", summary), out, warnings);
  }

  public static void writeItinerary(
      String attendee, Timetable itinerary, OutputStream out, Warnings warnings)
      throws IOException {
    render("itinerary.jte", Map.of("timetable", itinerary, "attendee", attendee), out, warnings);
  }

  /** The dates, the time zone and the number of talks. */
  public static String facts(Timetable timetable) {
    var facts = new StringJoiner(" · ");
    var dates =
        timetable.days().stream().flatMap(day -> day.date().stream()).map(Words::date).toList();
    if (!dates.isEmpty()) {
      facts.add(dates.get(0) + (dates.size() > 1 ? " – " + dates.get(dates.size() - 1) : ""));
      timetable
          .conference()
          .timeZone()
          .filter(zone -> !(zone instanceof ZoneOffset))
          .ifPresent(zone -> facts.add(zone.getId().replace('_', ' ') + " time"));
    }
    return facts.add(Words.count(timetable.events().size(), "talk")).toString();
  }

  private static void render(
      String template, Map<String, Object> parameters, OutputStream out, Warnings warnings)
      throws IOException {
    var html = new StringOutput();
    TEMPLATES.render(template, parameters, html);
    out.write(warnings.printable(html.toString()).getBytes(UTF_8));
  }
}
