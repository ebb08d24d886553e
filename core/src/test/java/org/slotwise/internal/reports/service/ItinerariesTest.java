package org.slotwise.internal.reports.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.testing.SeatedCase;

class ItinerariesTest {
  /** A whole talk, read from a program's rows with none of the product's code. */
  private record Stop(String talk, String room, ZonedDateTime start, ZonedDateTime end, int rows) {
    boolean overlaps(Stop other) {
      return !talk.equals(other.talk) && start.isBefore(other.end) && other.start.isBefore(end);
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 80);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nobodyIsSentToAFullTalkOrCanDoBetterWithTheSeatsLeft(long seed) {
    var plain = SeatedCase.of(seed, 9, 12);
    var seated = seed % 3 == 0 ? plain : plain.with(Rule.of(Rule.Kind.CAPACITY, "room:*"));
    var conference = seated.conference();
    List<Stop> all = stops(conference, seated.program());
    var itineraries = Slotwise.itineraries(conference, seated.program());
    var attendees = Slotwise.attendees(conference, seated.program());

    assertThat(attendees.keySet())
        .containsExactlyInAnyOrderElementsOf(all.stream().map(Stop::talk).toList());
    all.forEach(
        stop ->
            assertThat(attendees.get(stop.talk)).hasSizeLessThanOrEqualTo(seats(conference, stop)));
    for (int attendee = 0; attendee < conference.ballots().size(); attendee++) {
      String name = conference.ballots().attendee(attendee);
      var scores = conference.ballots().scores(attendee);
      List<Stop> own = stops(conference, itineraries.apply(attendee));
      assertThat(own)
          .containsExactlyElementsOf(
              all.stream().filter(stop -> attendees.get(stop.talk).contains(name)).toList());
      assertThat(own).noneMatch(stop -> own.stream().anyMatch(stop::overlaps));
      var open =
          all.stream()
              .filter(
                  stop ->
                      own.contains(stop)
                          || attendees.get(stop.talk).size() < seats(conference, stop))
              .toList();
      var alone = open.stream().filter(stop -> all.stream().noneMatch(stop::overlaps)).toList();
      var wanted =
          open.stream()
              .filter(stop -> scores.containsKey(stop.talk) || alone.contains(stop))
              .toList();
      var best =
          bestChoices(wanted, scores).stream().filter(choice -> choice.containsAll(alone)).toList();
      assertThat(best).contains(own);
      assertThat(best).allMatch(choice -> hops(conference, choice) >= hops(conference, own));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void underAStepReportsCountWholeTalksOnce(long seed) {
    var seated = SeatedCase.of(2 * seed + 1, 8, 6).unlimited();
    var conference = seated.conference();
    var ballots = conference.ballots();
    List<Stop> all = stops(conference, seated.program());
    var people = new HashMap<String, Double>();
    var served = new HashMap<String, Integer>();
    double wishes = 0;
    double voters = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      var scores = ballots.scores(attendee);
      double weight = ballots.weight(attendee).doubleValue();
      var best =
          bestChoices(all.stream().filter(stop -> scores.containsKey(stop.talk)).toList(), scores);
      best.forEach(
          choice ->
              choice.forEach(stop -> people.merge(stop.talk, weight / best.size(), Double::sum)));
      served.put(ballots.attendee(attendee), worth(best.get(0), scores));
      wishes += weight * scores.values().stream().mapToInt(BigDecimal::intValue).sum();
      voters += scores.isEmpty() ? 0 : weight;
    }

    var report = Slotwise.report(conference, seated.program());

    assertThat(report.served())
        .isEqualByComparingTo(Slotwise.check(conference, seated.program()).value());
    assertThat(report.wishes().doubleValue()).isEqualTo(wishes);
    assertThat(report.randomValue()).isBetween(0.0, wishes);
    assertThat(report.worstServed())
        .allMatch(voter -> served.get(voter.attendee()) == voter.served().intValue());
    double scale =
        conference.attendance().isPresent() ? conference.attendance().getAsInt() / voters : 1;
    for (Stop stop : all) {
      if (all.stream().anyMatch(stop::overlaps)) {
        assertThat(report.audiences().get(stop.talk))
            .isCloseTo(scale * people.getOrDefault(stop.talk, 0.0), within(1e-5));
      }
    }
    for (var clash : report.clashes()) {
      var pair =
          all.stream()
              .filter(stop -> List.of(clash.first(), clash.second()).contains(stop.talk))
              .toList();
      assertThat(pair.get(0).overlaps(pair.get(1))).isTrue();
      assertThat(clash.cost().doubleValue())
          .isEqualTo(
              IntStream.range(0, ballots.size())
                  .mapToDouble(
                      a ->
                          ballots.weight(a).doubleValue()
                              * Math.min(
                                  worth(pair.subList(0, 1), ballots.scores(a)),
                                  worth(pair.subList(1, 2), ballots.scores(a))))
                  .sum());
    }
  }

  @Test
  void aRandomProgramWithFreeStartsServesWhatTheDrawsSay() {
    var opens = LocalTime.of(9, 0);
    var conference =
        Conference.builder()
            .rooms(2)
            .step(30)
            .slot(Slot.builder("day").times(opens, opens.plusHours(2)).build())
            .talks(
                Stream.of("a", "b", "c", "d")
                    .map(id -> Talk.builder(id).minutes(60).build())
                    .toList())
            .ballots(Ballots.builder().approve("x", "a", "b").build())
            .build();

    // Its two talks run side by side in one program of three.
    assertThat(Slotwise.report(conference, Program.of(List.of())).randomValue())
        .isCloseTo(5.0 / 3, within(0.07));
  }

  @Test
  void thoseTurnedAwayGoToTheirNextChoice() {
    var ballots = Ballots.builder();
    IntStream.range(0, 5).forEach(i -> ballots.add("keen" + i, Map.of("lab", 3)));
    IntStream.range(0, 5).forEach(i -> ballots.add("easy" + i, Map.of("lab", 3, "talk", 2)));
    var conference =
        Conference.builder()
            .slots(1)
            .rooms(2)
            .talk(Talk.builder("lab").capacity(6).build())
            .talk(Talk.of("talk"))
            .ballots(ballots.build())
            .build();

    var attendees =
        Slotwise.attendees(
            conference,
            Program.of(List.of(Placement.of("1", "1", "lab"), Placement.of("1", "2", "talk"))));

    assertThat(attendees.get("lab"))
        .hasSize(6)
        .contains("keen0", "keen1", "keen2", "keen3", "keen4");
    assertThat(attendees.get("talk")).hasSize(4).doesNotContainAnyElementsOf(attendees.get("lab"));
  }

  @Test
  void disappointmentGoesRound() {
    var builder = Conference.builder().slots(6).rooms(1);
    var rows = new ArrayList<Placement>();
    for (int slot = 1; slot <= 6; slot++) {
      builder.talk(Talk.builder("t" + slot).capacity(4).build());
      rows.add(Placement.of("" + slot, "1", "t" + slot));
    }
    var ballots = Ballots.builder();
    IntStream.range(0, 12)
        .forEach(i -> ballots.approve("a" + i, "t1", "t2", "t3", "t4", "t5", "t6"));

    var itineraries =
        Slotwise.itineraries(builder.ballots(ballots.build()).build(), Program.of(rows));

    assertThat(IntStream.range(0, 12).map(a -> itineraries.apply(a).placements().size()))
        .containsOnly(2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRoundServesTheMostClaim(long seed) {
    var random = new SplittableRandom(seed);
    int[] seats = random.ints(3, 0, 3).toArray();
    var claims =
        Stream.generate(
                () -> random.ints(3, -1, 4).mapToDouble(claim -> Math.max(0, claim)).toArray())
            .limit(6)
            .toList();

    int[] given = SeatFlow.share(claims, seats);

    assertThat(IntStream.range(0, 3))
        .allMatch(talk -> Arrays.stream(given).filter(own -> own == talk).count() <= seats[talk]);
    assertThat(
            IntStream.range(0, 6)
                .mapToDouble(p -> given[p] < 0 ? 0 : claims.get(p)[given[p]])
                .sum())
        .isEqualTo(mostClaim(claims, seats));
  }

  private static double mostClaim(List<double[]> claims, int[] seats) {
    if (claims.isEmpty()) {
      return 0;
    }
    var rest = claims.subList(1, claims.size());
    double most = mostClaim(rest, seats);
    for (int talk = 0; talk < seats.length; talk++) {
      if (seats[talk]-- > 0) {
        most = Math.max(most, claims.get(0)[talk] + mostClaim(rest, seats));
      }
      seats[talk]++;
    }
    return most;
  }

  private static int seats(Conference conference, Stop stop) {
    Talk talk = conference.talks().get(conference.talkIndex(stop.talk).orElseThrow());
    Room room = conference.rooms().get(conference.roomIndex(stop.room).orElseThrow());
    return Math.min(
        talk.capacity().orElse(Integer.MAX_VALUE),
        conference.rules().isEmpty()
            ? Integer.MAX_VALUE
            : room.capacity().orElse(Integer.MAX_VALUE));
  }

  private static List<Stop> stops(Conference conference, Program program) {
    var stops = new LinkedHashMap<String, Stop>();
    for (Placement row : program.placements()) {
      Slot slot = conference.slots().get(conference.slotIndex(row.slot()).orElseThrow());
      var stop =
          new Stop(
              row.talk(),
              row.room(),
              row.start().or(slot::start).orElseThrow(),
              row.end().or(slot::end).orElseThrow(),
              1);
      stops.merge(row.talk(), stop, (a, b) -> new Stop(a.talk, a.room, a.start, b.end, a.rows + 1));
    }
    return List.copyOf(stops.values());
  }

  private static List<List<Stop>> bestChoices(List<Stop> stops, Map<String, BigDecimal> scores) {
    var choices = new ArrayList<List<Stop>>(List.of(List.of()));
    for (Stop stop : stops) {
      choices.addAll(
          choices.stream()
              .filter(choice -> choice.stream().noneMatch(stop::overlaps))
              .map(choice -> Stream.concat(choice.stream(), Stream.of(stop)).toList())
              .toList());
    }
    int most = choices.stream().mapToInt(choice -> worth(choice, scores)).max().orElseThrow();
    return choices.stream().filter(choice -> worth(choice, scores) == most).toList();
  }

  private static int worth(List<Stop> choice, Map<String, BigDecimal> scores) {
    return choice.stream()
        .mapToInt(stop -> stop.rows * scores.getOrDefault(stop.talk, BigDecimal.ZERO).intValue())
        .sum();
  }

  private static long hops(Conference conference, List<Stop> choice) {
    var afternoon =
        conference.blocks().get(conference.blocks().size() - 1).get(0).start().orElseThrow();
    return IntStream.range(1, choice.size())
        .filter(i -> !choice.get(i).room.equals(choice.get(i - 1).room))
        .filter(
            i ->
                choice.get(i).start.isBefore(afternoon)
                    == choice.get(i - 1).start.isBefore(afternoon))
        .count();
  }
}
