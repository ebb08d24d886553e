package org.slotwise.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;

/** Tiny conferences at the edges of what is legal, and programs that are anything but valid. */
public final class OddConference {
  private OddConference() {}

  public static Conference seeded(long seed) {
    var random = new SplittableRandom(~seed);
    var drawn = RandomConference.seeded(seed).talks(1 + random.nextInt(6));
    drawn = random.nextInt(8) == 0 ? drawn.attendees(0) : drawn;
    drawn = random.nextInt(4) == 0 ? drawn.onLine() : drawn;
    drawn = random.nextInt(3) == 0 ? drawn.uneven() : drawn;
    Conference plain = (random.nextBoolean() ? drawn.ruled() : drawn).build();
    var odd = plain.toBuilder();
    switch (random.nextInt(12)) {
      case 0 -> plain.talks().forEach(talk -> odd.rule(Rule.of(Rule.Kind.WITHDRAWN, talk.id())));
      case 1 -> closeEveryRoom(plain, odd);
      case 2 -> odd.ballots(reweighted(plain.ballots(), () -> 0));
      case 3, 4 -> odd.ballots(reweighted(plain.ballots(), () -> large(plain, random)));
      case 5 -> odd.ballots(reweighted(plain.ballots(), () -> random.nextInt(3) * 1e-6));
      case 6 -> shrinkLineToAPoint(plain, odd);
      default -> {}
    }
    if (random.nextBoolean()) {
      giveMoreToArrange(odd.build(), odd, random);
    }
    return odd.build();
  }

  private static void closeEveryRoom(Conference plain, Conference.Builder odd) {
    var slots = plain.slots().stream().map(Slot::id).toList();
    plain.rooms().forEach(room -> odd.rule(Rule.of(Rule.Kind.UNAVAILABLE, room.id(), slots)));
    odd.talks(plain.talks().stream().map(t -> t.toBuilder().required(false).build()).toList());
  }

  /** A weight that brings the value near the most that can be added up exactly. */
  private static BigDecimal large(Conference plain, SplittableRandom random) {
    long most = 200_000_000_000_000_000L / (40L * plain.ballots().size() * plain.talks().size());
    return BigDecimal.valueOf(random.nextLong(Math.min(most, 999_999_999_999_999L)), 6);
  }

  private static Ballots reweighted(Ballots ballots, Supplier<Number> weights) {
    if (ballots.span().isPresent()) {
      var line = Ballots.onLine(ballots.span().get());
      for (int i = 0; i < ballots.size(); i++) {
        line.add(ballots.attendee(i), weights.get(), ballots.position(i).orElseThrow());
      }
      return line.build();
    }
    var scored = Ballots.builder(ballots.talks());
    for (int i = 0; i < ballots.size(); i++) {
      scored.add(ballots.attendee(i), weights.get(), new HashMap<>(ballots.scores(i)));
    }
    return scored.build();
  }

  private static void shrinkLineToAPoint(Conference plain, Conference.Builder odd) {
    odd.talks(plain.talks().stream().map(talk -> talk.toBuilder().position(0).build()).toList());
    odd.ballots(Ballots.onLine(0).add("a", 0).add("b", 0).build());
  }

  private static void giveMoreToArrange(
      Conference plain, Conference.Builder odd, SplittableRandom random) {
    odd.attendance(1 + random.nextInt(20));
    odd.slots(plain.slots().stream().map(slot -> slot.toBuilder().block("day").build()).toList());
    odd.talks(
        plain.talks().stream()
            .map(talk -> talk.toBuilder().track("track " + random.nextInt(2)).build())
            .toList());
    odd.rooms(
        plain.rooms().stream()
            .map(room -> Room.builder(room.id()).features(room.features()))
            .map(room -> room.capacity(random.nextInt(5)).build())
            .toList());
  }

  /** Rows may repeat, share a place, or name what the conference does not have. */
  public static Program scribbled(Conference conference, SplittableRandom random) {
    var rows = new ArrayList<Placement>();
    for (int left = random.nextInt(2 + conference.talks().size()); left > 0; left--) {
      rows.add(
          Placement.of(
              anyId(conference.slots(), random),
              anyId(conference.rooms(), random),
              anyId(conference.talks(), random)));
    }
    return Program.of(rows);
  }

  private static String anyId(List<?> items, SplittableRandom random) {
    return random.nextInt(10) == 0 ? "gone" : items.get(random.nextInt(items.size())).toString();
  }
}
