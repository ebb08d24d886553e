package org.slotwise.formats.internal.starter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;
import org.slotwise.model.Talk;

/** The kinds of talk that everyone attends, in the order in which they get their places. */
enum Plenary {
  OPENING,
  CLOSING,
  CLOSING_KEYNOTE,
  KEYNOTE;

  boolean endsTheConference() {
    return this == CLOSING || this == CLOSING_KEYNOTE;
  }

  static Optional<Plenary> of(Talk talk) {
    String type = talk.type().orElse("");
    if (saysOnly("word.opening", talk.title()) || saysOnly("word.opening", type)) {
      return Optional.of(OPENING);
    }
    if (saysOnly("word.closing", talk.title()) || saysOnly("word.closing", type)) {
      return Optional.of(CLOSING);
    }
    boolean closes = Text.folded(talk.title() + " " + type).contains("closing keynote");
    return isKeynote(talk) ? Optional.of(closes ? CLOSING_KEYNOTE : KEYNOTE) : Optional.empty();
  }

  /** As "OwlCon27 Opening Ceremony" does, and "Opening the black box" does not. */
  private static boolean saysOnly(String list, String text) {
    List<String> words = Vocabulary.keysIn(text);
    words.removeIf(
        word ->
            word.chars().anyMatch(Character::isDigit)
                || Vocabulary.has("word.filler", word)
                || Vocabulary.has("word.ceremony", word));
    return !words.isEmpty() && Vocabulary.list(list).containsAll(words);
  }

  /**
   * By its type or track, or by a title such as "Opening keynote" and not "How to give a keynote".
   */
  private static boolean isKeynote(Talk talk) {
    return Stream.of(talk.type(), talk.track())
            .flatMap(Optional::stream)
            .map(Text::letters)
            .anyMatch(name -> Vocabulary.list("word.keynote").stream().anyMatch(name::contains))
        || talk.title()
            .matches(
                "(?is)((opening|closing|morning|afternoon|day \\d) )?keynote( ?\\d+)?( ?[:(–—|-].*| by .*)?");
  }
}
