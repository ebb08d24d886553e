package org.slotwise.web.internal.planning;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.web.internal.store.Outline;

/** Fits a stored program to an outline that may have changed under it. */
final class Fitting {
  private Fitting() {}

  /** Leaves out each talk that is withdrawn, or whose place the grid does not have. */
  static Program of(Outline outline, Program program) {
    Set<String> displaced = new HashSet<>();
    Set<String> begun = new HashSet<>();
    List<Placement> kept = new ArrayList<>();
    boolean stepped = outline.conference().step().isPresent();
    for (Placement at : program.placements()) {
      if (outline.offers(at.talk()) && (begun.add(at.talk()) || !stepped)) {
        (stepped ? inHours(outline, at) : inSlot(outline, at))
            .ifPresentOrElse(kept::add, () -> displaced.add(at.talk()));
      }
    }
    kept.removeIf(at -> displaced.contains(at.talk()));
    return Program.of(kept);
  }

  private static Optional<Placement> inSlot(Outline outline, Placement at) {
    return outline
        .slot(at.slot())
        .filter(slot -> slot.rooms().contains(at.room()))
        .filter(
            slot ->
                at.start().isEmpty()
                    || at.start()
                        .map(ZonedDateTime::toInstant)
                        .equals(slot.start().map(ZonedDateTime::toInstant)))
        .map(slot -> Placement.of(slot.id(), at.room(), at.talk()));
  }

  /** A talk that has a length ends by it, even if that was edited after it was placed. */
  private static Optional<Placement> inHours(Outline outline, Placement at) {
    Optional<Slot> named = outline.slot(at.slot());
    OptionalInt minutes = outline.talk(at.talk()).orElseThrow().minutes();
    return at.start()
        .or(() -> named.flatMap(Slot::start))
        .flatMap(
            start ->
                Stream.concat(
                        named.stream(), outline.conference().slots().stream().filter(Slot::isDated))
                    .filter(slot -> slot.rooms().contains(at.room()) && holds(slot, start))
                    .findFirst()
                    .map(slot -> Placement.of(slot.id(), at.room(), at.talk()).withStart(start))
                    .map(
                        placed ->
                            minutes.isPresent()
                                ? placed.withEnd(start.plusMinutes(minutes.getAsInt()))
                                : at.end().map(placed::withEnd).orElse(placed)));
  }

  private static boolean holds(Slot slot, ZonedDateTime time) {
    return !time.isBefore(slot.start().orElseThrow()) && time.isBefore(slot.end().orElseThrow());
  }
}
