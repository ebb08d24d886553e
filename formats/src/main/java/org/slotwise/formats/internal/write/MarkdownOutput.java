package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;

/** A program or an itinerary as GitHub-flavoured Markdown, in which users' text is never markup. */
public final class MarkdownOutput {
  /** Braces too, since site generators read them as templates. */
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|~#$!{}]");

  private final StringBuilder text = new StringBuilder();
  private final Timetable timetable;
  private final Warnings warnings;

  private MarkdownOutput(Timetable timetable, Warnings warnings) {
    this.timetable = timetable;
    this.warnings = warnings;
    text.append("# ").append(escape(Words.title(timetable.conference()))).append('\n');
  }

  /** Without a summary it is for attendees. */
  public static void write(
      Timetable timetable, Optional<Summary> summary, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(timetable, warnings);
    summary.ifPresent(known -> markdown.section("Broken rules", known.violations().stream()));
    timetable.days().forEach(timetable.clock().hasFreeStarts() ? markdown::byRoom : markdown::grid);
    summary.ifPresent(markdown::summary);
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  public static void writeItinerary(
      String attendee, Timetable itinerary, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(itinerary, warnings);
    markdown.paragraph("Itinerary for " + markdown.escape(attendee));
    if (itinerary.events().isEmpty()) {
      markdown.paragraph(HtmlOutput.EMPTY_ITINERARY);
    }
    itinerary.days().stream().filter(day -> !day.events().isEmpty()).forEach(markdown::list);
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  private void list(Day day) {
    table("## ", day.heading(), List.of("Room", "Talk"));
    day.events().forEach(event -> row(event.when(), Stream.of(escape(event.room()), cell(event))));
  }

  /** With free starts, rooms have no rows in common. */
  private void byRoom(Day day) {
    heading("## ", day.heading());
    day.breaks().forEach(pause -> paragraph(escape(Words.pause(pause))));
    for (Session session : day.sessions()) {
      table(
          "### ",
          Words.room(session.room()) + (session.title().isEmpty() ? "" : ": " + session.title()),
          List.of("Talk"));
      session.events().forEach(event -> row(event.when(), Stream.of(cell(event))));
    }
  }

  private void grid(Day day) {
    var rooms = day.rooms().stream().map(Room::id).toList();
    table("## ", day.heading(), rooms.stream().map(Words::room).toList());
    for (Day.Period period : day.periods()) {
      var titles = new HashMap<String, String>();
      day.sessionsOpening(period.slot()).stream()
          .filter(session -> !session.title().isEmpty())
          .forEach(session -> titles.put(session.room(), "**" + escape(session.title()) + "**"));
      if (!period.before().isEmpty()) {
        row(period.before(), rooms.stream().map(room -> ""));
      }
      if (!titles.isEmpty()) {
        row("", rooms.stream().map(room -> titles.getOrDefault(room, "")));
      }
      var cells = new HashMap<String, String>();
      period.continuing().forEach(event -> cells.put(event.room(), "(continued)"));
      for (Event event : period.starting()) {
        String own = event.when().equals(period.label()) ? "" : "<br>" + escape(event.when());
        cells.merge(event.room(), cell(event) + own, (first, second) -> first + "<br>" + second);
      }
      row(period.label(), rooms.stream().map(room -> cells.getOrDefault(room, "")));
    }
    if (!day.closing().isEmpty()) {
      row(day.closing(), rooms.stream().map(room -> ""));
    }
  }

  private String cell(Event event) {
    return escape(
        (Direction.isolated(Words.title(event.talk()))
                + "\n"
                + Direction.isolated(Words.speakers(event.talk())))
            .stripTrailing());
  }

  private static String quoted(Talk talk) {
    return "“" + Direction.isolated(Words.title(talk)) + "”";
  }

  private void summary(Summary summary) {
    section(
        "How well it serves " + summary.voters(),
        summary.figures().stream()
            .map(
                f ->
                    f.label()
                        + ": "
                        + Words.number(f.amount())
                        + (f.share().isEmpty() ? "" : " (" + f.share() + ")")));
    paragraph((summary.verdict() + " " + String.join(" ", summary.caveats())).strip());
    section("Worst clashes", summary.clashes(MarkdownOutput::quoted).stream());
    summary.findings().forEach((heading, items) -> section(heading, items.stream()));
    section(
        "Left out",
        summary.leftOut().stream().map(t -> "%s (%s)".formatted(quoted(t.talk()), t.note())));
  }

  private void heading(String level, String heading) {
    if (!heading.isEmpty()) {
      paragraph(level + escape(heading));
    }
  }

  private void section(String heading, Stream<String> items) {
    String list =
        items
            .map(item -> "- " + escape(Direction.withQuotesIsolated(item)))
            .collect(Collectors.joining("\n"));
    if (!list.isEmpty()) {
      paragraph("## " + heading);
      paragraph(list);
    }
  }

  private void table(String level, String heading, List<String> columns) {
    heading(level, heading);
    text.append('\n');
    row(timetable.clock().isTimed() ? "Time" : "Slot", columns.stream().map(this::escape));
    text.append("|---".repeat(columns.size() + 1)).append("|\n");
  }

  private void row(String label, Stream<String> cells) {
    text.append("| ").append(escape(label));
    cells.forEachOrdered(cell -> text.append(" | ").append(cell));
    text.append(" |\n");
  }

  private void paragraph(String markdown) {
    text.append('\n').append(markdown).append('\n');
  }

  private String escape(String raw) {
    String plain =
        warnings.printable(raw).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return MARKUP.matcher(plain).replaceAll("\\\\$0").replaceAll("\\R", "<br>");
  }
}
