package org.slotwise.formats.internal.read;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quoteAll;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;

/** The outcome of reading. */
public record Loaded(
    Conference conference,
    String summary,
    List<String> notes,
    List<Path> files,
    List<InputColumn> columns,
    Optional<Program> program,
    Map<String, String> settings)
    implements Input {
  static Loaded of(
      Conference conference,
      String opening,
      Optional<Program> program,
      Map<String, String> settings,
      Reading reading) {
    Ballots ballots = conference.ballots();
    long votes = IntStream.range(0, ballots.size()).mapToLong(ballots::voteCount).sum();
    var counts = new StringJoiner(", ");
    counts.add(count(ballots.size(), "attendee")).add(count(conference.talks().size(), "talk"));
    counts.add(
        ballots.span().isPresent() ? count(ballots.size(), "position") : count(votes, "vote"));
    addAny(counts, conference.slots(), "slot");
    addAny(counts, conference.rooms(), "room");
    addAny(counts, conference.rules(), "rule");
    List<String> ignored =
        reading.columns().stream()
            .filter(column -> column.meaning().equals(Meaning.IGNORE.word()))
            .map(InputColumn::name)
            .distinct()
            .toList();
    String summary =
        opening
            + ": "
            + counts
            + (ignored.isEmpty() ? "" : "; ignored columns: " + quoteAll(ignored))
            + ".";
    return new Loaded(
        conference,
        summary,
        reading.notes(),
        reading.files(),
        reading.columns(),
        program,
        Map.copyOf(settings));
  }

  private static void addAny(StringJoiner counts, List<?> things, String noun) {
    if (!things.isEmpty()) {
      counts.add(count(things.size(), noun));
    }
  }
}
