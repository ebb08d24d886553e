package org.slotwise.formats.internal.read.conference;

import static org.slotwise.text.Words.quoteAll;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Talk;

/** Makes ids from titles, of which some, such as "Lightning talk", may repeat. */
public final class TitleIds {
  private final Map<String, Integer> counts = new HashMap<>();

  /** The title or, from its second time on, the title and a number. */
  public String next(String title) {
    String id = title;
    while (!title.isEmpty() && counts.merge(id, 1, Integer::sum) > 1) {
      id = "%s (%s)".formatted(id, counts.get(id));
    }
    return id;
  }

  public static void report(List<Talk> talks, String file, Reading reading) {
    var numbered =
        talks.stream().filter(talk -> !talk.id().equals(talk.title())).map(Talk::id).toList();
    if (!numbered.isEmpty()) {
      reading.note(
          file,
          "Took each repeat of a title for another talk, with the ids %s."
              .formatted(quoteAll(numbered)));
    }
  }
}
