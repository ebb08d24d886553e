package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.toMap;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/**
 * A conference with other talks or another grid, and what gives way to that. Talks, pins and rules
 * follow the rooms, slots and blocks that are renamed.
 *
 * @param droppedRules a sentence for each rule that names something that is gone
 * @param lostPlaces a sentence for the talks that go to the tray, if any do
 */
public record Revision(Snapshot snapshot, List<String> droppedRules, List<String> lostPlaces) {
  private static final int NAMED = 3;

  public List<String> losses() {
    return Stream.concat(lostPlaces.stream(), droppedRules.stream()).toList();
  }

  /** {@code changed} takes the rules that it had before, as far as they still apply. */
  public static Revision of(Snapshot before, Conference.Builder changed) {
    return of(before, changed, Map.of(), Map.of());
  }

  /** The same, with the new ids of rooms and slots by their old ones. */
  public static Revision of(
      Snapshot before,
      Conference.Builder changed,
      Map<String, String> rooms,
      Map<String, String> slots) {
    Conference old = before.conference();
    Conference bare = changed.rules(List.of()).build();
    Renaming renaming =
        new Renaming(
            old, Map.of("room", rooms, "slot", slots, "block", renamedBlocks(old, bare, slots)));
    List<Rule> rules = new ArrayList<>(old.rules().stream().map(renaming::of).toList());
    List<String> dropped = new ArrayList<>();
    if (!Edits.isValid(bare, rules)) {
      for (Rule rule : List.copyOf(rules)) {
        if (!Edits.isValid(bare, List.of(rule))) {
          rules.remove(rule);
          dropped.add("The rule “" + rule + "” would be dropped, since what it relies on is gone.");
        }
      }
    }
    Snapshot after = before.with(changed.rules(rules).build());
    List<Placement> followed =
        before.draft().program().placements().stream()
            .map(at -> followed(at, before.outline(), after.outline(), rooms, slots))
            .toList();
    Snapshot moved = after.with(before.draft().with(Program.of(followed)));
    return new Revision(moved, dropped, lostPlaces(before, moved));
  }

  /** The board with a published program on it, whose rooms and slots may since have gone. */
  public static Revision ofRestoring(Snapshot now, Version version) {
    WorkingProgram draft = now.draft().with(version.program(), Set.of(), Set.of());
    Snapshot after = now.with(draft);
    return new Revision(
        after, List.of(), lostPlaces(new Snapshot(version.outline(), draft), after));
  }

  /** A block is renamed when its name is gone, and its slots agree on another. */
  private static Map<String, String> renamedBlocks(
      Conference old, Conference now, Map<String, String> slots) {
    Map<String, Set<String>> names = new HashMap<>();
    for (Slot slot : old.slots()) {
      now.slotIndex(slots.getOrDefault(slot.id(), slot.id()))
          .ifPresent(
              index ->
                  slot.block()
                      .ifPresent(
                          name ->
                              names
                                  .computeIfAbsent(name, unused -> new HashSet<>())
                                  .add(now.slots().get(index).block().orElse(""))));
    }
    now.slots().forEach(slot -> slot.block().ifPresent(names::remove));
    names.values().removeIf(found -> found.size() > 1 || found.contains(""));
    return names.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().iterator().next()));
  }

  /** A talk with a time of its own keeps it on the clock, on whatever day its slot now is. */
  private static Placement followed(
      Placement at,
      Outline old,
      Outline now,
      Map<String, String> rooms,
      Map<String, String> slots) {
    Placement renamed = placed(at, follow(slots, at.slot()), follow(rooms, at.room()), at.talk());
    Optional<ZonedDateTime> from = old.slot(at.slot()).flatMap(Slot::start);
    Optional<ZonedDateTime> to = now.slot(renamed.slot()).flatMap(Slot::start);
    UnaryOperator<ZonedDateTime> shifted =
        time ->
            from.isEmpty() || to.isEmpty()
                ? time
                : time.withZoneSameInstant(from.get().getZone())
                    .toLocalDateTime()
                    .plusDays(
                        ChronoUnit.DAYS.between(from.get().toLocalDate(), to.get().toLocalDate()))
                    .atZone(to.get().getZone());
    Placement started = at.start().map(shifted).map(renamed::withStart).orElse(renamed);
    return at.end().map(shifted).map(started::withEnd).orElse(started);
  }

  /** The placement under other ids, with its own times if it has any. */
  static Placement placed(Placement at, String slot, String room, String talk) {
    Placement bare = Placement.of(slot, room, talk);
    Placement started = at.start().map(bare::withStart).orElse(bare);
    return at.end().map(started::withEnd).orElse(started);
  }

  /** What was removed must not pass its talks to another that takes over its name. */
  private static String follow(Map<String, String> renamed, String id) {
    return renamed.getOrDefault(id, renamed.containsValue(id) ? "" : id);
  }

  private static List<String> lostPlaces(Snapshot before, Snapshot after) {
    Set<String> kept =
        WorkingProgram.starts(Fitting.of(after.outline(), after.draft().program())).keySet();
    List<String> lost =
        WorkingProgram.starts(Fitting.of(before.outline(), before.draft().program()))
            .keySet()
            .stream()
            .filter(talk -> !kept.contains(talk) && after.outline().offers(talk))
            .toList();
    long pins = lost.stream().filter(before.draft().pins()::contains).count();
    return lost.isEmpty()
        ? List.of()
        : List.of(
            "%s would go from the board to the tray%s: %s."
                .formatted(
                    Words.count(lost.size(), "talk"),
                    pins == 0 ? "" : ", with " + Words.count(pins, "pin"),
                    Phrases.titles(before.outline(), lost, NAMED)));
  }
}
