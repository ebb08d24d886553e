package org.slotwise.internal.reports.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Result;
import org.slotwise.result.Violation;
import org.slotwise.testing.SeatedCase;

/** Previews under soft rules, sets, seats and free start times. */
class PreviewTest {
  private static final ZonedDateTime NINE =
      ZonedDateTime.of(2027, 6, 7, 9, 0, 0, 0, ZoneOffset.UTC);

  private static final List<Rule> EVERY_KIND =
      List.of(
          Rule.of(Rule.Kind.PIN, "t0", "s1"),
          Rule.of(Rule.Kind.ROOM, "t1;t2", "r0"),
          Rule.of(Rule.Kind.UNAVAILABLE, "t1;t3", "09:40/10:10"),
          Rule.of(Rule.Kind.AVAILABLE, "room:r1", "09:10/11:00"),
          Rule.of(Rule.Kind.RESERVED, "room:r0", "t0", "t1", "t4"),
          Rule.of(Rule.Kind.APART, "t0;t1;t5"),
          Rule.of(Rule.Kind.BEFORE, "t2", "t1", "t3"),
          Rule.of(Rule.Kind.ALONE, "t4"),
          Rule.of(Rule.Kind.REST, "t0;t2;t6", "20"),
          Rule.of(Rule.Kind.DAILY, "all", "5"),
          Rule.of(Rule.Kind.SAME_ROOM, "t1;t3;t5"),
          Rule.of(Rule.Kind.SAME_DAY, "t1;t2"),
          Rule.of(Rule.Kind.STAY, "t0;t1;t2"),
          Rule.of(Rule.Kind.CONSECUTIVE, "t1;t4"),
          Rule.of(Rule.Kind.UNMIXED, "t2;t5"),
          Rule.of(Rule.Kind.CAPACITY, "room:*"));

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPreviewAgreesWithTheChecker(long seed) {
    var seated = SeatedCase.of(seed, 7, 10);
    var random = new SplittableRandom(seed);
    var builder = seated.conference().toBuilder();
    for (int line = 0; line < EVERY_KIND.size(); line++) {
      Rule rule = EVERY_KIND.get(line).at(new Source("rules.csv", line));
      builder.rule(random.nextBoolean() ? rule.withCost(0.5 + random.nextInt(3)) : rule);
    }
    var conference = builder.build();
    String talk = "t" + seed % 3;
    // The second round starts from a program with a talk that does not fit.
    var last = conference.slots().get(conference.slots().size() - 1);
    var late =
        Placement.of(last.id(), "r0", talk).withStart(last.start().orElseThrow().plusMinutes(22));
    Program faulty =
        Slotwise.moves(conference, seated.program(), "t3", List.of(late)).get(0).program();

    for (Program program : List.of(seated.program(), faulty)) {
      Result before = Slotwise.check(conference, program);
      var moves = new ArrayList<>(Slotwise.moves(conference, program, talk));
      moves.addAll(Slotwise.sessionMoves(conference, program, talk));
      moves.addAll(Slotwise.moves(conference, program, talk, List.of(late)));
      moves.forEach(move -> assertAgrees(move, before, Slotwise.check(conference, move.program())));
      assertThat(
              Slotwise.explain(conference, program, talk).alternatives().stream()
                  .filter(move -> move.violations().isEmpty())
                  .map(move -> move.cost().subtract(move.gain())))
          .isSorted();
    }
  }

  private static void assertAgrees(MoveOption move, Result before, Result after) {
    assertThat(move.gain())
        .as("%s", move)
        .isEqualByComparingTo(after.value().subtract(before.value()));
    assertThat(move.cost())
        .as("%s", move)
        .isEqualByComparingTo(after.cost().subtract(before.cost()));
    var dearer =
        after.broken().stream()
            .filter(
                rule ->
                    before.broken().stream()
                        .noneMatch(
                            old ->
                                statement(old).equals(statement(rule))
                                    && old.cost().compareTo(rule.cost()) >= 0));
    assertThat(move.broken().stream().map(rule -> statement(rule) + rule.cost()))
        .as("%s", move)
        .containsExactlyInAnyOrderElementsOf(
            dearer.map(rule -> statement(rule) + rule.cost()).toList());
    var fresh =
        after.violations().stream()
            .filter(rule -> rule.source().isPresent())
            .filter(
                rule ->
                    before.violations().stream()
                        .noneMatch(old -> old.source().equals(rule.source())));
    assertThat(move.violations()).as("%s", move).containsAll(fresh.toList());
    if (after.violations().isEmpty()) {
      assertThat(move.violations()).as("%s", move).isEmpty();
    }
  }

  private static String statement(Violation rule) {
    return rule.message().substring(0, rule.message().indexOf(", but"));
  }

  @Test
  void aSessionClosesUpWhereItsPausesDoNotFit() {
    var conference = twoRooms().build();
    var program = Program.of(List.of(row("A", "a", 0), row("A", "b", 90), row("B", "c", 60)));

    var moves = Slotwise.sessionMoves(conference, program, "b");

    assertThat(moves)
        .extracting(MoveOption::description)
        .containsExactly("Swap its session with the one from Mon 7 Jun 10:00, room B.");
    assertThat(moves.get(0).displaced()).containsExactly("c");
    assertThat(moves.get(0).program().placements())
        .extracting(row -> row.talk() + row.room() + row.start().orElseThrow().toLocalTime())
        .containsExactly("cA09:00", "aB10:00", "bB10:30");
  }

  @Test
  void aTargetThatDoesNotFitIsAViolationAndAnUnknownOneAnError() {
    var conference = twoRooms().build();
    var program = Program.of(List.of(row("A", "a", 0), row("A", "b", 30), row("B", "c", 60)));

    var moves =
        Slotwise.moves(
            conference,
            program,
            "a",
            List.of(row("A", "a", 75), row("A", "a", 105), row("B", "a", 15), row("A", "a", 67)));

    assertThat(moves).hasSize(5);
    assertThat(moves.get(0).violations()).isEmpty();
    assertThat(moves.get(1).violations().get(0).message()).contains("lasts 30 minutes");
    assertThat(moves.get(2).violations().get(0).message())
        .contains("cannot start at Mon 7 Jun 09:15, room B");
    assertThat(moves.get(3).violations().get(0).talks()).containsExactly("a");
    assertThatThrownBy(() -> Slotwise.moves(conference, program, "a", List.of(row("Z", "a", 0))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no room \"Z\"");
  }

  @Test
  void explainsWhatASoftRuleCostsAndOffersTheRoomThatSavesIt() {
    var conference = twoRooms().rule(Rule.of(Rule.Kind.ROOM, "c", "A").withCost(3)).build();
    var program = Program.of(List.of(row("A", "a", 0), row("A", "b", 30), row("B", "c", 60)));

    var explanation = Slotwise.explain(conference, program, "c");

    assertThat(explanation.summary())
        .startsWith("Talk \"Sailing small boats\" (c) is at Mon 7 Jun 10:00, room B.")
        .contains("the program breaks that at a cost of 3.")
        .endsWith("The best move or swap would gain 3, counting the soft rules.");
    assertThat(explanation.alternatives().get(0).description())
        .isEqualTo("Move it to Mon 7 Jun 10:00, room A.");
  }

  @Test
  void aPreviewSaysHowWellTheTalkWouldFit() {
    var conference = twoRooms().build();
    var program = Program.of(List.of(row("A", "b", 0), row("B", "c", 60)));

    var moves =
        Slotwise.moves(conference, program, "a", List.of(row("A", "a", 30), row("B", "a", 90)));

    assertThat(moves.get(0).fit().orElseThrow()).isGreaterThan(moves.get(1).fit().orElseThrow());
  }

  private static Conference.Builder twoRooms() {
    return Conference.builder()
        .step(15)
        .slot(Slot.builder("long").rooms(List.of("A")).times(NINE, NINE.plusHours(2)).build())
        .slot(
            Slot.builder("short")
                .rooms(List.of("B"))
                .times(NINE.plusHours(1), NINE.plusHours(2))
                .build())
        .talk(Talk.builder("a").title("Baking rye bread").minutes(30).build())
        .talk(Talk.builder("b").title("Baking white bread").minutes(30).build())
        .talk(Talk.builder("c").title("Sailing small boats").minutes(30).build());
  }

  private static Placement row(String room, String talk, int minutes) {
    return Placement.of("", room, talk).withStart(NINE.plusMinutes(minutes));
  }
}
