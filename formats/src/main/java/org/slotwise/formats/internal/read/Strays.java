package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.toSet;
import static org.slotwise.text.Words.quoteAll;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.read.cell.State;
import org.slotwise.formats.internal.read.export.Schedule;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Talk;

/** Points out entries of a table that were kept as talks, but may be none. */
final class Strays {
  /** A remark that opens or closes a title, as in "Cancelled: Owls" and "Owls (withdrawn)". */
  private static final Pattern REMARK =
      Pattern.compile("^\\W?(\\p{L}+)(?:[:\\])]| -)|[(\\[](\\p{L}+)[)\\]]$");

  private Strays() {}

  static void report(List<Talk> talks, Optional<Schedule> schedule, String file, Reading reading) {
    boolean credited = talks.stream().anyMatch(talk -> !talk.speakers().isEmpty());
    // Beside talks with speakers and times, a row with neither often heads a session.
    Set<String> untimed =
        schedule.stream()
            .flatMap(found -> found.events().stream())
            .filter(event -> credited && event.start().isEmpty())
            .map(event -> event.talk().id())
            .collect(toSet());
    List<String> breaks =
        titles(
            talks,
            talk ->
                talk.speakers().isEmpty()
                    && (untimed.contains(talk.id())
                        || ((credited || schedule.isPresent()) && mentionsABreak(talk.title()))));
    if (!breaks.isEmpty()) {
      reading.note(
          file,
          "Took %s for talks. If they are breaks or headings, remove their rows."
              .formatted(quoteAll(breaks)));
    }
    List<String> gone = titles(talks, talk -> isCalledOff(talk.title()));
    if (!gone.isEmpty()) {
      reading.note(
          file, "Kept %s. If they are called off, remove their rows.".formatted(quoteAll(gone)));
    }
  }

  private static List<String> titles(List<Talk> talks, Predicate<Talk> which) {
    return talks.stream().filter(which).map(Talk::title).distinct().toList();
  }

  /** Japanese and Chinese put no spaces between words. */
  private static boolean mentionsABreak(String title) {
    return Vocabulary.has("word.break", title)
        || Vocabulary.occursIn("word.break", title)
        || Vocabulary.list("word.break").stream()
            .anyMatch(word -> Character.isIdeographic(word.charAt(0)) && title.contains(word));
  }

  private static boolean isCalledOff(String title) {
    return REMARK
        .matcher(title)
        .results()
        .anyMatch(found -> State.of(found.group(found.group(1) == null ? 2 : 1)) == State.GONE);
  }
}
