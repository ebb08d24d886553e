package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.result.Result;
import org.slotwise.result.Status;

/** Rules whose sets or rows meet one another. */
class SetEdgesTest {
  private static Conference.Builder fourSlots() {
    return Conference.builder()
        .rooms(1)
        .slots(4)
        .talk(Talk.builder("end").track("k").build())
        .talk(Talk.builder("a").track("k").speakers(List.of("Ann")).build())
        .talk(Talk.builder("b").track("m").speakers(List.of("Ann")).build())
        .talk(Talk.builder("c").track("m").build());
  }

  @Test
  void aWithdrawnSetIsLeftOut() {
    Program all = Slotwise.solve(fourSlots().build()).program();
    for (String set : List.of("speaker:Ann", "a;b")) {
      var conference = fourSlots().rule(Rule.of(Rule.Kind.WITHDRAWN, set)).build();

      assertThat(Slotwise.solve(conference).unscheduled()).containsExactly("a", "b");
      assertThat(Slotwise.check(conference, all).status()).isEqualTo(Status.INVALID);
    }
  }

  @Test
  void aTalkCanComeAfterTheRestOfItsSet() {
    var builder = fourSlots().rule(Rule.of(Rule.Kind.BEFORE, "all", "end"));

    Result result = Slotwise.solve(builder.build());

    assertThat(result.warnings()).noneMatch(warning -> warning.contains("no effect"));
    assertThat(result.program().placements().get(3).talk()).isEqualTo("end");
    assertThat(Slotwise.solve(builder.rule(Rule.of(Rule.Kind.BEFORE, "end", "c")).build()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void noCostIsAdvisedForAnAvailableRowThatAddsToOthers() {
    var slots = fourSlots().build().slots();
    var builder = fourSlots().rule(Rule.of(Rule.Kind.AVAILABLE, "all", slots.get(0).id()));
    assertThat(Slotwise.solve(builder.build()).warnings())
        .anyMatch(line -> line.contains("a cost"));

    Result result =
        Slotwise.solve(
            builder.rule(Rule.of(Rule.Kind.AVAILABLE, "all", slots.get(1).id())).build());

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings()).noneMatch(line -> line.contains("a cost"));
  }
}
