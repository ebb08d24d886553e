package org.slotwise.web.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;

/**
 * A short text that changes whenever one part of an outline does. A form carries that of the part
 * it shows, so two organisers collide only when they edit the same thing.
 */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Talk talk) {
    return hash(OutlineDocument.TalkEntry.of(talk));
  }

  public static String of(Rule rule) {
    return hash(OutlineDocument.RuleEntry.of(rule));
  }

  public static String ofGrid(Conference conference) {
    return hash(fields(conference).retain("rooms", "slots", "breaks", "step", "changeover"));
  }

  /** The name, the time zone, the expected attendance and the settings. */
  public static String ofDetails(Outline outline) {
    return hash(
        List.of(
            fields(outline.conference()).retain("title", "timeZone", "attendance"),
            outline.settings()));
  }

  /** All that a bound depends on but the ballots: not the wording of titles and abstracts. */
  public static String ofProblem(Conference conference) {
    ObjectNode fields = fields(conference).remove(List.of("title", "id"));
    fields
        .path("talks")
        .forEach(
            talk ->
                ((ObjectNode) talk).remove(List.of("title", "description", "keywords", "heading")));
    return hash(fields);
  }

  /** An input with its ballots. */
  static String ofInput(Conference input) {
    return withBallots(fields(input), input.ballots());
  }

  /** The same as format 1 took it, which knew of fewer columns. */
  static String ofInputInFormatOne(Conference input) {
    ObjectNode fields = fields(input).remove(List.of("id", "breaks"));
    List<String> later =
        List.of("type", "tags", "keywords", "heading", "capacity", "changeover", "votes");
    fields.path("talks").forEach(talk -> ((ObjectNode) talk).remove(later));
    return withBallots(fields, input.ballots());
  }

  private static String withBallots(ObjectNode document, Ballots ballots) {
    StringBuilder text = new StringBuilder(Documents.write(document));
    for (int i = 0; i < ballots.size(); i++) {
      text.append(Keys.hash(ballots.attendee(i) + " " + ballots.weight(i) + ballots.scores(i)));
    }
    return Keys.hash(text.toString());
  }

  private static ObjectNode fields(Conference conference) {
    return Documents.tree(OutlineDocument.of(conference, Map.of()));
  }

  private static String hash(Object part) {
    return Keys.hash(Documents.write(part));
  }
}
