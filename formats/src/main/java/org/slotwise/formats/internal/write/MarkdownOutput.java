package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.model.Program;
import org.slotwise.result.Result;

/** A program or an itinerary as GitHub-flavoured Markdown, in which users' text is never markup. */
public final class MarkdownOutput {
  /** Braces too, since site generators read them as templates. */
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|~#$!{}]");

  private final StringBuilder text = new StringBuilder();
  private final Days days;
  private final Warnings warnings;

  private MarkdownOutput(Days days, Warnings warnings) {
    this.days = days;
    this.warnings = warnings;
    text.append("# ").append(escape(Words.title(days.conference()))).append('\n');
  }

  public static void write(Days days, Result result, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(days, warnings);
    var summary = new Summary(days, result);
    markdown.section("Broken rules", summary.brokenRules().stream().map(markdown::escape));
    Sheet.of(days, Session.of(days, result.program(), warnings)).forEach(markdown::timetable);
    markdown.summary(summary);
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  public static void writeItinerary(
      Days days, String attendee, Program itinerary, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(days, warnings);
    var sessions = Session.of(days, itinerary, warnings);
    markdown.paragraph("Itinerary for " + markdown.escape(attendee));
    if (sessions.isEmpty()) {
      markdown.paragraph("No talk that you voted for is in the program.");
    }
    int day = 0;
    for (Session session : sessions) {
      if (days.of(session.first()).number() != day) {
        day = days.of(session.first()).number();
        markdown.table(days.heading(days.of(session.first())), List.of("Room", "Talk"));
      }
      String room = markdown.escape(session.room());
      markdown.row(session.when(days), Stream.of(room, markdown.cell(session, session.first())));
    }
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  private void timetable(Sheet sheet) {
    var rooms = sheet.rooms();
    table(sheet.heading(), rooms.stream().map(room -> Words.named("Room", room.id())).toList());
    for (int slot : sheet.slots().toArray()) {
      if (!sheet.breakBefore(slot).isEmpty()) {
        row(sheet.breakBefore(slot), rooms.stream().map(room -> ""));
      }
      row(days.label(slot), rooms.stream().map(room -> cell(sheet.at(slot, room), slot)));
    }
  }

  private void summary(Summary summary) {
    section(
        "How well it serves",
        summary.figures().stream()
            .map(f -> "**%s** %s. %s".formatted(f.value(), f.label(), f.detail())));
    if (summary.hasVotes()) {
      paragraph(summary.caveat());
    }
    section(
        "Worst clashes",
        summary.clashes().stream()
            .map(
                clash ->
                    escape(
                        "“%s” and “%s” (%s): both wanted by %s"
                            .formatted(
                                clash.first(), clash.second(), clash.when(), clash.voters()))));
    section("Full rooms", summary.overflows().stream().map(this::escape));
    section(
        "Left out",
        summary.leftOut().stream().map(t -> escape("“%s” (%s)".formatted(t.title(), t.note()))));
  }

  private void section(String heading, Stream<String> items) {
    String list = items.map(item -> "- " + item).collect(Collectors.joining("\n"));
    if (!list.isEmpty()) {
      paragraph("## " + heading);
      paragraph(list);
    }
  }

  private void table(String heading, List<String> columns) {
    if (!heading.isEmpty()) {
      paragraph("## " + escape(heading));
    }
    text.append('\n');
    row(days.isTimed() ? "Time" : "Slot", columns.stream().map(this::escape));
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

  private String cell(List<Session> sessions, int slot) {
    return sessions.stream()
        .map(session -> cell(session, slot))
        .collect(Collectors.joining("<br>"));
  }

  private String cell(Session session, int slot) {
    String title = escape(Words.title(session.talk()));
    if (slot > session.first()) {
      return title + " (continued)";
    }
    return session.speakers().isEmpty() ? title : title + "<br>" + escape(session.speakers());
  }

  private String escape(String raw) {
    String plain =
        warnings.printable(raw).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return MARKUP.matcher(plain).replaceAll("\\\\$0").replaceAll("\\R", "<br>");
  }
}
