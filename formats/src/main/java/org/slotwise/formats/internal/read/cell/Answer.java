package org.slotwise.formats.internal.read.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.internal.read.text.Text;

/** The answers in words that ballots and polls use, from best to worst. */
public enum Answer {
  ESSENTIAL(
      "must see|must|must-see|must attend|essential|definitely|extremely interested|extremely likely|strongly agree|very high|eager"),
  KEEN("very interested|very likely|high|high interest|agree|probably|want to see"),
  YES(
      "yes|y|true|x|ok|✓|✔|☑|✅|√|👍|checked|attend|attending|will attend|would attend|selected|ticked|ja|j|oui|si|sí|sì|sim|tak|да|wahr|vrai|verdadero|vero|waar"),
  INTERESTED("interested|likely|moderately interested|willing|would like to see"),
  MAYBE(
      "maybe|(ok)|(yes)|if need be|ifneedbe|if needed|under reserve|perhaps|possibly|vielleicht|unter vorbehalt|peut-être|si nécessaire|quizás|tal vez|misschien|forse|somewhat interested|somewhat likely|nice to see|medium|neutral|neither agree nor disagree|in a pinch"),
  FAINT("slightly interested|not very interested|low|low interest|unlikely|probably not|disagree"),
  NO(
      "no|n|false|☐|❌|unchecked|not attending|will not attend|would not attend|none|nein|non|nee|nie|não|нет|falsch|faux|falso|onwaar|not interested|not at all interested|not at all|no interest|not willing|definitely not|very unlikely|strongly disagree"),
  /** No answer, or a conflict of interest. */
  SILENT(
      "conflict|conflict of interest|coi|no answer|no response|no bid|unknown|inconnu|unbekannt|n/a|-|?");

  public static final List<Answer> BEST_FIRST = List.of(values());

  private static final Map<String, Answer> BY_SPELLING = new HashMap<>();

  static {
    for (Answer answer : values()) {
      for (String spelling : Text.split(answer.spellings, "|")) {
        BY_SPELLING.put(spelling, answer);
      }
    }
  }

  private final String spellings;

  Answer(String spellings) {
    this.spellings = spellings;
  }

  public static Optional<Answer> of(String cell) {
    // U+FE0F only asks for a tick to be drawn as an emoji.
    return Optional.ofNullable(BY_SPELLING.get(Text.folded(cell).replace("\uFE0F", "")));
  }

  /** From 0 for the best. */
  public int place() {
    return BEST_FIRST.indexOf(this);
  }

  public boolean isWorthNothing() {
    return this == NO || this == SILENT;
  }
}
