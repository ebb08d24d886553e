package org.slotwise.web.internal.planning;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;

/**
 * Edits of an outline. Each names what its author saw, and is refused if that has changed since.
 * Building the result checks it just as the command line checks its input.
 */
public final class Edits {
  private Edits() {}

  public static Conference replaceTalk(Outline outline, String seen, Talk edited) {
    String stored = outline.talk(edited.id()).map(Fingerprint::of).orElse("gone");
    ConflictException.requireSeen("this talk", seen, stored);
    List<Talk> talks = new ArrayList<>(outline.conference().talks());
    talks.set(outline.conference().talkIndex(edited.id()).orElseThrow(), edited);
    return outline.conference().toBuilder().talks(talks).build();
  }

  public static Conference setWithdrawn(Outline outline, String talk, boolean withdrawn) {
    if (outline.talk(talk).isEmpty()) {
      throw new ConflictException("That talk is no longer in the conference.");
    }
    List<Rule> rules = new ArrayList<>(outline.conference().rules());
    rules.removeIf(
        rule -> rule.kind() == Rule.Kind.WITHDRAWN && outline.talkId(rule.subject()).equals(talk));
    if (withdrawn) {
      rules.add(Rule.of(Rule.Kind.WITHDRAWN, "talk:" + talk));
    }
    return outline.conference().toBuilder().rules(rules).build();
  }

  /** Puts any number of rules, or none, in the place of the one with this fingerprint. */
  public static Conference replaceRule(Outline outline, String seen, List<Rule> replacement) {
    List<Rule> rules = new ArrayList<>(outline.conference().rules());
    int index = rules.stream().map(Fingerprint::of).toList().indexOf(seen);
    ConflictException.requireSeen("this rule", true, index >= 0);
    rules.remove(index);
    rules.addAll(index, replacement);
    return outline.conference().toBuilder().rules(rules).build();
  }

  /** Sets the name, zone and attendance. In a new zone, slots keep their times on the clock. */
  public static Conference setDetails(
      Outline outline, String seen, String title, Optional<ZoneId> zone, Optional<Integer> people) {
    Conference old = outline.conference();
    ConflictException.requireSeen("these details", seen, Fingerprint.ofDetails(old));
    List<Slot> slots =
        zone.equals(old.timeZone())
            ? old.slots()
            : old.slots().stream().map(slot -> inZone(slot, zone.orElse(ZoneOffset.UTC))).toList();
    Conference.Builder changed =
        Conference.builder().title(title).talks(old.talks()).rooms(old.rooms()).rules(old.rules());
    zone.ifPresent(changed::timeZone);
    people.ifPresent(changed::attendance);
    return changed.slots(slots).build();
  }

  private static Slot inZone(Slot slot, ZoneId zone) {
    if (!slot.isDated()) {
      return slot;
    }
    ZonedDateTime start = slot.start().orElseThrow().withZoneSameLocal(zone);
    return slot.toBuilder().times(start, slot.end().orElseThrow().withZoneSameLocal(zone)).build();
  }
}
