package org.slotwise.web.internal.attendee;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Voter;

/**
 * Shuffles the talks for one attendee, since those near the top of a list get more votes.
 *
 * <p>Each talk is ranked by a hash of its id and the ballot's name. So the order is the same on
 * every visit, and adding or withdrawing a talk leaves the others as they were.
 */
final class TalkOrder {
  private TalkOrder() {}

  static List<Talk> of(List<Talk> talks, Voter voter) {
    Map<String, Talk> ranked = new TreeMap<>();
    talks.forEach(talk -> ranked.put(Keys.hash(voter.name() + talk.id()), talk));
    return List.copyOf(ranked.values());
  }
}
