package org.slotwise.bench.targets;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/**
 * How a program of one-slot talks serves approval ballots that it never saw, per 100 wishes.
 *
 * @param missedIfStaying by those who stay in their best room for a whole block
 * @param pairs the share of the real program's session-mates that stay together
 */
record SessionScore(double missed, double hops, double missedIfStaying, double pairs) {
  private record Sitting(String block, String room) {}

  static SessionScore of(Conference heldOut, Program program, Program real) {
    Map<String, Sitting> sittings = sittings(heldOut, program);
    Ballots ballots = heldOut.ballots();
    double wishes = 0;
    long stayed = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      wishes += ballots.voteCount(attendee);
      var bestOfBlock = new HashMap<String, Long>();
      ballots.scores(attendee).keySet().stream()
          .filter(sittings::containsKey)
          .collect(Collectors.groupingBy(sittings::get, Collectors.counting()))
          .forEach((sitting, count) -> bestOfBlock.merge(sitting.block(), count, Math::max));
      stayed += bestOfBlock.values().stream().mapToLong(Long::longValue).sum();
    }
    var checked = Slotwise.check(heldOut, program);
    double perWish = 100 / wishes;
    return new SessionScore(
        100 - perWish * checked.value().doubleValue(),
        perWish * checked.hops().doubleValue(),
        100 - perWish * (double) stayed,
        pairsKept(sittings, sittings(heldOut, real)));
  }

  private static double pairsKept(Map<String, Sitting> own, Map<String, Sitting> real) {
    double pairs = 0;
    double kept = 0;
    for (var mates : real.keySet().stream().collect(Collectors.groupingBy(real::get)).values()) {
      for (int i = 0; i < mates.size(); i++) {
        Sitting sitting = own.get(mates.get(i));
        pairs += i;
        kept +=
            (double)
                mates.subList(0, i).stream()
                    .filter(mate -> sitting != null && sitting.equals(own.get(mate)))
                    .count();
      }
    }
    return 100 * kept / pairs;
  }

  private static Map<String, Sitting> sittings(Conference conference, Program program) {
    var sittings = new HashMap<String, Sitting>();
    for (Placement row : program.placements()) {
      var slot = conference.slots().get(conference.slotIndex(row.slot()).orElseThrow());
      sittings.put(row.talk(), new Sitting(slot.block().orElseThrow(), row.room()));
    }
    return sittings;
  }
}
