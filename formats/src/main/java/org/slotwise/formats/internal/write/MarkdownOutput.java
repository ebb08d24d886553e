package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Day;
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

  public static void write(Summary summary, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(summary.timetable(), warnings);
    markdown.section("Broken rules", summary.violations().stream());
    summary.timetable().days().forEach(markdown::grid);
    markdown.summary(summary);
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  public static void writeItinerary(
      String attendee, Timetable itinerary, OutputStream out, Warnings warnings)
      throws IOException {
    var markdown = new MarkdownOutput(itinerary, warnings);
    markdown.paragraph("Itinerary for " + markdown.escape(attendee));
    if (itinerary.events().isEmpty()) {
      markdown.paragraph("No talk that you voted for is in the program.");
    }
    itinerary.days().stream().filter(day -> !day.events().isEmpty()).forEach(markdown::list);
    out.write(markdown.text.toString().getBytes(UTF_8));
  }

  private void list(Day day) {
    table(day.heading(), List.of("Room", "Talk"));
    day.events()
        .forEach(event -> row(event.when(), Stream.of(event.room(), GridCells.text(event))));
  }

  private void grid(Day day) {
    var rooms = day.rooms();
    table(day.heading(), rooms.stream().map(room -> Words.room(room.id())).toList());
    for (Day.Period period : day.periods()) {
      if (!period.before().isEmpty()) {
        row(period.before(), rooms.stream().map(room -> ""));
      }
      row(period.label(), rooms.stream().map(room -> GridCells.text(period, room)));
    }
  }

  private void summary(Summary summary) {
    if (summary.hasVotes()) {
      section(
          "How well it serves " + summary.voters(),
          summary.figures().stream()
              .map(
                  f ->
                      f.label()
                          + ": "
                          + Words.number(f.amount())
                          + (f.share().isEmpty() ? "" : " (" + f.share() + ")")));
      paragraph(summary.verdict() + " " + summary.caveat());
    }
    section("Worst clashes", summary.clashes(talk -> "“" + Words.title(talk) + "”").stream());
    section("Full rooms", summary.overflows().stream());
    section(
        "Left out",
        summary.leftOut().stream()
            .map(t -> "“%s” (%s)".formatted(Words.title(t.talk()), t.note())));
  }

  private void section(String heading, Stream<String> items) {
    String list = items.map(item -> "- " + escape(item)).collect(Collectors.joining("\n"));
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
    row(timetable.clock().isTimed() ? "Time" : "Slot", columns.stream());
    text.append("|---".repeat(columns.size() + 1)).append("|\n");
  }

  private void row(String label, Stream<String> cells) {
    text.append("| ").append(escape(label));
    cells.forEachOrdered(cell -> text.append(" | ").append(escape(cell)));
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
