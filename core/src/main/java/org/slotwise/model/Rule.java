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
 * They may end in an offset or a zone. A subject may join several ids and sets with {@code ;}, and
 * one such as {@code track:*} stands for one rule for each.
 */
public final class Rule {
  /** What the subject or the targets of a kind of rule may be. Later releases may add more. */
  public enum Operand {
    /**
     * Talks, or sets of them: {@code track:Data}, {@code type:}, {@code tag:}, {@code speaker:} or
     * {@code all}.
     */
    TALKS,
    /** The same, or nothing. */
    OPTIONAL_TALKS,
    TALKS_OR_ROOMS,
    ROOMS,
    /** Rooms, slots or blocks. */
    PLACES,
    /** One slot, or one moment. */
    START,
    /** Slots, blocks, dates or start/end ranges. */
    TIMES,
    MINUTES,
    COUNT,
    NOTHING
  }

  /** What a rule demands. Later releases may add kinds. */
  public enum Kind {
    /** The talks run, and start in the target slot. */
    PIN(Operand.TALKS, Operand.START),
    /** The talks use one of the target rooms. */
    ROOM(Operand.TALKS, Operand.ROOMS),
    /** The talks or rooms avoid the target times. */
    UNAVAILABLE(Operand.TALKS_OR_ROOMS, Operand.TIMES),
    /** The talks overlap none of the target talks or, with no target, each other. */
    APART(Operand.TALKS, Operand.OPTIONAL_TALKS),
    /** The target talks start only after the talks end, where both run. */
    BEFORE(Operand.TALKS, Operand.TALKS),
    /** Nothing runs beside the talks. */
    ALONE(Operand.TALKS, Operand.NOTHING),
    /** The talks are left out, and their votes are ignored. Never soft. */
    WITHDRAWN(Operand.TALKS, Operand.NOTHING),
    /**
     * The talks, or those in the rooms, lie within the target times. A subject's hard rules add up.
     */
    AVAILABLE(Operand.TALKS_OR_ROOMS, Operand.TIMES),
    /** Only the target talks go into the rooms, slots or blocks. */
    RESERVED(Operand.PLACES, Operand.TALKS),
    /** Any two of the talks have at least so many minutes between them. */
    REST(Operand.TALKS, Operand.MINUTES),
    /** At most so many of the talks start on one day. */
    DAILY(Operand.TALKS, Operand.COUNT),
    /** The talks use one room. */
    SAME_ROOM(Operand.TALKS, Operand.NOTHING),
    /** The talks start on one day. */
    SAME_DAY(Operand.TALKS, Operand.NOTHING),
    /** Within each block, the talks use one room. */
    STAY(Operand.TALKS, Operand.NOTHING),
    /** The blocks that the talks use follow one another. */
    CONSECUTIVE(Operand.TALKS, Operand.NOTHING),
    /** The talks' sessions hold no other talk. */
    UNMIXED(Operand.TALKS, Operand.NOTHING),
    /**
     * Nobody is sent to one of the rooms once it is full. Always soft: each person expected over
     * its capacity costs 1, unless the rule has a cost.
     */
    CAPACITY(Operand.ROOMS, Operand.NOTHING);

    private final Operand subject;
    private final Operand target;

    Kind(Operand subject, Operand target) {
      this.subject = subject;
      this.target = target;
    }

    public Operand subject() {
      return subject;
    }

    public Operand target() {
      return target;
    }

    /** The name used in the rules table. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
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

  /** Empty for a hard rule, and for a capacity rule at its usual cost. */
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
