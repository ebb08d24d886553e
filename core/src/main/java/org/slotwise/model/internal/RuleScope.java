package org.slotwise.model.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.slotwise.model.Rule;

/**
 * What a rule's names stand for. A rule on {@code track:*} has one scope for each track.
 *
 * @param number the target, where that is minutes or a count
 */
public record RuleScope(Rule rule, Named subject, Named target, int number) {
  public RuleScope withTargetsOf(RuleScope other) {
    var both = Named.nothing();
    both.add(target);
    both.add(other.target);
    return new RuleScope(rule, subject, both, number);
  }

  /** The kinds of thing that a rule can name. */
  public enum IdKind {
    TALK,
    SPEAKER,
    TRACK,
    TYPE,
    TAG,
    ROOM,
    SLOT,
    BLOCK,
    ALL,
    TIME;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One item of a subject or a target, without its prefix. */
  public record Name(IdKind kind, String id) {}

  /** Part of a row of the slots table, in seconds from its start. It may reach past the row. */
  public record Stretch(int slot, long from, long to) {}

  /**
   * All that some names stand for together, by position in the conference. Shared: do not change
   * it.
   */
  public record Named(List<Name> names, BitSet talks, BitSet rooms, List<Stretch> times) {
    static Named nothing() {
      return new Named(new ArrayList<>(), new BitSet(), new BitSet(), new ArrayList<>());
    }

    void add(Named other) {
      names.addAll(other.names);
      talks.or(other.talks);
      rooms.or(other.rooms);
      times.addAll(other.times);
    }
  }
}
