package org.slotwise.web.internal.attendee;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.timetable.Timetable;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.Stars;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;

/** Each visitor's way through a published program, as the core picks it. */
final class Ways {
  private record Seating(
      int version, long votes, Map<String, Integer> ballots, IntFunction<Program> ways) {}

  private final Store store;
  private final Plans plans;
  private @Nullable Seating seating;

  Ways(Store store, Plans plans) {
    this.store = store;
    this.plans = plans;
  }

  /**
   * Limited seats are shared out among the ballots. Stars claim none, and are followed regardless.
   */
  Timetable of(Version version, Stars.Wishes wishes) {
    Conference conference = version.outline().conference();
    if (wishes.ballot().isPresent() && limitsSeats(conference)) {
      Seating all = seating(version);
      Integer ballot = all.ballots().get(wishes.ballot().get());
      if (ballot != null) {
        synchronized (this) {
          return version.timetable().with(all.ways().apply(ballot));
        }
      }
    }
    Map<String, Integer> known = new HashMap<>(wishes.scores());
    known.keySet().removeIf(talk -> !version.outline().offers(talk));
    Ballots own = Ballots.builder().add("attendee", known).build();
    return version
        .timetable()
        .with(
            Slotwise.itineraries(conference.toBuilder().ballots(own).build(), version.program())
                .apply(0));
  }

  private static boolean limitsSeats(Conference conference) {
    return conference.talks().stream().anyMatch(talk -> talk.capacity().isPresent())
        || conference.rules().stream().anyMatch(rule -> rule.kind() == Rule.Kind.CAPACITY);
  }

  private synchronized Seating seating(Version version) {
    long votes = store.tally().revision();
    if (seating == null || seating.version() != version.number() || seating.votes() != votes) {
      Conference conference = plans.withBallots(version.outline());
      Map<String, Integer> ballots =
          IntStream.range(0, conference.ballots().size())
              .boxed()
              .collect(toMap(conference.ballots()::attendee, index -> index));
      seating =
          new Seating(
              version.number(),
              votes,
              ballots,
              Slotwise.itineraries(conference, version.program()));
    }
    return seating;
  }
}
