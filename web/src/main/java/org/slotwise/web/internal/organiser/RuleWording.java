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

  public static RuleWording of(Rule.Kind kind) {
    return switch (kind) {
      case PIN ->
          new RuleWording("Fixed time", "A talk runs, at a given time.", "must start at", "", TALK);
      case ROOM ->
          new RuleWording("Allowed rooms", "Talks need certain rooms.", "must be in", "", TALK);
      case UNAVAILABLE ->
          new RuleWording(
              "Unavailable", "A speaker, talk or room is away at times.", "cannot have", "", TALK);
      case AVAILABLE ->
          new RuleWording(
              "Available",
              "A speaker, talk or room can only have certain times.",
              "can only have",
              "",
              TALK);
      case RESERVED ->
          new RuleWording(
              "Reserved", "Rooms or times are kept for certain talks.", "is kept for", "", TALK);
      case APART ->
          new RuleWording("Keep apart", "Talks do not run at once.", "must not overlap", "", PAIR);
      case BEFORE ->
          new RuleWording(
              "In order", "Some talks come before others.", "must end before", "", PAIR);
      case ALONE ->
          new RuleWording(
              "Plenary",
              "Nothing runs beside a talk.",
              "must run with nothing beside it",
              "",
              TALK);
      case REST ->
          new RuleWording(
              "Rest",
              "Time between a speaker's talks, or any others.",
              "must have at least",
              "minutes between talks",
              PAIR);
      case DAILY ->
          new RuleWording(
              "Daily limit",
              "At most so many of some talks on one day.",
              "may have at most",
              "talks a day",
              "talk too many");
      case SAME_ROOM ->
          new RuleWording(
              "One room",
              "A track, or other talks, share one room.",
              "must stay in one room",
              "",
              "extra room");
      case SAME_DAY ->
          new RuleWording(
              "One day",
              "A track, or other talks, share one day.",
              "must be on one day",
              "",
              "extra day");
      case STAY ->
          new RuleWording(
              "No room change",
              "Between two breaks, talks keep to one room.",
              "must keep to one room between breaks",
              "",
              "extra room in a block");
      case CONSECUTIVE ->
          new RuleWording(
              "Without gaps",
              "Talks take blocks that follow one another.",
              "must take blocks in a row",
              "",
              "set that breaks it");
      case UNMIXED ->
          new RuleWording(
              "Own sessions",
              "Talks share their sessions with no others.",
              "must not share a session with other talks",
              "",
              "mixed session");
      case CAPACITY ->
          new RuleWording(
              "Seats",
              "Nobody is sent to a full room.",
              "should not overflow",
              "",
              "expected person too many");
      case WITHDRAWN ->
          new RuleWording(
              "Withdrawn", "Talks are left out, votes and all.", "is withdrawn", "", "");
    };
  }

  /** What stands between two of a rule's targets. */
  public static String joiner(Rule.Kind kind) {
    return kind.target() == Rule.Operand.ROOMS || kind.target() == Rule.Operand.OPTIONAL_TALKS
        ? " or "
        : ", ";
  }
}
