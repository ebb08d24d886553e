package org.slotwise.web.internal.organiser;

import org.slotwise.model.Rule;

/**
 * How the pages speak of one kind of rule.
 *
 * @param verb stands between the subject and the targets
 * @param unit follows the targets
 * @param breach what a cost is paid for; empty if the rule cannot have one
 */
public record RuleWording(String name, String purpose, String verb, String unit, String breach) {
  private static final String TALK = "talk that breaks it";
  private static final String PAIR = "pair that breaks it";

  /**
   * A kind that has no words here goes by its name in the rules table, so its form works anyway.
   */
  public static RuleWording of(Rule.Kind kind) {
    return switch (kind.toString()) {
      case "pin" ->
          new RuleWording("Fixed time", "A talk runs, at a given time.", "must start at", "", TALK);
      case "room" ->
          new RuleWording("Allowed rooms", "Talks need certain rooms.", "must be in", "", TALK);
      case "unavailable" ->
          new RuleWording(
              "Unavailable", "A speaker, talk or room is away at times.", "cannot have", "", TALK);
      case "available" ->
          new RuleWording(
              "Available",
              "A speaker, talk or room can only have certain times.",
              "can only have",
              "",
              TALK);
      case "reserved" ->
          new RuleWording(
              "Reserved", "Rooms or times are kept for certain talks.", "is kept for", "", TALK);
      case "apart" ->
          new RuleWording("Keep apart", "Talks do not run at once.", "must not overlap", "", PAIR);
      case "before" ->
          new RuleWording(
              "In order", "Some talks come before others.", "must end before", "", PAIR);
      case "alone" ->
          new RuleWording(
              "Plenary",
              "Nothing runs beside a talk.",
              "must run with nothing beside it",
              "",
              TALK);
      case "rest" ->
          new RuleWording(
              "Rest",
              "Time between a speaker's talks, or any others.",
              "must have at least",
              "minutes between talks",
              PAIR);
      case "daily" ->
          new RuleWording(
              "Daily limit",
              "At most so many of some talks on one day.",
              "may have at most",
              "talks a day",
              "talk too many");
      case "same-room" ->
          new RuleWording(
              "One room",
              "A track, or other talks, share one room.",
              "must stay in one room",
              "",
              "extra room");
      case "same-day" ->
          new RuleWording(
              "One day",
              "A track, or other talks, share one day.",
              "must be on one day",
              "",
              "extra day");
      case "stay" ->
          new RuleWording(
              "No room change",
              "Between two breaks, talks keep to one room.",
              "must keep to one room between breaks",
              "",
              "extra room in a block");
      case "consecutive" ->
          new RuleWording(
              "Without gaps",
              "Talks take blocks that follow one another.",
              "must take blocks in a row",
              "",
              "set that breaks it");
      case "unmixed" ->
          new RuleWording(
              "Own sessions",
              "Talks share their sessions with no others.",
              "must not share a session with other talks",
              "",
              "mixed session");
      case "capacity" ->
          new RuleWording(
              "Seats",
              "Nobody is sent to a full room.",
              "should not overflow",
              "",
              "expected person too many");
      case "withdrawn" ->
          new RuleWording(
              "Withdrawn", "Talks are left out, votes and all.", "is withdrawn", "", "");
      default -> new RuleWording(kind.toString(), "", kind.toString(), "", "breach");
    };
  }

  /** What stands between two of a rule's targets. */
  public static String joiner(Rule.Kind kind) {
    return kind.target() == Rule.Operand.ROOMS || kind.target() == Rule.Operand.OPTIONAL_TALKS
        ? " or "
        : ", ";
  }
}
