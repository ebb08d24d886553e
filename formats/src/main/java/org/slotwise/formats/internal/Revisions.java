package org.slotwise.formats.internal;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slotwise.timetable.Timetable;

/**
 * How often a program has been revised, and in which revision each talk last changed.
 *
 * @param otherwise the revision of a talk that {@code byTalk} lacks
 */
public record Revisions(int otherwise, Map<String, Integer> byTalk, Optional<Instant> published) {
  public static final Revisions NONE = new Revisions(0, Map.of(), Optional.empty());

  public int of(String talk) {
    return byTalk.getOrDefault(talk, otherwise);
  }

  public int latest() {
    return byTalk.values().stream().reduce(otherwise, Math::max);
  }

  /** The next revision, in which these talks have changed. */
  public Revisions revising(Collection<String> talks) {
    var revised = new HashMap<>(byTalk);
    int next = latest() + 1;
    talks.forEach(talk -> revised.put(talk, next));
    return new Revisions(otherwise, revised, published);
  }

  /** The next revision, in which every talk counts as changed. */
  public Revisions revisingAll() {
    return new Revisions(latest() + 1, Map.of(), published);
  }

  /**
   * A calendar's DTSTAMP. Reading the clock would make the same program differ from run to run, so
   * without a time of publication it is the conference's opening, plus a minute for each revision.
   */
  public Instant stamp(Timetable timetable, String talk) {
    return published.orElseGet(
        () -> timetable.days().get(0).start().plusMinutes(of(talk)).toInstant());
  }
}
