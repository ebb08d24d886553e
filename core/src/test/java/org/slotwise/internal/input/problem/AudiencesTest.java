package org.slotwise.internal.input.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;

class AudiencesTest {
  private static final Program PROGRAM =
      Program.of(
          List.of(
              Placement.of("1", "Small", "opening"),
              Placement.of("2", "Small", "a"),
              Placement.of("2", "Large", "b")));

  @Test
  void aTalkThatRunsAloneExpectsEveryoneAndNoTalkMoreThanItAdmits() {
    var ballots = Ballots.builder().approve("x", "a").approve("y", "b").approve("z", "b").build();
    var builder = conference(Talk.of("a"), Talk.builder("b").capacity(40).build()).ballots(ballots);

    assertThat(audiences(builder))
        .containsExactly(entry("opening", 3.0), entry("a", 1.0), entry("b", 2.0));
    assertThat(audiences(builder.attendance(90)))
        .containsExactly(entry("opening", 90.0), entry("a", 30.0), entry("b", 40.0));
  }

  @Test
  void totalsStandInForBallots() {
    var builder =
        conference(Talk.builder("a").votes(10).build(), Talk.builder("b").votes(30).build());

    assertThat(audiences(builder))
        .containsExactly(entry("opening", 30.0), entry("a", 10.0), entry("b", 30.0));
    assertThat(audiences(builder.attendance(80)))
        .containsExactly(entry("opening", 80.0), entry("a", 20.0), entry("b", 60.0));
  }

  @Test
  void withNothingToGoByATalkThatRunsAloneStillGetsTheLargestRoom() {
    var builder = conference(Talk.of("a"), Talk.of("b")).rule(Rule.of(Rule.Kind.ALONE, "opening"));

    assertThat(audiences(builder).values()).containsOnly(0.0);
    assertThat(Slotwise.solve(builder.build()).program().placements())
        .filteredOn(row -> row.talk().equals("opening"))
        .extracting(Placement::room)
        .containsExactly("Large");
  }

  @Test
  void tiesStayEvenThroughMoreBestChoicesThanADoubleCounts() {
    var agenda = new Agenda();
    IntStream.range(0, 4 * 600).forEach(talk -> agenda.add(talk / 4, talk / 4 + 1, 1));

    assertThat(agenda.settle()).isEqualTo(600);
    assertThat(Arrays.stream(agenda.shares())).allMatch(share -> Math.abs(share - 0.25) < 1e-9);
  }

  private static Conference.Builder conference(Talk a, Talk b) {
    return Conference.builder()
        .slots(2)
        .talks(List.of(Talk.of("opening"), a, b))
        .room(Room.builder("Small").capacity(20).build())
        .room(Room.builder("Large").capacity(100).build());
  }

  private static Map<String, Double> audiences(Conference.Builder conference) {
    return Slotwise.report(conference.build(), PROGRAM).audiences();
  }
}
