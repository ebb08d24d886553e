package org.slotwise.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A rule, as one row of the rules table. Immutable.
 *
 * <p>Any id may carry its kind, as in {@code speaker:3}, {@code talk:3}, {@code room:3}, {@code
 * slot:3} or {@code block:3}, and must where it would fit two kinds. Dates and times are ISO 8601.
 */
public final class Rule {
  /** What a rule demands. Later releases may add kinds. */
  public enum Kind {
    /** The talk runs, and starts in the target slot. */
    PIN,
    /** The talk uses one of the target rooms. */
    ROOM,
    /** The speaker, talk or room avoids the target slots, blocks, dates or start/end ranges. */
    UNAVAILABLE,
    /** The talk overlaps none of the target talks. */
    APART,
    /** The target talks start only after the talk ends, where both run. */
    BEFORE,
    /** Nothing runs beside the talk. */
    ALONE,
    /** The talk is left out, and its votes are ignored. */
    WITHDRAWN;

    /** The name used in the rules table. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final String subject;
  private final List<String> targets;
  private final @Nullable BigDecimal cost;
  private final @Nullable Source source;

  private Rule(
      Kind kind,
      String subject,
      List<String> targets,
      @Nullable BigDecimal cost,
      @Nullable Source source) {
    this.cost = cost;
    this.kind = kind;
    this.subject = subject;
    this.targets = targets;
    this.source = source;
  }

  public static Rule of(Kind kind, String subject, String... targets) {
    return of(kind, subject, List.of(targets));
  }

  public static Rule of(Kind kind, String subject, Collection<String> targets) {
    return new Rule(kind, subject, Names.distinct(targets), null, null);
  }

  /** The same rule, known to stand at this file and line. */
  public Rule at(Source source) {
    return new Rule(kind, subject, targets, cost, source);
  }

  /**
   * The same rule made soft: a program may break it, at this price in the votes' units for each
   * breach.
   */
  public Rule withCost(Number price) {
    var rounded =
        Millionths.toDecimal(Millionths.of(price, "the cost of the rule \"" + this + "\""));
    return new Rule(kind, subject, targets, rounded, source);
  }

  public Kind kind() {
    return kind;
  }

  public String subject() {
    return subject;
  }

  public List<String> targets() {
    return targets;
  }

  /** Empty for a hard rule. */
  public Optional<BigDecimal> cost() {
    return Optional.ofNullable(cost);
  }

  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  @Override
  public String toString() {
    return (kind + " " + subject + " " + String.join(";", targets)).strip();
  }
}
