package org.slotwise.web.internal.planning;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Snapshot;

/**
 * Edits of an outline. Each names what its author saw, and is refused if that has changed since.
 * Building the result checks it just as the command line checks its input.
 */
public final class Edits {
  private Edits() {}

  public static Revision replaceTalk(Snapshot now, String seen, Talk edited) {
    ConflictException.requireSeen(
        "this talk", seen, now.outline().talk(edited.id()).map(Fingerprint::of).orElse("gone"));
    return Revision.of(now, withTalks(now, talk -> talk.id().equals(edited.id()) ? edited : talk));
  }

  static Snapshot changeTalks(
      Snapshot now, Collection<String> ids, BiFunction<String, Talk.Builder, Talk.Builder> change) {
    UnaryOperator<Talk> each =
        talk -> ids.contains(talk.id()) ? change.apply(talk.id(), talk.toBuilder()).build() : talk;
    return now.with(withTalks(now, each).build());
  }

  private static Conference.Builder withTalks(Snapshot now, UnaryOperator<Talk> change) {
    return now.conference().toBuilder()
        .talks(now.conference().talks().stream().map(change).toList());
  }

  public static Snapshot setWithdrawn(Snapshot now, String talk, boolean withdrawn) {
    Conference old = now.conference();
    int index =
        old.talkIndex(talk)
            .orElseThrow(() -> new ConflictException("That talk is no longer in the conference."));
    if (old.isWithdrawn(index) == withdrawn) {
      return now;
    }
    List<Rule> rules = new ArrayList<>(old.rules());
    if (withdrawn) {
      rules.add(withdrawal(talk));
    }
    for (Rule rule : withdrawn ? List.<Rule>of() : old.rules()) {
      // A rule that withdraws a whole set goes on withdrawing the rest of it.
      Conference alone =
          rule.kind() == Rule.Kind.WITHDRAWN ? old.toBuilder().rules(List.of(rule)).build() : null;
      if (alone != null && alone.isWithdrawn(index)) {
        rules.remove(rule);
        IntStream.range(0, old.talks().size())
            .filter(other -> other != index && alone.isWithdrawn(other))
            .forEach(other -> rules.add(withdrawal(old.talks().get(other).id())));
      }
    }
    return now.with(old.toBuilder().rules(rules).build());
  }

  private static Rule withdrawal(String talk) {
    return Rule.of(Rule.Kind.WITHDRAWN, "talk:" + talk);
  }

  /** Puts any number of rules, or none, in the place of the one with this fingerprint. */
  public static Snapshot replaceRule(Snapshot now, String seen, List<Rule> replacement) {
    List<Rule> rules = new ArrayList<>(now.conference().rules());
    int index = rules.stream().map(Fingerprint::of).toList().indexOf(seen);
    ConflictException.requireSeen("this rule", true, index >= 0);
    rules.remove(index);
    rules.addAll(index, replacement);
    return now.with(now.conference().toBuilder().rules(rules).build());
  }

  /** Sets the name, zone and attendance. In a new zone, everything keeps its time on the clock. */
  public static Revision setDetails(
      Snapshot now, String seen, String title, Optional<ZoneId> zone, Optional<Integer> people) {
    Conference old = now.conference();
    ConflictException.requireSeen("these details", seen, Fingerprint.ofDetails(now.outline()));
    Conference.Builder changed =
        rebuilt(old, zone, people.map(OptionalInt::of).orElse(OptionalInt.empty()), old.step())
            .title(title);
    if (!zone.equals(old.timeZone())) {
      UnaryOperator<ZonedDateTime> rezoned =
          time ->
              old.timeZone()
                  .map(time::withZoneSameInstant)
                  .orElse(time)
                  .withZoneSameLocal(zone.orElse(ZoneOffset.UTC));
      changed.slots(
          old.slots().stream()
              .map(slot -> retimed(slot.toBuilder(), slot, rezoned).build())
              .toList());
      changed.breaks(old.breaks().stream().map(pause -> retimed(pause, rezoned)).toList());
    }
    return Revision.of(now, changed);
  }

  /** The conference anew, since a builder cannot forget a zone, an attendance or a step. */
  public static Conference.Builder rebuilt(
      Conference old, Optional<ZoneId> zone, OptionalInt people, OptionalInt step) {
    Conference.Builder fresh =
        Conference.builder()
            .id(old.id().orElse(""))
            .title(old.title())
            .talks(old.talks())
            .rooms(old.rooms())
            .slots(old.slots())
            .breaks(old.breaks())
            .rules(old.rules());
    zone.ifPresent(fresh::timeZone);
    people.ifPresent(fresh::attendance);
    step.ifPresent(minutes -> fresh.step(minutes).changeover(old.changeover()));
    return fresh;
  }

  public static Slot.Builder retimed(
      Slot.Builder slot, Slot model, UnaryOperator<ZonedDateTime> change) {
    return model.isDated()
        ? slot.times(
            change.apply(model.start().orElseThrow()), change.apply(model.end().orElseThrow()))
        : slot;
  }

  public static Break retimed(Break pause, UnaryOperator<ZonedDateTime> change) {
    return pause.isDated()
        ? Break.of(pause.name(), change.apply(pause.start()), change.apply(pause.end()))
        : pause;
  }

  /** Whether the conference has everything that these rules name. */
  static boolean isValid(Conference conference, List<Rule> rules) {
    try {
      conference.toBuilder().rules(rules).build();
      return true;
    } catch (InvalidInputException namesWhatIsNotThere) {
      return false;
    }
  }

  /** Slots with no dates may span days, so only dated ones can be sorted. */
  public static List<Slot> inTimeOrder(List<Slot> slots) {
    return slots.stream().allMatch(Slot::isDated)
        ? slots.stream()
            .sorted(Comparator.comparing(slot -> slot.start().orElseThrow().toInstant()))
            .toList()
        : slots;
  }
}
