package org.slotwise.web.internal.organiser;

import org.slotwise.model.Rule;

/**
 * How the pages speak of one kind of rule.
 *
 * @param verb stands between the subject and the targets
 * @param joiner stands between two targets
 */
public record RuleWording(String name, String purpose, String verb, String joiner) {
  public static RuleWording of(Rule.Kind kind) {
    return switch (kind) {
      case PIN -> new RuleWording("Fixed time", "A talk runs, in a given slot.", "starts at", "");
      case ROOM ->
          new RuleWording("Allowed rooms", "A talk needs certain rooms.", "must be in", " or ");
      case UNAVAILABLE ->
          new RuleWording(
              "Unavailable",
              "A speaker, talk or room is away at times.",
              "is unavailable during",
              "; ");
      case APART ->
          new RuleWording("Keep apart", "Talks do not run at once.", "never overlaps", " or ");
      case BEFORE ->
          new RuleWording("In order", "One talk comes before others.", "ends before", " and ");
      case ALONE ->
          new RuleWording(
              "Plenary", "Nothing runs beside a talk.", "runs with nothing beside it", "");
      case WITHDRAWN ->
          new RuleWording("Withdrawn", "A talk is left out, votes and all.", "is withdrawn", "");
      default -> new RuleWording(kind.toString(), "", kind.toString(), "; ");
    };
  }
}
