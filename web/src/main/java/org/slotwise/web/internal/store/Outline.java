package org.slotwise.web.internal.store;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** A conference without its ballots: the talks, the grid and the rules. Immutable. */
public final class Outline {
  private static final String TALK_PREFIX = "talk:";

  private final long revision;
  private final Conference conference;
  private final Set<String> withdrawn;

  Outline(long revision, Conference conference) {
    this.revision = revision;
    this.conference = conference;
    withdrawn =
        conference.rules().stream()
            .filter(rule -> rule.kind() == Rule.Kind.WITHDRAWN)
            .map(rule -> talkId(rule.subject()))
            .collect(toUnmodifiableSet());
  }

  /** Grows with every edit, from 0 in a new database. */
  public long revision() {
    return revision;
  }

  public Conference conference() {
    return conference;
  }

  public String title() {
    return conference.title().isEmpty() ? "Conference" : conference.title();
  }

  public Optional<Talk> talk(String id) {
    return conference.talkIndex(id).stream().mapToObj(conference.talks()::get).findFirst();
  }

  /** The talk's title, or its id if there is no such talk any more. */
  public String titleOf(String id) {
    return talk(id).map(Talk::title).orElse(id);
  }

  public Optional<Slot> slot(String id) {
    return conference.slotIndex(id).stream().mapToObj(conference.slots()::get).findFirst();
  }

  public boolean isWithdrawn(String id) {
    return withdrawn.contains(id);
  }

  /** Whether the talk exists and is not withdrawn. */
  public boolean offers(String id) {
    return conference.talkIndex(id).isPresent() && !isWithdrawn(id);
  }

  public List<Talk> offeredTalks() {
    return conference.talks().stream().filter(talk -> !isWithdrawn(talk.id())).toList();
  }

  /** The id that a rule means by a talk's name, which may carry its kind. */
  public String talkId(String name) {
    boolean marked = name.regionMatches(true, 0, TALK_PREFIX, 0, TALK_PREFIX.length());
    String bare = marked ? name.substring(TALK_PREFIX.length()).strip() : name;
    return conference.talkIndex(bare).isPresent() ? bare : name;
  }
}
