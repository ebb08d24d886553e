package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Program;
import org.slotwise.result.Result;

/** A program or an itinerary as one page, with no script and nothing fetched from elsewhere. */
public final class HtmlOutput {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          HtmlOutput.class.getClassLoader(),
          HtmlOutput.class.getPackageName() + ".templates");

  /** A track in the legend. */
  public record Track(String name, String colour) {}

  /** What every page has. */
  public record Page(String title, List<String> facts, List<TimetableView.Grid> grids) {
    /** The most rooms side by side, which sets the width of the page and of the paper. */
    public int columns() {
      return grids.stream().mapToInt(grid -> grid.columns().size()).max().orElse(0);
    }
  }

  private final Days days;
  private final Tracks tracks;
  private final Warnings warnings;

  public HtmlOutput(Days days, Warnings warnings) {
    this.days = days;
    this.warnings = warnings;
    tracks = new Tracks(days.conference());
  }

  public void write(Result result, OutputStream out) throws IOException {
    var summary = new Summary(days, result);
    var sessions = Session.of(days, result.program(), warnings);
    var view =
        new TimetableView(
            days, tracks, summary.hasVotes() ? summary.report().audiences() : Map.of());
    var facts = dates();
    facts.add(Words.count(summary.report().audiences().size(), "talk"));
    facts.add(Words.count(days.conference().rooms().size(), "room"));
    var grids = Sheet.of(days, sessions).stream().map(view::grid).toList();
    var page = new Page(Words.title(days.conference()), facts, grids);
    var legend =
        tracks.names().stream().map(name -> new Track(name, tracks.colour(Optional.of(name))));
    var attendance = days.conference().attendance();
    String crowd =
        attendance.isPresent()
            ? "if " + Words.count(attendance.getAsInt(), "attendee") + " come"
            : "among those who voted";
    render(
        "program.jte",
        Map.of("page", page, "summary", summary, "tracks", legend.toList(), "crowd", crowd),
        out);
  }

  public void writeItinerary(String attendee, Program itinerary, OutputStream out)
      throws IOException {
    var sessions = Session.of(days, itinerary, warnings);
    var facts = dates();
    facts.add(Words.count(sessions.size(), "talk"));
    var grids = new TimetableView(days, tracks, Map.of()).list(sessions);
    var page = new Page(Words.title(days.conference()), facts, grids);
    render("itinerary.jte", Map.of("page", page, "attendee", attendee), out);
  }

  private void render(String template, Map<String, Object> parameters, OutputStream out)
      throws IOException {
    var html = new StringOutput();
    TEMPLATES.render(template, parameters, html);
    out.write(warnings.printable(html.toString()).getBytes(UTF_8));
  }

  private List<String> dates() {
    var facts = new ArrayList<String>();
    if (days.isDated()) {
      var format = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
      var first = days.all().get(0).date().orElseThrow();
      var last = days.all().get(days.all().size() - 1).date().orElseThrow();
      String from =
          first.withDayOfMonth(1).equals(last.withDayOfMonth(1))
              ? first.getDayOfMonth() + "–"
              : format.format(first) + " – ";
      facts.add((first.equals(last) ? "" : from) + format.format(last));
      days.conference()
          .timeZone()
          .filter(zone -> !(zone instanceof ZoneOffset))
          .ifPresent(zone -> facts.add(zone.getId().replace('_', ' ') + " time"));
    }
    return facts;
  }
}
