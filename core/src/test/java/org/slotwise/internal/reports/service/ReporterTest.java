package org.slotwise.internal.reports.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
import org.slotwise.result.Report;
import org.slotwise.testing.RandomConference;

class ReporterTest {
  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @Test
  void countsALongTalkPerSlotAndAWithdrawnTalkNotAtAll() {
    var report = Slotwise.report(workshop().build(), workshopProgram());

    assertThat(report.wishes()).isEqualTo("12");
    assertThat(report.served()).isEqualTo("8");
    assertThat(report.missed()).isEqualTo("4");
    assertThat(report.voters()).isEqualTo(3);
    assertThat(report.demand()).containsEntry("gone", BigDecimal.ZERO);
    assertThat(report.clashes().stream().map(ReporterTest::describe))
        .containsExactly("1 long a 2 2", "2 long b 1 1");
    assertThat(report.worstServed())
        .extracting(voter -> voter.attendee() + " " + voter.served() + " of " + voter.possible())
        .containsExactly("cy 0 of 1");
    assertThat(report.distribution().stream().map(BigDecimal::intValue))
        .containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2);
  }

  @Test
  void warnsOfRoomsThatTheAttendanceOverflows() {
    assertThat(Slotwise.report(workshop().build(), workshopProgram()).overflows()).isEmpty();

    var crowded = Slotwise.report(workshop().attendance(400).build(), workshopProgram());

    assertThat(crowded.audiences()).containsEntry("long", 200.0).doesNotContainKey("out");
    assertThat(crowded.overflows())
        .extracting(Report.Overflow::message)
        .containsExactly(
            "Talk \"long\" may overflow room A: about 200 people for a capacity of 50.");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheCheckerEvenOnFaultyPrograms(long seed) {
    var conference = RandomConference.seeded(seed).ruled().build();
    var random = new Random(seed);
    var rows = new ArrayList<>(dealt(conference, random).placements());
    rows.addAll(dealt(conference, random).placements().subList(0, 1));
    rows.add(Placement.of("s0", "r0", "unknown"));

    var report = Slotwise.report(conference, Program.of(rows));

    assertThat(report.served()).isEqualTo(Slotwise.check(conference, Program.of(rows)).value());
    assertThat(report.missed()).isNotNegative();
    assertThat(report.worstServed()).allMatch(v -> v.served().compareTo(v.possible()) < 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomValueIsTheMeanOverAllPrograms(long seed) {
    var conference =
        RandomConference.seeded(seed).uneven().slots(2).talks(2 + (int) (seed % 4)).build();
    var values = new ArrayList<Double>();
    var deck = deck(conference);
    forEachOrder(
        deck,
        0,
        () -> values.add(Slotwise.check(conference, deal(conference, deck)).value().doubleValue()));

    assertThat(Slotwise.report(conference, deal(conference, deck)).randomValue())
        .isCloseTo(values.stream().mapToDouble(v -> v).average().orElseThrow(), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheCostliestOfAllPairs(long seed) {
    var conference = RandomConference.seeded(seed).slots(3).rooms(5).talks(14).build();
    var program = dealt(conference, new Random(seed));
    var costs = new ArrayList<BigDecimal>();
    for (Placement a : program.placements()) {
      for (Placement b : program.placements()) {
        if (a.slot().equals(b.slot()) && a.talk().compareTo(b.talk()) < 0) {
          costs.add(cost(conference.ballots(), a.talk(), b.talk()));
        }
      }
    }
    costs.removeIf(cost -> cost.signum() == 0);
    costs.sort(Comparator.reverseOrder());

    assertThat(Slotwise.report(conference, program).clashes().stream().map(Report.Clash::cost))
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactlyElementsOf(costs.subList(0, Math.min(10, costs.size())));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLineReportsAsItsTableOfScoresDoes(long seed) {
    var random = new Random(seed);
    var builder = Conference.builder().slots(1 + random.nextInt(4)).rooms(1 + random.nextInt(4));
    IntStream.range(0, 2 + random.nextInt(10))
        .forEach(t -> builder.talk(Talk.builder("t" + t).position(random.nextInt(9)).build()));
    var positions = Ballots.onLine(8);
    IntStream.range(0, 15)
        .forEach(a -> positions.add("a" + a, random.nextInt(3), random.nextInt(9)));
    builder.rules(seed % 3 == 0 ? List.of(Rule.of(Rule.Kind.WITHDRAWN, "t0")) : List.of());
    var line = builder.ballots(positions.build()).build();
    var scores = Ballots.builder();
    IntStream.range(0, 15)
        .forEach(a -> scores.add("a" + a, line.ballots().weight(a), line.ballots().scores(a)));
    var program = dealt(line, random);

    var actual = Slotwise.report(line, program);
    var expected = Slotwise.report(builder.ballots(scores.build()).build(), program);

    assertThat(actual.randomValue()).isCloseTo(expected.randomValue(), within(1e-6));
    assertThat(actual)
        .usingRecursiveComparison()
        .ignoringFields("randomValue", "audiences")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itinerariesOfShortTalksAddUpToTheCheckersValueAndHops(long seed) {
    var conference =
        RandomConference.seeded(seed).ruled().slots(6).rooms(3).talks(17).build().toBuilder()
            .rules(List.of())
            .build();
    var program = dealt(conference, new Random(seed));
    var ballots = conference.ballots();
    var value = BigDecimal.ZERO;
    var hops = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      var stops = Slotwise.itineraries(conference, program).apply(attendee).placements();
      assertThat(stops).isSubsetOf(program.placements());
      var bySlot = stops.stream().collect(Collectors.toMap(Placement::slot, Placement::room));
      for (Placement stop : stops) {
        value =
            value.add(ballots.scores(attendee).get(stop.talk()).multiply(ballots.weight(attendee)));
      }
      for (var block : conference.blocks()) {
        var rooms =
            block.stream().map(Slot::id).filter(bySlot::containsKey).map(bySlot::get).toList();
        long changes =
            IntStream.range(1, rooms.size())
                .filter(i -> !rooms.get(i).equals(rooms.get(i - 1)))
                .count();
        hops = hops.add(ballots.weight(attendee).multiply(BigDecimal.valueOf(changes)));
      }
    }

    var checked = Slotwise.check(conference, program);
    assertThat(value).isEqualByComparingTo(checked.value());
    assertThat(hops).isEqualByComparingTo(checked.hops());
  }

  private static Conference.Builder workshop() {
    return Conference.builder()
        .talk(Talk.builder("long").minutes(60).build())
        .talk(Talk.of("a"))
        .talk(Talk.of("b"))
        .talk(Talk.of("out"))
        .talk(Talk.of("gone"))
        .room(Room.builder("A").capacity(50).build())
        .room(Room.of("B"))
        .slot(Slot.builder("1").times(LocalTime.of(9, 0), LocalTime.of(9, 30)).build())
        .slot(Slot.builder("2").times(LocalTime.of(9, 30), LocalTime.of(10, 0)).build())
        .rule(Rule.of(Rule.Kind.WITHDRAWN, "gone"))
        .ballots(
            Ballots.builder()
                .add("al", Map.of("long", 2, "a", 1, "b", 1, "gone", 5))
                .add("bo", Map.of("long", 2, "a", 1))
                .approve("cy", "out")
                .approve("di", "gone")
                .build());
  }

  private static Program workshopProgram() {
    return Program.of(
        List.of(
            Placement.of("1", "A", "long"),
            Placement.of("1", "B", "a"),
            Placement.of("2", "A", "long"),
            Placement.of("2", "B", "b")));
  }

  private static String describe(Report.Clash clash) {
    return "%s %s %s %s %s"
        .formatted(clash.slot(), clash.first(), clash.second(), clash.voters(), clash.cost());
  }

  private static BigDecimal cost(Ballots ballots, String first, String second) {
    var cost = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      var scores = ballots.scores(attendee);
      var lower =
          scores
              .getOrDefault(first, BigDecimal.ZERO)
              .min(scores.getOrDefault(second, BigDecimal.ZERO));
      cost = cost.add(lower.multiply(ballots.weight(attendee)));
    }
    return cost;
  }

  /** The talks' ids, and an empty one for each spare place. */
  private static List<String> deck(Conference conference) {
    var deck = new ArrayList<>(conference.ballots().talks());
    int places = conference.slots().stream().mapToInt(slot -> slot.rooms().size()).sum();
    deck.addAll(Collections.nCopies(Math.max(0, places - deck.size()), ""));
    return deck;
  }

  private static Program deal(Conference conference, List<String> deck) {
    var rows = new ArrayList<Placement>();
    for (Slot slot : conference.slots()) {
      slot.rooms().forEach(room -> rows.add(Placement.of(slot.id(), room, deck.get(rows.size()))));
    }
    rows.removeIf(row -> row.talk().isEmpty());
    return Program.of(rows);
  }

  private static Program dealt(Conference conference, Random random) {
    var deck = deck(conference);
    Collections.shuffle(deck, random);
    return deal(conference, deck);
  }

  private static void forEachOrder(List<String> deck, int fixed, Runnable visit) {
    if (fixed == deck.size()) {
      visit.run();
    }
    for (int i = fixed; i < deck.size(); i++) {
      Collections.swap(deck, fixed, i);
      forEachOrder(deck, fixed + 1, visit);
      Collections.swap(deck, fixed, i);
    }
  }
}
