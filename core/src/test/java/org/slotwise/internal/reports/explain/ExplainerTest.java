package org.slotwise.internal.reports.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;
import org.slotwise.testing.RandomConference;

class ExplainerTest {
  @Test
  void previewsOfAValidProgramAgreeWithTheChecker() {
    for (long seed = 0; seed < 6; seed++) {
      var ruled = RuledGenerator.generate(10, 18, 5, seed);
      var conference = ruled.conference();
      var before = Slotwise.check(conference, ruled.known()).value();
      for (Talk talk : conference.talks()) {
        for (MoveOption move : Slotwise.moves(conference, ruled.known(), talk.id())) {
          var after = Slotwise.check(conference, move.program());

          assertThat(move.gain()).isEqualByComparingTo(after.value().subtract(before));
          assertThat(move.violations()).as("%s: %s", talk, move).hasSameSizeAs(after.violations());
          move.target().ifPresent(at -> assertThat(move.program().placements()).contains(at));
        }
      }
    }
  }

  @Test
  void gainsAreRightForAnyProgramAtAll() {
    for (long seed = 0; seed < 100; seed++) {
      var conference = RandomConference.seeded(seed).ruled().uneven().build();
      var random = new SplittableRandom(seed);
      var rows = new ArrayList<Placement>();
      for (int i = 0; i < 8; i++) {
        rows.add(
            Placement.of(
                "s" + random.nextInt(4), "r" + random.nextInt(3), "t" + random.nextInt(7)));
      }
      var program = Program.of(rows);
      var before = Slotwise.check(conference, program).value();

      for (MoveOption move : Slotwise.moves(conference, program, "t1")) {
        assertThat(before.add(move.gain()))
            .as("seed %s: %s", seed, move)
            .isEqualByComparingTo(Slotwise.check(conference, move.program()).value());
      }
      assertThat(Slotwise.explain(conference, program, "t1").summary()).startsWith("Talk \"t1\"");
    }
  }

  @Test
  void aLongTalkSwapsWithTheTwoTalksInItsWay() {
    var conference =
        oneBlockOfFourSlots()
            .talks(List.of(Talk.builder("long").minutes(60).build(), Talk.of("a"), Talk.of("b")))
            .build();

    var moves = Slotwise.moves(conference, program("long", "long", "a", "b"), "long");

    assertThat(moves).hasSize(4);
    assertThat(moves.get(0).program()).isEqualTo(program("a", "long", "long", "b"));
    assertThat(moves.get(1).program()).isEqualTo(program("a", "b", "long", "long"));
    assertThat(moves.get(1).displaced()).containsExactly("a", "b");
    assertThat(moves.get(2).violations().get(0).message()).contains("lasts 60 minutes");
    assertThat(moves.get(3).target()).isEmpty();
  }

  @Test
  void aGroupMovesWhole() {
    var conference =
        oneBlockOfFourSlots()
            .talk(Talk.builder("g1").group("g").build())
            .talk(Talk.builder("g2").group("g").build())
            .talk(Talk.of("a"))
            .talk(Talk.of("b"))
            .build();

    var move = Slotwise.moves(conference, program("g1", "g2", "a", "b"), "g2").get(2);

    assertThat(move.program()).isEqualTo(program("a", "b", "g1", "g2"));
    assertThat(move.violations()).isEmpty();
  }

  @Test
  void givesTheCostOfBringingATalkInAndTheRuleAgainstIt() {
    var line = new Source("rules.csv", 2);
    var conference =
        Conference.builder()
            .slots(2)
            .rooms(1)
            .ballots(
                Ballots.builder()
                    .approve("x", "a", "b", "c")
                    .approve("y", "a", "c")
                    .approve("z", "a")
                    .build())
            .rule(Rule.of(Rule.Kind.PIN, "c", "2").at(line))
            .build();

    var explanation = Slotwise.explain(conference, program("a", "c"), "b");

    assertThat(explanation.summary())
        .isEqualTo(
            "Talk \"b\" is left out. Its votes add up to 1."
                + " The best way to bring it in would cost 2.");
    assertThat(explanation.alternatives())
        .extracting(MoveOption::description)
        .containsExactly(
            "Put it in slot 1, room 1; \"a\" is left out.",
            "Put it in slot 2, room 1; \"c\" is left out.");
    assertThat(explanation.alternatives().get(1).violations())
        .extracting(Violation::source)
        .containsExactly(Optional.of(line));
    assertThat(Slotwise.explain(conference, program("a", "c"), "c").summary())
        .contains("pinned to slot 2 (rules.csv, line 2)", "No single move");
  }

  @Test
  void suggestsTheNearestId() {
    var conference = oneBlockOfFourSlots().talk(Talk.of("keynote")).build();

    assertThatThrownBy(() -> Slotwise.explain(conference, program(), "keynot"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Maybe correct it to \"keynote\"");
  }

  private static Conference.Builder oneBlockOfFourSlots() {
    var conference = Conference.builder().rooms(1);
    Stream.of(1, 2, 3, 4)
        .forEach(
            slot -> {
              var start = LocalTime.NOON.plusMinutes(30L * slot);
              conference.slot(Slot.builder("" + slot).times(start, start.plusMinutes(30)).build());
            });
    return conference;
  }

  private static Program program(String... talks) {
    return Program.of(
        IntStream.range(0, talks.length)
            .mapToObj(slot -> Placement.of("" + (slot + 1), "1", talks[slot]))
            .toList());
  }
}
